import { MAX_RESULT_BYTES } from '../limits.ts';
import { Byte } from '../text/ascii.ts';
import { AS_TEXT, type Gaps, KEEP } from './gaps.ts';

/** An upper bound, which is exact for the usual file with LF line ends. */
function sizeBound(gaps: Gaps): number {
  const { tokens, breaks, width } = gaps;
  const { start, end, count } = tokens;
  const lineEndBytes = gaps.lineEnds.allLineFeeds ? 1 : 2;
  let size = tokens.bytes.length;
  let gapStart = tokens.gapStart(0);
  for (let index = 0; index <= count; index++) {
    if (breaks[index] !== KEEP) {
      size +=
        width[index] === AS_TEXT ? gaps.text(index).length : breaks[index] * lineEndBytes + width[index];
      size -= start[index] - gapStart;
    }
    gapStart = end[index];
  }
  return size;
}

/** The input's tokens with the wanted gaps between them, or nothing if that would be too large. */
export function render(gaps: Gaps): Uint8Array | undefined {
  const size = sizeBound(gaps);
  if (size > MAX_RESULT_BYTES) return undefined;
  const { tokens, breaks, width } = gaps;
  const { bytes, start, end, count } = tokens;
  const { allLineFeeds } = gaps.lineEnds;
  const result = new Uint8Array(size).fill(Byte.Space);
  let from = tokens.gapStart(0);
  let to = from;
  result.set(bytes.subarray(0, from));
  for (let index = 0; index <= count; index++) {
    const lineEnds = breaks[index];
    if (lineEnds !== KEEP) {
      from = start[index];
      if (width[index] === AS_TEXT || (lineEnds > 0 && !allLineFeeds)) {
        const text = gaps.text(index);
        for (let at = 0; at < text.length; at++) result[to++] = text.charCodeAt(at);
      } else {
        for (let written = 0; written < lineEnds; written++) result[to++] = Byte.LineFeed;
        to += width[index];
      }
    }
    for (const tokenEnd = end[index]; from < tokenEnd; ) result[to++] = bytes[from++];
  }
  return to === size ? result : result.slice(0, to);
}
