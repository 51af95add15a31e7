import type { Problem } from '../../engine/problems/problem.ts';

export const ActionProblems = {
  missingInput: {
    code: 'FMT-0300',
    title: 'The command lacks a token, a repository or a pull request',
    cause:
      '`review` or `sweep-pr` found one of them neither in its flags nor in the variables that GitHub Actions sets.',
    example: 'efmt-bot review --pr 12',
    cure: 'Set GITHUB_TOKEN, and outside Actions pass `--repo OWNER/NAME` and `--pr NUMBER`.',
  },
  rateLimited: {
    code: 'FMT-0302',
    title: "GitHub's rate limit was reached",
    cause: 'The token has used up its requests, and the limit lifts later than `review` is willing to wait.',
    example: 'efmt-bot review',
    cure: 'Run it again after the time given. Nothing is posted twice.',
  },
} as const satisfies Record<string, Problem>;
