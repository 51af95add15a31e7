import { Byte } from '../syntax/ascii.ts';
import { viewOf } from '../text/bytes.ts';

/** Bytes are written eight at a time, so a write may pass its end by this much. */
export const OVERSHOOT = 8;

const FOUR_SPACES = 0x20202020;
/** Beyond this, the fixed cost of a typed array's own copying pays off. */
const LONG_RUN = 256;

/** Builds a text from runs of `source` and whitespace. The caller sees to it that `out` has room. */
export class ByteWriter {
  length = 0;
  private readonly sourceWords: DataView;
  private readonly outWords: DataView;

  constructor(
    private readonly source: Uint8Array,
    private readonly out: Uint8Array,
  ) {
    this.sourceWords = viewOf(source);
    this.outWords = viewOf(out);
  }

  copy(start: number, end: number): void {
    const { source, sourceWords, outWords, length } = this;
    if (end - start > LONG_RUN || end + OVERSHOOT > source.length)
      this.out.set(source.subarray(start, end), length);
    else {
      for (let from = start, to = length; from < end; from += 8, to += 8) {
        outWords.setInt32(to, sourceWords.getInt32(from, true), true);
        outWords.setInt32(to + 4, sourceWords.getInt32(from + 4, true), true);
      }
    }
    this.length += end - start;
  }

  whitespace(lineFeeds: number, spaces: number): void {
    const { out, outWords, length } = this;
    const end = length + lineFeeds + spaces;
    let to = length;
    while (to < length + lineFeeds) out[to++] = Byte.LineFeed;
    for (; to < end; to += 8) {
      outWords.setInt32(to, FOUR_SPACES, true);
      outWords.setInt32(to + 4, FOUR_SPACES, true);
    }
    this.length = end;
  }

  ascii(text: string): void {
    for (let at = 0; at < text.length; at++) this.out[this.length++] = text.charCodeAt(at);
  }
}
