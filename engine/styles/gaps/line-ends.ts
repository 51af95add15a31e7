import { Byte } from '../../text/ascii.ts';
import { hasByte } from '../../text/platform.ts';

/** Chooses LF or CRLF line by line, so that a file with both keeps each line's own. */
export class LineEnds {
  readonly allLineFeeds: boolean;
  /** The stretch last searched has no LF before `lineFeed`. Remembering it keeps long lines linear. */
  private searchedFrom: number = 0;
  private lineFeed: number = -1;
  private lastLineEnd: string = '';

  constructor(private readonly bytes: Uint8Array) {
    this.allLineFeeds = !hasByte(bytes, Byte.Return);
  }

  /** The gap's own line ends are reused in order. Further ones are like that of the line it ends on. */
  forGap(start: number, end: number, count: number): string {
    if (this.allLineFeeds) return '\n'.repeat(count);
    let text = '';
    let from = start;
    let lineEnd = '';
    for (let written = 0; written < count; written++) {
      const at = this.nextLineFeed(from);
      if (written === 0 || at < end) lineEnd = this.endAt(at, start);
      text += lineEnd;
      if (at < end) from = at + 1;
    }
    return text;
  }

  private nextLineFeed(from: number): number {
    if (from < this.searchedFrom || from > this.lineFeed) {
      const at = this.bytes.indexOf(Byte.LineFeed, from);
      this.searchedFrom = from;
      this.lineFeed = at < 0 ? this.bytes.length : at;
    }
    return this.lineFeed;
  }

  private endAt(lineFeed: number, gapStart: number): string {
    const bytes = this.bytes;
    // A CR just before the gap is part of a token, as in `$` followed by CRLF.
    if (lineFeed < bytes.length)
      return lineFeed > gapStart && bytes[lineFeed - 1] === Byte.Return ? '\r\n' : '\n';
    if (this.lastLineEnd === '') {
      const last = bytes.lastIndexOf(Byte.LineFeed);
      this.lastLineEnd = last > 0 && bytes[last - 1] === Byte.Return ? '\r\n' : '\n';
    }
    return this.lastLineEnd;
  }
}
