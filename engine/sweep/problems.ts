import type { Problem } from '../problems/problem.ts';

export const SweepProblems = {
  ignoreFileNotRegular: {
    code: 'FMT-0403',
    title: '.git-blame-ignore-revs is not a regular file',
    cause: 'A sweep commit is recorded in that file, and in this repository it is a link or a folder.',
    example: 'ln -s elsewhere .git-blame-ignore-revs && git add -A && git commit && efmt-bot sweep --commit',
    cure: 'Make it a regular file, or sweep without `--commit` and record the commit yourself.',
  },
} as const satisfies Record<string, Problem>;
