import { cleanText } from '../util/strings.js';
import type { Content, Heading } from './facts.js';
import { Fingerprint } from './fingerprint.js';
import { Region, tagNames } from './regions.js';
import type { Tag } from './tag.js';

const CHROME_TAGS = tagNames('nav aside footer select');
const CHROME_ROLES = tagNames('navigation banner contentinfo complementary search');
const MIN_LEAD = 50;
const MAX_LEAD = 240;
const EARLY_WORDS = 50;
const MAX_COLLECTED_LENGTH = 4000;

/** The text of one part of the page: the main content, the navigation, or the rest. */
class TextSection {
  readonly fingerprint = new Fingerprint();
  lead = '';
}

/** Collects headings and fingerprints the page's content, separately from its navigation. */
export class ContentCollector {
  readonly headings: Heading[] = [];
  readonly #main = new Region();
  readonly #article = new Region();
  readonly #chrome = new Region();
  readonly #inMain = new TextSection();
  readonly #elsewhere = new TextSection();
  readonly #navigation = new TextSection();
  #heading: Heading | undefined;
  #paragraph: string | undefined;

  get inChrome(): boolean {
    return this.#chrome.active;
  }

  /** Whether so few words came before this point that it is probably on the first screen. */
  get isEarly(): boolean {
    return this.#section.fingerprint.words < EARLY_WORDS;
  }

  get wantsText(): boolean {
    return this.#heading !== undefined || this.#paragraph !== undefined;
  }

  get #section(): TextSection {
    if (this.#chrome.active) return this.#navigation;
    return this.#main.active ? this.#inMain : this.#elsewhere;
  }

  /**
   * Call this for every element that is not inline. Only those elements separate words or start a
   * region.
   */
  openBlock(tag: Tag): void {
    const { name } = tag;
    this.#section.fingerprint.endWord();
    if (name === 'br') return this.text(' ');
    this.#endParagraph();

    const role = tag.get('role') ?? '';
    const isBanner = name === 'header' && !this.#main.active && !this.#article.active;
    this.#chrome.open(name, isBanner || CHROME_TAGS.has(name) || CHROME_ROLES.has(role));
    this.#main.open(name, name === 'main' || role === 'main');
    this.#article.open(name, name === 'article');

    if (isHeading(name)) {
      this.#endHeading();
      this.#heading = { level: Number(name[1]), text: '' };
      if (this.inChrome) this.#heading.chrome = true;
      this.headings.push(this.#heading);
    } else if (name === 'p' && !this.#section.lead && !this.inChrome) {
      this.#paragraph = '';
    }
  }

  closeBlock(name: string): void {
    this.#section.fingerprint.endWord();
    this.#endParagraph();
    if (isHeading(name)) this.#endHeading();
    this.#chrome.close(name);
    this.#main.close(name);
    this.#article.close(name);
  }

  /** Receives decoded text. The caller may skip this while `wantsText` is false. */
  text(text: string): void {
    this.name(text);
    if (this.#paragraph !== undefined && this.#paragraph.length < MAX_COLLECTED_LENGTH) {
      this.#paragraph += text;
    }
  }

  /** Adds text to the open heading, including text that is not visible, such as a logo's `alt`. */
  name(text: string): void {
    if (this.#heading && this.#heading.text.length < MAX_COLLECTED_LENGTH)
      this.#heading.text += text;
  }

  words(text: string): void {
    this.#section.fingerprint.add(text);
  }

  asciiWords(bytes: Uint8Array, start: number, end: number): void {
    this.#section.fingerprint.addAscii(bytes, start, end);
  }

  finish(): Content {
    this.#endParagraph();
    this.#endHeading();
    const main = this.#inMain.fingerprint.finish();
    const rest = this.#elsewhere.fingerprint.finish();
    const { words } = this.#navigation.fingerprint.finish();
    return main.words > 0
      ? { ...main, otherWords: words + rest.words, lead: this.#inMain.lead }
      : { ...rest, otherWords: words, lead: this.#elsewhere.lead };
  }

  #endHeading(): void {
    if (this.#heading) this.#heading.text = cleanText(this.#heading.text, 200);
    this.#heading = undefined;
  }

  #endParagraph(): void {
    if (this.#paragraph === undefined) return;
    const text = cleanText(this.#paragraph, MAX_LEAD);
    if (text.length >= MIN_LEAD) this.#section.lead = text;
    this.#paragraph = undefined;
  }
}

function isHeading(name: string): boolean {
  return name.length === 2 && name[0] === 'h' && name >= 'h1' && name <= 'h6';
}
