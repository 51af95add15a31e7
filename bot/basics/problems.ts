import type { Problem } from '../../engine/problems/problem.ts';

export const BotProblems = {
  gitHubFailed: {
    code: 'FMT-0301',
    title: 'GitHub refused a request or did not answer',
    cause: 'The token is wrong or lacks a permission, the pull request does not exist, or GitHub is down.',
    example: 'GITHUB_TOKEN=expired efmt-bot review --repo acme/shop --pr 12',
    cure: 'Check the token and GITHUB_API_URL. After an outage, run the check again.',
  },
  tooCostly: {
    code: 'FMT-0303',
    title: 'Formatting took too much time or memory',
    cause: 'On pull requests each file is formatted under a time and a memory cap, and one was exceeded.',
    example: 'A generated module of several megabytes.',
    cure: 'Exclude the file in .efmt.yml, mark it `linguist-generated`, or format it locally.',
  },
  tooMuchToRead: {
    code: 'FMT-0304',
    title: 'Too much to read through the API',
    cause: 'A file is above the size limit, or needs more headers than are fetched for one file.',
    example: 'A module that includes hundreds of headers and does not parse without them.',
    cure: 'Format it locally with `efmt-bot changed --base BRANCH -w`, or exclude it in .efmt.yml.',
  },
  internal: {
    code: 'FMT-0305',
    title: 'efmt-bot failed on a pull request',
    cause: 'A fault in efmt-bot, not in the pull request.',
    example: 'The check says that efmt-bot could not finish.',
    cure: 'Run the check again. If it fails again, report it with the log of the App or the CI job.',
  },
  sweepBranchTaken: {
    code: 'FMT-0306',
    title: "The sweep's branch holds someone's work",
    cause:
      'Each sweep replaces the branch efmt-bot/sweep, and it has commits or changes that efmt-bot did not make.',
    example: 'A commit pushed to efmt-bot/sweep before its pull request was closed, or after it was merged.',
    cure: 'Move that work to another branch, and delete efmt-bot/sweep.',
  },
} as const satisfies Record<string, Problem>;
