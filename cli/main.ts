// Loads only the command that runs, since starting takes longer than most work.

import { Command, CommanderError } from 'commander';
import { EfmtError } from '../engine/problems/problem.ts';
import { reasonFor } from '../local/disk/errors.ts';
import { DiskProblems } from '../local/disk/problems.ts';
import { type CommandModule, Exit } from './command.ts';
import { printError } from './output/diagnostics.ts';
import { writeErr, writeOut } from './output/streams.ts';
import { CliProblems } from './problems.ts';
import { addVersionFlag } from './version.ts';

/** Each has a file of its name in commands/. */
const COMMANDS = {
  changed: 'format the lines that you changed',
  fmt: "format whole files, with efmt's flags",
  install: 'format staged changes on every commit',
  uninstall: 'remove what install set up',
  allow: 'let the formatter named in .efmt.yml run',
  hook: 'run a git hook (git calls this)',
  lsp: 'run the language server (your editor calls this)',
  review: 'review a pull request from CI',
  serve: 'run the GitHub App',
  status: 'show how much of the code is in style',
  sweep: 'format the next batch of old code',
  'sweep-pr': 'open that batch as a pull request, from CI',
  explain: 'explain an FMT code',
};

const EXAMPLES = `
Examples:
  efmt-bot changed -w    format what you changed since the last commit
  efmt-bot install       do that on every commit
  efmt-bot fmt --help    show the flags of a command`;

/** efmt has one exit code for a difference and for a failure. */
const FMT_FAILURE = 1;

let failureCode: number = Exit.couldNotRun;

function createProgram(): Command {
  const program = new Command('efmt-bot')
    .description('An Erlang formatter that formats only what a change touched.')
    .option('-C <dir>', 'run as if started in this folder', changeFolder)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut, writeErr, outputError: printUsageError })
    .showHelpAfterError('Add --help for the usage.')
    .addHelpText('after', EXAMPLES)
    .hook('preSubcommand', (_, command) => load(command));
  for (const [name, summary] of Object.entries(COMMANDS)) program.command(name).summary(summary);
  // Commander's own would show a command before it is loaded.
  program.command('help [command]', { hidden: true }).action(async (name?: string) => {
    const command = program.commands.find((known) => known.name() === name);
    if (command) await load(command);
    (command ?? program).help();
  });
  return addVersionFlag(program.helpCommand(false));
}

async function load(command: Command): Promise<void> {
  const name = command.name();
  if (!(name in COMMANDS)) return;
  if (name === 'fmt') failureCode = FMT_FAILURE;
  const { define }: CommandModule = await import(`./commands/${name}.ts`);
  define(command);
}

/** As in git, each `-C` starts from the one before, and an empty one does nothing. */
function changeFolder(path: string): void {
  try {
    if (path) process.chdir(path);
  } catch (error) {
    throw new EfmtError(DiskProblems.unreadable, `cannot enter this folder: ${reasonFor(error)}`, { path });
  }
}

function printUsageError(text: string): void {
  printError(new EfmtError(CliProblems.usage, text.replace(/^error: /, '').trimEnd()));
}

function fail(error: unknown): void {
  // Commander has printed its own message, or the help.
  const isReported = error instanceof CommanderError;
  if (!isReported) printError(error);
  process.exitCode = isReported && error.exitCode === 0 ? Exit.done : failureCode;
}

// Node's own exit code would be 1, which means that something needs formatting.
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});

createProgram().parseAsync().catch(fail);
