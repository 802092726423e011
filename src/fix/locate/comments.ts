import { isMarkdown } from './file-kinds.js';

// A hunk may end inside a comment, so each pattern matches to the end of the text if the comment is
// not closed.
const MARKUP = [
  /<!--[^]*?(?:-->|$)/g,
  /\{%-?\s*comment\s*-?%\}[^]*?(?:endcomment\s*-?%\}|$)/g,
  /\{#\s[^]*?(?:#\}|$)/g,
  /<(pre|code)[\s>][^]*?(?:<\/\1>|$)/g,
  /(?<=^|[\s{])\/\*[^]*?(?:\*\/|$)/g,
  // A hunk may also begin inside a comment.
  /^[^]*?(?:-->|\s\*\/)/g,
];
const SCRIPT = [/(?<=^|\s)\/\/.*/gm, /^[ \t]*\* .*/gm];
const MARKDOWN = [/(```|~~~)[^]*?(?:\1|$)/g, /`[^`\n]+`/g, /^#+ ?\w+:.*/gm];
const SETTINGS = [/(?<=^|\s)#.*/gm];

function patternsFor(path: string): RegExp[] {
  if (/\.(?:ya?ml|toml|txt)$|(?:^|\/)(?:\.env[.\w]*|_headers)$/.test(path)) return SETTINGS;
  return isMarkdown(path) ? [...MARKDOWN, ...MARKUP] : [...MARKUP, ...SCRIPT];
}

/** Replaces comments and code samples with spaces, so that column positions do not change. */
export function withoutComments(path: string, lines: string[]): string[] {
  const blank = (comment: string): string => comment.replace(/[^\n]/g, ' ');
  return patternsFor(path)
    .reduce((text, pattern) => text.replace(pattern, blank), lines.join('\n'))
    .split('\n');
}
