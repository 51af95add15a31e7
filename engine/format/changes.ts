// What formatting did to a file, as rows of integers, which can leave WebAssembly as they are.

import type { OffRegions } from '../styles/gaps/off-regions.ts';
import { Alignment, type Span } from '../styles/rewrites/alignment.ts';
import type { Form } from '../syntax/outline.ts';
import type { Tokens } from '../syntax/tokens/tokens.ts';
import { sameRun } from '../text/runs.ts';

/** The columns of a row of `changedGaps`. The first four are byte offsets. */
export enum GapColumn {
  Start,
  End,
  NewStart,
  NewEnd,
  FirstLine,
  LastLine,
  Change,
  Count,
}

export enum Change {
  Whitespace,
  Comment,
  Token,
}

/** A row for each gap that differs, and one for each rewrite. `after` must have passed the check. */
export function changedGaps(before: Tokens, after: Tokens): number[] {
  const alignment = new Alignment(before, after);
  alignment.alignAll();
  const spans = alignment.spans;
  const rows: number[] = [];
  let gap = 0;
  let shift = 0;
  for (let index = 0; index < spans.length; index++) {
    const span = spans[index];
    addGaps(rows, before, after, gap, span.first, shift);
    addRewrite(rows, before, after, span);
    gap = span.endsAtLineEnd ? span.end : span.end + 1;
    shift = span.newEnd - span.end;
  }
  addGaps(rows, before, after, gap, before.count + 1, shift);
  return rows;
}

function addGaps(
  rows: number[],
  before: Tokens,
  after: Tokens,
  first: number,
  end: number,
  shift: number,
): void {
  for (let gap = first; gap < end; gap++) {
    const start = before.gapStart(gap);
    const length = before.start[gap] - start;
    const newStart = after.gapStart(gap + shift);
    const newEnd = after.start[gap + shift];
    if (newEnd - newStart === length && sameRun(before.bytes, start, after.bytes, newStart, length)) continue;
    rows.push(start);
    rows.push(start + length);
    rows.push(newStart);
    rows.push(newEnd);
    rows.push(before.gapLine(gap));
    rows.push(before.line[gap]);
    rows.push(Change.Whitespace);
  }
}

function addRewrite(rows: number[], before: Tokens, after: Tokens, span: Span): void {
  const takesGap = !span.endsAtLineEnd;
  rows.push(before.gapStart(span.first));
  rows.push(takesGap ? before.start[span.end] : before.gapStart(span.end));
  rows.push(after.gapStart(span.newFirst));
  rows.push(takesGap ? after.start[span.newEnd] : after.gapStart(span.newEnd));
  rows.push(before.gapLine(span.first));
  rows.push(takesGap ? before.line[span.end] : before.gapLine(span.end));
  rows.push(span.changesCode ? Change.Token : Change.Comment);
}

/** The columns of a row of `formEnds`. */
export enum FormColumn {
  End,
  LastLine,
  IsOff,
  Count,
}

export function formEnds(tokens: Tokens, forms: readonly Form[], off: OffRegions): number[] {
  const rows: number[] = [];
  for (let index = 0; index < forms.length; index++) {
    const form = forms[index];
    rows.push(tokens.end[form.last]);
    rows.push(tokens.endLine[form.last]);
    rows.push(off.covers(form) ? 1 : 0);
  }
  return rows;
}
