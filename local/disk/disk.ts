import { readdirSync, type Stats, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { readWithinLimit } from './read.ts';

/** Reads files below `root`. A missing file is nothing; one that is unreadable or too large is an error. */
export function diskReader(root: string): (path: string) => Uint8Array | undefined {
  return (path) => {
    const file = resolve(root, path);
    // Reading a named pipe or a device might never end.
    return statOf(file)?.isFile() ? readWithinLimit(file, path) : undefined;
  };
}

/** Follows links. Nothing when the path leads nowhere, for whatever reason. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The names of the folders in `path`, sorted. rebar3 fills _build with links to folders, so those count. */
export function foldersIn(path: string): string[] {
  try {
    return readdirSync(path)
      .filter((name) => statOf(resolve(path, name))?.isDirectory())
      .sort();
  } catch {
    return [];
  }
}

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** A path as the engine knows it: from `root`, with `/`. */
export function pathFrom(root: string, path: string): string {
  return withSlashes(relative(root, path));
}
