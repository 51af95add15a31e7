import { MAX_RESULT_BYTES } from '../limits.ts';
import { integers, withScratch } from '../scratch.ts';
import { Byte } from '../text/ascii.ts';
import { viewOf } from '../text/bytes.ts';
import { AS_TEXT, type Gaps, KEEP } from './gaps.ts';

const FOUR_SPACES = 0x20202020;
/** Bytes are written eight at a time, so a write may pass its end by this much. */
const OVERSHOOT = 8;
const LONG_RUN = 256;
const NO_ROOM = -1;

/** The input's tokens with the wanted gaps between them, or nothing if that would be too large. */
export function render(gaps: Gaps): Uint8Array | undefined {
  for (let wanted = 2 * gaps.tokens.bytes.length + LONG_RUN; ; wanted *= 4) {
    const room = Math.min(wanted, MAX_RESULT_BYTES);
    const result = withScratch(() => {
      const { buffer, byteOffset } = integers((room + 2 * OVERSHOOT) >> 2);
      const out = new Uint8Array(buffer, byteOffset, room + OVERSHOOT);
      const size = renderInto(gaps, out, room);
      return size === NO_ROOM ? undefined : out.slice(0, size);
    });
    if (result || room === MAX_RESULT_BYTES) return result;
  }
}

/** Copies the input in runs, from one gap that changes to the next. Returns the size. */
function renderInto(gaps: Gaps, out: Uint8Array, room: number): number {
  const { tokens, breaks, width } = gaps;
  const { bytes, start, end, count } = tokens;
  const { allLineFeeds } = gaps.lineEnds;
  const source = viewOf(bytes);
  const target = viewOf(out);
  let gapStart = tokens.gapStart(0);
  let from = 0;
  let to = 0;
  for (let index = 0; index <= count; gapStart = end[index++]) {
    const lineEnds = breaks[index];
    const spaces = width[index];
    const isAsTyped =
      lineEnds === 0 &&
      spaces === start[index] - gapStart &&
      (spaces === 0 || (spaces === 1 && bytes[gapStart] === Byte.Space));
    if (isAsTyped || lineEnds === KEEP) continue;

    const text = spaces === AS_TEXT || (lineEnds > 0 && !allLineFeeds) ? gaps.text(index) : undefined;
    const runEnd = to + gapStart - from;
    const gapEnd = runEnd + (text === undefined ? lineEnds + spaces : text.length);
    if (gapEnd > room) return NO_ROOM;
    if (gapStart - from > LONG_RUN || gapStart + OVERSHOOT > bytes.length)
      out.set(bytes.subarray(from, gapStart), to);
    else {
      for (; to < runEnd; from += 8, to += 8) {
        target.setInt32(to, source.getInt32(from, true), true);
        target.setInt32(to + 4, source.getInt32(from + 4, true), true);
      }
    }
    if (text === undefined) {
      for (to = runEnd; to < runEnd + lineEnds; to++) out[to] = Byte.LineFeed;
      for (; to < gapEnd; to += 8) {
        target.setInt32(to, FOUR_SPACES, true);
        target.setInt32(to + 4, FOUR_SPACES, true);
      }
    } else for (to = runEnd; to < gapEnd; to++) out[to] = text.charCodeAt(to - runEnd);
    from = start[index];
    to = gapEnd;
  }
  const size = to + bytes.length - from;
  if (size > room) return NO_ROOM;
  out.set(bytes.subarray(from), to);
  return size;
}
