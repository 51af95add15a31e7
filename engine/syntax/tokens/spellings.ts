import { Tok } from './token-kind.ts';

export class Spelling {
  constructor(
    readonly kind: Tok,
    readonly text: string,
  ) {}
}

/** Every keyword and symbol but the full stop, which is a dot before whitespace. */
export const SPELLINGS: Spelling[] = [];

function spell(kind: Tok, spacedTexts: string): void {
  const texts = spacedTexts.split(' ');
  for (let i = 0; i < texts.length; i++) SPELLINGS.push(new Spelling(kind, texts[i]));
}

spell(Tok.After, 'after');
spell(Tok.Begin, 'begin');
spell(Tok.Case, 'case');
spell(Tok.Catch, 'catch');
spell(Tok.Else, 'else');
spell(Tok.End, 'end');
spell(Tok.Fun, 'fun');
spell(Tok.If, 'if');
spell(Tok.Maybe, 'maybe');
spell(Tok.Of, 'of');
spell(Tok.Receive, 'receive');
spell(Tok.Try, 'try');
spell(Tok.When, 'when');
spell(Tok.PrefixWord, 'not bnot');
spell(Tok.InfixWord, 'and andalso band bor bsl bsr bxor div or orelse rem xor');
spell(Tok.Operator, '=:= =/= == /= =< >= < > ++ --');
spell(Tok.Plus, '+');
spell(Tok.Minus, '-');
spell(Tok.Star, '*');
spell(Tok.Slash, '/');
spell(Tok.Equals, '=');
spell(Tok.MatchLike, '! ?=');
spell(Tok.OpenParen, '(');
spell(Tok.OpenBracket, '[');
spell(Tok.OpenBrace, '{');
spell(Tok.OpenBinary, '<<');
spell(Tok.CloseParen, ')');
spell(Tok.CloseBracket, ']');
spell(Tok.CloseBrace, '}');
spell(Tok.CloseBinary, '>>');
spell(Tok.Dot, '.');
spell(Tok.Range, '..');
spell(Tok.Ellipsis, '...');
spell(Tok.Comma, ',');
spell(Tok.Semicolon, ';');
spell(Tok.Colon, ':');
spell(Tok.DoubleColon, '::');
spell(Tok.Bar, '|');
spell(Tok.DoubleBar, '||');
spell(Tok.Zip, '&&');
spell(Tok.Hash, '#');
spell(Tok.Question, '?');
spell(Tok.Arrow, '->');
spell(Tok.GeneratorArrow, '<- <= <:- <:=');
spell(Tok.Assoc, '=>');
spell(Tok.Exact, ':=');

/** How a message names a token of this kind. */
export function describeKind(kind: Tok): string {
  if (kind === Tok.FullStop) return '`.`';
  if (kind === Tok.Atom) return 'an atom';
  if (kind === Tok.Integer) return 'an integer';
  for (let i = 0; i < SPELLINGS.length; i++)
    if (SPELLINGS[i].kind === kind) return `\`${SPELLINGS[i].text}\``;
  return 'something else';
}
