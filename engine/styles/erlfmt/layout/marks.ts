// A layout is a form's text on one line, and a list of marks that point into it. Text between two marks is
// measured by one subtraction and copied in one run, and a group that fits is passed over in one step.

export enum Mark {
  // These open a stretch, which an `End` closes.
  /** Flat or broken as a whole. A break belongs to the nearest group around it. */
  Group,
  /** A group that holds a `Line` or a `Force`, so that its width alone decides nothing. */
  TallGroup,
  Indent,
  /** Indents only if its group is broken. */
  SoftIndent,
  DoubleSoftIndent,
  /** Groups around it, up to the nearest `Seal`, need to fit only as far as its first break. */
  Hug,
  Seal,

  End,

  /** A line end in a broken group, and otherwise a space. */
  SpaceBreak,
  /** A line end in a broken group, and otherwise nothing. */
  TightBreak,
  /** A space, or a line end if its group is broken and what follows does not fit. */
  FillBreak,

  /** Always a line end. It breaks no group. */
  Line,
  /** The same, before a line that stays empty and so gets no indentation. */
  EmptyLine,
  /** Breaks the groups around it. */
  Force,
}

/** A mark is a row of these. It is named by the offset of its row. */
export enum Field {
  Mark,
  /** Into the text, in bytes. */
  Offset,
  /** The width of the text before it. */
  Position,
  /** From a group to its `End`, and from an `End` to the mark that it closes. */
  Partner,
  /**
   * Of an `End`: the width of the piece of text that follows it directly, which must fit with the group.
   * Of an opening mark: what held outside it, for whoever walks the marks. Of a break: 1 once it is taken.
   */
  Note,
  Count,
}

export const INDENT = 4;
