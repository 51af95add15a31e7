import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { foldersAbove } from '../../engine/settings/paths.ts';
import { statOf } from '../disk/disk.ts';
import type { Repository } from './repository.ts';
import { nulTerminated } from './run.ts';
import { mayHoldPath } from './staged/plain-entries.ts';
import { mayBeSparse } from './work-tree.ts';

export interface PathAttributes {
  /** Paths marked `linguist-generated`. */
  readonly generated: ReadonlySet<string>;
  /** Paths whose blob may differ from the file in more than line ends. */
  readonly filtered: ReadonlySet<string>;
}

const FILTERING = ['filter', 'ident', 'working-tree-encoding'];
const OFF = ['unspecified', 'unset', 'false'];

/** Looks `paths` up in .gitattributes, with one git process. */
export function readAttributes({ git }: Repository, paths: readonly string[]): PathAttributes {
  const attributes = { generated: new Set<string>(), filtered: new Set<string>() };
  if (paths.length === 0) return attributes;
  // src/parser.erl NUL linguist-generated NUL set NUL
  const fields = git.fields(['check-attr', '-z', '--stdin', 'linguist-generated', ...FILTERING], {
    input: nulTerminated(paths),
  });
  for (let at = 0; at < fields.length; at += 3) {
    const [path, name, value] = fields.slice(at, at + 3);
    if (!OFF.includes(value)) attributes[FILTERING.includes(name) ? 'filtered' : 'generated'].add(path);
  }
  return attributes;
}

/** The same, with no process for the usual commit: its repository marks nothing, and no filter is asked about. */
export function attributesOnDemand(
  repository: Repository,
  paths: readonly string[],
): { generated: ReadonlySet<string>; isFiltered(path: string): boolean } {
  let known = mayMarkGenerated(repository, paths) ? readAttributes(repository, paths) : undefined;
  return {
    generated: known?.generated ?? new Set(),
    isFiltered(path) {
      known ??= readAttributes(repository, paths);
      return known.filtered.has(path);
    },
  };
}

function mayMarkGenerated(repository: Repository, paths: readonly string[]): boolean {
  const { root, commonDir } = repository;
  const inTree = [...new Set(paths.flatMap(foldersAbove))].map((folder) =>
    join(root, folder, '.gitattributes'),
  );
  const marks = (file: string) => statOf(file)?.isFile() && readFileSync(file).includes('linguist-generated');
  // git reads from the index what the work tree lacks.
  if (mayBeSparse(repository)) return true;
  if (!statOf(join(root, '.gitattributes')) && mayHoldPath(repository, '.gitattributes')) return true;
  try {
    return [...inTree, join(commonDir, 'info/attributes')].some(marks);
  } catch {
    return true;
  }
}
