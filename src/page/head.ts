import { tagNames } from './regions.js';

const STAYS_IN_HEAD = tagNames(
  'html head title meta link script style base noscript template basefont bgsound noframes',
);

/** Tracks where a browser ends the head. This can be earlier than the `</head>` tag. */
export class HeadTracker {
  inHead = true;
  /** The `</head>` tag came after an element or text had already ended the head. */
  closedLate = false;
  #closed = false;
  #endingNode: string | undefined;
  #endedEarly = false;

  /** The element (or `#text`) that ended the head before its closing tag. */
  get endedBy(): string | undefined {
    return this.#endedEarly ? this.#endingNode : undefined;
  }

  open(name: string): void {
    if (name === 'body' || name === 'frameset') {
      this.#endedEarly ||= !this.#closed;
      this.#closed = true;
      this.inHead = false;
    } else if (this.inHead && (!STAYS_IN_HEAD.has(name) || (this.#closed && name === 'noscript'))) {
      this.#end(name);
    }
  }

  close(name: string): void {
    if (name === 'head') {
      this.closedLate ||= !this.#closed && !this.inHead;
      this.#endedEarly ||= !this.#closed;
      this.#closed = true;
    } else if (this.inHead && (name === 'body' || name === 'html' || name === 'br')) {
      this.#end(name);
    }
  }

  /** Receives text that is in the head but not inside one of its elements. */
  text(text: string): void {
    if (/[^\t\n\f\r ]/.test(text)) this.#end('#text');
  }

  #end(by: string): void {
    this.inHead = false;
    if (!this.#closed) this.#endingNode = by;
  }
}
