// `efmt-bot hook merge-driver -- BASE OURS THEIRS MARKER_SIZE PATH [BASE_LABEL OURS_LABEL THEIRS_LABEL]`.
// Installed drivers call it like that, and expect `clean` or `conflict` on standard output.

import { readFileSync, writeSync } from 'node:fs';
import { EfmtError } from '../../engine/problems/problem.ts';
import { renderDiagnostic } from '../../engine/problems/render.ts';
import { loadProject } from '../../engine/settings/project.ts';
import { diskReader } from '../../local/disk/disk.ts';
import { diskHeaders, installedLibDirs } from '../../local/disk/headers.ts';
import { writeAtomically } from '../../local/disk/write.ts';
import { readAttributes } from '../../local/git/attributes.ts';
import { openRecipes } from '../../local/git/recipes.ts';
import { openRepository, type Repository } from '../../local/git/repository.ts';
import { HookProblems } from '../problems.ts';
import { conflictLabels } from './labels.ts';
import { gitsOwnCleanMerge } from './own-merge.ts';
import {
  type ByteText,
  type Markers,
  type Merged,
  mapSides,
  mergeWithMarkers,
  type Sides,
  toBytes,
  toText,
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

  const clean = gitsOwnCleanMerge(sides);
  let merged: Merged = { text: clean ?? '', isClean: true };
  if (clean === undefined) {
    const repository = openRepository();
    const labels = conflictLabels({ base: baseLabel, ours: ourLabel, theirs: theirLabel }, repository);
    merged = await mergeAgain(repository, path, sides, { size: Number(markerSize), labels });
  }
  writeAtomically(ours, toBytes(merged.text));
  return report(merged.isClean);
}

function report(isClean: boolean): number {
  writeSync(1, isClean ? 'clean\n' : 'conflict\n');
  return isClean ? 0 : 1;
}

async function mergeAgain(
  repository: Repository,
  path: string,
  sides: Sides<ByteText>,
  markers: Markers,
): Promise<Merged> {
  const plain = mergeWithMarkers(sides, markers);
  if (plain.isClean) return plain;
  try {
    const project = await loadProject(diskReader(repository.root));
    if (!project.selects(path) || readAttributes(repository, [path]).generated.has(path)) return plain;
    const { includeDirs, ...layout } = project.optionsFor(path);
    const headers = { files: diskHeaders(repository.root), includeDirs, libDirs: installedLibDirs() };
    const recipe = (await openRecipes(project, { root: repository.root, repository }))(path);
    const { settleLayout } = await import('./layout-merge.ts');
    return mergeWithMarkers(
      settleLayout(sides, { ...layout, path, headers, recipe, otherOptOuts: true }),
      markers,
    );
  } catch (error) {
    const reason =
      error instanceof EfmtError ? [error.path ?? [], error.message].flat().join(': ') : String(error);
    const { code } = HookProblems.mergedWithoutFormatting;
    process.stderr.write(
      `${renderDiagnostic(path, { code, message: `merged without regard to formatting: ${reason}` })}\n`,
    );
    return plain;
  }
}
