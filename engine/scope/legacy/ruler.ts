// Turns a line's hanger into a column, and a column into blanks, by a form's habits.
import { Kind } from '../../syntax/tree.ts';
import type { Earlier } from '../change/baseline.ts';
import { isBlock, isList } from '../shape/constructs.ts';
import { type Grid, TAB } from '../shape/grid.ts';
import type { Hanger } from '../shape/shape.ts';
import { type Habits, STYLE_STEP } from './habits.ts';

export class Ruler {
  constructor(readonly habits: Habits) {}

  /** The wanted column, with the style's steps as wide as the form's. */
  wantedColumn({ holder, anchor, offset }: Hanger, grid: Grid): number | undefined {
    if (offset === undefined) return undefined;
    const { step } = this.habits;
    const start = grid.column(anchor.first);
    const countsSteps = isBlock(holder) || holder.kind === Kind.Chain || holder.kind === Kind.Field;
    // A tab cannot follow spaces.
    const canStep = step !== TAB || (grid.startsLine(anchor.first) && start % TAB === 0);
    return (
      start + (countsSteps && canStep && offset % STYLE_STEP === 0 ? (offset / STYLE_STEP) * step : offset)
    );
  }

  /** Whether `column` is up to two steps right of where the line of `token` starts. */
  hangsFromLine(column: number, token: number, grid: Grid): boolean {
    const steps = (column - grid.depth(token)) / this.habits.step;
    return steps === 0 || steps === 1 || steps === 2;
  }

  /** The column that is to `hanger` what an earlier line was to its own. Nothing if their roles differ. */
  columnLike({ shape, token }: Earlier, hanger: Hanger, grid: Grid): number | undefined {
    const earlier = shape.hanger(token);
    if (earlier.holder.kind !== hanger.holder.kind && earlier.offset !== hanger.offset) return undefined;
    const { typed } = shape;
    const column = typed.column(token);
    let [then, now] = [earlier.anchor, hanger.anchor];
    while (typed.column(then.first) > column && then.parent && then.parent.kind === now.parent?.kind) {
      [then, now] = [then.parent, now.parent];
    }
    const offset = column - typed.column(then.first);
    const isAsWanted =
      then === earlier.anchor && (offset === earlier.offset || column === this.wantedColumn(earlier, typed));
    const mayHang = !isAsWanted || (this.habits.hangsBlocks && !isList(then) && typed.startsLine(then.first));
    const hangs = offset < 0 || (mayHang && this.hangsFromLine(column, then.first, typed));
    const moved = hangs
      ? grid.depth(now.first) + column - typed.depth(then.first)
      : grid.column(now.first) + offset;
    return Math.max(moved, 0);
  }

  /** The blanks for `column`, in the manner of the line of token `like`, which it may be meant to line up with. */
  spell(column: number, like: number, grid: Grid, linesUp = true): string {
    const { habits } = this;
    const model = grid.indentation(like);
    const depth = grid.depth(like);
    if (column === depth) return model;
    if (!(depth >= TAB ? model.includes('\t') : habits.usesTabs)) return ' '.repeat(column);
    // Where a tab is one step it may be shown at any width, so only spaces can align.
    const isWholeSteps =
      column % TAB === 0 && !model.includes(' ') && !(linesUp && column === grid.column(like));
    if (habits.step === TAB && column > depth && !(isWholeSteps && this.hangsFromLine(column, like, grid))) {
      return model + ' '.repeat(column - depth);
    }
    return '\t'.repeat(Math.floor(column / TAB)) + ' '.repeat(column % TAB);
  }
}
