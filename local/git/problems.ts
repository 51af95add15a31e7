import type { Problem } from '../../engine/problems/problem.ts';

export const GitProblems = {
  gitMissing: {
    code: 'FMT-0200',
    title: 'git could not be started',
    cause: 'The command needs git, and there is none on PATH.',
    example: 'PATH=/nowhere efmt-bot changed',
    cure: 'Install git, or add its folder to PATH. `efmt-bot fmt` works without it.',
  },
  gitFailed: {
    code: 'FMT-0201',
    title: 'git failed',
    cause: 'A git command ended with an error, which the message quotes. Often the index is locked.',
    example: 'touch .git/index.lock && efmt-bot changed --staged -w',
    cure: 'Do what git says, then run the command again.',
  },
  notARepository: {
    code: 'FMT-0202',
    title: 'Not in a git work tree',
    cause: 'The command works from what git knows, and this folder is not in the work tree of a repository.',
    example: 'cd /tmp && efmt-bot changed',
    cure: 'Run it inside a repository, or name one with `-C DIR`. `efmt-bot fmt` formats whole files anywhere.',
  },
  unknownRef: {
    code: 'FMT-0203',
    title: 'Unknown base',
    cause: 'No branch, tag or commit in this clone has the name given to `--base`.',
    example: 'efmt-bot changed --base mian',
    cure: 'Check the spelling against `git branch --all`, or fetch the branch first.',
  },
  noMergeBase: {
    code: 'FMT-0204',
    title: 'No commit in common with the base',
    cause: 'HEAD and the base share no commit in this clone. A shallow clone, as CI makes, usually lacks it.',
    example: 'git clone --depth 1 --no-single-branch URL . && efmt-bot changed --base origin/stable',
    cure: 'Run `git fetch --unshallow`. With actions/checkout, set `fetch-depth: 0`.',
  },
  conflictMarkers: {
    code: 'FMT-0206',
    title: 'File has conflict markers',
    cause: 'The file holds an unresolved merge conflict, so none of it is formatted.',
    example: '<<<<<<< HEAD\nport() -> 80.\n=======\nport() -> 443.\n>>>>>>> tls',
    cure: 'Resolve the conflict, then format again.',
  },
  filteredFile: {
    code: 'FMT-0207',
    title: 'Staged text is filtered',
    cause:
      'A `filter`, `ident` or `working-tree-encoding` attribute makes the staged lines differ from those ' +
      'in the work tree, so formatting them might not be safe.',
    example: '*.erl filter=crypt',
    cure: 'Run `efmt-bot changed -w`, which formats the file in the work tree, and stage it again.',
  },
  stagedMeanwhile: {
    code: 'FMT-0208',
    title: 'Staged again during formatting',
    cause: 'Another program staged the file while it was being formatted. What it staged is kept as it is.',
    example: 'efmt-bot changed --staged -w & git add src/shop.erl',
    cure: 'Run `efmt-bot changed --staged -w` again.',
  },
  undecodableName: {
    code: 'FMT-0209',
    title: 'File name is not UTF-8',
    cause: 'The name of a changed file is not valid UTF-8, so the file is skipped.',
    example: "touch $'caf\\xe9.erl' && efmt-bot changed",
    cure: 'Rename the file.',
  },
  notCheckedOut: {
    code: 'FMT-0213',
    title: 'File is not checked out',
    cause: 'A changed file needs formatting, but a sparse checkout leaves it out of the work tree.',
    example: 'git sparse-checkout set apps/web && efmt-bot changed --base main -w',
    cure: 'Add its folder with `git sparse-checkout add`, and run the command again.',
  },
} as const satisfies Record<string, Problem>;
