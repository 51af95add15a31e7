// Look-up tables, so that the scanner decides most bytes with one array read and builds no strings.
import { isKeyword, SPELLINGS, Tok } from './token-kind.ts';

export enum CharClass {
  Other,
  Blank,
  /** A symbol that no longer symbol starts with. */
  Single,
  // From here on, what a name may hold.
  AtSign,
  Digit,
  Lower,
  Upper,
}

export interface Spelling {
  readonly kind: Tok;
  readonly text: string;
}

const spellings: Spelling[] = SPELLINGS.flatMap(([kind, texts]) =>
  texts.split(' ').map((text) => ({ kind, text })),
).sort((a, b) => b.text.length - a.text.length);

const LONGEST_KEYWORD = 7;

const keywordSlot = (firstByte: number, length: number): number => firstByte * 8 + length;

/** By `keywordSlot`. */
const KEYWORDS: Spelling[][] = [];
/** By first byte, longest first. */
export const SYMBOLS: Spelling[][] = [];

const NONE: Spelling[] = [];
for (let slot = 0; slot < keywordSlot(256, 0); slot++) KEYWORDS.push(NONE);
for (let byte = 0; byte < 256; byte++) SYMBOLS.push(NONE);
for (const spelling of spellings) {
  const first = spelling.text.charCodeAt(0);
  const [table, slot] = isKeyword(spelling.kind)
    ? [KEYWORDS, keywordSlot(first, spelling.text.length)]
    : [SYMBOLS, first];
  table[slot] = [...table[slot], spelling];
}

/** The classes of Latin-1's characters, which are all that Erlang allows outside quotes and comments. */
export const LATIN1_CLASSES = new Uint8Array(256)
  .fill(CharClass.Blank, 0x01, 0x21)
  .fill(CharClass.Digit, 0x30, 0x3a)
  .fill(CharClass.AtSign, 0x40, 0x41)
  .fill(CharClass.Upper, 0x41, 0x5b)
  .fill(CharClass.Upper, 0x5f, 0x60)
  .fill(CharClass.Lower, 0x61, 0x7b)
  .fill(CharClass.Blank, 0x80, 0xa1)
  .fill(CharClass.Upper, 0xc0, 0xd7)
  .fill(CharClass.Upper, 0xd8, 0xdf)
  .fill(CharClass.Lower, 0xdf, 0xf7)
  .fill(CharClass.Lower, 0xf8, 0x100);

export const SINGLE_KINDS = new Uint8Array(256);
SYMBOLS.forEach((candidates, byte) => {
  if (candidates.length !== 1 || candidates[0].text.length !== 1) return;
  // The scanner looks at what surrounds these two.
  if (candidates[0].kind === Tok.Dot || candidates[0].kind === Tok.Hash) return;
  LATIN1_CLASSES[byte] = CharClass.Single;
  SINGLE_KINDS[byte] = candidates[0].kind;
});

/** In UTF-8 a byte above ASCII has no class by itself. */
export const UTF8_CLASSES = LATIN1_CLASSES.slice().fill(CharClass.Other, 0x80);

/** The class of the two-byte UTF-8 character at `at`. */
export function wideClass(bytes: Uint8Array, at: number): CharClass {
  const lead = bytes[at];
  if ((lead !== 0xc2 && lead !== 0xc3) || at + 1 >= bytes.length) return CharClass.Other;
  return LATIN1_CLASSES[((lead & 3) << 6) | (bytes[at + 1] & 0x3f)];
}

export function spells(bytes: Uint8Array, at: number, text: string): boolean {
  if (at + text.length > bytes.length) return false;
  for (let i = 0; i < text.length; i++) if (bytes[at + i] !== text.charCodeAt(i)) return false;
  return true;
}

/** A keyword's kind, or `Atom`. */
export function wordKind(bytes: Uint8Array, at: number, length: number): Tok {
  if (length > LONGEST_KEYWORD) return Tok.Atom;
  const candidates = KEYWORDS[keywordSlot(bytes[at], length)];
  for (let i = 0; i < candidates.length; i++) {
    if (spells(bytes, at, candidates[i].text)) return candidates[i].kind;
  }
  return Tok.Atom;
}
