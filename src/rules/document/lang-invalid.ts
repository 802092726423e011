import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';

const WELL_FORMED = /^(?:([a-z]{2})|[a-z]{3}|[ix](?=-))(?:-[a-z\d]{1,8})*$/i;
const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** Three-letter codes are not checked, because there are thousands and Node knows only some. */
function isLanguageTag(tag: string): boolean {
  const parts = WELL_FORMED.exec(tag);
  return parts !== null && (parts[1] === undefined || LANGUAGES.of(parts[1]) !== undefined);
}

function validityCache(): Map<string, boolean> {
  return new Map();
}

export default defineRule({
  id: 'lang-invalid',
  category: 'document',
  severity: 'warning',
  title: 'Page language is not a language tag',
  why: 'Screen readers and translation tools rely on `lang`, and cannot use a value that is not a language tag. Google ignores the attribute.',
  source: 'https://html.spec.whatwg.org/multipage/dom.html#the-lang-and-xml:lang-attributes',
  fix: 'Set `lang` to a BCP 47 tag, such as `en` or `pt-BR`.',
  impact: 2,
  effort: 1,
  reads: ['lang'],
  sourceHints: { topic: 'language' },
  scope: 'content',
  check({ html: { lang } }, { site, report }) {
    if (!lang) return;
    const known = site.derive(validityCache);
    if (!known.has(lang)) known.set(lang, isLanguageTag(lang));
    if (known.get(lang)) return;
    const hyphenated = lang.replace(/\.utf-?8$/i, '').replaceAll('_', '-');
    const suggestion = isLanguageTag(hyphenated) ? hyphenated : undefined;
    report({
      message: `Page language ${code(lang)} is not a language tag`,
      group: lang,
      fix: suggestion && `Write it as ${code(suggestion)}.`,
      evidence: { added: [lang], ...(suggestion && { replace: { from: lang, to: suggestion } }) },
    });
  },
  examples: {
    pass: [
      {
        name: 'scripts and regions',
        site: { '/a': { lang: 'zh-Hans-CN' }, '/b': { lang: 'es-419' }, '/c': { lang: 'fil' } },
      },
    ],
    fail: [
      {
        name: 'a locale with an underscore',
        site: { '/about': { lang: 'en_US' } },
        message: '`en_US`',
      },
      { name: 'a country code instead of a language code', site: { '/about': { lang: 'jp' } } },
      { name: 'a language name instead of a code', site: { '/about': { lang: 'english' } } },
    ],
  },
});
