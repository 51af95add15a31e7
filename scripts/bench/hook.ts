// The hook's wall time beside Node's own start, taken in turns so that a busy machine slows both.
import { Playground } from '../demo/playground.ts';
import { legacyModule } from './legacy-module.ts';
import { Stopwatch } from './stopwatch.ts';

const ROUNDS = 21;
const STYLES = { efmt: '{deps, []}.\n', erlfmt: '{project_plugins, [erlfmt]}.\n' };
const FILE = 'src/large.erl';
const LEGACY = legacyModule(189);

export async function run(): Promise<void> {
  const repo = new Playground({ [FILE]: LEGACY });
  repo.run(['efmt-bot', 'install']);
  const watch = new Stopwatch();
  const time = (name: string, command: readonly string[]) => watch.time(name, () => repo.run(command));

  for (let round = 0; round < ROUNDS; round++) {
    watch.timeNodeStart();

    for (const [style, config] of Object.entries(STYLES)) {
      repo.write('rebar.config', config);
      repo.write(FILE, `${LEGACY}probe( X )->X+1.\n`);
      repo.run(['git', 'add', FILE]);
      time(`hook, one edit in 1,700 lines, ${style}`, ['efmt-bot', 'hook', 'pre-commit']);
      if (!repo.run(['git', 'show', `:${FILE}`]).includes('probe(X) -> X + 1.')) {
        throw new Error('the hook did not format the staged line');
      }
    }

    repo.run(['git', 'reset', '--hard']);
    repo.write('notes.txt', 'no Erlang\n');
    repo.run(['git', 'add', 'notes.txt']);
    time('installed hook, no Erlang staged', ['.git/hooks/pre-commit']);
  }
  watch.print();
}
