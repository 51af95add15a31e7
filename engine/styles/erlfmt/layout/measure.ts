// Whether a group, or what follows a fill break, fits. Only text with a break before it on its line counts,
// so a walk ends within one width of the first break that it meets.
import { Field, INDENT, Mark } from './marks.ts';

enum Manner {
  Plain,
  /** As `Plain`, and no `Hug` counts. */
  Sealed,
  /** The first break ends the walk with success, and a `Force` is passed over. */
  Hugging,
  /** In a group that is known to be broken: the first break ends the walk with success. */
  Open,
}

/** The renderer's state outside a stretch is one number: the indentation, shifted, and these. */
export const IS_BROKEN = 1;
export const FOLLOWS_BROKEN = 2;
export const STATE_BITS = 3;

/** The walk's own state has the manner, and this: a break has been passed on this line. */
const ARMED = 4;
const MANNER = 3;

export const NO_FIT = -1;

/** Returns the mark up to which the group fits, or `NO_FIT`. `origin` is the position that column 0 has. */
export function measureGroup(
  marks: Int32Array,
  group: number,
  origin: number,
  indentation: number,
  limit: number,
): number {
  const state = (indentation << STATE_BITS) | Manner.Plain;
  return measure(marks, group + Field.Count, marks[group + Field.Partner], origin, state, limit);
}

/** Looks past the end of the break's own group if need be, up to the mark `last`. */
export function restFits(
  marks: Int32Array,
  fillBreak: number,
  last: number,
  origin: number,
  indentation: number,
  limit: number,
): boolean {
  const state = (indentation << STATE_BITS) | ARMED | Manner.Open;
  return measure(marks, fillBreak + Field.Count, last, origin, state, limit) !== NO_FIT;
}

function measure(
  marks: Int32Array,
  first: number,
  last: number,
  origin: number,
  initial: number,
  limit: number,
): number {
  let state = initial;
  let furthest = origin + limit;
  for (let at = first; at < last; at += Field.Count) {
    const position = marks[at + Field.Position];
    if ((state & ARMED) !== 0 && position > furthest) return NO_FIT;
    const mark = marks[at];
    const manner = state & MANNER;
    if (mark < Mark.End) {
      marks[at + Field.Note] = state;
      state = stateInside(mark, state);
    } else if (mark === Mark.End) {
      const start = marks[at + Field.Partner];
      const outside = marks[start + Field.Note];
      if (start < first) state = resumed(outside) | (state & ARMED);
      else if (marks[start] <= Mark.TallGroup) state = outside;
      else state = (outside & ~ARMED) | (state & ARMED);
    } else if (mark === Mark.Force) {
      if (manner !== Manner.Hugging) return NO_FIT;
    } else if (manner >= Manner.Hugging) return at;
    else if (mark < Mark.Line) state |= ARMED;
    else {
      state &= ~ARMED;
      furthest = position - (state >> STATE_BITS) + limit;
    }
  }
  return (state & ARMED) === 0 || marks[last + Field.Position] <= furthest ? last : NO_FIT;
}

function stateInside(mark: Mark, state: number): number {
  const manner = state & MANNER;
  if (mark <= Mark.TallGroup) return manner === Manner.Open ? state & ~MANNER : state;
  if (mark === Mark.Indent) return state + (INDENT << STATE_BITS);
  if (mark === Mark.Seal) return (state & ~MANNER) | Manner.Sealed;
  if (mark === Mark.Hug && manner !== Manner.Sealed) return (state & ~MANNER) | Manner.Hugging;
  return state;
}

/** The state on leaving a stretch that the renderer has entered. */
function resumed(rendered: number): number {
  const manner = (rendered & IS_BROKEN) !== 0 ? Manner.Open : Manner.Plain;
  return ((rendered >> STATE_BITS) << STATE_BITS) | manner;
}
