import { printable } from '../../engine/problems/render.ts';
import { code, fenced } from '../basics/markdown.ts';
import { FIX_COMMAND } from '../basics/names.ts';
import { isFromFork, type PullRequest } from '../github/pull/pull-request.ts';

export function localFix(pull: PullRequest): string {
  const base = `${isFromFork(pull) ? 'upstream' : 'origin'}/${pull.base.ref}`;
  return fenced('sh', `efmt-bot changed --base ${shellWord(printable(base))} -w`);
}

/** Every way there is to get all the formatting at once. */
export function howToFix(pull: PullRequest, { canCommit, button }: { canCommit: boolean; button: boolean }) {
  const press = button ? 'press **Fix formatting** on the efmt-bot check, ' : '';
  const ways = canCommit ? `${press}comment ${code(FIX_COMMAND)}, or run` : 'run';
  return `To fix everything at once, ${ways}:\n\n${localFix(pull)}`;
}

/** People paste the command, and a branch name may hold `$(…)`. */
function shellWord(word: string): string {
  return /^[\w./@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
