// `-X ours` and `-X theirs`, which git applies in its own merge only and does not pass to a driver.
import { diskReader } from '../../local/disk/disk.ts';
import type { Repository } from '../../local/git/repository.ts';
import { callingGitCommand } from '../git-command.ts';
import { rebaseStep } from './incoming.ts';
import type { Party } from './text-merge.ts';

const DEFAULT_MARKER_SIZE = 7;

/** The side that is to win what conflicts, if the user named one. */
export function favouredSide(repository: Repository, path: string, markerSize: number): Party | undefined {
  const side = strategyOptions(repository).findLast((option) => option === 'ours' || option === 'theirs');
  return side && !isMergingBases(repository, path, markerSize) ? side : undefined;
}

function strategyOptions(repository: Repository): string[] {
  const words = callingGitCommand();
  const stored = (name: string) => new TextDecoder().decode(diskReader(repository.gitDir)(name));
  // A rebase and a series of picks keep their options for `--continue`.
  if (words.length > 0 ? words.includes('rebase') : rebaseStep(repository)) {
    return stored('rebase-merge/strategy_opts').match(/\w[\w=-]*/g) ?? [];
  }
  if (words.includes('--continue') || words.includes('--skip')) {
    return stored('sequencer/opts').match(/(?<=strategy-option = )\S+/g) ?? [];
  }
  return words.join('\0').match(/(?<=\0(?:-X\0?|--strategy-option[\0=]))\w+/g) ?? [];
}

/** Where there are several merge bases git merges them first, favouring neither, with markers longer by two. */
function isMergingBases({ git }: Repository, path: string, markerSize: number): boolean {
  const [, , size] = git.fields(['check-attr', '-z', 'conflict-marker-size', '--', path]);
  return markerSize >= (Number(size) || DEFAULT_MARKER_SIZE) + 2;
}
