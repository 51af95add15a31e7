import { MAX_RESULT_BYTES } from '../limits.ts';
import { integers, withScratch } from '../scratch.ts';
import { Byte } from '../syntax/ascii.ts';
import { ByteWriter, OVERSHOOT } from './byte-writer.ts';
import { AS_TEXT, type Gaps, KEEP } from './gaps.ts';

const LEAST_ROOM = 256;

/** The input's tokens with the wanted gaps between them, or nothing if that would be too large. */
export function render(gaps: Gaps): Uint8Array | undefined {
  // Guessing the size is faster than adding it up, and nearly always enough.
  for (let guess = 2 * gaps.tokens.bytes.length + LEAST_ROOM; ; guess *= 4) {
    const room = Math.min(guess, MAX_RESULT_BYTES);
    const result = withScratch(() => {
      const { buffer, byteOffset } = integers(Math.ceil((room + OVERSHOOT) / 4));
      const out = new Uint8Array(buffer, byteOffset, room + OVERSHOOT);
      const writer = new ByteWriter(gaps.tokens.bytes, out);
      return write(gaps, writer, room) ? out.slice(0, writer.length) : undefined;
    });
    if (result || room === MAX_RESULT_BYTES) return result;
  }
}

/** Copies the input in runs, from one gap that changes to the next. Returns whether there was room. */
function write(gaps: Gaps, writer: ByteWriter, room: number): boolean {
  const { tokens, breaks, width } = gaps;
  const { bytes, start, end, count } = tokens;
  const { allLineFeeds } = gaps.lineEnds;
  let gapStart = tokens.gapStart(0);
  let runStart = 0;
  for (let index = 0; index <= count; gapStart = end[index++]) {
    const lineEnds = breaks[index];
    const spaces = width[index];
    const isAsTyped =
      lineEnds === 0 &&
      spaces === start[index] - gapStart &&
      (spaces === 0 || (spaces === 1 && bytes[gapStart] === Byte.Space));
    if (isAsTyped || lineEnds === KEEP) continue;

    const text = spaces === AS_TEXT || (lineEnds > 0 && !allLineFeeds) ? gaps.text(index) : undefined;
    const gapLength = text === undefined ? lineEnds + spaces : text.length;
    if (writer.length + gapStart - runStart + gapLength > room) return false;
    writer.copy(runStart, gapStart);
    if (text === undefined) writer.whitespace(lineEnds, spaces);
    else writer.ascii(text);
    runStart = start[index];
  }
  if (writer.length + bytes.length - runStart > room) return false;
  writer.copy(runStart, bytes.length);
  return true;
}
