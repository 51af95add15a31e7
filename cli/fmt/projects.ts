import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { memoized } from '../../engine/basics/memoized.ts';
import type { ReadFile } from '../../engine/settings/paths.ts';
import type { Project } from '../../engine/settings/project.ts';
import { diskReader, pathFrom } from '../../local/disk/disk.ts';
import { openProject } from '../../local/disk/project.ts';
import { findProjectRoot, nearestWith } from '../../local/disk/root.ts';
import type { FileStyle } from '../../local/formatters/recipe.ts';
import { openRecipes } from '../../local/git/recipes.ts';
import { repositoryIfAny } from '../../local/git/repository.ts';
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
  private readonly projectAt = memoized((root) => this.open(root));

  private readonly recipesAt = memoized(async (root) => {
    const project = await this.projectAt(root);
    const repository = project.settings.formatter.length > 0 ? repositoryIfAny(root) : undefined;
    return openRecipes(project, { root, repository, read: this.readerFor(root) });
  });

  readonly rootFor = memoized((folder) => {
    if (this.home && contains(this.home, folder)) return this.home;
    return findProjectRoot(resolve(folder)) ?? this.home ?? process.cwd();
  });

  private readonly wayTo = memoized((folder) => pathFrom(this.rootFor(folder), folder));

  constructor(flags: FmtFlags) {
    this.flags = flags;
  }

  async locate(file: string): Promise<Place> {
    const root = this.rootFor(dirname(file));
    const folder = this.wayTo(dirname(file));
    return {
      root,
      path: folder ? `${folder}/${basename(file)}` : basename(file),
      project: await this.projectAt(root),
    };
  }

  /** Throws if the project's formatter may not or cannot run. */
  async styleOf({ root, path, project }: Place): Promise<FileStyle> {
    const options = project.optionsFor(path);
    const recipe = this.flags.showFiles ? undefined : (await this.recipesAt(root))(path);
    return { ...options, recipe, defaultOff: this.flags.defaultOff ?? options.defaultOff };
  }

  private open(root: string): Promise<Project> {
    // efmt reads the rebar.config nearest to the current folder, and none above that.
    const nearest = this.flags.stdinFilepath ? undefined : nearestWith('rebar.config', process.cwd());
    const isAboveNearest = (folder: string) =>
      nearest !== undefined && folder !== nearest && contains(folder, nearest);
    const isHidden = (folder: string) => isAboveNearest(resolve(root, folder));
    return openProject(root, { ...this.flags, isHidden }, this.readerFor(root));
  }

  private readerFor(root: string): ReadFile {
    const read = diskReader(root);
    return (path) => (this.flags.disableRebar3Mode && path.endsWith('rebar.config') ? undefined : read(path));
  }
}

export function contains(folder: string, path: string): boolean {
  const way = pathFrom(folder, path);
  return !/^\.\.(\/|$)/.test(way) && !isAbsolute(way);
}
