// Which change git is applying. It hands a driver three texts and does not say where they came from, and
// it writes MERGE_HEAD and CHERRY_PICK_HEAD only afterwards.
import { diskReader } from '../../local/disk/disk.ts';
import type { Repository } from '../../local/git/repository.ts';
import { findCommit } from '../../local/git/revisions.ts';
import { type ByteText, type Sides, toBytes } from './text-merge.ts';

/** Commits. There is no base for a first commit, or between unrelated histories. */
export interface Incoming {
  readonly base: string | undefined;
  readonly theirs: string;
}

/** How far back a picked or reverted commit is looked for. */
const SEARCHED_COMMITS = 2000;

/** Nothing if no commit is being applied, as in `git checkout --merge`. */
export async function findIncoming(
  repository: Repository,
  sides: Sides<ByteText>,
): Promise<Incoming | undefined> {
  const merged = mergedBranch()?.id;
  if (merged) return mergeOf(repository, merged);
  // After a conflict, the work tree is the result.
  if (repository.git.text(['ls-files', '--unmerged'])) return undefined;
  const step = rebaseStep(repository);
  if (step?.command === 'merge') {
    const label =
      findCommit(repository, `refs/rewritten/${step.target}`) ?? findCommit(repository, step.target);
    if (label) return mergeOf(repository, label);
  } else if (step) {
    return { base: findCommit(repository, `${step.target}^`), theirs: step.target };
  }
  return searchForChange(repository, sides);
}

/** `git merge topic` sets GITHEAD_<id>=topic. */
export function mergedBranch(): { id: string; name: string } | undefined {
  const [variable, name] = Object.entries(process.env).find(([key]) => /^GITHEAD_\w{40,}$/.test(key)) ?? [];
  return variable && name ? { id: variable.slice('GITHEAD_'.length), name } : undefined;
}

// pick 5be4a4a0c3f1 Add a clause
// fixup -C 5be4a4a0c3f1 amend! Add a clause
// merge -C 7e1f9c2d41aa topic # Merge branch 'topic'
const STEP =
  /^(?:(m|merge)(?: -[cC] \w+)? (\S+)|(?:[prefs]|pick|reword|edit|fixup|squash)(?: -[cC])? ([0-9a-f]{7,})\b)/;

/** The step that a rebase is carrying out. Once it has stopped, a merge is some other command's. */
export function rebaseStep({
  gitDir,
}: Repository): { command: 'pick' | 'merge'; target: string } | undefined {
  const read = diskReader(gitDir);
  if (read('rebase-merge/stopped-sha')) return undefined;
  const done = new TextDecoder().decode(read('rebase-merge/done'));
  const [, merge, label, id] = STEP.exec(done.trimEnd().split('\n').at(-1) ?? '') ?? [];
  if (merge) return { command: 'merge', target: label };
  return id ? { command: 'pick', target: id } : undefined;
}

function mergeOf({ git }: Repository, theirs: string): Incoming {
  return { base: git.attempt(['merge-base', 'HEAD', theirs]).stdout.toString().trim() || undefined, theirs };
}

/** A cherry-pick, a revert and a stash leave no trace beforehand, but their commit made this very change. */
async function searchForChange(
  repository: Repository,
  sides: Sides<ByteText>,
): Promise<Incoming | undefined> {
  const { git } = repository;
  const idOf = (text: ByteText) => git.text(['hash-object', '--stdin'], { input: toBytes(text) });
  // A file that both sides added has an empty base.
  const [base, theirs] = [sides.base && idOf(sides.base), idOf(sides.theirs)];
  const fetched = new TextDecoder().decode(diskReader(repository.gitDir)('FETCH_HEAD')).match(/^\w+/gm) ?? [];
  const elsewhere = ['--all', '--reflog', '--ignore-missing', ...fetched.slice(0, 20), '^HEAD'];
  // A pick comes from another branch, nearly always, and a revert from this one.
  for (const revisions of [elsewhere, ['HEAD']]) {
    for await (const { commit, parent, removed, added } of changesIn(repository, revisions)) {
      if (added.has(theirs) && (!base || removed.has(base))) return { base: parent, theirs: commit };
      if (parent && removed.has(theirs) && added.has(base)) return { base: commit, theirs: parent };
    }
  }
  return undefined;
}

/** For each commit and each of its parents, the blobs that went and came. */
async function* changesIn({ git }: Repository, revisions: readonly string[]) {
  // 5be4a4a 7e1f9c2 9d0e1f2
  const listed = git.attempt([
    'rev-list',
    '--parents',
    `--max-count=${SEARCHED_COMMITS}`,
    ...revisions,
    '--',
  ]);
  const pairs = (listed.stdout.toString().match(/.+/g) ?? []).flatMap((line) => {
    const [commit, ...parents] = line.split(' ');
    return parents.length > 0 ? parents.map((parent) => [commit, parent]) : [[commit]];
  });
  const fields = git.streamFields(
    ['diff-tree', '--stdin', '-z', '-r', '--root', '--always', '--no-renames'],
    {
      input: pairs.map((pair) => `${pair.join(' ')}\n`).join(''),
      // A partial clone would fetch each commit's trees in turn. It has those of the commit being applied.
      env: { GIT_NO_LAZY_FETCH: '1' },
    },
  );
  let change: { commit: string; parent?: string; removed: Set<string>; added: Set<string> } | undefined;
  let next = 0;
  let isPath = false;
  try {
    // 5be4a4a NUL :100644 100644 8baef1b 0c3f1aa M NUL src/a.erl NUL
    for await (const field of fields) {
      if (isPath) isPath = false;
      else if (field.startsWith(':')) {
        const [, , before, after] = field.split(' ');
        change?.removed.add(before);
        change?.added.add(after);
        isPath = true;
      } else {
        if (change) yield change;
        const [commit, parent] = pairs[next++];
        change = { commit, parent, removed: new Set(), added: new Set() };
      }
    }
  } catch {
    // The history that is here has ended.
  }
  if (change) yield change;
}
