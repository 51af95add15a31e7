import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ListFolder, ReadFile } from '../../engine/settings/paths.ts';
import { loadProject, type Project, type ProjectOptions } from '../../engine/settings/project.ts';
import { diskReader } from './disk.ts';

/** The settings of the project at `root`. `flags` may be all of a command's. */
export function openProject(
  root: string,
  flags: ProjectOptions = {},
  read: ReadFile = diskReader(root),
): Promise<Project> {
  return loadProject(read, { namesIn: diskLister(root), ...flags });
}

/** A folder that cannot be listed counts as empty. */
export function diskLister(root: string): ListFolder {
  return (folder) => {
    try {
      return readdirSync(resolve(root, folder));
    } catch {
      return [];
    }
  };
}
