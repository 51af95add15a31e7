import { MAX_RESULT_BYTES } from '../../problems/limits.ts';
import { Byte } from '../../text/ascii.ts';
import { scratchBytes } from '../../text/platform.ts';
import { copyRun, fillRun, OVERSHOOT } from '../../text/runs.ts';
import { AS_TEXT, type Gaps, KEEP } from './gaps.ts';

const LEAST_ROOM = 256;
const NO_ROOM = -1;

/** The input's tokens with the wanted gaps between them, or nothing if that would be too large. It is scratch. */
export function render(gaps: Gaps): Uint8Array | null {
  // Guessing the size is faster than adding it up, and nearly always enough.
  return renderWithin(gaps, 2 * gaps.tokens.bytes.length + LEAST_ROOM);
}

function renderWithin(gaps: Gaps, guess: number): Uint8Array | null {
  const room = Math.min(guess, MAX_RESULT_BYTES);
  const out = scratchBytes(room + OVERSHOOT);
  const length = write(gaps, out, room);
  if (length !== NO_ROOM) return out.subarray(0, length);
  return room < MAX_RESULT_BYTES ? renderWithin(gaps, 4 * room) : null;
}

/** Returns the length written. */
function write(gaps: Gaps, out: Uint8Array, room: number): number {
  const tokens = gaps.tokens;
  const bytes = tokens.bytes;
  const allLineFeeds = gaps.lineEnds.allLineFeeds;
  let gapStart = tokens.gapStart(0);
  let at = gapStart;
  copyRun(bytes, 0, out, 0, at);
  for (let index = 0; index <= tokens.count; index++) {
    const lineEnds = gaps.breaks[index];
    const spaces = gaps.width[index];
    const start = lineEnds === KEEP ? gapStart : tokens.start[index];
    let last = index;
    // What follows with its gaps kept is copied along with this token.
    while (last < tokens.count && gaps.breaks[last + 1] === KEEP) last++;
    const end = tokens.end[last];
    const roomForGap = room - at - (end - start);
    if (lineEnds === KEEP) {
      if (roomForGap < 0) return NO_ROOM;
    } else if (spaces !== AS_TEXT && (allLineFeeds || lineEnds === 0)) {
      if (lineEnds + spaces > roomForGap) return NO_ROOM;
      fillRun(out, at, Byte.LineFeed, lineEnds);
      fillRun(out, at + lineEnds, Byte.Space, spaces);
      at += lineEnds + spaces;
    } else {
      const text = gaps.text(index);
      if (text.length > roomForGap) return NO_ROOM;
      for (let i = 0; i < text.length; i++) out[at++] = text.charCodeAt(i);
    }
    copyRun(bytes, start, out, at, end - start);
    at += end - start;
    gapStart = end;
    index = last;
  }
  return at;
}
