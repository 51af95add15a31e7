import type { Problem } from '../../engine/problems/problem.ts';

export const FormatterProblems = {
  notAllowed: {
    code: 'FMT-0500',
    title: 'The formatter has not been allowed',
    cause:
      '`formatter` in .efmt.yml names a program, and a repository cannot have a program run by itself. ' +
      'It was never allowed here, or the command or its script has changed since.',
    example: "echo 'formatter: erlfmt' > .efmt.yml && efmt-bot changed",
    cure:
      'In a clone, read .efmt.yml and run `efmt-bot allow`. In CI and for the App, list the formatter in ' +
      "EFMT_ALLOW_FORMATTERS, or in the Action's `allow-formatters`.",
  },
  missing: {
    code: 'FMT-0501',
    title: "The formatter's program was not found",
    cause:
      'The program is not executable on the PATH that efmt-bot was started with, and rebar3 has not built ' +
      'it under _build. A plugin that git tracks does not count, and neither does any on a pull request.',
    example: 'formatter: erlfmt  # in a fresh clone, with erlfmt as a rebar3 plugin',
    cure:
      'Run `rebar3 compile` to build the plugins, or put the program on PATH. A git client with a window ' +
      "may have a shorter PATH than your shell. For erlfmt's style, `style: erlfmt` needs no program.",
  },
  failed: {
    code: 'FMT-0502',
    title: 'The formatter failed on a file',
    cause:
      'It exited with an error, gave no result or wrote too much, often because of a syntax error. ' +
      'The file is left as it is.',
    example: 'formatter:\n  command: [erlfmt, --no-such-flag]',
    cure: 'Mend what its message names, or exclude the file in .efmt.yml.',
  },
  timedOut: {
    code: 'FMT-0503',
    title: 'The formatter took too long',
    cause:
      'All its runs on one file share a time limit, after which it is killed. The file is left as it is.',
    example: 'formatter:\n  command: [sleep, "600"]',
    cure: 'Exclude the file in .efmt.yml, or set EFMT_FORMATTER_SECONDS higher.',
  },
  badEnvironment: {
    code: 'FMT-0504',
    title: 'A variable about formatters has a wrong value',
    cause:
      'EFMT_ALLOW_FORMATTERS is not a list of presets and commands, or EFMT_FORMATTER_SECONDS is no number.',
    example: 'EFMT_ALLOW_FORMATTERS=true efmt-bot changed',
    cure: `Name each formatter, as in EFMT_ALLOW_FORMATTERS='erlfmt, ["my-formatter", "-"]'.`,
  },
  unusableSetting: {
    code: 'FMT-0505',
    title: 'The formatter cannot be run as it is set up',
    cause:
      'The command names a file of the repository, which is never run for a pull request, or the ' +
      "formatter's entry in rebar.config has a value that is not passed on.",
    example: '{format, [{formatter, my_own_formatter}]}.',
    cure: 'Install the formatter outside the repository, and name it with `command` in .efmt.yml.',
  },
  unsafeDirective: {
    code: 'FMT-0506',
    title: 'A directive in the file could make the formatter run code',
    cause:
      'rebar3_format evaluates what follows `% @format`, and its `-format` attribute can name a module to ' +
      'call or a folder to write in. Only numbers and plain words are passed on, so the file is left as it is.',
    example: '% @format #{paper => list_to_integer(os:cmd("tput cols"))}.',
    cure: 'Write the options out on one line, as in `% @format #{paper => 80}.`, or remove the directive.',
  },
} as const satisfies Record<string, Problem>;

export function isToolProblem(code: string): boolean {
  return Object.values(FormatterProblems).some((problem) => problem.code === code);
}
