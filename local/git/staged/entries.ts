import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Entry } from '../changed-files.ts';
import type { Repository } from '../repository.ts';
import { gitFailure, literalPathspec, nulTerminated } from '../run.ts';
import { hasPlainEntries } from './plain-entries.ts';

export interface IndexEntry extends Entry {
  readonly skipWorktree: boolean;
  readonly assumeUnchanged: boolean;
}

/** `id` is the blob that was formatted. */
export interface Replacement extends Entry {
  readonly newId: string;
}

/** How many paths are safe on one command line, on any system. */
export const PATHS_PER_COMMAND = 50;

// Without stat data an entry looks modified to plumbing, and so to scripts and some clients.
const REFRESH = ['--unmerged', '--ignore-submodules', '--ignore-missing', '--refresh'];

/** The entries that have no conflict, by path. */
export function listEntries(
  { git, indexFile }: Repository,
  pathspecs: readonly string[],
): Map<string, IndexEntry> {
  const entries = new Map<string, IndexEntry>();
  const env = { GIT_INDEX_FILE: indexFile };
  // H 100644 5be4a4a 0 TAB src/a.erl NUL. The tag is S for skip-worktree, and lower case for assume-unchanged.
  for (const field of git.fields(['ls-files', '-z', '--stage', '-v', '--', ...pathspecs], { env })) {
    const tab = field.indexOf('\t');
    const [tag, mode, id, stage] = field.slice(0, tab).split(' ');
    const path = field.slice(tab + 1);
    const flags = { skipWorktree: /s/i.test(tag), assumeUnchanged: /[a-z]/.test(tag) };
    if (stage === '0') entries.set(path, { path, mode, id, ...flags });
  }
  return entries;
}

/** Points entries at new blobs. Returns the paths left alone because something else was staged meanwhile. */
export function replaceEntries(repository: Repository, replacements: readonly Replacement[]): string[] {
  if (replacements.length === 0) return [];
  const overtaken = replaceIn(repository, replacements);
  // Changed there, the real index gets the formatted text if the commit is made, and only then.
  const waiting = waitingIndex(repository);
  if (waiting) replaceIn({ ...repository, indexFile: waiting }, replacements);
  return overtaken;
}

/** `commit -- path` commits a throwaway index, and has the next real one waiting in its lock file. */
export function waitingIndex({ gitDir, indexFile }: Repository): string | undefined {
  const lock = join(gitDir, 'index.lock');
  return /^next-index-\d+\.lock$/.test(basename(indexFile)) && existsSync(lock) ? lock : undefined;
}

function replaceIn(repository: Repository, replacements: readonly Replacement[]): string[] {
  const few = replacements.length <= PATHS_PER_COMMAND;
  const current = few ? lookUp(repository, replacements) : listEntries(repository, []);
  const overtaken: string[] = [];
  const byArgument: IndexEntry[] = [];
  const byInput: string[] = [];
  for (const { path, id, newId } of replacements) {
    const entry = current.get(path);
    if (entry?.id !== id) overtaken.push(path);
    else if (few || entry.skipWorktree || entry.assumeUnchanged) byArgument.push({ ...entry, id: newId });
    else byInput.push(`${entry.mode} ${newId}\t${path}`);
  }

  const update = (args: readonly string[], input?: string) => updateIndex(repository, args, input);
  if (byInput.length > 0) update(['-z', '--index-info'], nulTerminated(byInput));
  while (byArgument.length > PATHS_PER_COMMAND) update(asArguments(byArgument.splice(0, PATHS_PER_COMMAND)));
  update([...asArguments(byArgument), ...REFRESH]);
  return overtaken;
}

function lookUp(repository: Repository, expected: readonly Entry[]): Map<string, IndexEntry> {
  if (!hasPlainEntries(repository, expected)) {
    return listEntries(
      repository,
      expected.map(({ path }) => literalPathspec(path)),
    );
  }
  return new Map(
    expected.map((entry) => [entry.path, { ...entry, skipWorktree: false, assumeUnchanged: false }]),
  );
}

function updateIndex({ git, indexFile }: Repository, args: readonly string[], input?: string): void {
  const command = ['update-index', ...args];
  const { status, stderr } = git.attempt(command, { input, env: { GIT_INDEX_FILE: indexFile } });
  // 1 only says that some file has unstaged edits. `-q` would hide that, and why a lock failed too.
  if (status !== 0 && status !== 1) throw gitFailure(command, stderr);
}

/** Replacing an entry clears its flags. Only arguments can set them again within the same write. */
function asArguments(entries: readonly IndexEntry[]): string[] {
  const flagged = (flag: 'skipWorktree' | 'assumeUnchanged') =>
    entries.filter((entry) => entry[flag]).map(({ path }) => `./${path}`);
  return [
    ...entries.flatMap(({ mode, id, path }) => ['--cacheinfo', `${mode},${id},${path}`]),
    // In this order: once git has seen the second option, it ignores the first.
    ...['--skip-worktree', ...flagged('skipWorktree')],
    ...['--assume-unchanged', ...flagged('assumeUnchanged')],
  ];
}
