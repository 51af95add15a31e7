import type { Problem } from '../problems/problem.ts';

export const SettingsProblems = {
  settingsSyntax: {
    code: 'FMT-0100',
    title: 'A settings file cannot be parsed',
    cause: '.efmt.yml is not valid YAML, or the `{efmt, [...]}` entry of a rebar.config is not a valid term.',
    example: 'exclude: [*.hrl]',
    cure: 'Mend the line shown. In YAML, indent with spaces, and quote a glob that starts with `*`, `!` or `{`.',
  },
  unknownSetting: {
    code: 'FMT-0101',
    title: 'Unknown setting',
    cause: '.efmt.yml has a key that this version does not know.',
    example: 'exclued: [deps]',
    cure: 'Correct or remove the key. docs/settings.md lists them all.',
  },
  wrongSetting: {
    code: 'FMT-0102',
    title: 'A setting has a wrong value',
    cause: 'The value is not of the kind that its key takes.',
    example: 'line_length: wide',
    cure: 'Give it a value of the kind that the message names.',
  },
  badRegex: {
    code: 'FMT-0103',
    title: 'Not a regular expression',
    cause: '`--exclude-file` and `{exclude_file, Regex}` take a regular expression, not a glob.',
    example: "efmt-bot fmt -c -e '*.hrl'",
    cure: 'Write `\\.hrl$`, or put the glob under `exclude` in .efmt.yml.',
  },
} as const satisfies Record<string, Problem>;
