// What the merge driver adds to `git merge`, beside Node's own start.
import { format } from '../../engine/format/format.ts';
import { Playground } from '../demo/playground.ts';
import { legacyModule } from './legacy-module.ts';
import { Stopwatch } from './stopwatch.ts';

const ROUNDS = 7;
const MODULE = legacyModule(20);

export async function run(): Promise<void> {
  for (const count of [20, 79]) {
    const repo = diverged(count, MODULE.replace('Value>1 ', 'Value<1 '));
    const watch = new Stopwatch();
    const trees = new Set<string>();
    for (let round = 0; round < ROUNDS; round++) {
      watch.timeNodeStart();
      for (const command of [['uninstall'], ['install', '--merge-driver']]) {
        repo.run(['efmt-bot', ...command]);
        trees.add(
          timeMerge(
            repo,
            watch,
            `${count} clean files, ${command.length > 1 ? 'with' : 'without'} the driver`,
          ),
        );
      }
    }
    if (trees.size > 1) throw new Error("the driver's result is not git's own");
    watch.print();
  }

  const repo = diverged(1, format(MODULE).text);
  repo.run(['efmt-bot', 'install', '--merge-driver']);
  const watch = new Stopwatch();
  for (let round = 0; round < ROUNDS; round++) {
    watch.timeNodeStart();
    timeMerge(repo, watch, 'one file, edited and swept');
  }
  watch.print();
}

/** The branch `topic` edits the end of each file, and the one checked out has them as `ours`. */
function diverged(count: number, ours: string): Playground {
  const paths = Array.from({ length: count }, (_, n) => `src/m${n}.erl`);
  const repo = new Playground(Object.fromEntries(paths.map((path) => [path, MODULE])));
  const commit = (text: string) => {
    for (const path of paths) repo.write(path, text);
    repo.run(['git', 'commit', '-am', 'Edit']);
  };
  repo.run(['git', 'checkout', '-b', 'topic']);
  commit(MODULE.replace('Value>19', 'Value<19'));
  repo.run(['git', 'checkout', '-']);
  commit(ours);
  return repo;
}

/** Returns the merged tree, and undoes the merge. */
function timeMerge(repo: Playground, watch: Stopwatch, name: string): string {
  watch.time(name, () => repo.run(['git', 'merge', '--no-edit', 'topic']));
  const tree = repo.run(['git', 'rev-parse', 'HEAD^{tree}']);
  repo.run(['git', 'reset', '--hard', 'HEAD^']);
  return tree;
}
