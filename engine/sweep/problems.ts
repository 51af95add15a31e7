import type { Problem } from '../problems/problem.ts';

export const SweepProblems = {
  ignoreFileNotRegular: {
    code: 'FMT-0403',
    title: '.git-blame-ignore-revs is not a regular file',
    cause: 'A sweep commit is recorded in that file, and in this repository it is a link or a folder.',
    example: 'ln -s elsewhere .git-blame-ignore-revs && git add -A && git commit && efmt-bot sweep --commit',
    cure: 'Make it a regular file, or sweep without `--commit` and record the commit yourself.',
  },
  messageRefused: {
    code: 'FMT-0404',
    title: "The commit-msg hook refused a sweep's message",
    cause: '`sweep.commit_msg_hook` is set, and the hook failed or left no message. Nothing was changed.',
    example: 'efmt-bot sweep --commit --message "not what the hook wants"',
    cure: 'Set `sweep.commit_message`, or give `--message`, as the hook asks. `sweep.sign_off` adds a sign-off.',
  },
} as const satisfies Record<string, Problem>;
