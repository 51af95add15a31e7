// The language server, warm: one edit and its formatting, from the editor's side of the pipe.

import { LspClient } from '../../test/support/lsp-client.ts';
import { BIN, Playground } from '../demo/playground.ts';
import { legacyModule } from './legacy-module.ts';
import { memoryOf, PROBE_FLAGS } from './memory.ts';
import { Stopwatch } from './stopwatch.ts';

const FILE = 'src/large.erl';
const LEGACY = legacyModule(189);
const WARM_UP = 20;
const ROUNDS = 41;
const EDITS = 10_000;
/** A leak of 250 bytes for each edit would exceed it. */
const MAX_HEAP_GROWTH_MB = 2;

/** Each gives a buffer for the edit `n`, and a line that formatting must give. */
const KINDS: Record<string, (n: number) => [string, string]> = {
  'one line edited in 1,700': (n) => [LEGACY.replace('Value>90 ', `Value<${n} `), `when Value < ${n} ->`],
  'one function added to 1,700 lines': (n) => [`${LEGACY}probe( X )->X+${n}.\n`, `probe(X) -> X + ${n}.`],
};

export async function run(): Promise<void> {
  const others = Array.from({ length: 100 }, (_, n) => [`src/m${n}.erl`, legacyModule(2)]);
  const repo = new Playground({
    [FILE]: LEGACY,
    '.efmt.yml': 'exclude: [vendor]\n',
    ...Object.fromEntries(others),
  });
  const client = new LspClient(BIN, { nodeFlags: PROBE_FLAGS });
  await client.initialize();
  const buffer = client.open(`${repo.run(['git', 'rev-parse', '--show-toplevel']).trim()}/${FILE}`, LEGACY);
  const timeEdit = async ([text, wanted]: [string, string]) => {
    const start = performance.now();
    const edits = await buffer.type(text).ask('formatting');
    const ms = performance.now() - start;
    if (!buffer.edited(edits).includes(wanted)) throw new Error('the server did not format the edit');
    return ms;
  };

  const watch = new Stopwatch();
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    if (round >= 0) watch.timeNodeStart();
    for (const [name, edit] of Object.entries(KINDS)) {
      const ms = await timeEdit(edit(round + WARM_UP));
      if (round >= 0) watch.add(name, ms);
    }
  }
  watch.print();

  const kinds = Object.values(KINDS);
  const heaps: number[] = [];
  for (let n = 1; n <= EDITS; n++) {
    await timeEdit(kinds[n % kinds.length](n));
    if (n % (EDITS / 10) !== 0) continue;
    const { heap, summary } = await memoryOf(client.child);
    heaps.push(heap);
    console.log(`  after ${n} edits: ${summary}`);
  }
  client.child.stdin.end();
  const growth = heaps[heaps.length - 1] - heaps[0];
  if (growth > MAX_HEAP_GROWTH_MB) throw new Error(`The heap grew by ${growth.toFixed(1)} MB`);
}
