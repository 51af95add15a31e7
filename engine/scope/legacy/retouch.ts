import type { Gaps } from '../../styles/gaps/gaps.ts';
import type { Touched } from '../change/touched.ts';

export interface Retouch {
  /** At least 1. */
  readonly lineEnds: number;
  /** Absent to keep what is there. */
  readonly indentation?: string;
}

/** A gap that spans lines belongs to several of them. This rewrites it, sparing the untouched ones' blanks. */
export function retouch(gaps: Gaps, touched: Touched, gap: number, { lineEnds, indentation }: Retouch): void {
  const { tokens } = gaps;
  const firstLine = tokens.gapLine(gap);
  const pieces = tokens.gapText(gap).split('\n');
  const ownIndentation = pieces.pop();
  const lines = pieces.map((blanks, at) => {
    const isTouched = touched.line(firstLine + at);
    return { isTouched, text: `${isTouched ? (blanks.endsWith('\r') ? '\r' : '') : blanks}\n` };
  });
  // The author's own surplus lines go first.
  let surplus = lines.length - lineEnds;
  const kept = lines
    .filter(({ isTouched }, at) => at === 0 || !isTouched || surplus-- <= 0)
    .slice(0, lineEnds);
  const added = gaps.lineEndText(gap, 1).repeat(lineEnds - kept.length);
  const text = kept.map((line) => line.text).join('') + added + (indentation ?? ownIndentation);
  // An untouched line's no-break space cannot be spelled in an edit.
  if (!/[^\0-\x7f]/.test(text)) gaps.setText(gap, text);
}
