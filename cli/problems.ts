import type { Problem } from '../engine/problems/problem.ts';

export const CliProblems = {
  outputFailed: {
    code: 'FMT-0113',
    title: 'The output cannot be written',
    cause: 'Standard output leads to a full disk or a device that failed, so the output is incomplete.',
    example: 'efmt-bot fmt src/a.erl > /dev/full',
    cure: 'Free some space or send the output elsewhere, and run the command again.',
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
  unknownPath: {
    code: 'FMT-0205',
    title: 'No such path in the repository',
    cause: 'A path given on the command line does not exist, or lies outside the work tree.',
    example: 'efmt-bot changed scr/',
    cure: 'Give files or folders relative to the current folder.',
  },
} as const satisfies Record<string, Problem>;
