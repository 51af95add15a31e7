// erlfmt's precedence, which is not Erlang's: `=>`, `:=` and `?=` bind tighter than arithmetic.
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../../syntax/tokens/tokens.ts';
import { Byte } from '../../../text/ascii.ts';
import { sameRun } from '../../../text/runs.ts';

/** From loosest to tightest. */
export enum Level {
  None,
  Annotation,
  Match,
  OrElse,
  AndAlso,
  Comparison,
  Append,
  Sum,
  Product,
  Prefix,
  Association,
  Union,
  Range,
}

const LOWER_D = 100;
const LOWER_O = 111;
const LOWER_R = 114;

/** Of the token as an infix operator. */
export function levelOf(tokens: Tokens, token: number): Level {
  switch (tokens.kind[token]) {
    case Tok.Equals:
      return Level.Match;
    case Tok.MatchLike:
      return tokens.bytes[tokens.start[token]] === Byte.Bang ? Level.Match : Level.Association;
    case Tok.Operator: {
      const first = tokens.bytes[tokens.start[token]];
      return first === Byte.Plus || first === Byte.Minus ? Level.Append : Level.Comparison;
    }
    case Tok.InfixWord:
      return levelOfWord(tokens.bytes, tokens.start[token], tokens.end[token]);
    case Tok.Plus:
    case Tok.Minus:
      return Level.Sum;
    case Tok.Star:
    case Tok.Slash:
      return Level.Product;
    case Tok.DoubleColon:
      return Level.Annotation;
    case Tok.Assoc:
    case Tok.Exact:
      return Level.Association;
    case Tok.Bar:
      return Level.Union;
    case Tok.Range:
      return Level.Range;
    default:
      return Level.None;
  }
}

function levelOfWord(bytes: Uint8Array, start: number, end: number): Level {
  const first = bytes[start];
  if (end - start > 4) return first === LOWER_O ? Level.OrElse : Level.AndAlso;
  // `div`, `rem`, `and` and `band`.
  return first === LOWER_D || first === LOWER_R || bytes[end - 1] === LOWER_D ? Level.Product : Level.Sum;
}

export function groupsRight(level: Level): boolean {
  return level <= Level.AndAlso || level === Level.Append;
}

/** The operators after which a container or a call may stay on the same line. */
export function isBinding(kind: Tok): boolean {
  return kind === Tok.Equals || kind === Tok.DoubleColon || kind >= Tok.GeneratorArrow;
}

export function sameOperator(tokens: Tokens, a: number, b: number): boolean {
  if (tokens.kind[a] !== tokens.kind[b]) return false;
  const length = tokens.end[a] - tokens.start[a];
  if (tokens.end[b] - tokens.start[b] !== length) return false;
  return sameRun(tokens.bytes, tokens.start[a], tokens.bytes, tokens.start[b], length);
}
