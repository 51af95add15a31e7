// The hook's wall time beside Node's own start, taken in turns so that a busy machine slows both.
import { Playground } from '../demo/playground.ts';

const ROUNDS = 21;
const STYLES = { efmt: '{deps, []}.\n', erlfmt: '{project_plugins, [erlfmt]}.\n' };
const FILE = 'src/large.erl';

const legacyFunction = (n: number) => `%% Looks up entry ${n}.
lookup_${n}(Key,#{entries:=Entries}=State)->
  case lists:keyfind(Key,1,Entries) of
    {Key,Value} when Value>${n} ->
      {reply,{ok,Value},State};
    _ ->
      {reply,{error,"no such key"},State}
  end.

`;
const LEGACY = `-module(large).\n\n${Array.from({ length: 189 }, (_, n) => legacyFunction(n)).join('')}`;

export async function run(): Promise<void> {
  const repo = new Playground({ [FILE]: LEGACY });
  repo.run(['efmt-bot', 'install']);
  const times = new Map<string, number[]>();
  const time = (name: string, command: readonly string[]) => {
    const start = performance.now();
    repo.run(command);
    times.set(name, [...(times.get(name) ?? []), performance.now() - start]);
  };

  for (let round = 0; round < ROUNDS; round++) {
    time('node -e 0', [process.execPath, '-e', '0']);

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

  const medians = [...times].map(([name, all]) => ({ name, ms: all.sort((a, b) => a - b)[ROUNDS >> 1] }));
  for (const { name, ms } of medians) {
    const ratio = (ms / medians[0].ms).toFixed(2);
    console.log(`${name.padEnd(40)}${ms.toFixed(0).padStart(5)} ms  ${ratio} x Node's start`);
  }
}
