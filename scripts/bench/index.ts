// Runs the benchmarks. Each is a file here that exports `run`.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { Argument, InvalidArgumentError, program } from 'commander';
import { positiveInteger } from '../../cli/arguments.ts';
import { statOf } from '../../local/disk/disk.ts';

const BENCHMARKS = [
  'corpus',
  'status',
  'scaling',
  'hook',
  'merge',
  'editor',
  'app',
  'app-load',
  'action',
  'history',
];

function existingFolder(path: string): string {
  // npm runs scripts in the project's root, and says where it was started.
  const folder = resolve(process.env.INIT_CWD ?? '.', path);
  if (!statOf(folder)?.isDirectory()) throw new InvalidArgumentError('There is no such folder.');
  return folder;
}

program
  .name('npm run bench --')
  .addArgument(new Argument('[names...]', 'the benchmarks to run; by default all').choices(BENCHMARKS))
  .option(
    '--corpus <dir>',
    'the Erlang code for `corpus` and `status`; by default an installed OTP',
    existingFolder,
  )
  .option('--rounds <n>', 'how often those two time each command', positiveInteger, 5)
  .option('--repository <dir>', 'the git repository whose commits `history` replays', existingFolder)
  .option('--no-build', 'use dist/ as it is')
  .parse();

if (program.opts().build) execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
// Node would read these certificates on every start, which flatters any ratio to that start.
delete process.env.NODE_EXTRA_CA_CERTS;

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
for (const name of program.args.length > 0 ? program.args : BENCHMARKS) {
  console.log(`\n## ${name}\n`);
  const { run } = await import(`./${name}.ts`);
  await run(program.opts());
}
