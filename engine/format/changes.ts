// What formatting did to a file, as rows of integers, which can leave WebAssembly as they are.

import type { EfmtLayout } from '../styles/efmt/efmt-layout.ts';
import type { Tokens } from '../syntax/tokens/tokens.ts';

/** The columns of a row of `changedGaps`. The first four are byte offsets. */
export enum GapColumn {
  Start,
  End,
  NewStart,
  NewEnd,
  FirstLine,
  LastLine,
  Count,
}

/** `after` must have the same tokens as `before`. */
export function changedGaps(before: Tokens, after: Tokens): number[] {
  const rows: number[] = [];
  for (let gap = 0; gap <= before.count; gap++) {
    const start = before.gapStart(gap);
    const end = before.start[gap];
    const newStart = after.gapStart(gap);
    let isSame = after.start[gap] - newStart === end - start;
    for (let at = 0; isSame && start + at < end; at++)
      isSame = before.bytes[start + at] === after.bytes[newStart + at];
    if (isSame) continue;
    rows.push(start);
    rows.push(end);
    rows.push(newStart);
    rows.push(after.start[gap]);
    rows.push(before.gapLine(gap));
    rows.push(before.line[gap]);
  }
  return rows;
}

/** The columns of a row of `formEnds`. */
export enum FormColumn {
  End,
  LastLine,
  IsOff,
  Count,
}

export function formEnds(layout: EfmtLayout): number[] {
  const rows: number[] = [];
  for (let index = 0; index < layout.forms.length; index++) {
    const form = layout.forms[index];
    rows.push(layout.tokens.end[form.last]);
    rows.push(layout.tokens.endLine[form.last]);
    rows.push(layout.off.covers(form) ? 1 : 0);
  }
  return rows;
}
