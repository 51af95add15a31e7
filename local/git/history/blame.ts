// Makes a plain `git blame` in this clone look past sweeps.
//
// The usual `blame.ignoreRevsFile=.git-blame-ignore-revs` makes blame fail wherever that file is missing,
// which is on every branch begun before the first sweep. So the setting names a copy in the git folder,
// and is itself in an included file, which git passes over in silence should the repository move.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { listedRevisions } from '../../../engine/sweep/ignore-revs.ts';
import { diskReader } from '../../disk/disk.ts';
import { writeAtomically } from '../../disk/write.ts';
import type { Repository } from '../repository.ts';
import { ignoredCommits } from './ignored.ts';

/** Returns whether git's settings were changed, which happens once, and never if the user has their own. */
export function keepBlameUseful(repository: Repository): boolean {
  const { git, commonDir } = repository;
  const folder = join(commonDir, 'efmt-bot-blame');
  const [copy, settings] = [join(folder, 'ignore-revs'), join(folder, 'config')];
  const configured = git.attempt(['config', '--get-all', 'blame.ignoreRevsFile']).stdout.toString();
  if (configured && !configured.includes('efmt-bot-blame')) return false;

  const copied = listedRevisions(diskReader(folder)('ignore-revs'));
  const revisions = new Set([...copied, ...ignoredCommits(repository, 'HEAD')]);
  if (revisions.size === 0) return false;
  mkdirSync(folder, { recursive: true });
  writeAtomically(copy, Buffer.from([...revisions, ''].join('\n')));
  if (configured.includes(copy)) return false;
  git.bytes(['config', '--file', settings, 'blame.ignoreRevsFile', copy]);
  git.bytes(['config', '--local', '--replace-all', 'include.path', settings, 'efmt-bot-blame.config$']);
  return true;
}
