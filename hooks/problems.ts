import type { Problem } from '../engine/problems/problem.ts';

export const HookProblems = {
  hooksElsewhere: {
    code: 'FMT-0210',
    title: 'Hooks are managed elsewhere',
    cause:
      'A hook manager owns the pre-commit hook, or the hooks folder is tracked or may serve other ' +
      'repositories. A hook written there would be overwritten, never run, or run where nobody asked for it.',
    example: 'git config --global core.hooksPath ~/.githooks && efmt-bot install',
    cure: 'Add the lines that the message gives to the file that it names.',
  },
  hookInTheWay: {
    code: 'FMT-0211',
    title: 'A hook would be lost',
    cause:
      'The installed hook was edited, or another program replaced it while an earlier hook was still ' +
      'kept beside it.',
    example: 'echo "make test" >> .git/hooks/pre-commit && efmt-bot uninstall',
    cure: 'Move what you want to keep into .git/hooks/pre-commit.before-efmt-bot and delete pre-commit.',
  },
  hookNotWritten: {
    code: 'FMT-0212',
    title: 'The hook could not be written',
    cause: 'The hooks folder is read-only, or is on a file system that does not run programs.',
    example: 'chmod a-w .git/hooks && efmt-bot install',
    cure: 'Make the folder writable, or move the repository off a `noexec` mount.',
  },
  mergedWithoutFormatting: {
    code: 'FMT-0410',
    title: 'Merged without regard to formatting',
    cause:
      'The merge driver could not format the three sides, often because the settings are themselves in conflict. ' +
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
