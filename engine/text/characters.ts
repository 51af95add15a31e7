// What Erlang allows a character to be part of, as tables that answer with one array read.

export enum CharClass {
  Other,
  Blank,
  // From here on, what a name may hold.
  AtSign,
  Digit,
  Lower,
  Upper,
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
