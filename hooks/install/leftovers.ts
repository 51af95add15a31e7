// What the hook and `allow` have put in a clone since it was installed.
import { lstatSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DEFAULT_CACHE_DIR } from '../../local/disk/header-cache.ts';
import { revokeFormatters } from '../../local/git/allowed-formatters.ts';
import type { Repository } from '../../local/git/repository.ts';
import { Git } from '../../local/git/run.ts';
import { shown } from './files.ts';

/** Returns a line for each thing that was removed. */
export function removeLeftovers(repository: Repository): string[] {
  return [
    ...(revokeFormatters(repository) ? ['No formatter is allowed to run any longer.'] : []),
    ...workTrees(repository)
      .filter(removeHeaderCache)
      .map((root) => `Removed the cache of headers from ${shown(join(root, DEFAULT_CACHE_DIR))}.`),
  ];
}

/** One hook serves them all. */
function workTrees({ git, root }: Repository): string[] {
  const listed = git.text(['worktree', 'list', '--porcelain']).match(/(?<=^worktree ).*/gm) ?? [];
  // For a submodule, git lists its git folder.
  return [root, ...listed];
}

/** Our folders there are numbered. efmt keeps its own beside them, and a clone may have brought anything. */
function removeHeaderCache(root: string): boolean {
  const cache = join(root, DEFAULT_CACHE_DIR);
  const folders = [dirname(cache), cache];
  if (!folders.every((path) => lstatSync(path, { throwIfNoEntry: false })?.isDirectory())) return false;
  const git = new Git(root);
  const ours = readdirSync(cache).filter(
    (name) => /^\d+$/.test(name) && !git.text(['ls-files', '--', `${DEFAULT_CACHE_DIR}/${name}`]),
  );
  if (ours.length === 0) return false;
  for (const name of ours) rmSync(join(cache, name), { recursive: true });
  for (const path of folders.reverse()) if (readdirSync(path).length === 0) rmdirSync(path);
  return true;
}
