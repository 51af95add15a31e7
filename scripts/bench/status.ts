// `status` and the planning of a sweep beside `fmt -c`, on legacy code and again once it is formatted.
// Commands take turns, so that a busy machine slows them all.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { loadCorpus } from './corpus/sources.ts';
import { Workbench } from './corpus/workbench.ts';

const BIN = fileURLToPath(new URL('../../dist/efmt-bot.js', import.meta.url));
// With no style configured, a plain `status` measures both.
const COMMANDS = [['fmt', '-c'], ['status', '--style=efmt'], ['status'], ['sweep', '--dry-run']];
const HISTORY_COMMITS = 5000;

export async function run(options: { corpus?: string; rounds: number }): Promise<void> {
  const corpus = loadCorpus(options.corpus);
  const bench = new Workbench(corpus);
  console.log(`${bench.paths.length} files from ${corpus.origin}, under ${HISTORY_COMMITS} later commits`);
  git(bench, 'init', '--initial-branch=main');
  commitAll(bench);
  addHistory(bench);
  printTimes(bench, 'Legacy code', options.rounds);

  bench.run([process.execPath, BIN, 'fmt', '-w']);
  commitAll(bench);
  printTimes(bench, 'Formatted code', options.rounds);
}

function printTimes(bench: Workbench, heading: string, rounds: number): void {
  const times = Array.from({ length: rounds }, () =>
    COMMANDS.map((args) => {
      const { seconds, status, stderr } = bench.run([process.execPath, BIN, ...args]);
      const isExpected = status === 0 || (status === 1 && args[0] === 'fmt');
      if (!isExpected) throw new Error(`${args[0]} ended with ${status}\n${stderr}`);
      return seconds;
    }),
  );
  const medians = COMMANDS.map((_, at) => times.map((round) => round[at]).sort((a, b) => a - b)[rounds >> 1]);
  console.log(heading);
  for (const [at, seconds] of medians.entries()) {
    const ratio = (seconds / medians[0]).toFixed(2);
    console.log(
      `  ${COMMANDS[at].join(' ').padEnd(20)}${seconds.toFixed(2).padStart(6)} s  ${ratio} x fmt -c`,
    );
  }
}

/** None of these commits touches Erlang, so a sweep has to read them all to learn a file's age. */
function addHistory(bench: Workbench): void {
  const commits = Array.from({ length: HISTORY_COMMITS }, (_, n) => [
    'commit refs/heads/main',
    'committer author <author@example.invalid> now',
    'data 0',
    ...(n === 0 ? ['from refs/heads/main^0'] : []),
    'M 100644 inline notes.txt',
    `data ${String(n).length}`,
    `${n}\n`,
  ]);
  const input = commits.flat().join('\n');
  execFileSync(
    'git',
    ['-C', git(bench, 'rev-parse', '--show-toplevel'), 'fast-import', '--quiet', '--date-format=now'],
    { input },
  );
  git(bench, 'reset', '--hard');
}

function commitAll(bench: Workbench): void {
  git(bench, 'add', '--all');
  const author = ['-c', 'user.name=author', '-c', 'user.email=author@example.invalid'];
  git(bench, ...author, 'commit', '--no-verify', '--no-gpg-sign', '--allow-empty', '--message=Erlang');
}

function git(bench: Workbench, ...args: string[]): string {
  const { status, stdout, stderr } = bench.run(['git', ...args]);
  if (status !== 0) throw new Error(`git ${args.join(' ')} ended with ${status}\n${stderr}`);
  return stdout.toString().trim();
}
