// These run in a worker.

import { sameTokens } from '../../../engine/format/edits.ts';
import { diffSize } from '../../../engine/sweep/diff-size.ts';
import { planSweep } from '../../../engine/sweep/plan.ts';
import { fileProgress } from '../../../engine/sweep/progress.ts';
import type { HeaderFiles } from '../../../engine/types.ts';
import { surveyInStyle } from '../../../local/formatters/formatter.ts';
import type { FileStyle } from '../../../local/formatters/recipe.ts';
import type { Tools } from './tools.ts';

interface SweptFile extends Partial<FileStyle> {
  readonly path: string;
}

export interface Candidate extends SweptFile {
  readonly lines: number;
}

const FETCHED_AT_ONCE = 25;
// Well below the 300 files that GitHub shows of a diff.
const MAX_FILES = 200;

function surveyOf(source: Uint8Array, file: SweptFile, files: HeaderFiles, { run }: Tools) {
  const { path, defaultOff, includeDirs, recipe } = file;
  return surveyInStyle(source, { path, defaultOff, headers: { files, includeDirs }, recipe, run });
}

export function measureFile(
  file: SweptFile & { readonly source: Uint8Array },
  files: HeaderFiles,
  tools: Tools,
) {
  const found = surveyOf(file.source, file, files, tools);
  const { edits, bytes, diagnostics } = found.result;
  const lines = diffSize(file.source, edits, bytes);
  return { lines, progress: fileProgress(file.source, found), parses: diagnostics.length === 0 };
}

/** The plan, with each file's progress once it is carried out. Candidates come oldest first. */
export async function planBatch(
  { candidates, maxLines }: { candidates: readonly Candidate[]; maxLines: number },
  files: HeaderFiles,
  tools: Tools,
) {
  const byPath = new Map(candidates.map((file) => [file.path, file]));
  const surveyAt = (path: string, source: Uint8Array) =>
    surveyOf(source, { ...byPath.get(path), path }, files, tools);
  const reads = { found: 0, missed: 0 };
  // A file that is not fetched yet looks absent, and the planner would go on to ask for every other.
  function* whileFetched() {
    for (const candidate of candidates) {
      if (reads.missed === FETCHED_AT_ONCE || reads.found === MAX_FILES) return;
      yield candidate;
    }
  }
  const plan = await planSweep({
    candidates: whileFetched(),
    maxLines,
    read(path) {
      const source = reads.missed < FETCHED_AT_ONCE ? files.read(path) : undefined;
      reads[source ? 'found' : 'missed']++;
      return source && { source, survey: surveyAt(path, source) };
    },
  });
  const after = plan.files.map(
    ({ path, bytes }) => [path, fileProgress(bytes, surveyAt(path, bytes))] as const,
  );
  return { plan, progressAfter: new Map(after) };
}

export function compareTokens([before, after]: readonly [Uint8Array, Uint8Array]): boolean {
  return sameTokens(before, after);
}
