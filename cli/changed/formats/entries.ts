import { type Block, cutIntoBlocks, isChanged, joinBlocks } from '../../../bot/changes/blocks.ts';
import { formattingRemark, type Remark, remarkOn } from '../../../bot/check/annotations.ts';
import { bomLength } from '../../../engine/text/ascii.ts';
import { decode } from '../../../engine/text/encoding.ts';
import type { Encoding } from '../../../engine/types.ts';
import type { FormattedFile } from '../../../local/git/changes/format.ts';
import type { Note } from '../../../local/git/changes/notes.ts';
import { diagnosticFor } from '../../output/diagnostics.ts';

export interface Entry extends Remark {
  /** `after` replaces `before`, which starts with `line`. Both keep their line ends. */
  readonly fix?: { readonly before: string; readonly after: string };
}

/** What every machine format is made from. Paths start at the root. */
export interface Report {
  readonly written: readonly string[];
  readonly entries: readonly Entry[];
  /** False if a file could not be read or written. */
  readonly isComplete: boolean;
}

export function reportOf(
  formatted: readonly FormattedFile[],
  written: readonly FormattedFile[],
  notes: readonly Note[],
): Report {
  const paths = new Set(written.map(({ file }) => file.path));
  const entries = [
    ...formatted.filter(({ file }) => !paths.has(file.path)).flatMap(formattingEntries),
    ...notes.map((note) =>
      remarkOn(note.path, 'failure' in note ? diagnosticFor(note.failure) : note.diagnostic),
    ),
  ];
  entries.sort((a, b) => (a.path === b.path ? (a.line ?? 0) - (b.line ?? 0) : a.path < b.path ? -1 : 1));
  return { written: [...paths], entries, isComplete: !notes.some((note) => 'failure' in note) };
}

/** One for each run of lines that formatting changes. */
function formattingEntries({ file, source, result }: FormattedFile): Entry[] {
  const [before, after] = [source, result.bytes].map((bytes) => linesWithEnds(bytes, result.encoding));
  const runs: Block[][] = [[]];
  for (const block of cutIntoBlocks(Buffer.from(source), result.edits, before, after)) {
    if (isChanged(block)) runs[runs.length - 1].push(block);
    else if (runs[runs.length - 1].length > 0) runs.push([]);
  }
  return runs
    .filter((run) => run.length > 0)
    .map(joinBlocks)
    .map(({ line, before, after }) => ({
      ...formattingRemark(file.path, { line, before: bare(before), after: bare(after) }),
      fix: { before: before.join(''), after: after.join('') },
    }));
}

/** What follows the last line end counts as a line, even if it is empty. */
function linesWithEnds(bytes: Uint8Array, encoding: Encoding): string[] {
  const lines = decode(bytes.subarray(bomLength(bytes)), encoding).split('\n');
  return lines.map((line, at) => (at < lines.length - 1 ? `${line}\n` : line));
}

function bare(lines: readonly string[]): string[] {
  return lines.filter(Boolean).map((line) => line.replace(/\r?\n$/, ''));
}
