import type { Ref } from '../url/ref.js';

// What one HTML page says. These shapes are stored in snapshots: add optional fields, change none.

/** A URL as it was written, and where it points. */
export interface Reference {
  href: string;
  /** Null when `href` is not an http(s) URL. */
  target: Ref | null;
  /** It names this https site with `http:`. */
  insecure?: true;
}

export type Place = 'head' | 'body' | 'header';

export interface TextTag {
  text: string;
  place: Place;
}

export interface Canonical extends Reference {
  place: Place;
}

export interface Alternate extends Reference {
  lang: string;
  place: Place | 'sitemap';
}

/** Equal links are one shared object, so never change one. */
export interface Link {
  /** For a link with a `fault`, the `href` as written. */
  target: Ref;
  fragment?: string;
  /** Its accessible name, cut short. */
  text: string;
  nofollow?: true;
  insecure?: true;
  /** `invalid`: no URL can be read from it. `script`: only a script makes it lead anywhere. */
  fault?: 'invalid' | 'script';
}

export interface Image {
  /** Null for an inline image, or one that a script fills in. */
  target: Ref | null;
  /** Null when the attribute is absent. */
  alt: string | null;
  /** Hidden from assistive technology, or named by other means than `alt`. */
  described?: true;
  width?: string;
  height?: string;
  /** CSS in its `style` attribute reserves its space. */
  styled?: true;
  loading?: string;
  /** Further candidates from `srcset` and `<picture>`. */
  variants?: Ref[];
  insecure?: true;
  /** It lies in navigation, a header, a footer or an aside. */
  chrome?: true;
  /** It lies in the page's own content, before all but a few words. */
  early?: true;
}

export interface Asset {
  kind: 'script' | 'stylesheet' | 'icon' | 'frame' | 'media';
  target: Ref;
  /** It holds up the first paint. */
  blocking?: true;
  insecure?: true;
}

export interface Heading {
  level: number;
  text: string;
  /** It lies in navigation, a header, a footer or an aside. */
  chrome?: true;
}

export interface FormField {
  name: string;
  type: string;
  required: boolean;
  label: string | null;
}

export interface Form {
  /** Null when it submits to its own page, or through a script. */
  action: Ref | null;
  insecure?: true;
  method: string;
  /** Hidden fields and buttons are left out: tokens change with each request. */
  fields: FormField[];
}

/** The page's own text: its `<main>` if it has one, else what is not navigation. */
export interface Content {
  words: number;
  /** The words that are not its own, so that text which only moved can be told from text lost. */
  otherWords?: number;
  /** Equal for equal text, whatever the markup and spacing. */
  hash: string;
  /** A MinHash sketch of its phrases; see `similarity`. */
  sketch: string;
  /** Its first paragraph of some length. */
  lead: string;
}

export interface Charset {
  /** The encoding a browser reads it in. */
  used: string;
  source: 'bom' | 'header' | 'meta' | 'none';
  /** The label in its meta tag, as written. */
  meta?: string;
  /** It has bytes outside ASCII. */
  wide?: true;
  /** Some bytes are not valid in that encoding. */
  malformed?: true;
}

export interface PageFacts extends FirstPageFacts, AddedPageFacts {}

/** Facts that an older baseline may lack. A new one goes here and in `ADDED_PAGE_FACTS`. */
export interface AddedPageFacts {
  /** The scripts that it loads with `type="module"`. */
  modules?: Ref[];
}

/** For each added fact, a test of the value that a snapshot stores. */
export const ADDED_PAGE_FACTS: Record<keyof AddedPageFacts, (value: unknown) => boolean> = {
  modules: (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
};

/** The facts that every snapshot has. This list is closed. */
export interface FirstPageFacts {
  doctype: boolean;
  lang: string | null;
  charset: Charset;
  titles: TextTag[];
  descriptions: TextTag[];
  viewport: string | null;
  /** The content of each robots or googlebot meta tag. */
  robots: string[];
  canonicals: Canonical[];
  alternates: Alternate[];
  /** From a meta tag or the Refresh header. */
  refresh?: Reference & { seconds: number };
  /** Open Graph and Twitter tags; the first of each name. */
  social: Record<string, string>;
  ogImage?: Reference;
  ogUrl?: Reference;
  generator?: string;
  /** The element (or `#text`) that ended the head before its closing tag. */
  headEndedBy?: string;
  /** A `</head>` follows that element, so the author meant it to be in the head. */
  headClosedLate?: true;
  /** A framework streams this page, and may put its metadata in the body. */
  streamed?: true;
  /** It names an earlier page of the same list with `rel="prev"`. */
  paginated?: true;
  headings: Heading[];
  /** Distinct links, in order. A link to a place on the page itself is kept only if broken. */
  links: Link[];
  /** The ids and names that a fragment can point at. */
  anchors: string[];
  images: Image[];
  assets: Asset[];
  /** It has scripts that run, inline or not. */
  scripted: boolean;
  /** The text of each JSON-LD block. */
  jsonLd: string[];
  /** Types named by Microdata and RDFa. */
  itemTypes: string[];
  forms: Form[];
  content: Content;
}
