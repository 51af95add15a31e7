// Which Erlang files a change touched, and where their earlier versions are. Only plumbing is run,
// so a user's diff settings have no say.
import { copyFileSync, existsSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { statOf } from '../disk/disk.ts';
import { withTemporaryFolder } from '../disk/temporary.ts';
import { ERLANG_PATHSPECS } from './pathspecs.ts';
import type { Repository } from './repository.ts';
import { type GitOptions, nulTerminated } from './run.ts';

/** What is compared with what. */
export interface Comparison {
  readonly side: 'index' | 'work-tree';
  /** Commits: none before the first one, several during a merge. */
  readonly bases: readonly string[];
  /** For `--amend`, the parent of the base. What was taken out since then may be moved code too. */
  readonly amendedFrom?: string;
}

export interface Entry {
  readonly path: string;
  readonly mode: string;
  readonly id: string;
}

interface Difference extends Entry {
  /** The file in each base that has it, under the name it had there. */
  readonly before: readonly Entry[];
}

export interface ChangedPath extends Difference {
  /** Whether the new text is the blob `id`: it is staged, or lies outside a sparse checkout. */
  readonly isStored?: boolean;
}

const DIFF_FLAGS = [
  '--raw',
  '-z',
  // `git add -N` stages a name, not an empty file.
  '--ita-invisible-in-index',
];

export const isRegularFile = ({ mode }: Pick<Entry, 'mode'>): boolean => mode.startsWith('100');

/** The files that differ from every base, in order of name. */
export function listChanges(
  repository: Repository,
  comparison: Comparison,
  pathspecs?: readonly string[],
): ChangedPath[] {
  return listAllChanges(repository, comparison, pathspecs).filter(isRegularFile);
}

/** The same, with what is no regular file now: one that was deleted has the mode 000000. */
export function listAllChanges(
  repository: Repository,
  { side, bases }: Comparison,
  pathspecs: readonly string[] = ERLANG_PATHSPECS,
): ChangedPath[] {
  const trees = bases.length > 0 ? bases : [repository.git.text(['hash-object', '-t', 'tree', '--stdin'])];
  const untracked = side === 'index' ? [] : listUntracked(repository, pathspecs);
  const [first, ...others] = trees.map((tree) => {
    const changes =
      side === 'index'
        ? diff(repository, ['--cached', tree], pathspecs)
        : diffWorkTree(repository, tree, pathspecs, untracked);
    return new Map(changes.map((change) => [change.path, change]));
  });
  // git gives the staged blob for a file that it does not look for in the work tree.
  const isAbsent = ({ id, path }: Entry) => /[^0]/.test(id) && !statOf(join(repository.root, path));
  return [...first.values()]
    .filter(({ path }) => others.every((other) => other.has(path)))
    .map((change) => ({
      ...change,
      isStored: isRegularFile(change) && (side === 'index' || isAbsent(change)),
      before: [first, ...others].flatMap((changes) => changes.get(change.path)?.before ?? []),
    }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Whether the index holds just what `commit` does, Erlang or not. */
export function indexMatches({ git }: Repository, commit: string): boolean {
  const flags = ['--cached', '--quiet', '--ita-invisible-in-index', '--ignore-submodules=none'];
  return git.attempt(['diff-index', ...flags, commit, '--']).status === 0;
}

function listUntracked({ git }: Repository, pathspecs: readonly string[]): string[] {
  const paths = git.fields(['ls-files', '-z', '--others', '--exclude-standard', '--', ...pathspecs]);
  // A nested repository is listed as a folder.
  return paths.filter((path) => !path.endsWith('/'));
}

function diffWorkTree(
  repository: Repository,
  tree: string,
  pathspecs: readonly string[],
  untracked: readonly string[],
): Difference[] {
  const deleted =
    untracked.length > 0 &&
    rawDiff(repository, ['--diff-filter=D', tree, '--']).find(({ before }) => before.length > 0);
  if (!deleted) {
    const added = untracked.map((path) => ({ path, mode: '100644', id: '', before: [] }));
    return [...diff(repository, [tree], pathspecs), ...added];
  }
  // After a plain `mv`, git sees the rename only if the new name is in the index: add it to a copy.
  return withTemporaryFolder((folder) => {
    const env = { GIT_INDEX_FILE: copyIndex(repository, folder) };
    // Any blob will do. An entry without stat data makes git read the file itself.
    const input = nulTerminated(untracked.map((path) => `100644 ${deleted.before[0].id}\t${path}`));
    repository.git.bytes(['-c', 'core.splitIndex=false', 'update-index', '-z', '--index-info'], {
      input,
      env,
    });
    return diff(repository, [tree], pathspecs, { env });
  });
}

export function copyIndex({ indexFile }: Repository, folder: string): string {
  const copy = join(folder, 'index');
  if (!existsSync(indexFile)) return copy;
  copyFileSync(indexFile, copy);
  // git distrusts the stat data of files as new as the index, so the copy must not be newer.
  const seconds = Math.floor(statSync(indexFile).mtimeMs / 1000);
  utimesSync(copy, seconds, seconds);
  return copy;
}

function diff(
  repository: Repository,
  args: readonly string[],
  pathspecs: readonly string[],
  options?: GitOptions,
): Difference[] {
  // A renamed file is not new code, however many files moved with it.
  const changes = rawDiff(repository, ['--find-renames', '-l0', ...args, '--', ...pathspecs], options);
  const isNew = (change: Difference) => isRegularFile(change) && change.before.length === 0;
  if (!changes.some(isNew)) return changes;
  // Nor is one whose old name was not an Erlang file's, as when `tool` becomes `tool.escript`.
  const renames = rawDiff(repository, ['--find-renames', '--diff-filter=R', ...args, '--'], options);
  const renamed = new Map(renames.map((change) => [change.path, change]));
  return changes.map((change) => (isNew(change) && renamed.get(change.path)) || change);
}

// :100644 100644 5be4a4a 0000000 M NUL src/a.erl NUL
// :100644 100644 5be4a4a 7e1f9c2 R086 NUL src/old.erl NUL src/new.erl NUL
function rawDiff({ git }: Repository, args: readonly string[], options?: GitOptions): Difference[] {
  const fields = git.fields(['diff-index', ...DIFF_FLAGS, ...args], options);
  const changes: Difference[] = [];
  for (let at = 0; at < fields.length; ) {
    const [oldMode, mode, oldId, id, status] = fields[at++].slice(1).split(' ');
    const old = { path: fields[at++], mode: oldMode, id: oldId };
    const path = status.startsWith('R') ? fields[at++] : old.path;
    changes.push({ path, mode, id, before: isRegularFile(old) ? [old] : [] });
  }
  return changes;
}
