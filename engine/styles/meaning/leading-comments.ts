// A comment directly below one form may be meant for the next. EDoc drops it once two blank lines follow,
// and `% elp:ignore` counts for the very next line alone.
import type { Form } from '../../syntax/outline.ts';
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import type { Gaps, LineEndCounts } from '../gaps/gaps.ts';
import { governsNextLine, hasEdocTag } from './comments.ts';
import { InputLineEnds, indentationIn, lastNodeOf, linesBetween } from './lines.ts';
import { endOfTypeDoc } from './type-docs.ts';

export const NO_GAP = -1;

/** The gap below `above` that needs a blank line, lest `gaps` part a comment from the form that it is for. */
export function gapToOpen(gaps: Gaps, above: Form): number {
  const tokens = gaps.tokens;
  const first = firstOnOwnLine(tokens, above);
  if (first === NO_GAP) return NO_GAP;
  const end = endOfRun(tokens, first);
  if (tokens.kind[end] === Tok.EndOfInput) return NO_GAP;
  const wasAttached = tokens.kind[end] !== Tok.Comment && tokens.lineEndsBefore(end) === 1;
  const isParted = wasAttached && gaps.breaksAt(end) > 1;
  if (!isParted && isNearNext(tokens, gaps, end)) return NO_GAP;

  for (let at = first; at < end; at++) {
    const isTag = hasEdocTag(tokens, at);
    if (!isTag && !(isParted && governsNextLine(tokens, at))) continue;
    const isAtRisk =
      isParted || isNearNext(tokens, new InputLineEnds(tokens), end) || comesUpTo(gaps, above, first, at);
    if (!isAtRisk) return NO_GAP;
    // What documents the type above stays with it.
    return Math.max(first, Math.min(endOfTypeDoc(tokens, above), at));
  }
  return NO_GAP;
}

/** The gap below `above` whose two blank lines keep EDoc from reading tags, if `gaps` would end that. */
export function gapToKeepWide(gaps: Gaps, above: Form): number {
  const tokens = gaps.tokens;
  const first = firstOnOwnLine(tokens, above);
  if (first === NO_GAP) return NO_GAP;
  const end = endOfRun(tokens, first);
  if (tokens.kind[end] === Tok.EndOfInput || tokens.lineEndsBefore(end) < 3 || !isNearNext(tokens, gaps, end))
    return NO_GAP;
  if (isFarBelow(tokens, above, first)) return NO_GAP;
  return hasTag(tokens, first, end) ? end : NO_GAP;
}

/** Whether EDoc reads tags directly below `above` only as long as no comment comes between them and the next form. */
export function hasTagsWedgedBelow(tokens: Tokens, above: Form): boolean {
  const first = firstOnOwnLine(tokens, above);
  if (first === NO_GAP || isFarBelow(tokens, above, first)) return false;
  const end = endOfRun(tokens, first);
  return tokens.kind[end] !== Tok.Comment && tokens.lineEndsBefore(end) <= 2 && hasTag(tokens, first, end);
}

function hasTag(tokens: Tokens, first: number, end: number): boolean {
  for (let at = first; at < end; at++) if (hasEdocTag(tokens, at)) return true;
  return false;
}

/** The comment on the line below the form's last, if there is one. */
function firstOnOwnLine(tokens: Tokens, form: Form): number {
  const next = form.last + 1;
  if (tokens.kind[next] !== Tok.Comment) return NO_GAP;
  const first = tokens.lineEndsBefore(next) === 0 ? next + 1 : next;
  return tokens.kind[first] === Tok.Comment && tokens.lineEndsBefore(first) === 1 ? first : NO_GAP;
}

/** The token after the comments on consecutive lines from `first`. */
export function endOfRun(tokens: Tokens, first: number): number {
  let end = first + 1;
  while (tokens.kind[end] === Tok.Comment && tokens.lineEndsBefore(end) === 1) end++;
  return end;
}

/** Whether at most one line lies between gap `end` and the next form, or a comment that stands apart from it. */
function isNearNext(tokens: Tokens, counts: LineEndCounts, end: number): boolean {
  if (counts.breaksAt(end) > 2) return false;
  let at = end;
  while (tokens.kind[at] === Tok.Comment) if (counts.breaksAt(++at) > 1) return true;
  return at === end;
}

/** Whether `tag` lay too far below the form to be taken for its comment, and no longer will. */
function comesUpTo(gaps: Gaps, form: Form, first: number, tag: number): boolean {
  const tokens = gaps.tokens;
  const node = lastSeenByEdoc(tokens, form);
  let wasFar = tokens.line[first] - tokens.line[node] > 1;
  // To EDoc, lines are one comment only if they start in one column.
  for (let at = first + 1; at <= tag; at++) {
    if (indentationIn(gaps.text(at)) !== indentationIn(gaps.text(first))) return false;
    if (indentationIn(tokens.gapText(at)) !== indentationIn(tokens.gapText(first))) wasFar = true;
  }
  return wasFar && linesBetween(gaps, node, first) <= 1;
}

/** Whether `comment` lies too far below `form` for EDoc to take it for that form's. */
function isFarBelow(tokens: Tokens, form: Form, comment: number): boolean {
  return tokens.line[comment] - tokens.line[lastSeenByEdoc(tokens, form)] > 1;
}

/** In placing comments, EDoc takes most attributes for one line. */
function lastSeenByEdoc(tokens: Tokens, form: Form): number {
  const hasTree = form.attribute === '' || form.attribute === 'record' || form.attribute === 'define';
  return hasTree ? lastNodeOf(tokens, form) : form.first;
}
