/** The bytes that the engine looks for by name. */
export enum Byte {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Quote = 39,
  OpenParen = 40,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Zero = 48,
  Less = 60,
  AtSign = 64,
  OpenBracket = 91,
  Backslash = 92,
  Caret = 94,
  Underscore = 95,
  LowerA = 97,
  LowerB = 98,
  LowerE = 101,
  LowerS = 115,
  LowerX = 120,
  OpenBrace = 123,
  CloseBrace = 125,
  Tilde = 126,
}

export function isContinuationByte(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

export function bomLength(bytes: Uint8Array): number {
  return bytes.length >= 3 && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}
