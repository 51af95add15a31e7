import type { Problem } from './problem.ts';

export const SweepProblems = {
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
  ignoreFileNotRegular: {
    code: 'FMT-0403',
    title: '.git-blame-ignore-revs is not a regular file',
    cause: 'A sweep commit is recorded in that file, and in this repository it is a link or a folder.',
    example: 'ln -s elsewhere .git-blame-ignore-revs && git add -A && git commit && efmt-bot sweep --commit',
    cure: 'Make it a regular file, or sweep without `--commit` and record the commit yourself.',
  },
  mergedWithoutFormatting: {
    code: 'FMT-0410',
    title: 'Merged without regard to formatting',
    cause:
      'The merge driver could not format the three sides, often because .efmt.yml is itself in conflict. ' +
      'The file holds the result of a plain merge, so some of its conflicts may be about formatting only.',
    example: "echo 'exclude: [' > .efmt.yml && git merge topic",
    cure: 'Mend what the message names, then merge the file again with `git checkout --merge -- FILE`.',
  },
  driverRunByHand: {
    code: 'FMT-0411',
    title: 'The merge driver was not started by git',
    cause: 'The merge driver needs the three versions of a file, which git hands it during a merge.',
    example: 'efmt-bot hook merge-driver',
    cure: 'Run `efmt-bot install --merge-driver` once, then merge as usual.',
  },
} as const satisfies Record<string, Problem>;
