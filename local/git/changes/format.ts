import { formatChange } from '../../../engine/format/format-change.ts';
import type { Position } from '../../../engine/problems/problem.ts';
import { bufferOf } from '../../../engine/text/bytes.ts';
import { sameBytes } from '../../../engine/text/encoding.ts';
import type { FormatResult } from '../../../engine/types.ts';
import { type StyleOptions, withFormatter } from '../../formatters/formatter.ts';
import { GitProblems } from '../problems.ts';
import type { ChosenFile } from './choose.ts';
import { type Note, notingFailure, skipped } from './notes.ts';

export interface FormattedFile {
  readonly file: ChosenFile;
  readonly source: Uint8Array;
  readonly result: FormatResult;
}

export interface Formatted {
  /** The files that formatting changes. */
  readonly files: readonly FormattedFile[];
  readonly notes: readonly Note[];
}

/** Formats in memory. One bad file does not stop the others. */
export function formatFiles(
  chosen: readonly ChosenFile[],
  optionsFor: (path: string) => StyleOptions,
  onProgress?: (done: number) => void,
): Formatted {
  const notes: Note[] = [];
  const files = chosen.flatMap((file, done) => {
    onProgress?.(done);
    return notingFailure(notes, file.path, () => formatFile(file, optionsFor(file.path), notes)) ?? [];
  });
  return { files, notes };
}

function formatFile(file: ChosenFile, options: StyleOptions, notes: Note[]): FormattedFile | undefined {
  const { path } = file;
  // Decoding the name lost bytes, so it would now name some other file.
  if (path.includes('\ufffd')) {
    notes.push(skipped(path, GitProblems.undecodableName, 'its name is not UTF-8'));
    return undefined;
  }
  const text = file.read();
  if (!text || text.before.some((old) => sameBytes(old, text.after))) return undefined;
  const conflict = findConflict(text.after);
  if (conflict) {
    notes.push(skipped(path, GitProblems.conflictMarkers, 'it has conflict markers', conflict));
    return undefined;
  }
  const before = text.before.length > 0 ? text.before : undefined;
  const result = formatChange(before, text.after, withFormatter(options, text.after));
  for (const diagnostic of result.diagnostics) notes.push({ path, diagnostic });
  return result.changed ? { file, source: text.after, result } : undefined;
}

/** Whole forms between conflict markers would parse, so the engine alone would format those. */
function findConflict(source: Uint8Array): Position | undefined {
  const bytes = bufferOf(source);
  if (!bytes.includes('<<<<<<<')) return undefined;
  const lines = bytes.toString().split(/\r?\n/);
  const first = lines.findIndex((line) => /^<{7,}( |$)/.test(line));
  if (first < 0 || lines.findLastIndex((line) => /^>{7,}( |$)/.test(line)) < first) return undefined;
  return { line: first + 1, column: 1, sourceLine: lines[first] };
}
