// Where a buffer's file lies, and the settings that hold there.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { foldersAbove, type ReadFile, SETTINGS_FILE } from '../../engine/settings/paths.ts';
import type { Project } from '../../engine/settings/project.ts';
import { diskReader, pathFrom } from '../../local/disk/disk.ts';
import { openProject } from '../../local/disk/project.ts';
import { findProjectRoot, nearestWith } from '../../local/disk/root.ts';
import { openRepository, type Repository } from '../../local/git/repository.ts';
import { findCommit } from '../../local/git/revisions.ts';
import { settingsReader } from '../../local/git/staged/settings.ts';
import { byTime, type Stamps } from './stamps.ts';

export interface Place {
  readonly root: string;
  /** From `root`. */
  readonly path: string;
  readonly repository: Repository | undefined;
  readonly project: Project;
  readonly readSettings: ReadFile;
}

/** Follows links, as `changed FILE` does. The file and its folder need not exist yet. */
export function realPath(file: string): string {
  if (existsSync(file)) return realpathSync.native(file);
  return dirname(file) === file ? file : join(realPath(dirname(file)), basename(file));
}

export function rootOf(file: string): string {
  return findProjectRoot(dirname(file)) ?? dirname(file);
}

/** All that the answer rests on goes into `stamps`, also if this throws. */
export async function findPlace(file: string, stamps: Stamps): Promise<Place> {
  const gitRoot = nearestWith('.git', dirname(file));
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    for (const name of gitRoot ? ['.git'] : ['.git', SETTINGS_FILE, 'rebar.config'])
      stamps.add(join(folder, name));
    if (folder === gitRoot || folder === dirname(folder)) break;
  }
  // Should git fail, that is an error: taking the file to be outside git would format all of it.
  const repository = gitRoot === undefined ? undefined : openStamped(gitRoot, stamps);
  const root = repository?.root ?? rootOf(file);
  const path = pathFrom(root, file);
  for (const folder of foldersAbove(path)) {
    for (const name of ['.gitattributes', '.gitignore']) stamps.add(join(root, folder, name));
  }

  const read = repository ? settingsReader(repository, 'work-tree') : diskReader(root);
  const readSettings: ReadFile = (name) => {
    stamps.add(resolve(root, name));
    return read(name);
  };
  const project = await openProject(root, {}, readSettings);
  // A settings file with the wrong name or place is never read, so it has no stamp of its own.
  stamps.add(file, () => JSON.stringify(project.noticesFor([path])));
  return { root, path, repository, readSettings, project };
}

function openStamped(root: string, stamps: Stamps): Repository {
  const repository = openRepository(root);
  const { gitDir, commonDir, indexFile } = repository;
  for (const name of ['HEAD', 'MERGE_HEAD', 'reftable/tables.list']) stamps.add(join(gitDir, name));
  for (const name of ['config', 'info/attributes', 'info/exclude', 'reftable/tables.list']) {
    stamps.add(join(commonDir, name));
  }
  for (const file of [indexFile, join(commonDir, 'packed-refs')]) stamps.add(file, byTime);
  const branch = /^ref: (.+)/.exec(new TextDecoder().decode(diskReader(gitDir)('HEAD')))?.[1];
  if (branch) stamps.add(join(commonDir, branch));
  // A commit may have been made before the stamps were taken.
  return { ...repository, head: findCommit(repository, 'HEAD') };
}
