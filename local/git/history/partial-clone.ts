// A partial clone fetches a missing object when it is first needed: one round trip for each commit of a
// history that is walked. So what is about to be read is fetched first, in one batch.
import { readBlobs } from '../blobs.ts';
import type { Repository } from '../repository.ts';
import { gitFailure } from '../run.ts';
import { withGit } from '../simple.ts';

const promisors = new WeakMap<Repository, Promise<string[]>>();

/** The remotes that hold what this clone lacks. None in an ordinary clone. */
function promisorRemotes(repository: Repository): Promise<string[]> {
  const remotes =
    promisors.get(repository) ??
    withGit(repository, (git) => git.listConfig()).then(({ all }) =>
      Object.entries(all).flatMap(([key, value]) => {
        if (key === 'extensions.partialclone') return value;
        return (value !== 'false' && /^remote\.(.+)\.promisor$/.exec(key)?.[1]) || [];
      }),
    );
  promisors.set(repository, remotes);
  return remotes;
}

/** Gets all that a diff of `commits` reads, apart from blobs. */
export async function fetchTrees(repository: Repository, commits: readonly string[]): Promise<void> {
  const remotes = await promisorRemotes(repository);
  if (remotes.length === 0 || commits.length === 0) return;
  const input = lines(commits.flatMap((commit) => [commit, `${commit}^@`]));
  const list = ['rev-list', '--stdin', '--no-walk', '--objects', '--quiet', '--filter=blob:none'];
  // ?4d918973063a5b8d725a1230d2965de4fefc8d84
  const missing = repository.git.text([...list, '--missing=print'], { input }).match(/(?<=^\?)\w+/gm) ?? [];
  const failure = fetchObjects(repository, remotes, missing);
  if (failure !== undefined) throw gitFailure(['fetch'], failure);
}

/** Like `readBlobs`, for ids. Those that cannot be fetched, as when offline, are left out. */
export async function fetchBlobs(
  repository: Repository,
  ids: readonly string[],
): Promise<Map<string, Buffer>> {
  const { missing, failure } = await fetchMissing(repository, ids);
  return readBlobs(repository, failure === undefined ? ids : ids.filter((id) => !missing.has(id)));
}

/** Like `fetchBlobs`, where there is no answer without them all. */
export async function requireBlobs(
  repository: Repository,
  ids: readonly string[],
): Promise<Map<string, Buffer>> {
  const { failure } = await fetchMissing(repository, ids);
  if (failure !== undefined) throw gitFailure(['fetch'], failure);
  return readBlobs(repository, ids);
}

async function fetchMissing(repository: Repository, ids: readonly string[]) {
  const remotes = ids.length > 0 ? await promisorRemotes(repository) : [];
  const missing = new Set(remotes.length > 0 ? ids : []);
  const list = ['rev-list', '--objects', '--no-object-names', '--missing=allow-any', '--ignore-missing'];
  const present = missing.size > 0 ? repository.git.text([...list, '--stdin'], { input: lines(ids) }) : '';
  for (const id of present.split('\n')) missing.delete(id);
  return { missing, failure: fetchObjects(repository, remotes, [...missing]) };
}

/** The command that git itself uses for a missing object. Returns git's complaint if no remote served it. */
function fetchObjects({ git }: Repository, remotes: readonly string[], ids: readonly string[]) {
  if (ids.length === 0) return undefined;
  if (/^(1|true|yes|on)$/i.test(git.env.GIT_NO_LAZY_FETCH ?? '')) return 'GIT_NO_LAZY_FETCH forbids it';
  const fetch = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', '--no-tags', '--no-write-fetch-head'];
  const flags = ['--recurse-submodules=no', '--filter=blob:none', '--stdin', '--end-of-options'];
  let complaint = '';
  for (const remote of remotes) {
    const { status, stderr } = git.attempt([...fetch, ...flags, remote], { input: lines(ids) });
    if (status === 0) return undefined;
    complaint += stderr;
  }
  return complaint;
}

function lines(items: readonly string[]): string {
  return `${items.join('\n')}\n`;
}
