import { fetchObjects, promisorRemotes } from '../partial-clone.ts';
import type { Repository } from '../repository.ts';
import { gitFailure } from '../run.ts';

/** Gets in one batch the trees that diffs of `commits` read. A treeless clone would fetch commit by commit. */
export function fetchTrees(repository: Repository, commits: readonly string[]): void {
  const remotes = commits.length > 0 ? promisorRemotes(repository) : [];
  if (remotes.length === 0) return;
  const input = commits.map((commit) => `${commit}\n${commit}^@\n`).join('');
  const list = ['rev-list', '--stdin', '--no-walk', '--objects', '--quiet', '--filter=blob:none'];
  // ?4d918973063a5b8d725a1230d2965de4fefc8d84
  const missing = repository.git.text([...list, '--missing=print'], { input }).match(/(?<=^\?)\w+/gm) ?? [];
  const failure = fetchObjects(repository, remotes, missing);
  if (failure !== undefined) throw gitFailure(['fetch'], failure);
}
