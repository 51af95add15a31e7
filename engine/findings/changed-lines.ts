// What is reported on the lines that a change touched, beside their formatting.

import { partitionPoint } from '../basics/partition-point.ts';
import type { Diagnostic } from '../problems/problem.ts';
import { decodedLines } from '../text/encoding.ts';
import { touchedLines } from '../text/line-diff.ts';
import { atTheirCalls } from './calls.ts';
import { overlongLines } from './line-length.ts';
import type { ToolMessage } from './message.ts';

export interface Change {
  /** Empty for a new file. For a merge, only what differs from all of them counts. */
  readonly before: readonly Uint8Array[];
  readonly after: Uint8Array;
}

export function overlongChangedLines(change: Change, limit: number | undefined): Diagnostic[] {
  const overlong = limit ? overlongLines(decodedLines(change.after), limit) : [];
  if (overlong.length === 0) return [];
  const isChanged = changedLineTest(change);
  return overlong
    .filter(({ position }) => isChanged(position?.line))
    .map((diagnostic) => ({ ...diagnostic, severity: 'warning' }));
}

export function messagesOnChangedLines(change: Change, messages: readonly ToolMessage[]): Diagnostic[] {
  if (messages.length === 0) return [];
  const lines = decodedLines(change.after);
  const isChanged = changedLineTest(change);
  return atTheirCalls(messages, change.after, isChanged).flatMap(
    ({ code, severity, message, line, column }): Diagnostic[] => {
      if (!isChanged(line)) return [];
      if (!line) return [{ code, severity, message }];
      // An error at the end of a file can name the line after its last.
      const sourceLine = lines.at(line - 1);
      if (sourceLine === undefined) return [];
      const shown = Math.min(column ?? Math.max(sourceLine.search(/\S/), 0) + 1, [...sourceLine].length + 1);
      return [{ code, severity, message, position: { line, column: shown, sourceLine } }];
    },
  );
}

export function inOrderOfPlace(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted(
    ({ position: a }, { position: b }) =>
      (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0),
  );
}

/** No line stands for the whole file, which is a change's doing only if it is new. */
function changedLineTest({ before, after }: Change): (line: number | undefined) => boolean {
  const touched = before.map((parent) => touchedLines(parent, after));
  return (line = 0) =>
    touched.every((ranges) => {
      const range = ranges.at(partitionPoint(ranges.length, (at) => ranges[at].last < line));
      return range !== undefined && range.first <= line;
    });
}
