// What counts only near the top of a file: an escript's `%%!`, `coding:`, editors' mode lines.
import type { Form } from '../../syntax/outline.ts';
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { Gaps } from '../gaps/gaps.ts';
import { hasEdocTag } from './comments.ts';
import { hasMain } from './escript.ts';
import { linesBetween } from './lines.ts';

/** Vim reads the most. */
export const LINES_READ = 5;

/** Alters gaps up to `last` so that what counted for its line still does, and nothing new does. */
export function keepFirstLines(gaps: Gaps, forms: readonly Form[], last: number): void {
  const tokens = gaps.tokens;
  for (let at = 0; at <= last && at < tokens.count; at++) {
    if (tokens.line[at] > LINES_READ && lineOf(gaps, at) > LINES_READ) return;
    if (tokens.kind[at] !== Tok.Comment || keepsEffect(gaps, forms, at)) continue;
    // With no blank line above it, no style adds a second one.
    if (at === 1 && tokens.kind[0] === Tok.Comment && !hasEdocTag(tokens, 0)) gaps.set(1, 1, 0);
    if (!keepsEffect(gaps, forms, at)) gaps.keep(0, at);
  }
}

function lineOf(gaps: Gaps, token: number): number {
  return 1 + gaps.breaksAt(0) + linesBetween(gaps, 0, token);
}

function keepsEffect(gaps: Gaps, forms: readonly Form[], comment: number): boolean {
  const tokens = gaps.tokens;
  const was = tokens.line[comment];
  const is = lineOf(gaps, comment);
  const startedLine = tokens.gapText(comment).endsWith('\n');
  const startsLine = gaps.text(comment).endsWith('\n');
  if (was === is && startedLine === startsLine) return true;

  const text = tokens.text(comment);
  if (text.startsWith('%%!'))
    return (startedLine && isSecondOrThird(was)) === (startsLine && isSecondOrThird(is));
  if (text.includes('coding') && text.toLowerCase().includes('latin')) {
    if (was <= 2 !== is <= 2) return false;
    if (isSecondOrThird(was) !== isSecondOrThird(is) && hasMain(tokens, forms)) return false;
  }
  if (text.includes('-*-') && was <= 2 && is > was) return false;
  return !isVimModeLine(text) || was > LINES_READ || is <= LINES_READ;
}

function isSecondOrThird(line: number): boolean {
  return line === 2 || line === 3;
}

function isVimModeLine(text: string): boolean {
  return text.includes(' vim:') || text.includes(' vi:') || text.includes(' ex:');
}
