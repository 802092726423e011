import * as z from 'zod';
import { asDraft, metaTag, titleTag, type Markup } from '../../page/markup.js';
import { placeholderIn } from '../../rules/metadata/placeholder-text.js';
import type { Site } from '../../site/site.js';
import { isOnSite } from '../../url/ref.js';
import { widthOf } from '../../util/text-width.js';
import type { Request } from './requests.js';

const REPLY = z.object({
  answers: z.array(z.object({ id: z.coerce.number(), text: z.unknown() })),
});
const NOT_PLAIN = /[\p{Cc}\p{Cs}\u200b\u202a-\u202e\u2066-\u2069<>`{}]|\*\*|\]\(|:\/\/|^#+ /u;
const UNFINISHED = /\[[^\]]*\]|\b(?:TODO|TBD)\b|lorem ipsum/;

/**
 * Returns the texts by item number. Some endpoints cannot be forced to return only JSON, so text
 * around the JSON, such as a code fence, is ignored.
 */
export function readReply(reply: string): Map<number, unknown> | undefined {
  try {
    const json: unknown = JSON.parse(reply.slice(reply.indexOf('{'), reply.lastIndexOf('}') + 1));
    return new Map(REPLY.parse(json).answers.map(({ id, text }) => [id, text]));
  } catch {
    return undefined;
  }
}

/** Checks each drafted text against the rules that would apply to it on the page. */
export class DraftChecker {
  readonly #site: Site;
  readonly #taken = new Set<string>();

  constructor(site: Site) {
    this.#site = site;
    for (const { title, description } of site.htmlPages) {
      this.#taken
        .add(`title ${title?.toLowerCase()}`)
        .add(`description ${description?.toLowerCase()}`);
    }
  }

  /** Returns the tag for the text, or undefined if the text is not acceptable. */
  accept({ field, image = '', min, max }: Request, draft: unknown): Markup | undefined {
    if (typeof draft !== 'string' || draft.length > max * 8) return undefined;
    const text = draft.trim().replace(/ {2,}/g, ' ');
    const width = widthOf(text);
    if (!text || width < min || width > max) return undefined;
    if (NOT_PLAIN.test(text) || UNFINISHED.test(text) || placeholderIn(text)) return undefined;
    if (field === 'alt') {
      if (/\.(?:png|jpe?g|gif|webp|avif|svg)$|^(?:image|photo|picture)$/i.test(text))
        return undefined;
      const src = isOnSite(image) ? this.#site.hostPath(image) : image;
      return asDraft({ element: 'img', attributes: { src, alt: text } });
    }
    const key = `${field} ${text.toLowerCase()}`;
    if (this.#taken.has(key)) return undefined;
    this.#taken.add(key);
    return asDraft(field === 'title' ? titleTag(text) : metaTag(field, text));
  }
}
