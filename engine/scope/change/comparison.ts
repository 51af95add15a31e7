// Where each form and line of the new text came from.
import { hunksOf, matchLines } from '../../text/line-diff.ts';
import type { Baseline, Earlier } from './baseline.ts';
import { Departed, type Donor, findOrigin, type Origin } from './moves.ts';
import { pairForms } from './pair-forms.ts';
import { type Version, withoutBlanks } from './version.ts';

export const NOWHERE = -1;

/** No line holds a line feed, so this one matches none. */
const UNMATCHABLE = '\n';

export class Comparison {
  /** By form: the form of `base` that it descends from, unless it was moved. */
  readonly formOrigins: Int32Array;
  /** By form: where it was moved from. */
  readonly moves = new Map<number, Origin>();
  /** By line: the line it repeats. Those of other files are numbered on after `base`'s. */
  readonly lineOrigins: Int32Array;
  /** By line: the line it repeats, blanks aside. */
  readonly lineTwins: Int32Array;
  /** What to add to a line of each text, in rising order. */
  private readonly lineOffsets = new Map<Baseline, number>();
  private linesNumbered = 0;

  /** At first nothing comes from anywhere. */
  constructor(
    readonly base: Baseline,
    private readonly now: Version,
  ) {
    this.formOrigins = new Int32Array(now.file.forms.length).fill(NOWHERE);
    this.lineOrigins = new Int32Array(now.lines.length).fill(NOWHERE);
    this.lineTwins = this.lineOrigins.slice();
    this.offsetOf(base);
  }

  /** `otherFiles` is called only if a form is still new without it. */
  static of(base: Baseline, now: Version, otherFiles: () => readonly Donor[]): Comparison {
    const comparison = new Comparison(base, now);
    const identical = matchLines(base.formTexts, now.formTexts);
    comparison.matchForms(identical, otherFiles);
    comparison.matchLinesInPlace(identical);
    for (const [index, origin] of comparison.moves) comparison.matchMovedLines(index, origin);
    return comparison;
  }

  /** Nothing for a new form. */
  originOf(form: number): Origin | undefined {
    const index = this.formOrigins[form] ?? NOWHERE;
    return index === NOWHERE ? this.moves.get(form) : { base: this.base, index };
  }

  /** The code that started a line, which is numbered as in `lineOrigins`. */
  lineStart(line: number): Earlier | undefined {
    const [base, offset] = [...this.lineOffsets].findLast(([, from]) => from <= line) ?? [];
    return base?.lineStart(line - (offset ?? 0));
  }

  private matchForms(identical: Int32Array, otherFiles: () => readonly Donor[]): void {
    const { base, now, formOrigins, moves } = this;
    formOrigins.set(identical);
    const hunks = hunksOf(identical, base.formTexts.length);
    const unplaced = () =>
      hunks
        .flatMap(({ afterStart, afterEnd }) => now.file.forms.slice(afterStart, afterEnd))
        .filter(({ index }) => !this.originOf(index));
    const gone = new Set(
      hunks.flatMap(({ beforeStart, beforeEnd }) => base.file.forms.slice(beforeStart, beforeEnd)),
    );
    const departed = () => new Departed(base.file.tokens, [...gone], base.formTexts);

    const fromHere = departed();
    for (const { index } of unplaced()) {
      const origin = fromHere.withText(now.formTexts[index]);
      if (origin !== undefined && gone.delete(base.file.forms[origin]))
        moves.set(index, { base, index: origin });
    }
    for (const { beforeStart, beforeEnd, afterStart, afterEnd } of hunks) {
      const before = base.file.forms.slice(beforeStart, beforeEnd).filter((form) => gone.has(form));
      const after = now.file.forms.slice(afterStart, afterEnd).filter(({ index }) => !moves.has(index));
      pairForms(base, before, now, after, formOrigins);
      for (const { index } of after) gone.delete(base.file.forms[formOrigins[index]]);
    }
    const seemNew = unplaced();
    const donors = seemNew.length > 0 ? [{ departed: departed(), open: () => base }, ...otherFiles()] : [];
    for (const form of seemNew) {
      const origin = findOrigin(now, form, donors);
      if (origin) moves.set(form.index, origin);
    }
  }

  /** Lines are matched only between identical forms, and inside each. */
  private matchLinesInPlace(identical: Int32Array): void {
    const { base, now, lineOrigins, lineTwins } = this;
    const lines = now.lines.slice();
    for (const form of now.file.forms) {
      if (this.formOrigins[form.index] === NOWHERE) lines.fill(UNMATCHABLE, ...now.lineSpan(form));
    }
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

    lineTwins.set(lineOrigins);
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
  }

  /** The comments above a form move with it. */
  private matchMovedLines(index: number, origin: Origin): void {
    const [first, end] = this.now.lineSpanWithComments(index);
    const [baseFirst, baseEnd] = origin.base.lineSpanWithComments(origin.index);
    const [before, after] = [origin.base.lines.slice(baseFirst, baseEnd), this.now.lines.slice(first, end)];
    const start = this.offsetOf(origin.base) + baseFirst;
    matchInto(this.lineOrigins, before, start, after, first);
    matchInto(this.lineTwins, before.map(withoutBlanks), start, after.map(withoutBlanks), first);
  }

  private offsetOf(text: Baseline): number {
    if (!this.lineOffsets.has(text)) {
      this.lineOffsets.set(text, this.linesNumbered);
      this.linesNumbered += text.lines.length;
    }
    return this.lineOffsets.get(text) as number;
  }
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
