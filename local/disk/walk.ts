// Lists files as git would, where there is no repository or no git.
import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersAbove } from '../../engine/settings/paths.ts';
import { decodeSettings } from '../../engine/settings/text.ts';
import { diskReader, pathFrom } from './disk.ts';
import { unreadable } from './read.ts';

interface IgnoreFile {
  /** Its folder, from the root: empty, or ending in `/`. */
  readonly prefix: string;
  readonly rules: Ignore;
}

/** The files below `folder`, from there, less what the .gitignore files from `root` down leave out. */
export function walkFiles(root: string, folder: string, onError: (error: Error) => void): string[] {
  const read = diskReader(root);
  const ignoreFileIn = (prefix: string): IgnoreFile[] => {
    const bytes = read(`${prefix}.gitignore`);
    const options = { ignorecase: false, allowRelativePaths: true };
    return bytes ? [{ prefix, rules: ignore(options).add(decodeSettings(bytes)) }] : [];
  };
  const entriesIn = (prefix: string): Dirent[] => {
    try {
      return readdirSync(join(root, prefix), { withFileTypes: true });
    } catch (error) {
      onError(unreadable(pathFrom('.', join(root, prefix)), error));
      return [];
    }
  };
  const visit = (prefix: string, inherited: readonly IgnoreFile[]): string[] => {
    const ignoreFiles = [...ignoreFileIn(prefix), ...inherited];
    return entriesIn(prefix).flatMap((entry) => {
      const path = prefix + entry.name + (entry.isDirectory() ? '/' : '');
      if (entry.name === '.git' || isIgnored(path, ignoreFiles)) return [];
      return entry.isDirectory() ? visit(path, ignoreFiles) : [path];
    });
  };
  const start = pathFrom(root, folder);
  const inherited = start ? foldersAbove(start).map(asPrefix).flatMap(ignoreFileIn) : [];
  return visit(asPrefix(start), inherited).map((path) => path.slice(asPrefix(start).length));
}

function asPrefix(folder: string): string {
  return folder && `${folder}/`;
}

/** The nearest file with an opinion decides. */
function isIgnored(path: string, nearestFirst: readonly IgnoreFile[]): boolean {
  for (const { prefix, rules } of nearestFirst) {
    const { ignored, unignored } = rules.test(path.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
