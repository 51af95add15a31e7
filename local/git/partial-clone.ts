// A partial clone fetches each missing object by itself, when it is first needed. So what is about to be
// read is fetched first, in one batch.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readBlobs } from './blobs.ts';
import type { Repository } from './repository.ts';

/** The remotes that hold what this clone lacks. An ordinary clone has none, and needs no process to say so. */
export function promisorRemotes({ git, commonDir }: Repository): string[] {
  const packs = join(commonDir, 'objects/pack');
  if (!existsSync(packs) || !readdirSync(packs).some((name) => name.endsWith('.promisor'))) return [];
  // remote.origin.promisor LF true NUL
  return git.fields(['config', '--list', '-z']).flatMap((setting) => {
    const found = /^(?:remote\.(.+)\.promisor(?:\n(?:true|yes|on|1))?|extensions\.partialclone\n(.+))$/i.exec(
      setting,
    );
    return found?.[1] ?? found?.[2] ?? [];
  });
}

/** Like `readBlobs`, for ids. Those that cannot be fetched, as when offline, are left out. */
export function fetchBlobs(repository: Repository, ids: readonly string[]): Map<string, Buffer> {
  const remotes = ids.length > 0 ? promisorRemotes(repository) : [];
  if (remotes.length === 0) return readBlobs(repository, ids);
  const list = ['rev-list', '--objects', '--no-object-names', '--missing=allow-any', '--ignore-missing'];
  const present = new Set(repository.git.text([...list, '--stdin'], { input: lines(ids) }).match(/\w+/g));
  const missing = [...new Set(ids)].filter((id) => !present.has(id));
  return readBlobs(repository, fetchObjects(repository, remotes, missing) === undefined ? ids : present);
}

/** The command that git itself uses for a missing object. Returns git's complaint if no remote served it. */
export function fetchObjects(
  { git }: Repository,
  remotes: readonly string[],
  ids: readonly string[],
): string | undefined {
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
