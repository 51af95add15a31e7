// The files that open branches are changing, where a sweep would get in someone's way.
import type { Settings } from '../../../../engine/settings/settings.ts';
import { fetchBlobs } from '../../partial-clone.ts';
import type { Repository } from '../../repository.ts';
import { blobsToJudge, type FileHistory, landingJudge } from './landed.ts';
import { type Branch, type Commit, liveBranches } from './live.ts';
import { followRenames } from './renames.ts';

const SECONDS_PER_DAY = 86_400;

export interface BusyRequest {
  /** The files asked about, as they are called now. */
  readonly paths: readonly string[];
  /** Whether a file of this name, past or present, may be Erlang. */
  isErlang(path: string): boolean;
  readonly settings: Pick<Settings['sweep'], 'staleBranchDays' | 'ignoreBranches'>;
}

/** For each path, a local or remote branch with a change to it that has not landed. */
export async function pathsOnBranches(
  repository: Repository,
  { paths, isErlang, settings }: BusyRequest,
): Promise<Map<string, string>> {
  const busy = new Map<string, string>();
  if (!repository.head || paths.length === 0) return busy;
  const cutOff = Date.now() / 1000 - settings.staleBranchDays * SECONDS_PER_DAY;
  const branches = await liveBranches(repository, repository.head, {
    cutOff,
    ignored: settings.ignoreBranches,
  });
  const renames = followRenames(repository, branches, isErlang);

  const asked = new Set(paths);
  const claims = branches.flatMap((branch, index) => claimsOf(branch, renames[index], asked, cutOff));
  const hasLanded = landingJudge(fetchBlobs(repository, claims.flatMap(blobsToJudge)));
  for (const claim of claims) {
    if (!busy.has(claim.path) && !hasLanded(claim)) busy.set(claim.path, claim.branch);
  }
  return busy;
}

function claimsOf(
  { name: branch, theirs, ours }: Branch,
  renames: ReadonlyMap<string, ReadonlySet<string>>,
  asked: ReadonlySet<string>,
  cutOff: number,
): (FileHistory & { path: string; branch: string })[] {
  const aliases = new Map<string, Set<string>>();
  for (const names of renames.values()) {
    for (const path of names)
      if (asked.has(path)) aliases.set(path, new Set([...(aliases.get(path) ?? []), ...names]));
  }
  // A live branch was last changed after the cut-off, and can only have landed later still.
  const recent = ours.commits.filter(({ time }) => time >= cutOff);
  const [theirCommits, ourCommits, net] = [theirs.commits, recent, [{ changes: theirs.net }]].map(indexed);
  return [...aliases].map(([path, names]) => ({
    path,
    branch,
    net: net(names).flat(),
    theirs: theirCommits(names),
    ours: ourCommits(names),
  }));
}

/** Gives what each commit did to any of some names, in order, without a pass over all the commits. */
function indexed(commits: readonly Pick<Commit, 'changes'>[]) {
  const touching = new Map<string, number[]>();
  for (const [index, { changes }] of commits.entries()) {
    for (const { path } of changes) if (!touching.get(path)?.push(index)) touching.set(path, [index]);
  }
  return (names: ReadonlySet<string>) =>
    [...new Set([...names].flatMap((name) => touching.get(name) ?? []))]
      .sort((a, b) => a - b)
      .map((index) => commits[index].changes.filter(({ path }) => names.has(path)));
}
