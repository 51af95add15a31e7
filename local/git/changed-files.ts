// Which Erlang files a change touched, and where their earlier versions are. Only plumbing is run,
// so a user's diff settings have no say.
import { copyFileSync, existsSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { withTemporaryFolder } from '../disk/temporary.ts';
import { ERLANG_PATHSPECS } from './pathspecs.ts';
import type { Repository } from './repository.ts';
import { type GitOptions, nulTerminated } from './run.ts';

/** What is compared with what. */
export interface Comparison {
  readonly side: 'index' | 'work-tree';
  /** Commits: none before the first one, several during a merge. */
  readonly bases: readonly string[];
}

export interface Entry {
  readonly path: string;
  readonly mode: string;
  readonly id: string;
}

/** `id` is the staged blob, and means nothing on the work tree's side. */
export interface ChangedPath extends Entry {
  /** The file in each base that has it, under the name it had there. */
  readonly before: readonly Entry[];
}

const DIFF_FLAGS = [
  '--raw',
  '-z',
  // `git add -N` stages a name, not an empty file.
  '--ita-invisible-in-index',
];

export const isRegularFile = ({ mode }: Pick<Entry, 'mode'>): boolean => mode.startsWith('100');

/** The files that differ from every base, in order of name. */
export function listChanges(repository: Repository, comparison: Comparison): ChangedPath[] {
  return listAllChanges(repository, comparison).filter(isRegularFile);
}

/** The same, with what is no regular file now: one that was deleted has the mode 000000. */
export function listAllChanges(repository: Repository, { side, bases }: Comparison): ChangedPath[] {
  const trees = bases.length > 0 ? bases : [repository.git.text(['hash-object', '-t', 'tree', '--stdin'])];
  const untracked = side === 'index' ? [] : listUntracked(repository);
  const [first, ...others] = trees.map((tree) => {
    const changes =
      side === 'index' ? diff(repository, ['--cached', tree]) : diffWorkTree(repository, tree, untracked);
    return new Map(changes.map((change) => [change.path, change]));
  });
  return [...first.values()]
    .filter(({ path }) => others.every((other) => other.has(path)))
    .map((change) => ({
      ...change,
      before: [first, ...others].flatMap((changes) => changes.get(change.path)?.before ?? []),
    }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Whether the index holds just what `commit` does, Erlang or not. */
export function indexMatches({ git }: Repository, commit: string): boolean {
  const flags = ['--cached', '--quiet', '--ita-invisible-in-index', '--ignore-submodules=none'];
  return git.attempt(['diff-index', ...flags, commit, '--']).status === 0;
}

function listUntracked({ git }: Repository): string[] {
  const paths = git.fields(['ls-files', '-z', '--others', '--exclude-standard', '--', ...ERLANG_PATHSPECS]);
  // A nested repository is listed as a folder.
  return paths.filter((path) => !path.endsWith('/'));
}

function diffWorkTree(repository: Repository, tree: string, untracked: readonly string[]): ChangedPath[] {
  const deleted =
    untracked.length > 0 &&
    rawDiff(repository, ['--diff-filter=D', tree, '--']).find(({ before }) => before.length > 0);
  if (!deleted) {
    const added = untracked.map((path) => ({ path, mode: '100644', id: '', before: [] }));
    return [...diff(repository, [tree]), ...added];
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
    return diff(repository, [tree], { env });
  });
}

function copyIndex({ indexFile }: Repository, folder: string): string {
  const copy = join(folder, 'index');
  if (!existsSync(indexFile)) return copy;
  copyFileSync(indexFile, copy);
  // git distrusts the stat data of files as new as the index, so the copy must not be newer.
  const seconds = Math.floor(statSync(indexFile).mtimeMs / 1000);
  utimesSync(copy, seconds, seconds);
  return copy;
}

function diff(repository: Repository, args: readonly string[], options?: GitOptions): ChangedPath[] {
  // A renamed file is not new code, however many files moved with it.
  const changes = rawDiff(repository, ['--find-renames', '-l0', ...args, '--', ...ERLANG_PATHSPECS], options);
  const isNew = (change: ChangedPath) => isRegularFile(change) && change.before.length === 0;
  if (!changes.some(isNew)) return changes;
  // Nor is one whose old name was not an Erlang file's, as when `tool` becomes `tool.escript`.
  const renames = rawDiff(repository, ['--find-renames', '--diff-filter=R', ...args, '--'], options);
  const renamed = new Map(renames.map((change) => [change.path, change]));
  return changes.map((change) => (isNew(change) && renamed.get(change.path)) || change);
}

// :100644 100644 5be4a4a 0000000 M NUL src/a.erl NUL
// :100644 100644 5be4a4a 7e1f9c2 R086 NUL src/old.erl NUL src/new.erl NUL
function rawDiff({ git }: Repository, args: readonly string[], options?: GitOptions): ChangedPath[] {
  const fields = git.fields(['diff-index', ...DIFF_FLAGS, ...args], options);
  const changes: ChangedPath[] = [];
  for (let at = 0; at < fields.length; ) {
    const [oldMode, mode, oldId, id, status] = fields[at++].slice(1).split(' ');
    const old = { path: fields[at++], mode: oldMode, id: oldId };
    const path = status.startsWith('R') ? fields[at++] : old.path;
    changes.push({ path, mode, id, before: isRegularFile(old) ? [old] : [] });
  }
  return changes;
}
