// `efmt-bot hook merge-driver -- BASE OURS THEIRS MARKER_SIZE PATH [BASE_LABEL OURS_LABEL THEIRS_LABEL]`.
// Installed drivers call it like that, and expect `clean` or `conflict` on standard output.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeSync } from 'node:fs';
import { EfmtError } from '../../engine/problems/problem.ts';
import { renderDiagnostic } from '../../engine/problems/render.ts';
import { writeAtomically } from '../../local/disk/write.ts';
import { openRepository, type Repository } from '../../local/git/repository.ts';
import { HookProblems } from '../problems.ts';
import { favouredSide } from './favoured-side.ts';
import { conflictLabels } from './labels.ts';
import { resultingStyle } from './resulting-style.ts';
import { CLEAN_MERGE, CONFLICTS_VARIABLE } from './script.ts';
import {
  type ByteText,
  mapSides,
  mergeFavouring,
  mergeWithMarkers,
  type Sides,
  toBytes,
  toText,
  tryMerge,
} from './text-merge.ts';

/** Leaves the result in the file for our side. Returns 0 if it is clean, and 1 if it has conflicts. */
export async function runMergeDriver(args: readonly string[]): Promise<number> {
  const [base, ours, theirs, markerSize, path, baseLabel, ourLabel, theirLabel] = args;
  if (path === undefined) {
    throw new EfmtError(
      HookProblems.driverRunByHand,
      'git runs the merge driver: set it up with `efmt-bot install --merge-driver`',
    );
  }
  const sides = mapSides({ base, ours, theirs }, (file) => toText(readFileSync(file)));
  // What git takes for binary, UTF-16 included, has no lines to merge: as in git, our side stays.
  if (Object.values(sides).some((text) => text.slice(0, 8000).includes('\0'))) return report(false);

  // Drivers that the first release installed call this for every file.
  if (!process.env[CONFLICTS_VARIABLE]) {
    const own = spawnSync('sh', [CLEAN_MERGE, base, ours, theirs, ourLabel ?? '%X'], { windowsHide: true });
    if (own.status === 0) return report(true);
  }
  const repository = openRepository();
  const labels = conflictLabels({ base: baseLabel, ours: ourLabel, theirs: theirLabel }, repository);
  const size = Number(markerSize);
  const settled = tryMerge(sides).isClean ? sides : await withoutLayoutConflicts(repository, path, sides);
  const favoured = favouredSide(repository, path, size);
  const merged = favoured
    ? { text: mergeFavouring(settled, favoured), isClean: true }
    : mergeWithMarkers(settled, { size, labels });
  writeAtomically(ours, toBytes(merged.text));
  return report(merged.isClean);
}

function report(isClean: boolean): number {
  writeSync(1, isClean ? 'clean\n' : 'conflict\n');
  return isClean ? 0 : 1;
}

/** The sides as they are, if the file is not ours to format or that fails. */
async function withoutLayoutConflicts(
  repository: Repository,
  path: string,
  sides: Sides<ByteText>,
): Promise<Sides<ByteText>> {
  try {
    const style = await resultingStyle(repository, path, sides);
    if (!style) return sides;
    for (const notice of style.notices)
      process.stderr.write(`${renderDiagnostic(notice.path, notice.diagnostic)}\n`);
    const { settleLayout } = await import('./layout-merge.ts');
    return settleLayout(sides, style.options);
  } catch (error) {
    const reason =
      error instanceof EfmtError ? [error.path ?? [], error.message].flat().join(': ') : String(error);
    const { code } = HookProblems.mergedWithoutFormatting;
    process.stderr.write(
      `${renderDiagnostic(path, { code, message: `merged without regard to formatting: ${reason}` })}\n`,
    );
    return sides;
  }
}
