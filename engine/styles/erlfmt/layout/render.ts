import type { Layout } from './layout.ts';
import { Field, INDENT, Mark } from './marks.ts';
import { FOLLOWS_BROKEN, IS_BROKEN, measureGroup, NO_FIT, restFits, STATE_BITS } from './measure.ts';
import type { TextBuffer } from './text-buffer.ts';

/**
 * Decides each group from left to right, and appends the lines to `out`. Returns whether a group broke
 * inside one that had measured it as flat: read back, its line ends would break that one too.
 */
export function render(layout: Layout, width: number, out: TextBuffer): boolean {
  // A last mark, at which every walk stops.
  layout.forceIf(true);
  const marks = layout.marks;
  const last = layout.size - Field.Count;
  const text = layout.flat.bytes;
  let copied = 0;
  let origin = 0;
  let state = 0;
  let flatUpTo = 0;
  let brokeInFlat = false;
  for (let at = 0; at < last; at += Field.Count) {
    const mark = marks[at];
    const indentation = state >> STATE_BITS;
    if (mark <= Mark.TallGroup) {
      const end = marks[at + Field.Partner];
      const limit = width - marks[end + Field.Note];
      if (mark === Mark.Group && marks[end + Field.Position] - origin <= limit) at = end;
      else {
        const fitsUpTo = measureGroup(marks, at, origin, indentation, limit);
        const isFlat = fitsUpTo !== NO_FIT;
        if (!isFlat && end < flatUpTo) brokeInFlat = true;
        flatUpTo = Math.max(flatUpTo, fitsUpTo);
        // An element after a broken one starts a new line, even where it could fill this one.
        marks[at + Field.Note] = isFlat ? state : state | FOLLOWS_BROKEN;
        state = (indentation << STATE_BITS) | (isFlat ? 0 : IS_BROKEN);
      }
    } else if (mark < Mark.End) {
      marks[at + Field.Note] = state;
      state = (state & ~FOLLOWS_BROKEN) + (addedIndentation(mark, state) << STATE_BITS);
    } else if (mark === Mark.End) {
      state = marks[marks[at + Field.Partner] + Field.Note] | (state & FOLLOWS_BROKEN);
    } else if (mark !== Mark.Force) {
      if (mark < Mark.Line) {
        const mayFill = mark === Mark.FillBreak && (state & FOLLOWS_BROKEN) === 0;
        state &= ~FOLLOWS_BROKEN;
        if ((state & IS_BROKEN) === 0) continue;
        if (mayFill && restFits(marks, at, last, origin, indentation, width)) continue;
      }
      const space = mark === Mark.SpaceBreak || mark === Mark.FillBreak ? 1 : 0;
      const offset = marks[at + Field.Offset];
      out.copy(text, copied, offset);
      out.newLine(mark === Mark.EmptyLine ? 0 : indentation);
      marks[at + Field.Note] = 1;
      copied = offset + space;
      origin = marks[at + Field.Position] + space - indentation;
    }
  }
  out.copy(text, copied, layout.flat.length);
  return brokeInFlat;
}

function addedIndentation(mark: Mark, state: number): number {
  if (mark === Mark.Indent) return INDENT;
  if ((state & IS_BROKEN) === 0) return 0;
  if (mark === Mark.SoftIndent) return INDENT;
  return mark === Mark.DoubleSoftIndent ? 2 * INDENT : 0;
}
