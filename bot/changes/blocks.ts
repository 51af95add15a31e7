import type { Edit } from '../../engine/types.ts';

type Rewrite = NonNullable<Edit['rewrite']>;

/** Whole lines of a file, and what formatting makes of them. Either side may be empty. Line ends are left out. */
export interface Block {
  /** The number of the first line, or of the line that an insertion goes before. */
  readonly line: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** What changes in it besides whitespace. */
  readonly rewrites?: readonly Rewrite[];
}

/** Indexes into the old and new lines, ends excluded. */
type Span = [
  beforeStart: number,
  beforeEnd: number,
  afterStart: number,
  afterEnd: number,
  rewrites?: Rewrite[],
];

/**
 * Cuts a file into the smallest blocks that can each be replaced alone. An unchanged line is a block too.
 * A text diff would not do: it can pair the wrong lines, and half of such a change loses or repeats code.
 * Here every cut is at a line end that the edits keep, and never inside a rewrite.
 */
export function cutIntoBlocks(source: Buffer, edits: readonly Edit[], before: string[], after: string[]) {
  const blocks: Block[] = [];
  let next = 0;
  const keepUntil = (end: number) => {
    for (; next < end; next++) blocks.push({ line: next + 1, before: [before[next]], after: [before[next]] });
  };
  for (const [start, end, afterStart, afterEnd, rewrites] of changedSpans(source, edits)) {
    keepUntil(start);
    blocks.push({
      line: start + 1,
      before: before.slice(start, end),
      after: after.slice(afterStart, afterEnd),
      rewrites,
    });
    next = end;
  }
  keepUntil(before.length);
  return blocks;
}

export function joinBlocks(blocks: readonly Block[]): Block {
  return {
    line: blocks[0].line,
    before: blocks.flatMap(({ before }) => before),
    after: blocks.flatMap(({ after }) => after),
    rewrites: blocks.flatMap(({ rewrites = [] }) => rewrites),
  };
}

export function isChanged({ before, after }: Block): boolean {
  return before.length !== after.length || before.some((line, index) => line !== after[index]);
}

function changedSpans(source: Buffer, edits: readonly Edit[]): Span[] {
  const spans: Span[] = [];
  let shift = 0;
  for (const edit of edits) {
    const was = source.toString('latin1', edit.start, edit.end).split('\n');
    const wanted = edit.text.split('\n');
    const line = edit.lines.first - 1;
    const rewrites = edit.rewrite ? [edit.rewrite] : [];
    const parts: Span[] = edit.rewrite ? [[0, was.length, 0, wanted.length]] : spansOfGap(was, wanted);
    for (const [start, end, afterStart, afterEnd] of parts) {
      const span: Span = [
        line + start,
        line + end,
        line + shift + afterStart,
        line + shift + afterEnd,
        [...rewrites],
      ];
      const previous = spans.at(-1);
      if (previous && span[0] < previous[1]) {
        [previous[1], previous[3]] = [span[1], span[3]];
        previous[4]?.push(...rewrites);
      } else spans.push(span);
    }
    shift += wanted.length - was.length;
  }
  return spans;
}

/** A gap that keeps a line end has three parts: the end of one line, blank lines, and the next one's indent. */
function spansOfGap(was: string[], wanted: string[]): Span[] {
  const [last, wantedLast] = [was.length - 1, wanted.length - 1];
  if (last === 0 || wantedLast === 0) return [[0, last + 1, 0, wantedLast + 1]];
  const spans: Span[] = was[0] === wanted[0] ? [] : [[0, 1, 0, 1]];
  let same = 1;
  while (same < last && same < wantedLast && was[same] === wanted[same]) same++;
  if (same < last || same < wantedLast) spans.push([same, last, same, wantedLast]);
  if (was[last] !== wanted[wantedLast]) spans.push([last, last + 1, wantedLast, wantedLast + 1]);
  return spans;
}
