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

/** Sets gaps inside `form`: one line of closing brackets is the most that its comment can make up for. */
export function keepClosersNearDoc(gaps: Gaps, form: Form): void {
  const tokens = gaps.tokens;
  if (endOfTypeDoc(tokens, form) === form.last + 1) return;
  const node = lastNodeOf(tokens, form);
  if (
    linesBetween(gaps, node, form.last) <= 1 ||
    tokens.contains(new TokenRange(node, form.last), Tok.Comment)
  )
    return;
  for (let gap = node + 1; gap <= form.last; gap++) if (gaps.breaksAt(gap) > 0) gaps.set(gap, 0, 0);
}

/** Sets the gap after `form`, whose own gaps must be final: the comment moves up behind the full stop if it must. */
export function keepDocNearType(gaps: Gaps, form: Form): void {
  const tokens = gaps.tokens;
  const first = form.last + 1;
  if (endOfTypeDoc(tokens, form) === first) return;
  const node = lastNodeOf(tokens, form);
  if (linesBetween(gaps, node, first) <= 1) return;
  if (tokens.lineEndsBefore(first) === 1 && linesBetween(gaps, node, form.last) === 0) gaps.set(first, 1, 0);
  else gaps.set(first, 0, 2);
}
