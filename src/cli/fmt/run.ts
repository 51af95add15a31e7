import { printable } from '../../engine/problems/render.ts';
import { wantsColour } from '../output/colours.ts';
import { printDiagnostics, printError } from '../output/diagnostics.ts';
import { isTerminal, writeErr, writeOut } from '../output/streams.ts';
import { runInOrder } from '../pool/pool.ts';
import { type FmtFlags, STDIN } from './flags.ts';
import { type FmtJob, prepareFmt } from './job.ts';
import { planJobs } from './plan.ts';
import { readStdin } from './stdin.ts';

/** Returns whether all went well: no failure and, with `--check`, no difference. */
export async function runFmt(names: readonly string[], flags: FmtFlags): Promise<boolean> {
  const piped = names.includes(STDIN) && !flags.showFiles ? readStdin() : undefined;
  let isListComplete = true;
  const jobs = await planJobs(names, flags, piped, (error) => {
    printError(error);
    isListComplete = false;
  }).catch((error: unknown) => {
    // An editor replaces its buffer with whatever comes back.
    if (piped && !flags.check) writeOut(piped);
    throw error;
  });
  if (flags.showFiles) {
    const shown = isTerminal('stdout') ? printable : String;
    writeOut(jobs.map(({ name }) => `${shown(name)}\n`).join(''));
    return isListComplete;
  }
  if (jobs.length === 0) writeErr('No Erlang files found.\n');
  return (await runJobs(jobs, flags)) && isListComplete;
}

async function runJobs(jobs: readonly FmtJob[], flags: FmtFlags): Promise<boolean> {
  const outcomes = runInOrder({
    prepare: prepareFmt,
    worker: new URL('./fmt.worker.js', import.meta.url),
    setup: { ...flags, color: flags.color ?? wantsColour('stdout') },
    inputs: jobs,
    sizeOf: (job) => job.size,
    label: flags.check ? 'Checking' : 'Formatting',
  });
  let [changed, failed] = [0, 0];
  for await (const { name, state, output, diagnostics } of outcomes) {
    if (state === 'formatted' || state === 'needs formatting') changed++;
    if (diagnostics.some(({ severity }) => severity === 'error')) failed++;
    const isRead = !output || writeOut(output);
    printDiagnostics(name, diagnostics);
    if (flags.verbose) writeErr(`${printable(name)}: ${state}\n`);
    // With --write there are still files to see to.
    if (!isRead && !flags.write) return failed === 0 && !flags.check;
  }
  if (jobs.some((job) => !job.piped)) writeErr(summary(flags, jobs.length, changed, failed));
  return failed === 0 && !(flags.check && changed > 0);
}

function summary({ check, write }: FmtFlags, total: number, changed: number, failed: number): string {
  const share = (count: number) => (total === 1 ? '1 file' : `${count} of ${total} files`);
  const lines = [
    check && changed > 0 && `Not formatted: ${share(changed)}. Use -w in place of -c to format.`,
    write && changed > 0 && `Formatted ${share(changed)}.`,
    failed > 0 && total > 1 && `Errors in ${share(failed)}.`,
  ];
  return lines.map((line) => (line ? `${line}\n` : '')).join('');
}
