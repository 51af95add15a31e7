// Where each form and line of the new text came from.
import { hunksOf, matchLines } from '../../text/line-diff.ts';
import type { Baseline } from './baseline.ts';
import { pairForms } from './pair-forms.ts';
import { type Version, withoutBlanks } from './version.ts';

export const NOWHERE = -1;

export interface Comparison {
  readonly base: Baseline;
  /** By form: the form it descends from. */
  readonly formOrigins: Int32Array;
  /** By line: the line it repeats. */
  readonly lineOrigins: Int32Array;
  /** By line: the line it repeats, blanks aside. */
  readonly lineTwins: Int32Array;
}

/** No line holds a line feed, so this one matches none. */
const UNMATCHABLE = '\n';

export function compare(base: Baseline, now: Version): Comparison {
  const identical = matchLines(base.formTexts, now.formTexts);
  const formOrigins = identical.slice();
  for (const hunk of hunksOf(identical, base.formTexts.length)) pairForms(base, now, hunk, formOrigins);

  const lines = now.lines.slice();
  for (const form of now.file.forms) {
    if (formOrigins[form.index] === NOWHERE) lines.fill(UNMATCHABLE, ...now.lineSpan(form));
  }

  // Lines are matched only between identical forms, and inside each.
  const lineOrigins = new Int32Array(lines.length).fill(NOWHERE);
  let from = 0;
  let baseFrom = 0;
  const matchUpTo = (baseTo: number, to: number) => {
    if (baseTo < baseFrom || to < from) return;
    matchInto(lineOrigins, base.lines.slice(baseFrom, baseTo), baseFrom, lines.slice(from, to), from);
    [baseFrom, from] = [baseTo, to];
  };
  identical.forEach((origin, index) => {
    if (origin === NOWHERE) return;
    const [baseFirst, baseEnd] = base.lineSpan(base.file.forms[origin]);
    const [first, end] = now.lineSpan(now.file.forms[index]);
    matchUpTo(baseFirst, first);
    matchUpTo(baseEnd, end);
  });
  matchUpTo(base.lines.length, lines.length);

  const lineTwins = lineOrigins.slice();
  for (const { beforeStart, beforeEnd, afterStart, afterEnd } of hunksOf(lineOrigins, base.lines.length)) {
    const before = base.lines.slice(beforeStart, beforeEnd).map(withoutBlanks);
    matchInto(
      lineTwins,
      before,
      beforeStart,
      lines.slice(afterStart, afterEnd).map(withoutBlanks),
      afterStart,
    );
  }
  return { base, formOrigins, lineOrigins, lineTwins };
}

function matchInto(
  origins: Int32Array,
  before: readonly string[],
  beforeStart: number,
  after: readonly string[],
  afterStart: number,
): void {
  matchLines(before, after).forEach((origin, at) => {
    if (origin !== NOWHERE) origins[afterStart + at] = beforeStart + origin;
  });
}
