/** Kinds that are tested together stand together, so that the tests below are ranges. */
export enum Tok {
  EndOfInput,
  Comment,
  /** A character that no token starts with. */
  Stray,
  /** A string, quoted atom or sigil that runs to the end of the file. */
  Unclosed,
  /** Everything from a `<<<<<<<` line to its `>>>>>>>` line. */
  Conflict,

  Atom,
  Variable,
  Integer,
  Float,
  Char,
  Sigil,
  String,

  // Keywords.
  After,
  Begin,
  Case,
  Catch,
  Else,
  End,
  Fun,
  If,
  Maybe,
  Of,
  Receive,
  Try,
  When,
  /** `not` and `bnot`. */
  PrefixWord,
  /** `andalso`, `div` and the like. */
  InfixWord,

  // The other infix operators.
  Operator,
  Plus,
  Minus,
  Star,
  Slash,
  Equals,
  /** `!` and `?=`, which indent what follows as `=` does. */
  MatchLike,

  OpenParen,
  OpenBracket,
  OpenBrace,
  OpenBinary,
  CloseParen,
  CloseBracket,
  CloseBrace,
  CloseBinary,

  /** The `.` that ends a form. */
  FullStop,
  /** The `.` of a record field. */
  Dot,
  Range,
  Ellipsis,
  Comma,
  Semicolon,
  Colon,
  DoubleColon,
  Bar,
  DoubleBar,
  Zip,
  Hash,
  Question,
  Arrow,
  /** `<-`, `<=`, `<:-` and `<:=`. */
  GeneratorArrow,
  Assoc,
  Exact,
}

export function isLiteral(kind: Tok): boolean {
  return kind >= Tok.Atom && kind <= Tok.String;
}

export function isName(kind: Tok): boolean {
  return kind === Tok.Atom || kind === Tok.Variable;
}

export function isKeyword(kind: Tok): boolean {
  return kind >= Tok.After && kind <= Tok.InfixWord;
}

export function isInfix(kind: Tok): boolean {
  return kind >= Tok.InfixWord && kind <= Tok.MatchLike;
}

export function isOpener(kind: Tok): boolean {
  return kind >= Tok.OpenParen && kind <= Tok.OpenBinary;
}

export function isCloser(kind: Tok): boolean {
  return kind >= Tok.CloseParen && kind <= Tok.CloseBinary;
}

export function isPrefix(kind: Tok): boolean {
  return kind === Tok.Minus || kind === Tok.Plus || kind === Tok.PrefixWord;
}

/** Keywords since OTP 25, and plain atoms in older code. */
export function isRecentKeyword(kind: Tok): boolean {
  return kind === Tok.Maybe || kind === Tok.Else;
}
