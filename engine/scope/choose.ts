// Which of the wanted gaps does a change get? docs/scope.md gives the rules that are numbered here.

import type { Diagnostic } from '../problems/problem.ts';
import type { FileLayout } from '../styles/file-layout.ts';
import { Gaps } from '../styles/gaps/gaps.ts';
import type { Form } from '../syntax/outline.ts';
import { type Comparison, NOWHERE } from './change/comparison.ts';
import type { Touched } from './change/touched.ts';
import type { Version } from './change/version.ts';
import { keepColumns } from './legacy/columns.ts';
import { joinTable, oldTableAround } from './legacy/define-table.ts';
import { FileHabits } from './legacy/habits.ts';
import { tidyForm } from './legacy/tidy-form.ts';
import { tidyStretch } from './legacy/tidy-stretch.ts';
import { formsReached, Reach, stretchesReached } from './reach.ts';
import { indentationOf } from './shape/grid.ts';

export interface Choice {
  readonly gaps: Gaps;
  /** Of the edited forms that are left alone. */
  readonly diagnostics: readonly Diagnostic[];
}

export function choose(now: Version, touched: Touched): Choice {
  return new Chooser(now, touched).choice;
}

class Chooser {
  readonly choice: Choice;
  private readonly file: FileLayout;
  private readonly gaps: Gaps;
  private readonly habits: FileHabits;
  private readonly comparisons: readonly Comparison[];
  /** The forms that were fitted to their neighbours, and not laid out whole. */
  private readonly amongOldLines: Form[] = [];

  constructor(
    now: Version,
    private readonly touched: Touched,
  ) {
    this.file = now.file;
    this.gaps = new Gaps(now.file.tokens);
    this.habits = new FileHabits(now.file.tokens, touched);
    this.comparisons = touched.comparisons;
    const parents = this.comparisons.map((comparison) => {
      const forms = formsReached(now, comparison);
      return { forms, stretches: stretchesReached(now, comparison, forms), spans: baseStretches(comparison) };
    });

    const moved = this.stretchesThatMoved();
    const diagnostics: Diagnostic[] = [];
    for (let index = 0; index <= this.file.forms.length; index++) {
      if (parents.every(({ stretches }) => stretches[index])) {
        const wasInStyle = this.comparisons.every(({ base }, at) =>
          base.stretchesInStyle(...parents[at].spans[index]),
        );
        this.chooseStretch(index, wasInStyle && !moved.has(index));
      }
      const reach = Math.min(...parents.map(({ forms }) => forms[index] ?? Reach.None));
      if (reach === Reach.None) continue;
      const fault = this.file.fault(index);
      if (!fault) this.chooseForm(this.file.forms[index], reach);
      else if (reach === Reach.Edited && this.differsFromAll(this.file.forms[index])) diagnostics.push(fault);
    }
    for (const form of this.amongOldLines) keepColumns(this.file, form, touched, this.gaps);
    this.file.keepMeaning(this.gaps);
    this.choice = { gaps: this.gaps, diagnostics };
  }

  private isNew(index: number): boolean {
    return this.file.forms[index] !== undefined && this.touched.originsOf(index).length === 0;
  }

  /** Where legacy code moves, the blank lines that came along with any moved form are legacy too. */
  private stretchesThatMoved(): Set<number> {
    const moved = this.comparisons.flatMap(({ moves }) => [...moves.keys()]);
    const movesLegacyCode = moved.some((index) => !this.touched.wasInStyle(index));
    return new Set(movesLegacyCode ? moved.flatMap((index) => [index, index + 1]) : []);
  }

  /** In a merge, each side may have edited a form without any line being the merge's own. */
  private differsFromAll({ first, last }: Form): boolean {
    if (this.comparisons.length === 1) return true;
    for (let token = first; token <= last; token++) {
      if (this.touched.token(token) || (token > first && this.touched.disturbed(token))) return true;
    }
    return false;
  }

