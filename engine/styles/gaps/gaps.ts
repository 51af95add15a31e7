import type { Tokens } from '../../syntax/tokens/tokens.ts';
import { integers } from '../../text/platform.ts';
import { LineEnds } from './line-ends.ts';

/** In `breaks`: the gap stays as it is in the input. */
export const KEEP = -1;
/** In `width`: the gap's whitespace is in `texts`. */
export const AS_TEXT = -1;

export interface LineEndCounts {
  breaksAt(gap: number): number;
}

/** Other text for the tokens from `first` to `last` and the gaps between them. */
export class Rewrite {
  constructor(
    readonly first: number,
    readonly last: number,
    readonly bytes: Uint8Array,
  ) {}
}

/** The whitespace that should stand before each token, and at the end of the file. */
export class Gaps implements LineEndCounts {
  /** The number of line ends. */
  readonly breaks: Int32Array;
  /** The number of spaces after them. */
  readonly width: Int32Array;
  /** In order. They take the place of the gaps that they cover. */
  rewrites: Rewrite[] = [];
  private readonly texts: Map<number, string> = new Map();
  readonly lineEnds: LineEnds;

  constructor(readonly tokens: Tokens) {
    this.breaks = integers(tokens.count + 1).fill(KEEP);
    this.width = integers(tokens.count + 1).fill(0);
    this.lineEnds = new LineEnds(tokens.bytes);
  }

  set(index: number, breaks: number, width: number): void {
    this.breaks[index] = breaks;
    this.width[index] = width;
  }

  /** `text` must be ASCII, so that it is the same in every encoding. */
  setText(index: number, text: string): void {
    if (text === '' || text === ' ') this.set(index, 0, text.length);
    else {
      this.set(index, text.split('\n').length - 1, AS_TEXT);
      this.texts.set(index, text);
    }
  }

  keep(first: number, last: number): void {
    this.breaks.fill(KEEP, first, last + 1);
  }

  copy(from: Gaps, first: number, last: number): void {
    for (let index = first; index <= last; index++) {
      this.set(index, from.breaks[index], from.width[index]);
      if (from.width[index] === AS_TEXT) this.texts.set(index, from.text(index));
    }
  }

  breaksAt(index: number): number {
    const breaks = this.breaks[index];
    return breaks === KEEP ? this.tokens.lineEndsBefore(index) : breaks;
  }

  /** `count` line ends of the kind that the file has at this gap. */
  lineEndText(index: number, count: number): string {
    return this.lineEnds.forGap(this.tokens.gapStart(index), this.tokens.start[index], count);
  }

  text(index: number): string {
    const breaks = this.breaks[index];
    if (breaks === KEEP) return this.tokens.gapText(index);
    if (this.width[index] === AS_TEXT) return this.texts.get(index) as string;
    return this.lineEndText(index, breaks) + ' '.repeat(this.width[index]);
  }

  matchesInput(first: number, last: number): boolean {
    for (let index = first; index <= last; index++) {
      if (this.text(index) !== this.tokens.gapText(index)) return false;
    }
    return true;
  }
}
