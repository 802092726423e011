import { isMarkdown } from './file-kinds.js';

// A hunk may end inside a comment, so each runs to the end of the text if it is not closed.
const MARKUP = [
  /<!--[^]*?(?:-->|$)/g,
  /\{%-?\s*comment\s*-?%\}[^]*?(?:endcomment\s*-?%\}|$)/g,
  /\{#\s[^]*?(?:#\}|$)/g,
  /<(pre|code)[\s>][^]*?(?:<\/\1>|$)/g,
  /(?<=^|[\s{])\/\*[^]*?(?:\*\/|$)/g,
  // It may begin inside one too.
  /^[^]*?(?:-->|\s\*\/)/g,
];
const SCRIPT = [/(?<=^|\s)\/\/.*/gm, /^[ \t]*\* .*/gm];
const MARKDOWN = [/(```|~~~)[^]*?(?:\1|$)/g, /`[^`\n]+`/g, /^#+ ?\w+:.*/gm];
const SETTINGS = [/(?<=^|\s)#.*/gm];

function patternsFor(path: string): RegExp[] {
  if (/\.(?:ya?ml|toml|txt)$|(?:^|\/)(?:\.env[.\w]*|_headers)$/.test(path)) return SETTINGS;
  return isMarkdown(path) ? [...MARKDOWN, ...MARKUP] : [...MARKUP, ...SCRIPT];
}

/** The lines with comments and code samples turned to spaces, so that columns stay as they are. */
export function withoutComments(path: string, lines: string[]): string[] {
  const blank = (comment: string): string => comment.replace(/[^\n]/g, ' ');
  return patternsFor(path)
    .reduce((text, pattern) => text.replace(pattern, blank), lines.join('\n'))
    .split('\n');
}
