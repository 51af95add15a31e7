import type { Problem } from '../../engine/problems/problem.ts';

export const SweepCommandProblems = {
  operationInProgress: {
    code: 'FMT-0400',
    title: 'A merge or rebase is in progress',
    cause: 'A sweep made during a merge, rebase, cherry-pick, revert or bisection would become part of it.',
    example: 'git merge --no-commit topic && efmt-bot sweep --commit',
    cure: 'Finish or abort what git is doing, then sweep.',
  },
  nothingToCommitOn: {
    code: 'FMT-0401',
    title: 'No commit to sweep',
    cause: 'A sweep commit reformats what is already committed, and this branch has no commit yet.',
    example: 'git init && efmt-bot sweep --commit',
    cure: 'Commit the code first. New code can simply be formatted with `efmt-bot fmt -w`.',
  },
  noSuchPath: {
    code: 'FMT-0402',
    title: 'No such path in the project',
    cause: 'A path given to `status` or `sweep` does not exist, or lies outside the repository.',
    example: 'efmt-bot sweep scr/',
    cure: 'Give files or folders, relative to the current folder.',
  },
} as const satisfies Record<string, Problem>;
