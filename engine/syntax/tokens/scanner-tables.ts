// Look-up tables, so that the scanner decides most bytes with one array read and builds no strings.
import { spells } from '../../text/characters.ts';
import { SPELLINGS, type Spelling } from './spellings.ts';
import { isKeyword, Tok } from './token-kind.ts';

/** Keywords and symbols by their first byte, longest first. */
const SPELLINGS_FROM: Spelling[][] = [];
while (SPELLINGS_FROM.length < 256) SPELLINGS_FROM.push([]);

export const UNDECIDED = 0 as Tok;

/** By two bytes: twice the kind of the symbol that starts there, plus 1 if it takes both. Else `UNDECIDED`. */
export const SHORT_SYMBOLS = new Uint8Array(1 << 16);

/** By `silhouette`. It tells nearly every atom from a keyword. */
const MAY_BE_KEYWORD = new Uint8Array(1 << 13);

function silhouette(firstByte: number, lastByte: number, length: number): number {
  return ((firstByte & 31) << 8) | ((lastByte & 31) << 3) | (length & 7);
}

/** The scanner looks at what surrounds a symbol that starts with one of these. */
const NEEDS_CONTEXT = '.#<';

function enter(spelling: Spelling): void {
  const kind = spelling.kind;
  const text = spelling.text;
  const first = text.charCodeAt(0);
  SPELLINGS_FROM[first].unshift(spelling);
  if (isKeyword(kind)) MAY_BE_KEYWORD[silhouette(first, text.charCodeAt(text.length - 1), text.length)] = 1;
  else if (NEEDS_CONTEXT.includes(text.charAt(0))) return;
  else if (text.length === 1) SHORT_SYMBOLS.fill(2 * kind, first << 8, (first + 1) << 8);
  else SHORT_SYMBOLS[(first << 8) | text.charCodeAt(1)] = text.length === 2 ? 2 * kind + 1 : UNDECIDED;
}

const SHORTEST_FIRST = SPELLINGS.slice().sort((a: Spelling, b: Spelling) => a.text.length - b.text.length);
for (let i = 0; i < SHORTEST_FIRST.length; i++) enter(SHORTEST_FIRST[i]);

/** A keyword's kind, or `Atom`. */
export function wordKind(bytes: Uint8Array, start: number, end: number): Tok {
  if (MAY_BE_KEYWORD[silhouette(bytes[start], bytes[end - 1], end - start)] === 0) return Tok.Atom;
  const keyword = longestSpelling(bytes, start);
  return keyword && keyword.text.length === end - start ? keyword.kind : Tok.Atom;
}

/** The longest keyword or symbol that starts at `at`. */
export function longestSpelling(bytes: Uint8Array, at: number): Spelling | null {
  const candidates = SPELLINGS_FROM[bytes[at]];
  for (let i = 0; i < candidates.length; i++) if (spells(bytes, at, candidates[i].text)) return candidates[i];
  return null;
}