  private chooseStretch(index: number, wasInStyle: boolean): void {
    const { file, gaps } = this;
    const neighbours = [index - 1, index].filter((at) => file.forms[at]);
    const newNeighbours = neighbours.filter((at) => this.isNew(at));
    // Rule 4. What is wanted around a new form is not known until it parses.
    if (newNeighbours.length > 0 && newNeighbours.every((at) => file.fault(at))) return;

    const { first, last } = file.layOutStretchAbove(index);
    const ends = { newAbove: this.isNew(index - 1), newBelow: this.isNew(index) };
    // Rule 2.
    if (wasInStyle) gaps.copy(file.wanted, first, last);
    else tidyStretch(file, this.touched, index, ends, gaps);

    // A broken form may be a function, so a typo must not cost it the blank lines of one.
    if (!neighbours.some((at) => file.fault(at))) return;
    for (let gap = first; gap <= last; gap++) {
      if (gaps.breaksAt(gap) < file.tokens.lineEndsBefore(gap)) gaps.keep(gap, gap);
    }
  }

  private chooseForm(form: Form, reach: Reach): void {
    const { file, gaps, touched } = this;
    const origins = touched.originsOf(form.index);
    const isInStyle = file.isAsWanted(form);
    if (isInStyle && reach === Reach.Indirect) return;

    // Rules 1 and 2.
    if (touched.wasInStyle(form.index)) {
      const table = origins.length === 0 ? oldTableAround(file, touched, form) : undefined;
      this.indentFirstLine(form, '');
      if (table && (table.column > 0 || file.style.alignedConstants.has(form.index))) {
        gaps.copy(file.wanted, form.first + 1, form.last);
        joinTable(file, form, table, gaps);
        this.amongOldLines.push(form);
      } else this.layOutWhole(form);
      return;
    }
    if (reach === Reach.Indirect || !this.differsFromAll(form)) return;

    // Rule 3. Someone who brought the form into style, or selected all of it, wants it that way.
    const staysInStyle =
      isInStyle &&
      indentationOf(gaps.text(form.first)) === '' &&
      !oldTableAround(file, touched, form)?.column;
    const isSelected = touched.isSelection && touched.rewritten(form);
    const [{ base, index }] = origins;
    this.indentFirstLine(form, staysInStyle || isSelected ? '' : base.formIndentation(index));
    if (staysInStyle || isSelected) this.layOutWhole(form);
    else {
      tidyForm(file, form, touched, this.habits, gaps);
      this.amongOldLines.push(form);
    }
  }

  private layOutWhole(form: Form): void {
    const rewrite = this.file.rewrites.get(form.index);
    this.gaps.copy(this.file.wanted, form.first + 1, form.last);
    if (rewrite) this.gaps.rewrites.push(rewrite);
  }

  private indentFirstLine({ first }: Form, indentation: string): void {
    const { gaps } = this;
    const startsLine = first === 0 || gaps.breaksAt(first) > 0;
    if (!startsLine || !this.touched.token(first) || this.file.off.has(first)) return;
    const text = gaps.text(first);
    gaps.setText(first, text.slice(0, text.lastIndexOf('\n') + 1) + indentation);
  }
}

/** For each stretch, the first and last of the base's that it can be made of. */
function baseStretches({ base, formOrigins }: Comparison): [number, number][] {
  const lasts = new Int32Array(formOrigins.length + 1).fill(base.file.forms.length);
  for (let index = formOrigins.length - 1; index >= 0; index--) {
    lasts[index] = formOrigins[index] === NOWHERE ? lasts[index + 1] : formOrigins[index];
  }
  let first = 0;
  return Array.from(lasts, (last, index) => {
    if (index > 0 && formOrigins[index - 1] !== NOWHERE) first = formOrigins[index - 1] + 1;
    return [Math.min(first, last), Math.max(first, last)];
  });
}
