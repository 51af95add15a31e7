// EDoc documents a type or a callback with the comment on or directly below the line of its last name.
// A closing bracket on a line of its own can put the comment out of that reach.
import type { Form } from '../../syntax/outline.ts';
import { Tok } from '../../syntax/tokens/token-kind.ts';
import { TokenRange, type Tokens } from '../../syntax/tokens/tokens.ts';
import type { Gaps } from '../gaps/gaps.ts';
import { governsNextLine, hasEdocTag, isProse } from './comments.ts';
import { lastNodeOf, linesBetween } from './lines.ts';

const DOCUMENTED: string[] = ['type', 'opaque', 'nominal', 'callback'];

/** The token after the comments that document `form` from below. With none, that is the one after `form`. */
export function endOfTypeDoc(tokens: Tokens, form: Form): number {
  const first = form.last + 1;
  if (tokens.kind[first] !== Tok.Comment || !DOCUMENTED.includes(form.attribute)) return first;
  if (tokens.line[first] - tokens.line[lastNodeOf(tokens, form)] > 1) return first;
  let hasProse = false;
  let end = first;
  for (; tokens.kind[end] === Tok.Comment && tokens.lineEndsBefore(end) <= 1; end++) {
    if (hasEdocTag(tokens, end) || governsNextLine(tokens, end)) break;
    if (isProse(tokens, end)) hasProse = true;
  }
  return hasProse ? end : first;
}

/**
 * Sets gaps inside `form`. A comment of one line can move up to make up for one line of closing brackets.
 * A longer one cannot, since EDoc would take it for two comments and drop the second.
 */
export function keepClosersNearDoc(gaps: Gaps, form: Form): void {
  const tokens = gaps.tokens;
  const end = endOfTypeDoc(tokens, form);
  if (end === form.last + 1) return;
  const node = lastNodeOf(tokens, form);
  const linesAllowed = goesOn(tokens, form, end) ? tokens.line[form.last] - tokens.line[node] : 1;
  if (linesBetween(gaps, node, form.last) <= linesAllowed) return;
  if (tokens.contains(new TokenRange(node, form.last), Tok.Comment)) return;
  for (let gap = node + 1; gap <= form.last; gap++) if (gaps.breaksAt(gap) > 0) gaps.set(gap, 0, 0);
}

/** Sets the gap after `form`, whose own gaps must be final: the comment moves up or down a line if it must. */
export function keepDocNearType(gaps: Gaps, form: Form): void {
  const tokens = gaps.tokens;
  const first = form.last + 1;
  const end = endOfTypeDoc(tokens, form);
  if (end === first) return;
  const node = lastNodeOf(tokens, form);
  const endsAtNode = linesBetween(gaps, node, form.last) === 0;
  if (tokens.lineEndsBefore(first) === 0) {
    if (endsAtNode && losesContinuation(gaps, form, end))
      for (let gap = first; gap < end; gap++) gaps.set(gap, 1, 0);
    else if (gaps.breaksAt(first) > 0) gaps.keep(first, first);
  } else if (linesBetween(gaps, node, first) > 1) {
    if (endsAtNode) gaps.set(first, 1, 0);
    else gaps.set(first, 0, 2);
  }
}

/** Behind a type of three lines or more, a comment goes on in the next line only if a form follows closely. */
function losesContinuation(gaps: Gaps, form: Form, end: number): boolean {
  const tokens = gaps.tokens;
  const first = form.last + 1;
  if (!goesOn(tokens, form, end) || linesBetween(gaps, form.first, form.last) <= 1) return false;
  const isAboveForm = tokens.kind[end] !== Tok.Comment && tokens.kind[end] !== Tok.EndOfInput;
  const lineEnds = tokens.lineEndsBefore(end);
  if (isAboveForm && gaps.breaksAt(end) <= 2) return false;
  const wasNear = isAboveForm ? lineEnds <= 2 : tokens.kind[end] === Tok.Comment && lineEnds === 1;
  return wasNear || tokens.line[first] - tokens.line[form.first] <= 1;
}

/** Whether the comments from `form` to `end` have words after their first line. */
function goesOn(tokens: Tokens, form: Form, end: number): boolean {
  for (let at = form.last + 2; at < end; at++) if (isProse(tokens, at)) return true;
  return false;
}
