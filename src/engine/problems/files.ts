import type { Problem } from './problem.ts';

export const FileProblems = {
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
  unreadable: {
    code: 'FMT-0110',
    title: 'A file or folder cannot be read',
    cause: 'It does not exist, or you may not read it.',
    example: 'efmt-bot fmt missing.erl',
    cure: 'Check the path and its permissions.',
  },
  unwritable: {
    code: 'FMT-0111',
    title: 'A file cannot be written',
    cause: 'The file or its folder is read-only, or the disk is full. The file is as it was.',
    example: 'chmod a-w src/a.erl && efmt-bot fmt -w src/a.erl',
    cure: 'Make the file and its folder writable, or free some space, and run the command again.',
  },
  changedMeanwhile: {
    code: 'FMT-0112',
    title: 'A file changed while it was being formatted',
    cause: 'Another program saved or removed the file after it was read. That version was kept.',
    example: 'An editor saves src/a.erl while `efmt-bot fmt -w` runs.',
    cure: 'Run the command again.',
  },
  outputFailed: {
    code: 'FMT-0113',
    title: 'The output cannot be written',
    cause: 'Standard output leads to a full disk or a device that failed, so the output is incomplete.',
    example: 'efmt-bot fmt src/a.erl > /dev/full',
    cure: 'Free some space or send the output elsewhere, and run the command again.',
  },
  lineTooLong: {
    code: 'FMT-0120',
    title: 'A line is too long',
    cause:
      'The line is wider than `--check-line-length`, or than `line_length` in .efmt.yml. Formatting never breaks a line for its length.',
    example: 'efmt-bot fmt -c --check-line-length 80',
    cure: 'Put a line break inside the list, call or expression, and format again.',
  },
  usage: {
    code: 'FMT-0130',
    title: 'The command line is wrong',
    cause: 'A command, flag or value is unknown or missing, or some flags do not go together.',
    example: 'efmt-bot changed --staged --base main',
    cure: 'See `efmt-bot --help` for the commands, and `efmt-bot COMMAND --help` for the flags of one.',
  },
  unexpected: {
    code: 'FMT-0199',
    title: 'Unexpected failure',
    cause: 'Something went wrong that efmt-bot has no explanation for. This is a bug in efmt-bot.',
    example: 'The message holds a stack trace.',
    cure: 'Report it, with the message and the command that you ran.',
  },
} as const satisfies Record<string, Problem>;
