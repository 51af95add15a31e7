// Whole files in bulk, beside gzip on the same bytes and beside the other formatters that are installed.
// Commands take turns, so that a busy machine slows them all.
import { fileURLToPath } from 'node:url';
import { STYLE_NAMES } from '../../engine/settings/settings.ts';
import type { StyleName } from '../../engine/types.ts';
import { loadCorpus } from './corpus/sources.ts';
import { Workbench } from './corpus/workbench.ts';

const BIN = fileURLToPath(new URL('../../dist/efmt-bot.js', import.meta.url));
const GZIP = 'gzip -6';

/** Each prints the files that it is given, and writes them with `-w`. */
const PEERS: Record<StyleName, readonly string[]> = { efmt: ['efmt', '--parallel'], erlfmt: ['erlfmt'] };

const REPORT_MEMORY = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(2, ' peak ' + process.resourceUsage().maxRSS));`;

export async function run(options: { corpus?: string; rounds: number }): Promise<void> {
  const corpus = loadCorpus(options.corpus);
  const bench = new Workbench(corpus);
  const all = Buffer.concat([...corpus.files.values()]);
  bench.write('all', all);
  console.log(`${corpus.files.size} files, ${(all.length / 1e6).toFixed(1)} MB, from ${corpus.origin}`);

  for (const style of STYLE_NAMES) {
    console.log(`\nIn ${style}'s style:`);
    runStyle(bench, style, options.rounds);
  }
}

function runStyle(bench: Workbench, style: StyleName, rounds: number): void {
  const { paths } = bench;
  const ours = [process.execPath, BIN, 'fmt', '--style', style];
  const peer = bench.isInstalled(style) ? PEERS[style] : undefined;
  const commands = new Map<string, readonly string[]>([
    ['efmt-bot fmt', [...ours, ...paths]],
    ['efmt-bot fmt -c', [...ours, '-c', ...paths]],
  ]);
  if (peer) commands.set(peer.join(' '), [...peer, ...paths]);
  commands.set('efmt-bot fmt -w', [...ours, '-w', ...paths]);
  if (bench.isInstalled('gzip')) commands.set(GZIP, ['gzip', '-6', '-k', '-f', 'all']);
  printTimes(bench, commands, rounds);
  printMemory(bench, ours);
  console.log(`${style}: ${peer ? agreement(bench, ours, peer) : 'not installed'}`);
}

function agreement(bench: Workbench, ours: readonly string[], peer: readonly string[]): string {
  const wanted = written(bench, peer);
  const same = written(bench, ours).filter((bytes, at) => bytes.equals(wanted[at]));
  return `${same.length} of ${wanted.length} files come out the same as ours`;
}

function printTimes(bench: Workbench, commands: Map<string, readonly string[]>, rounds: number): void {
  const runs = Array.from({ length: rounds }, () => {
    const round = [...commands].map(([name, command]) => {
      const { seconds, status, signal, error } = bench.run(command);
      if (error) throw error;
      return [name, { seconds, exit: status ?? signal }] as const;
    });
    bench.restore();
    return new Map(round);
  });
  const median = (name: string) =>
    runs.map((round) => round.get(name)?.seconds ?? Number.NaN).sort((a, b) => a - b)[rounds >> 1];
  const rows = [...commands.keys()].map((name) => {
    const row = { 'median s': median(name), 'times gzip': median(name) / median(GZIP) };
    const rounded = Object.entries(row).map(([heading, figure]) => [heading, Number(figure.toFixed(2))]);
    return [name, { ...Object.fromEntries(rounded), exit: runs[0].get(name)?.exit }];
  });
  console.table(Object.fromEntries(rows));
}

function printMemory(bench: Workbench, [node, ...args]: readonly string[]): void {
  const { stderr } = bench.run([node, '--import', REPORT_MEMORY, ...args, ...bench.paths]);
  const kibibytes = Number(/ peak (\d+)$/.exec(stderr.toString())?.[1]);
  console.log(`efmt-bot fmt: ${Math.round((kibibytes * 1024) / 1e6)} MB of memory at most`);
}

/** Twice, since neither peer always settles in one run. */
function written(bench: Workbench, formatter: readonly string[]): Buffer[] {
  for (let pass = 0; pass < 2; pass++) bench.run([...formatter, '-w', ...bench.paths]);
  const contents = bench.contents();
  bench.restore();
  return contents;
}
