// The tokens that may be spelled another way with the same value.
import { isAtomNamed } from '../../syntax/tokens/atoms.ts';
import { blanksEnd, openingQuotes } from '../../syntax/tokens/literal-ends.ts';
import { isRecentKeyword, Tok } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import { Byte } from '../../text/ascii.ts';
import { spells } from '../../text/characters.ts';
import { sameRun } from '../../text/runs.ts';
import type { Punctuation } from './punctuation.ts';

const UNQUOTED_ATTRIBUTES: string[] = ['define', 'record', 'import'];

/** How many tokens of `after`, from `newAt` on, respell the token `at`. 0 if they do not. */
export function respellingLength(ours: Punctuation, at: number, after: Tokens, newAt: number): number {
  const before = ours.tokens;
  const kind = before.kind[at];
  if (kind === Tok.Char) return isSpelled(before, at, '$ ') && isSpelled(after, newAt, '$\\s') ? 1 : 0;
  if (kind === Tok.String && before.line[at] < before.endLine[at] && after.kind[newAt] === Tok.String) {
    if (openingQuotes(before.bytes, before.start[at]) === 0) return countPieces(before, at, after, newAt);
    return isReindented(before, at, after, newAt) ? 1 : 0;
  }
  const form = ours.formAround(at);
  if (kind === Tok.Atom || (isRecentKeyword(kind) && !form.hasMaybeBlock)) {
    if (isAtomNamed(before, at, 'maybe')) return isSpelled(after, newAt, "'maybe'") ? 1 : 0;
    if (isAtomNamed(before, at, 'else')) return isSpelled(after, newAt, "'else'") ? 1 : 0;
  }
  if (at !== form.attributeName) return 0;
  for (let i = 0; i < UNQUOTED_ATTRIBUTES.length; i++)
    if (form.isAttribute(UNQUOTED_ATTRIBUTES[i]) && isSpelled(after, newAt, UNQUOTED_ATTRIBUTES[i])) return 1;
  return 0;
}

function isSpelled(tokens: Tokens, token: number, text: string): boolean {
  const start = tokens.start[token];
  return tokens.end[token] - start === text.length && spells(tokens.bytes, start, text);
}

/** Of a string cut after each line end, which becomes `\n`. */
function countPieces(before: Tokens, at: number, after: Tokens, newAt: number): number {
  const bytes = before.bytes;
  const end = before.end[at] - 1;
  let piece = newAt;
  for (let from = before.start[at] + 1; from < end; piece++) {
    let to = from;
    while (to < end && bytes[to] !== Byte.LineFeed) {
      const escapeLength = bytes[to] !== Byte.Backslash ? 0 : bytes[to + 1] === Byte.Caret ? 2 : 1;
      to += escapeLength;
      // An escaped line end would turn the backslash of `\n` into an escaped one.
      if (escapeLength > 0 && bytes[to] === Byte.LineFeed) return 0;
      to++;
    }
    const ending = to < end ? '\\n"' : '"';
    const start = after.start[piece] + 1;
    if (after.kind[piece] !== Tok.String || after.end[piece] - start !== to - from + ending.length) return 0;
    if (
      !sameRun(bytes, from, after.bytes, start, to - from) ||
      !spells(after.bytes, start + to - from, ending)
    )
      return 0;
    from = to + 1;
  }
  return piece - newAt;
}

/** A triple-quoted string, read a line at a time without the indentation of its closing quotes. */
class IndentedLines {
  start: number;
  end: number;
  private readonly closingLine: number;
  private readonly indentation: number;

  constructor(
    readonly bytes: Uint8Array,
    start: number,
    private readonly last: number,
  ) {
    const closingLine = start + bytes.subarray(start, last).lastIndexOf(Byte.LineFeed) + 1;
    this.closingLine = closingLine;
    this.indentation = blanksEnd(bytes, closingLine) - closingLine;
    this.start = start;
    this.end = bytes.indexOf(Byte.LineFeed, start);
  }

  /** False for a line that lacks the indentation. */
  next(): boolean {
    const bytes = this.bytes;
    const start = this.end + 1;
    this.start = start;
    this.end = start === this.closingLine ? this.last : bytes.indexOf(Byte.LineFeed, start);
    const length = this.end - start;
    if (length === 0 || (length === 1 && bytes[start] === Byte.Return)) return true;
    this.start += this.indentation;
    return length >= this.indentation && sameRun(bytes, start, bytes, this.closingLine, this.indentation);
  }
}

function isReindented(before: Tokens, at: number, after: Tokens, newAt: number): boolean {
  const lineEnds = before.endLine[at] - before.line[at];
  if (after.endLine[newAt] - after.line[newAt] !== lineEnds) return false;
  const ours = new IndentedLines(before.bytes, before.start[at], before.end[at]);
  const theirs = new IndentedLines(after.bytes, after.start[newAt], after.end[newAt]);
  for (let line = 0; line <= lineEnds; line++) {
    if (line > 0 && !(ours.next() && theirs.next())) return false;
    const length = ours.end - ours.start;
    if (
      length !== theirs.end - theirs.start ||
      !sameRun(ours.bytes, ours.start, theirs.bytes, theirs.start, length)
    )
      return false;
  }
  return true;
}
