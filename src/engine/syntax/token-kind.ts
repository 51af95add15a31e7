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

export const isLiteral = (kind: Tok): boolean => kind >= Tok.Atom && kind <= Tok.String;
export const isName = (kind: Tok): boolean => kind === Tok.Atom || kind === Tok.Variable;
export const isKeyword = (kind: Tok): boolean => kind >= Tok.After && kind <= Tok.InfixWord;
export const isInfix = (kind: Tok): boolean => kind >= Tok.InfixWord && kind <= Tok.MatchLike;
export const isOpener = (kind: Tok): boolean => kind >= Tok.OpenParen && kind <= Tok.OpenBinary;
export const isCloser = (kind: Tok): boolean => kind >= Tok.CloseParen && kind <= Tok.CloseBinary;
export const isPrefix = (kind: Tok): boolean =>
  kind === Tok.Minus || kind === Tok.Plus || kind === Tok.PrefixWord;

/** Keywords since OTP 25, and plain atoms in older code. */
export const isRecentKeyword = (kind: Tok): boolean => kind === Tok.Maybe || kind === Tok.Else;

/** Every keyword and symbol but the full stop, which is a dot before whitespace. */
export const SPELLINGS: readonly (readonly [Tok, string])[] = [
  [Tok.After, 'after'],
  [Tok.Begin, 'begin'],
  [Tok.Case, 'case'],
  [Tok.Catch, 'catch'],
  [Tok.Else, 'else'],
  [Tok.End, 'end'],
  [Tok.Fun, 'fun'],
  [Tok.If, 'if'],
  [Tok.Maybe, 'maybe'],
  [Tok.Of, 'of'],
  [Tok.Receive, 'receive'],
  [Tok.Try, 'try'],
  [Tok.When, 'when'],
  [Tok.PrefixWord, 'not bnot'],
  [Tok.InfixWord, 'and andalso band bor bsl bsr bxor div or orelse rem xor'],
  [Tok.Operator, '=:= =/= == /= =< >= < > ++ --'],
  [Tok.Plus, '+'],
  [Tok.Minus, '-'],
  [Tok.Star, '*'],
  [Tok.Slash, '/'],
  [Tok.Equals, '='],
  [Tok.MatchLike, '! ?='],
  [Tok.OpenParen, '('],
  [Tok.OpenBracket, '['],
  [Tok.OpenBrace, '{'],
  [Tok.OpenBinary, '<<'],
  [Tok.CloseParen, ')'],
  [Tok.CloseBracket, ']'],
  [Tok.CloseBrace, '}'],
  [Tok.CloseBinary, '>>'],
  [Tok.Dot, '.'],
  [Tok.Range, '..'],
  [Tok.Ellipsis, '...'],
  [Tok.Comma, ','],
  [Tok.Semicolon, ';'],
  [Tok.Colon, ':'],
  [Tok.DoubleColon, '::'],
  [Tok.Bar, '|'],
  [Tok.DoubleBar, '||'],
  [Tok.Zip, '&&'],
  [Tok.Hash, '#'],
  [Tok.Question, '?'],
  [Tok.Arrow, '->'],
  [Tok.GeneratorArrow, '<- <= <:- <:='],
  [Tok.Assoc, '=>'],
  [Tok.Exact, ':='],
];
