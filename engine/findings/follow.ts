// Formatting moves lines. It changes only blanks, so a place is found again by counting what else precedes it.
import { partitionPoint } from '../basics/partition-point.ts';
import type { Diagnostic, Position } from '../problems/problem.ts';
import { decodedLines } from '../text/encoding.ts';

/** Turns a diagnostic on `source` into one on `formatted`. Neither is read until there is one. */
export function follower(source: Uint8Array, formatted: Uint8Array): (found: Diagnostic) => Diagnostic {
  let from: Marks | undefined;
  let to: Marks | undefined;
  return (found) => {
    from ??= new Marks(source);
    to ??= new Marks(formatted);
    return { ...found, position: found.position && to.positionOf(from.indexAt(found.position)) };
  };
}

/** The characters of a text that are not blanks, numbered from 0. */
class Marks {
  private readonly lines: string[];
  /** By line, and then for the end: how many lie above it. */
  private readonly above = [0];

  constructor(text: Uint8Array) {
    this.lines = decodedLines(text);
    for (const [at, line] of this.lines.entries()) this.above.push(this.above[at] + markColumns(line).length);
  }

  /** A place among blanks goes with the next mark on its line, or else with the last one before it. */
  indexAt({ line, column }: Position): number {
    const columns = markColumns(this.lines[line - 1]);
    const before = partitionPoint(columns.length, (at) => columns[at] < column);
    return Math.max(this.above[line - 1] + Math.min(before, columns.length - 1), 0);
  }

  positionOf(index: number): Position {
    const line = partitionPoint(this.lines.length, (at) => this.above[at] <= index);
    const sourceLine = this.lines[line - 1];
    return { line, column: markColumns(sourceLine)[index - this.above[line - 1]] ?? 1, sourceLine };
  }
}

function markColumns(line: string): number[] {
  const columns: number[] = [];
  let column = 0;
  for (const character of line) {
    column++;
    // Erlang's own idea of a blank.
    if (character > ' ' && (character < '\x80' || character > '\xa0')) columns.push(column);
  }
  return columns;
}
