import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import { GitProblems } from './problems.ts';
import type { Repository } from './repository.ts';

const UNSHALLOW =
  'This is a shallow clone: run `git fetch --unshallow`, or set `fetch-depth: 0` for actions/checkout.';

/** The parents that the next commit will have: none for the first commit, several during a merge. */
export function nextParents({ head, gitDir }: Repository): string[] {
  if (!head) return [];
  const mergeHead = join(gitDir, 'MERGE_HEAD');
  return [head, ...(existsSync(mergeHead) ? (readFileSync(mergeHead, 'utf8').match(/\w+/g) ?? []) : [])];
}

/** The id of the commit that a user named. */
function resolveCommit(repository: Repository, ref: string): string {
  const id = findCommit(repository, ref);
  if (id) return id;
  const advice = findCommit(repository, `origin/${ref}`)
    ? [`Did you mean origin/${ref}?`]
    : ['Check the name with `git branch --all`, or get it with `git fetch`.'];
  if (isShallow(repository)) advice.push(UNSHALLOW);
  throw new EfmtError(
    GitProblems.unknownRef,
    [`no branch, tag or commit is called '${ref}'`, ...advice].join('\n'),
  );
}

/** Where the work in hand left `ref`. What a merge in progress brings in counts as merged. */
export function mergeBase(repository: Repository, ref: string): string {
  const commit = resolveCommit(repository, ref);
  const { status, stdout } = repository.git.attempt(['merge-base', commit, ...nextParents(repository)]);
  if (status === 0) return stdout.toString().trim();
  const advice = isShallow(repository) ? UNSHALLOW : 'Name a branch that this one started from.';
  throw new EfmtError(GitProblems.noMergeBase, `HEAD and '${ref}' have no commit in common\n${advice}`);
}

export function findCommit({ git }: Repository, ref: string): string | undefined {
  const { status, stdout } = git.attempt([
    'rev-parse',
    '-q',
    '--verify',
    '--end-of-options',
    `${ref}^{commit}`,
  ]);
  return status === 0 ? stdout.toString().match(/^\w+/)?.[0] : undefined;
}

function isShallow({ git }: Repository): boolean {
  return git.text(['rev-parse', '--is-shallow-repository']) === 'true';
}
