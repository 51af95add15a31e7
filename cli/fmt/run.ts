import { printable } from '../../engine/problems/render.ts';
import type { Notice } from '../../engine/settings/left-alone.ts';
import { SettingsProblems } from '../../engine/settings/problems.ts';
import { statOf } from '../../local/disk/disk.ts';
import { BYTES_PER_START } from '../../local/formatters/recipe.ts';
import { runInOrder } from '../../local/pool/pool.ts';
import { withoutOptimiser } from '../optimiser.ts';
import { wantsColour } from '../output/colours.ts';
import { printDiagnostics, printError, printNotices } from '../output/diagnostics.ts';
import { Progress } from '../output/progress.ts';
import { isTerminal, writeErr, writeOut } from '../output/streams.ts';
import { CliProblems } from '../problems.ts';
import { type FmtFlags, STDIN } from './flags.ts';
import { deferInterruption } from './interruption.ts';
import { type FmtJob, prepareFmt } from './job.ts';
import { type Plan, planJobs } from './plan.ts';
import { readStdin, returnStdin } from './stdin.ts';

/** Returns whether all went well: no failure and, with `--check`, no difference. */
export async function runFmt(names: readonly string[], flags: FmtFlags): Promise<boolean> {
  const piped = names.includes(STDIN) && !flags.showFiles ? readStdin() : undefined;
  const isOneFile = names.length === 1 && !statOf(names[0])?.isDirectory();
  const plan = () => planJobs(names, flags, piped);
  const { jobs, notices, errors } = await (isOneFile ? plan() : withoutOptimiser(plan)).catch(
    (error: unknown): Plan => ({ jobs: [], notices: new Map(), errors: new Map([[error, '.']]) }),
  );
  for (const [root, found] of notices) printNotices(found, root);
  for (const [error, folder] of errors) printError(error, folder);
  if (flags.showFiles) {
    const shown = isTerminal('stdout') ? printable : String;
    for (const { name, warning } of jobs) printDiagnostics(name, warning ? [warning] : []);
    writeOut(jobs.map(({ name, style }) => (style ? `${shown(name)}\n` : '')).join(''));
    return errors.size === 0;
  }
  if (piped && !flags.check && !jobs.some((job) => job.piped)) returnStdin(piped);
  const isExplained = errors.size > 0 || [...notices.values()].flat().some(isOtherFormatter);
  if (jobs.length === 0 && !isExplained) writeErr('No Erlang files found.\n');
  if (flags.printWidth && jobs.some(isInEfmtStyle) && !jobs.some(({ style }) => style?.style === 'erlfmt')) {
    const message = "--print-width has no effect in efmt's style; add --style erlfmt";
    printDiagnostics(undefined, [{ code: CliProblems.usage.code, severity: 'warning', message }]);
  }
  return (await runJobs(jobs, flags)) && errors.size === 0;
}

function isOtherFormatter({ diagnostic }: Notice): boolean {
  return diagnostic.code === SettingsProblems.otherFormatter.code;
}

function isInEfmtStyle({ style }: FmtJob): boolean {
  return style !== undefined && !style.recipe && style.style !== 'erlfmt';
}

async function runJobs(jobs: readonly FmtJob[], flags: FmtFlags): Promise<boolean> {
  const isInterrupted = flags.write ? deferInterruption() : undefined;
  const totalSize = jobs.reduce((sum, { piped, size }) => sum + (piped?.length ?? size), 0);
  const outcomes = runInOrder({
    prepare: prepareFmt,
    worker: new URL('./fmt.worker.cjs', import.meta.url),
    setup: { ...flags, color: flags.color ?? wantsColour('stdout'), totalSize },
    inputs: jobs,
    sizeOf: ({ size, style }) => size + (style?.recipe ? BYTES_PER_START : 0),
    progress: new Progress(flags.check ? 'Checking' : 'Formatting', jobs.length),
  });
  let [done, changed, failed] = [0, 0, 0];
  for await (const { state, output, diagnostics } of outcomes) {
    const { name, piped } = jobs[done++];
    if (state === 'formatted' || state === 'needs formatting') changed++;
    if (diagnostics.some(({ severity }) => severity === 'error')) failed++;
    const isRead = !output || writeOut(output);
    printDiagnostics(name, diagnostics);
    if (piped && !output && !flags.check) returnStdin(piped);
    if (flags.verbose) writeErr(`${printable(name)}: ${state}\n`);
    // With --write there are still files to see to.
    if (!isRead && !flags.write) return failed === 0 && !flags.check;
    if (await isInterrupted?.()) return false;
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
