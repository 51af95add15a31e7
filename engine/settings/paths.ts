// Paths here use `/` and are relative to the project's root, whose own folder is ''.
import { memoized } from '../basics/memoized.ts';

export type ReadFile = (path: string) => Uint8Array | undefined;

/** The names of the files and folders directly inside a folder. */
export type ListFolder = (folder: string) => readonly string[];

export const SETTINGS_FILE = '.efmt.yml';

/** Whether a file of this name is formatted unless the settings say otherwise. */
export function isErlangPath(path: string): boolean {
  return /\.(erl|hrl|app\.src|escript)$|(^|\/)rebar\.config$/.test(path);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Looks once for each folder at what `pick` finds in it and above it. The result is from the top down. */
export function foundAbove<Found>(
  pick: (folder: string) => readonly Found[],
): (path: string) => readonly Found[] {
  const downTo: (folder: string) => readonly Found[] = memoized((folder) => [
    ...(folder ? downTo(folderOf(folder)) : []),
    ...pick(folder),
  ]);
  return (path) => downTo(path.startsWith('../') ? '' : folderOf(path));
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

/** `a/b/c.erl` lies in `a/b`, `a` and the root, in that order. A path that leaves the root has only the root. */
export function foldersAbove(path: string): string[] {
  if (path.startsWith('../')) return [''];
  const names = path.split('/');
  return names.map((_, depth) => names.slice(0, -depth - 1).join('/'));
}
