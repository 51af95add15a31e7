// A change is formatted from several texts that differ in a few forms: before, after, and each result.
// Scanning them all was a fifth of the hook's time, so the tokens of their common start and end are reused.
//
// What lies between two full stops that end a line scans the same wherever it stands. The one exception is
// a `"""` that nothing closes, since that depends on all the text below.
import { partitionPoint } from '../basics/partition-point.ts';
import { firstChangedToken } from '../syntax/tokens/token-check.ts';
import { Tok } from '../syntax/tokens/token-kind.ts';
import { TokenTable } from '../syntax/tokens/token-table.ts';
import { Tokens } from '../syntax/tokens/tokens.ts';
import { Byte } from '../text/ascii.ts';
import { bufferOf } from '../text/bytes.ts';
import type { Input } from '../text/encoding.ts';

/** The part of a text that takes the place of some forms of a known one. */
interface Replacement {
  /** It stands for the known tokens from `head` up to `tail`, which may be past `EndOfInput`. */
  readonly head: number;
  readonly tail: number;
  /** Where it starts, in both texts. */
  readonly offset: number;
  readonly tokens: Tokens;
}

/** The same as `new Tokens(bytes, encoding)`, and quicker the more the text is like `known`. */
export function rescan({ bytes, encoding }: Input, known: Tokens | undefined): Tokens {
  const part = known?.encoding === encoding && replacementIn(known, bytes);
  if (!part) return new Tokens(bytes, encoding);
  const { head, tail, offset, tokens } = part;
  const kept = known.count + 1 - tail;
  const added = kept > 0 ? tokens.count : tokens.count + 1;
  const table = new TokenTable(head + added + kept);
  const linesAbove = head > 0 ? known.endLine[head - 1] - 1 : 0;
  const linesGained = kept > 0 ? linesAbove + tokens.endLine[added - 1] - known.endLine[tail - 1] : 0;
  copyRows(known, 0, head, table, 0, 0, 0);
  copyRows(tokens, 0, added, table, head, offset, linesAbove);
  copyRows(known, tail, kept, table, head + added, bytes.length - known.bytes.length, linesGained);
  return new Tokens(bytes, encoding, table);
}

/** True only if `bytes` has the tokens of `known`. False also where the two differ in too much to tell quickly. */
export function repeatsTokens(known: Tokens, bytes: Uint8Array): boolean {
  const part = replacementIn(known, bytes);
  if (!part) return false;
  const end = part.offset + part.tokens.bytes.length + known.bytes.length - bytes.length;
  return firstChangedToken(part.tokens, known.bytes.subarray(part.offset, end)) < 0;
}

function replacementIn(known: Tokens, bytes: Uint8Array): Replacement | undefined {
  const [old, now] = [bufferOf(known.bytes), bufferOf(bytes)];
  const shorter = Math.min(old.length, now.length);
  const prefix = partitionPoint(shorter, (at) => old.compare(now, 0, at + 1, 0, at + 1) === 0);
  const sameEnd = (length: number) =>
    old.compare(now, now.length - length, now.length, old.length - length) === 0;
  const suffix = partitionPoint(shorter - prefix, (at) => sameEnd(at + 1));
  if (2 * (prefix + suffix) < now.length) return undefined;

  const isBoundary = (token: number) =>
    known.kind[token] === Tok.FullStop && [Byte.LineFeed, Byte.Return].includes(old[known.end[token]]);
  let head = partitionPoint(known.count, (token) => known.end[token] < prefix);
  while (head > 0 && !isBoundary(head - 1)) head--;
  let last = partitionPoint(known.count, (token) => known.start[token] < old.length - suffix);
  while (last < known.count && !isBoundary(last)) last++;

  const offset = head > 0 ? known.end[head - 1] : 0;
  const end = known.end[last] + now.length - old.length;
  const tokens = new Tokens(bytes.subarray(offset, last < known.count ? end : now.length), known.encoding);
  const endsAlike =
    tokens.kind[tokens.count - 1] === Tok.FullStop && offset + tokens.end[tokens.count - 1] === end;
  if ((last < known.count && !endsAlike) || isCutShort(known) || isCutShort(tokens)) return undefined;
  return hasOpenQuotes(known) || hasOpenQuotes(tokens) ? undefined : { head, tail: last + 1, offset, tokens };
}

/** Scanning stops at the limit on tokens. */
function isCutShort({ start, count, bytes }: Tokens): boolean {
  return start[count] !== bytes.length;
}

/** A `"""` that is not closed reads as an empty string and the start of another. */
function hasOpenQuotes({ bytes, count, end }: Tokens): boolean {
  const text = bufferOf(bytes);
  for (let at = text.indexOf('"""'); at >= 0; at = text.indexOf('"""', at + 1)) {
    if (end[partitionPoint(count, (token) => end[token] <= at)] < at + 3) return true;
  }
  return false;
}

function copyRows(
  source: Tokens,
  from: number,
  count: number,
  table: TokenTable,
  to: number,
  bytes: number,
  lines: number,
): void {
  const copy = (column: keyof Tokens & keyof TokenTable, shift: number) => {
    const rows = table[column].subarray(to, to + count);
    rows.set(source[column].subarray(from, from + count));
    if (shift !== 0) for (let row = 0; row < count; row++) rows[row] += shift;
  };
  copy('kind', 0);
  copy('start', bytes);
  copy('end', bytes);
  copy('line', lines);
  copy('endLine', lines);
}
