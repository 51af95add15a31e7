// The names after conflict markers. git tells a driver these since 2.44; before that they are worked out.
import type { Repository } from '../../local/git/repository.ts';
import { mergedBranch, rebaseStep } from './incoming.ts';
import type { Sides } from './text-merge.ts';

/** An older git leaves the placeholders as they are in the command. */
export function conflictLabels(given: Partial<Sides<string>>, repository: Repository): Sides<string> {
  const { base, ours, theirs } = given;
  if (base && ours && theirs && ours !== '%X') return { base, ours, theirs };
  const branch = mergedBranch();
  if (branch) return { base: 'base', ours: 'HEAD', theirs: branch.name };
  const step = rebaseStep(repository);
  if (step?.command !== 'pick') return { base: 'base', ours: 'HEAD', theirs: step?.target ?? 'theirs' };
  const picked = repository.git.text(['log', '-1', '--no-show-signature', '--format=%h (%s)', step.target]);
  return { base: `parent of ${picked}`, ours: 'HEAD', theirs: picked };
}
