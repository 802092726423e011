import { tagNames } from './regions.js';

const STAYS_IN_HEAD = tagNames(
  'html head title meta link script style base noscript template basefont bgsound noframes',
);

/** Knows where a browser ends the head, which need not be where its author did. */
export class HeadTracker {
  inHead = true;
  /** Its `</head>` came after something had ended it. */
  closedLate = false;
  #closed = false;
  #intruder: string | undefined;
  #endedEarly = false;

  /** What ended the head before its closing tag. */
  get endedBy(): string | undefined {
    return this.#endedEarly ? this.#intruder : undefined;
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

  /** Text outside any element of the head. */
  text(text: string): void {
    if (/[^\t\n\f\r ]/.test(text)) this.#end('#text');
  }

  #end(by: string): void {
    this.inHead = false;
    if (!this.#closed) this.#intruder = by;
  }
}
