// Whole files in bulk, beside gzip on the same bytes and beside the other formatters that are installed.
// Commands take turns, so that a busy machine slows them all.
import { fileURLToPath } from 'node:url';
import { loadCorpus } from './corpus/sources.ts';
import { Workbench } from './corpus/workbench.ts';

const BIN = fileURLToPath(new URL('../../dist/efmt-bot.js', import.meta.url));
const EFMT_BOT = [process.execPath, BIN];
const GZIP = 'gzip -6';

/** Each prints the files that it is given, and writes them with `-w`. */
const PEERS = [['efmt', '--parallel'], ['erlfmt']];

const REPORT_MEMORY = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(2, ' peak ' + process.resourceUsage().maxRSS));`;

export async function run(options: { corpus?: string; rounds: number }): Promise<void> {
  const corpus = loadCorpus(options.corpus);
  const bench = new Workbench(corpus);
  const { paths } = bench;
  const all = Buffer.concat([...corpus.files.values()]);
  bench.write('all', all);
  console.log(`${paths.length} files, ${(all.length / 1e6).toFixed(1)} MB, from ${corpus.origin}`);

  const peers = PEERS.filter(([name]) => bench.isInstalled(name));
  const commands = new Map<string, readonly string[]>([
    ['efmt-bot fmt', [...EFMT_BOT, 'fmt', ...paths]],
    ['efmt-bot fmt -c', [...EFMT_BOT, 'fmt', '-c', ...paths]],
    ...peers.map((peer): [string, string[]] => [peer.join(' '), [...peer, ...paths]]),
    ['efmt-bot fmt -w', [...EFMT_BOT, 'fmt', '-w', ...paths]],
  ]);
  if (bench.isInstalled('gzip')) commands.set(GZIP, ['gzip', '-6', '-k', '-f', 'all']);
  printTimes(bench, commands, options.rounds);
  printMemory(bench);

  const ours = written(bench, [...EFMT_BOT, 'fmt']);
  for (const peer of PEERS) {
    const theirs = peers.includes(peer) ? written(bench, peer) : undefined;
    const same = theirs?.filter((bytes, at) => bytes.equals(ours[at])).length;
    const verdict = theirs ? `${same} of ${paths.length} files come out the same as ours` : 'not installed';
    console.log(`${peer[0]}: ${verdict}`);
  }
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

function printMemory(bench: Workbench): void {
  const { stderr } = bench.run([process.execPath, '--import', REPORT_MEMORY, BIN, 'fmt', ...bench.paths]);
  const kibibytes = Number(/ peak (\d+)$/.exec(stderr.toString())?.[1]);
  console.log(`efmt-bot fmt: ${Math.round((kibibytes * 1024) / 1e6)} MB of memory at most`);
}

/** Twice, since efmt does not always settle in one run. */
function written(bench: Workbench, formatter: readonly string[]): Buffer[] {
  for (let pass = 0; pass < 2; pass++) bench.run([...formatter, '-w', ...bench.paths]);
  const contents = bench.contents();
  bench.restore();
  return contents;
}
