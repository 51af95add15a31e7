// The names after conflict markers. git tells a driver these since 2.44; before that they are worked out.
import { diskReader } from '../../local/disk/disk.ts';
import type { Repository } from '../../local/git/repository.ts';
import type { Sides } from './text-merge.ts';

/** An older git leaves the placeholders as they are in the command. */
export function conflictLabels(given: Partial<Sides<string>>, repository: Repository): Sides<string> {
  const { base, ours, theirs } = given;
  if (base && ours && theirs && ours !== '%X') return { base, ours, theirs };
  // `git merge topic` sets GITHEAD_<id>=topic.
  const branch = Object.entries(process.env).find(([name]) => name.startsWith('GITHEAD_'))?.[1];
  if (branch) return { base: 'base', ours: 'HEAD', theirs: branch };
  const picked = commitBeingRebased(repository);
  return { base: picked ? `parent of ${picked}` : 'base', ours: 'HEAD', theirs: picked ?? 'theirs' };
}

function commitBeingRebased({ git, gitDir }: Repository): string | undefined {
  // pick 5be4a4a0c3f1 Add a clause
  const done = new TextDecoder().decode(diskReader(gitDir)('rebase-merge/done'));
  const id = /^\w+ ([0-9a-f]{7,})\b/.exec(done.trimEnd().split('\n').at(-1) ?? '')?.[1];
  return id && git.text(['log', '-1', '--no-show-signature', '--format=%h (%s)', id]);
}
