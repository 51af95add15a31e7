import { dirname, isAbsolute, resolve } from 'node:path';
import { memoized } from '../../engine/basics/memoized.ts';
import type { ReadFile } from '../../engine/settings/paths.ts';
import { loadProject, type Project } from '../../engine/settings/project.ts';
import { diskReader, pathFrom } from '../../local/disk/disk.ts';
import { findProjectRoot, nearestWith } from '../../local/disk/root.ts';
import type { FmtFlags } from './flags.ts';

/** Where a file lies: `path` leads to it from `root`. */
export interface Place {
  readonly root: string;
  readonly path: string;
  readonly project: Project;
}

/** Finds the settings for each file. Unlike the other commands, `fmt` takes files from anywhere. */
export class Projects {
  private readonly flags: FmtFlags;
  private readonly home = findProjectRoot(process.cwd());
  private readonly projectAt = memoized((root) => loadProject(this.readerFor(root)));

  readonly rootFor = memoized((folder) => {
    if (this.home && contains(this.home, folder)) return this.home;
    return findProjectRoot(resolve(folder)) ?? this.home ?? process.cwd();
  });

  constructor(flags: FmtFlags) {
    this.flags = flags;
  }

  async locate(file: string): Promise<Place> {
    const root = this.rootFor(dirname(file));
    return { root, path: pathFrom(root, file), project: await this.projectAt(root) };
  }

  private readerFor(root: string): ReadFile {
    const read = diskReader(root);
    // efmt reads the rebar.config nearest to the current folder, and none above that.
    const nearest = this.flags.stdinFilepath ? undefined : nearestWith('rebar.config', process.cwd());
    const isHidden = (folder: string) => nearest && folder !== nearest && contains(folder, nearest);
    return (path) => {
      if (!path.endsWith('rebar.config')) return read(path);
      return this.flags.disableRebar3Mode || isHidden(resolve(root, path, '..')) ? undefined : read(path);
    };
  }
}

export function contains(folder: string, path: string): boolean {
  const way = pathFrom(folder, path);
  return !/^\.\.(\/|$)/.test(way) && !isAbsolute(way);
}
