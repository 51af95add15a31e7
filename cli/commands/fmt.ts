import { type Command, type CommanderError, Option } from 'commander';
import { statOf } from '../../local/disk/disk.ts';
import { collect, positiveInteger } from '../arguments.ts';
import { collectRange, type FmtFlags, STDIN } from '../fmt/flags.ts';
import { runFmt } from '../fmt/run.ts';
import { readStdin, returnStdin } from '../fmt/stdin.ts';
import { addHeaderFlags } from '../header-flags.ts';
import { printDiagnostics } from '../output/diagnostics.ts';
import { isTerminal } from '../output/streams.ts';
import { CliProblems } from '../problems.ts';
import { addStyleFlags } from '../style-flags.ts';
import { addVersionFlag } from '../version.ts';

const MORE_HELP = `
With -c, -w or --show-files and no files, it takes *.erl, *.hrl, *.app.src,
*.escript, rebar.config and what the settings add, less what git ignores and
the settings exclude. With no formatter configured, the style is efmt's.
It exits with 1 on a failure or, with -c, a difference.

Examples:
  efmt-bot fmt src/shop.erl    print the file, formatted
  efmt-bot fmt -w              format the whole project in place
  efmt-bot fmt -c              check it, as in CI
  efmt-bot fmt --stdin-filepath src/shop.erl --lines 10:25 - < src/shop.erl`;

export function define(command: Command): void {
  command
    .description("Formats whole files in the project's style, with efmt's flags.")
    .argument('[files...]', 'files, folders, or - for standard input')
    .addOption(new Option('-c, --check', 'print a diff of what is not formatted').conflicts('write'))
    .option('-w, --write', 'format the files in place')
    .option('--show-files', 'only list the files')
    .option(
      '-e, --exclude-file <regex>',
      'leave matching paths out of the default files (repeatable)',
      collect,
    )
    .option('--default-off', 'format only after a `% @efmt:on` comment')
    .option('--allow-partial-failure', 'make a form that does not parse a warning')
    .option('--check-line-length <n>', 'with -c, also report lines wider than this', positiveInteger)
    .option('--lines <first:last>', 'format only these lines of one file (repeatable)', collectRange)
    .option('--stdin-filepath <path>', 'the file that standard input comes from')
    .option('--disable-rebar3-mode', 'take no settings from rebar.config')
    .option('--parallel', 'accepted as in efmt; threads are used whenever they help')
    .option('--color', 'colour the diff, also in a pipe')
    .option('--verbose', 'say what became of each file');
  addVersionFlag(addHeaderFlags(addStyleFlags(command)))
    .addHelpText('after', MORE_HELP)
    .exitOverride(returnBuffer)
    .action(run);
}

async function run(files: string[], flags: FmtFlags, command: Command): Promise<void> {
  const names = files.length > 0 ? files : [flags.stdinFilepath === undefined ? '.' : STDIN];
  const takesDefaults = flags.check || flags.write || flags.showFiles;
  if (files.length === 0 && names[0] !== STDIN && !takesDefaults) command.help({ error: true });
  if (flags.stdinFilepath !== undefined && !names.includes(STDIN)) {
    command.error('error: --stdin-filepath names standard input, so give - as the file');
  }
  if (flags.lines && (names.length > 1 || statOf(names[0])?.isDirectory())) {
    command.error('error: --lines takes exactly one file');
  }
  if (flags.checkLineLength && !flags.check) {
    const message = '--check-line-length has no effect without -c';
    printDiagnostics(undefined, [{ code: CliProblems.usage.code, severity: 'warning', message }]);
  }
  process.exitCode = (await runFmt(names, flags)) ? 0 : 1;
}

/** An editor replaces its buffer with the output, even when it got a flag wrong. */
function returnBuffer(error: CommanderError): never {
  const words = process.argv.map((word) => word.split('=')[0]);
  const has = (...wanted: string[]) => wanted.some((word) => words.includes(word));
  const isFilter = has(STDIN, '--stdin-filepath') && !has('-c', '--check', '--show-files');
  if (error.exitCode !== 0 && isFilter && !isTerminal('stdin')) returnStdin(readStdin());
  throw error;
}
