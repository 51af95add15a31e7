// The plugins that rebar3 built in this work tree. What git tracks came with a branch, and not from the
// user's own build, so it is never taken: a checkout overwrites ignored files without a word.
import { readdirSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { foldersAbove } from '../../engine/settings/paths.ts';
import { foldersIn, pathFrom, statOf } from '../disk/disk.ts';
import type { BuiltPlugin } from '../formatters/launch.ts';
import type { Repository } from './repository.ts';

/** For each rebar3 project in the repository, those of the default profile first. */
export function builtPlugins(repository: Repository, name: string): BuiltPlugin[] {
  const { root } = repository;
  const tracked = trackedPaths(repository);
  const projects = tracked.flatMap((path) => /^(.+)\/rebar\.config$/.exec(path)?.[1] ?? []);
  const isTracked = trackedTest(root, tracked);
  return [...new Set(['', ...projects])].flatMap((project) =>
    profilesOf(join(root, project)).flatMap((profile) => {
      const plugins = posix.join(project, '_build', profile, 'plugins');
      if (!statOf(join(root, plugins, name, 'ebin', `${name}.app`))) return [];
      const folders = foldersIn(join(root, plugins))
        .map((plugin) => posix.join(plugins, plugin, 'ebin'))
        .filter((folder) => statOf(join(root, folder))?.isDirectory());
      const files = folders.flatMap((folder) =>
        readdirSync(join(root, folder)).map((file) => `${folder}/${file}`),
      );
      return files.some(isTracked)
        ? []
        : [{ project, codePath: folders.map((folder) => join(root, folder)) }];
    }),
  );
}

function profilesOf(project: string): string[] {
  return [...new Set(['default', ...foldersIn(join(project, '_build'))])];
}

/** During `git commit -- path`, the index in use lacks what else is staged. */
function trackedPaths({ git, gitDir, indexFile, head }: Repository): string[] {
  const args = ['ls-files', '-z', ...(head ? [`--with-tree=${head}`] : [])];
  const indexes = [...new Set([indexFile, join(gitDir, 'index')])];
  return indexes.flatMap((GIT_INDEX_FILE) => git.fields(args, { env: { GIT_INDEX_FILE } }));
}

/** Also true of what is in a submodule, what a tracked link leads to, and a link to a tracked file. */
function trackedTest(root: string, tracked: readonly string[]): (path: string) => boolean {
  let known: Set<string> | undefined;
  return (path) => {
    known ??= new Set(tracked.map(folded));
    const file = join(root, path);
    const target = statOf(file) ? pathFrom(realpathSync.native(root), realpathSync.native(file)) : path;
    return [path, target]
      .flatMap((way) => [way, ...foldersAbove(way)])
      .some((way) => known?.has(folded(way)));
  };
}

/** Names that some file system takes for the same come out equal. */
function folded(path: string): string {
  return path
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '');
}
