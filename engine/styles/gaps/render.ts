import { MAX_RESULT_BYTES } from '../../problems/limits.ts';
import type { TokenRange } from '../../syntax/tokens/tokens.ts';
import { Byte } from '../../text/ascii.ts';
import { scratchBytes } from '../../text/platform.ts';
import { copyRun, fillRun, OVERSHOOT } from '../../text/runs.ts';
import { AS_TEXT, type Gaps, KEEP } from './gaps.ts';

const LEAST_ROOM = 256;
const NO_ROOM = -1;

/** The input's tokens with the wanted gaps between them, or nothing if that would be too large. It is scratch. */
export function render(gaps: Gaps): Uint8Array | null {
  // Guessing the size is faster than adding it up, and nearly always enough.
  return renderWithin(gaps, null, 2 * gaps.tokens.bytes.length + LEAST_ROOM);
}

/** The same for some tokens, without the gaps around them and without rewrites. */
export function renderRange(gaps: Gaps, range: TokenRange): Uint8Array | null {
  const length = gaps.tokens.end[range.last] - gaps.tokens.start[range.first];
  return renderWithin(gaps, range, 2 * length + LEAST_ROOM);
}

function renderWithin(gaps: Gaps, range: TokenRange | null, guess: number): Uint8Array | null {
  const room = Math.min(guess, MAX_RESULT_BYTES);
  const out = scratchBytes(room + OVERSHOOT);
  const length = range ? writeRange(gaps, range, out, room) : writeAll(gaps, out, room);
  if (length !== NO_ROOM) return out.subarray(0, length);
  return room < MAX_RESULT_BYTES ? renderWithin(gaps, range, 4 * room) : null;
}

function writeAll(gaps: Gaps, out: Uint8Array, room: number): number {
  const tokens = gaps.tokens;
  let at = append(tokens.bytes, 0, tokens.gapStart(0), out, 0, room);
  let first = 0;
  for (let index = 0; index < gaps.rewrites.length; index++) {
    const rewrite = gaps.rewrites[index];
    at = write(gaps, first, rewrite.first, out, at, room);
    at = append(rewrite.bytes, 0, rewrite.bytes.length, out, at, room);
    first = rewrite.last + 1;
  }
  return write(gaps, first, tokens.count, out, at, room);
}

function writeRange(gaps: Gaps, range: TokenRange, out: Uint8Array, room: number): number {
  const tokens = gaps.tokens;
  const at = append(tokens.bytes, tokens.start[range.first], tokens.end[range.first], out, 0, room);
  if (range.first === range.last) return at;
  const end = write(gaps, range.first + 1, range.last, out, at, room);
  return append(tokens.bytes, tokens.start[range.last], tokens.end[range.last], out, end, room);
}

function append(
  bytes: Uint8Array,
  start: number,
  end: number,
  out: Uint8Array,
  at: number,
  room: number,
): number {
  if (at === NO_ROOM || at + end - start > room) return NO_ROOM;
  copyRun(bytes, start, out, at, end - start);
  return at + end - start;
}

/** Writes the gaps from `firstGap` to `lastGap` and the tokens between them. Returns where that ends. */
function write(
  gaps: Gaps,
  firstGap: number,
  lastGap: number,
  out: Uint8Array,
  from: number,
  room: number,
): number {
  if (from === NO_ROOM) return NO_ROOM;
  const tokens = gaps.tokens;
  const bytes = tokens.bytes;
  const allLineFeeds = gaps.lineEnds.allLineFeeds;
  let gapStart = tokens.gapStart(firstGap);
  let at = from;
  for (let index = firstGap; index <= lastGap; index++) {
    const lineEnds = gaps.breaks[index];
    const spaces = gaps.width[index];
    const start = lineEnds === KEEP ? gapStart : tokens.start[index];
    let last = index;
    // What follows with its gaps kept is copied along with this token.
    while (last < lastGap && gaps.breaks[last + 1] === KEEP) last++;
    const end = last < lastGap ? tokens.end[last] : tokens.start[last];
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
