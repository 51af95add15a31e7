// Repeats edits made to the staged text in the work tree's copy, which may have unstaged edits and
// other line ends. Strings here hold one character per byte, so offsets are byte offsets.

import { partitionPoint } from '../../../engine/basics/partition-point.ts';
import { sameProgram, sameTokens } from '../../../engine/format/edits.ts';
import { decode, detectEncoding } from '../../../engine/text/encoding.ts';
import { matchLines, splitLines } from '../../../engine/text/line-diff.ts';
import type { Edit } from '../../../engine/types.ts';

export interface Carried {
  readonly bytes: Uint8Array;
  /** False when an edit was left out because it met an unstaged one. */
  readonly complete: boolean;
}

/** A replacement in the staged text, made only if the lines it lies on are the same in the work tree. */
interface Piece extends Pick<Edit, 'start' | 'end' | 'text'> {
  /** Blank lines are right only below the line that they followed, so that must be the same too. */
  readonly isBlankLines?: boolean;
}

export function carryEdits(staged: Uint8Array, edits: readonly Edit[], workTree: Uint8Array): Carried {
  const encoding = detectEncoding(staged);
  const inBytes = (edit: Edit) => ({ ...edit, text: Buffer.from(edit.text, encoding).toString('latin1') });
  const plain = edits.filter((edit) => !edit.rewrite);
  // An unstaged edit elsewhere can change what these lines are, by opening a string around them.
  if (plain.length < edits.length) {
    const carried = carry(staged, edits.map(inBytes), workTree);
    if (sameProgram(workTree, carried.bytes)) return carried;
  }
  const { bytes, complete } = carry(staged, plain.map(inBytes), workTree);
  if (!sameTokens(workTree, bytes)) return { bytes: workTree, complete: false };
  return { bytes, complete: complete && plain.length === edits.length };
}

function carry(staged: Uint8Array, edits: readonly Edit[], workTree: Uint8Array): Carried {
  const [from, to] = [new Lines(staged), new Lines(workTree)];
  const twins = twinLines(staged, workTree, from.count, to.count);
  let result = '';
  let copied = 0;
  let complete = true;
  for (const piece of edits.flatMap((edit): Piece[] =>
    edit.rewrite ? [edit] : splitByLine(edit, from.text),
  )) {
    const [first, last] = [from.lineAt(piece.start), from.lineAt(piece.end)];
    // The work tree may have the final line end that the staged text lacks.
    const endsDiffer = piece.end === from.text.length && twins[last] !== to.count - 1;
    if (endsDiffer || !keptTogether(twins, piece.isBlankLines ? first - 1 : first, last)) {
      complete = false;
      continue;
    }
    const move = (offset: number, line: number) => offset - from.start(line) + to.start(twins[line]);
    const lineEnd = to.lineEndNear(twins[first]);
    const text = lineEnd === from.lineEndNear(first) ? piece.text : piece.text.replace(/\r?\n/g, lineEnd);
    result += to.text.slice(copied, move(piece.start, first)) + text;
    copied = move(piece.end, last);
  }
  return { bytes: Buffer.from(result + to.text.slice(copied), 'latin1'), complete };
}

/**
 * A gap that spans lines is the end of one line, blank lines, and the indentation of another. Taken
 * apart, an unstaged edit to one of those lines does not hold back the others.
 */
function splitByLine({ start, end, text }: Edit, source: string): Piece[] {
  const old = source.slice(start, end);
  const [oldParts, newParts] = [old, text].map((gap) => /^([^\n]*?)(\r?\n)(.*\n)?([^\n]*)$/s.exec(gap));
  if (!oldParts || !newParts) return [{ start, end, text }];
  const pieces: Piece[] = [];
  let at = start;
  for (let part = 1; part <= 4; part++) {
    const [was, wanted] = [oldParts[part] ?? '', newParts[part] ?? ''];
    if (was !== wanted)
      pieces.push({ start: at, end: at + was.length, text: wanted, isBlankLines: part === 3 });
    at += was.length;
  }
  return pieces;
}

/** For each staged line, the work tree's line that is the same, or -1. */
function twinLines(staged: Uint8Array, workTree: Uint8Array, count: number, otherCount: number): Int32Array {
  // What follows the final line end counts as a line, since a gap can end there.
  const pad = (lines: string[], length: number) => (lines.length < length ? [...lines, ''] : lines);
  return matchLines(pad(splitLines(workTree), otherCount), pad(splitLines(staged), count));
}

function keptTogether(twins: Int32Array, first: number, last: number): boolean {
  return twins.subarray(first, last + 1).every((twin, index) => twin >= 0 && twin === twins[first] + index);
}

class Lines {
  readonly text: string;
  private readonly starts = [0];

  constructor(bytes: Uint8Array) {
    this.text = decode(bytes, 'latin1');
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
      this.starts.push(at + 1);
    }
  }

  get count(): number {
    return this.starts.length;
  }

  start(line: number): number {
    return this.starts[line];
  }

  lineAt(offset: number): number {
    return partitionPoint(this.count, (line) => this.starts[line] <= offset) - 1;
  }

  /** How this line ends, or the one before it if it is the last. */
  lineEndNear(line: number): string {
    return this.text[this.starts[Math.min(line + 1, this.count - 1)] - 2] === '\r' ? '\r\n' : '\n';
  }
}
