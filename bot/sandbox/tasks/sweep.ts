// These run in a worker.

import { sameProgram } from '../../../engine/format/edits.ts';
import { whyContentLeftAlone } from '../../../engine/settings/selection.ts';
import { branchMatcher } from '../../../engine/sweep/branches.ts';
import { diffSize } from '../../../engine/sweep/diff-size.ts';
import { planSweep } from '../../../engine/sweep/plan.ts';
import { fileProgress } from '../../../engine/sweep/progress.ts';
import type { HeaderFiles } from '../../../engine/types.ts';
import { surveyInStyle } from '../../../local/formatters/formatter.ts';
import type { FileStyle } from '../../../local/formatters/recipe.ts';
import type { Tools } from './tools.ts';

interface SweptFile {
  readonly path: string;
  readonly style?: FileStyle;
}

export interface Candidate extends SweptFile {
  readonly lines: number;
}

const FETCHED_AT_ONCE = 25;
// Well below the 300 files that GitHub shows of a diff.
const MAX_FILES = 200;

function surveyOf(source: Uint8Array, { path, style }: SweptFile, files: HeaderFiles, { run }: Tools) {
  const { includeDirs, ...options } = style ?? {};
  return surveyInStyle(source, { ...options, path, headers: { files, includeDirs }, run });
}

/** Null for a file whose content shows that it is generated, or not Erlang. */
export function measureFile(
  file: SweptFile & { readonly source: Uint8Array; readonly formatGenerated: boolean },
  files: HeaderFiles,
  tools: Tools,
) {
  if (whyContentLeftAlone(file.path, file.source, file.formatGenerated, file.style)) return null;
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

export function isOnlyFormatted({
  path,
  before,
  after,
}: {
  path: string;
  before: Uint8Array;
  after: Uint8Array;
}) {
  return whyContentLeftAlone(path, before, true) === undefined && sameProgram(before, after);
}

/** For each list of branches, whether `sweep.ignore_branches` covers any of them. */
export function matchBranches({
  globs,
  branches,
}: {
  globs: readonly string[];
  branches: readonly string[][];
}) {
  const isIgnored = branchMatcher(globs);
  return branches.map((names) => names.some((name) => isIgnored(name, `origin/${name}`)));
}
