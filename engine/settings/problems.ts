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
  straySettings: {
    code: 'FMT-0104',
    title: 'A settings file is not read',
    cause:
      'Only .efmt.yml, in lower case and at the root of the repository, holds settings. What this file excludes is formatted.',
    example: 'A file named .efmt.yaml, or .github/.efmt.yml',
    cure: 'Move its settings to .efmt.yml at the root, with paths from there. If it serves another purpose, put it or its folder under `exclude`.',
  },
  otherFormatter: {
    code: 'FMT-0105',
    title: 'The project uses a formatter that is not built in',
    cause: 'rebar.config names rebar3_format. Any other style would fight it, so its files are left alone.',
    example: '{project_plugins, [rebar3_format]}.',
    cure: 'In .efmt.yml, set `formatter: rebar3_format` to run it on changed lines, or `style: efmt` or `style: erlfmt` to move to that style.',
  },
  leftAlone: {
    code: 'FMT-0106',
    title: 'A file that was named is left alone',
    cause:
      'It is not Erlang, it is generated or a link, or the settings leave it out. The message says which.',
    example: 'efmt-bot changed -w config/sys.config',
    cure: 'Change `include`, `exclude` or `format_generated` in .efmt.yml, or the entry in rebar.config. A .yrl or .xrl file is never formatted.',
  },
} as const satisfies Record<string, Problem>;
