import { isAtomNamed, isQuoted } from '../../../syntax/tokens/atoms.ts';
import { isRecentKeyword, Tok } from '../../../syntax/tokens/token-kind.ts';
import { Byte } from '../../../text/ascii.ts';
import type { Writer } from './writer.ts';

/** An atom, or any other token that is no literal. The atoms `maybe` and `else` always get quotes. */
export function printWord(writer: Writer, token: number): void {
  const tokens = writer.tokens;
  if (!isRecentKeyword(tokens.kind[token]) && !isQuoted(tokens, token)) writer.token(token);
  else if (isAtomNamed(tokens, token, 'maybe')) writer.out.text("'maybe'");
  else if (isAtomNamed(tokens, token, 'else')) writer.out.text("'else'");
  else if (tokens.line[token] === tokens.endLine[token]) writer.token(token);
  else writer.source(tokens.start[token], tokens.end[token]);
}

export function printChar(writer: Writer, token: number): void {
  const tokens = writer.tokens;
  const isSpace = tokens.kind[token] === Tok.Char && tokens.bytes[tokens.start[token] + 1] === Byte.Space;
  if (isSpace) writer.out.text('$\\s');
  else writer.token(token);
}

/** Also a string that cannot be cut into lines. All its lines add to the column. */
export function printSigil(writer: Writer, token: number): void {
  const tokens = writer.tokens;
  const end = tokens.end[token];
  const lineEnds = tokens.endLine[token] - tokens.line[token];
  const endsInLineEnd = tokens.bytes[end - 1] === Byte.DoubleQuote && tokens.bytes[end - 2] === Byte.LineFeed;
  writer.out.forceIf(lineEnds > (endsInLineEnd ? 1 : 0));
  writer.source(tokens.start[token], end);
}
