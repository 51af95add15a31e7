import { EngineProblems } from '../problems/engine.ts';
import type { Diagnostic, Position, Problem } from '../problems/problem.ts';
import { Byte, bomLength } from '../text/ascii.ts';
import { decode } from '../text/encoding.ts';
import type { Form } from './outline.ts';
import { Cause, type Refusal } from './refusal.ts';
import { Tok } from './tokens/token-kind.ts';
import type { Tokens } from './tokens/tokens.ts';

const PROBLEMS: Record<Cause, Problem> = {
  [Cause.Syntax]: EngineProblems.syntax,
  [Cause.TooLarge]: EngineProblems.tooLarge,
  [Cause.TooDeep]: EngineProblems.tooDeep,
  [Cause.MacroLimit]: EngineProblems.macroLimit,
};

/** Keeps a diagnostic small when a generated file is one long line. */
const MAX_SOURCE_LINE_BYTES = 4096;
const QUOTED_LENGTH = 24;

export function diagnosticAt(tokens: Tokens, token: number, problem: Problem, message: string): Diagnostic {
  return { code: problem.code, severity: 'error', message, position: positionOf(tokens, token) };
}

function positionOf(tokens: Tokens, token: number): Position {
  const { bytes } = tokens;
  const at = tokens.start[token];
  const from = Math.max(0, at - MAX_SOURCE_LINE_BYTES);
  const lineFeed = bytes.subarray(from, at).lastIndexOf(Byte.LineFeed);
  const lineStart = lineFeed < 0 && from === 0 ? bomLength(bytes) : from + lineFeed + 1;
  const rest = bytes.subarray(lineStart, at + MAX_SOURCE_LINE_BYTES);
  const lineEnd = rest.indexOf(Byte.LineFeed);
  return {
    line: tokens.line[token],
    column: tokens.columnAfter(1, lineStart, at),
    sourceLine: decode(lineEnd < 0 ? rest : rest.subarray(0, lineEnd), tokens.encoding).replace(/\r$/, ''),
  };
}

export function describeRefusal(
  tokens: Tokens,
  form: Form,
  refusal: Refusal,
  missingHeaders: readonly string[],
): Diagnostic {
  const { cause, detail } = refusal;
  const problem = PROBLEMS[cause];
  if (cause !== Cause.Syntax) return diagnosticAt(tokens, refusal.token, problem, detail);
  const conflict = tokens.kind.subarray(form.first, form.last + 1).indexOf(Tok.Conflict);
  if (conflict >= 0) {
    return diagnosticAt(
      tokens,
      form.first + conflict,
      EngineProblems.conflictMarkers,
      'unresolved merge conflict',
    );
  }
  if (refusal.token > form.last) {
    return diagnosticAt(tokens, form.last, problem, `the file ends where ${detail} should follow`);
  }
  if (tokens.kind[refusal.token] === Tok.Unclosed) {
    return diagnosticAt(tokens, refusal.token, EngineProblems.unclosedQuote, 'this quote is never closed');
  }
  let message = `expected ${detail}, found ${quote(tokens, refusal.token)}`;
  if (tokens.kind[tokens.count - 1] === Tok.Unclosed) {
    message += '; a closing quote is missing here or above, so the rest of the file is left alone';
    return diagnosticAt(tokens, refusal.token, EngineProblems.unclosedQuote, message);
  }
  if (missingHeaders.length > 0 && tokens.contains(form, Tok.Question)) {
    message += `; a macro here may come from a header that was not read: ${missingHeaders.slice(0, 3).join(', ')}`;
  }
  return diagnosticAt(tokens, refusal.token, problem, message);
}

function quote(tokens: Tokens, token: number): string {
  const characters = [
    ...tokens
      .text(token)
      .slice(0, 2 * QUOTED_LENGTH)
      .split(/\r?\n/)[0],
  ];
  const codePoint = characters[0].codePointAt(0) ?? 0;
  // Such a character is often invisible, or looks like one that is allowed.
  if (tokens.kind[token] === Tok.Stray && codePoint > 0x7e) {
    return `the character U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
  }
  return `\`${characters.slice(0, QUOTED_LENGTH).join('')}${characters.length > QUOTED_LENGTH ? '...' : ''}\``;
}
