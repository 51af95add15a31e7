import { printable } from '../../engine/problems/render.ts';
import { code, fenced, paragraphs } from '../basics/markdown.ts';
import { FIX_COMMAND } from '../basics/names.ts';
import { isFromFork, type PullRequest } from '../github/pull/pull-request.ts';
import type { JobContext } from '../job/job.ts';

// No registry has efmt-bot, so `npx efmt-bot` would run whatever someone publishes under that name.
const INSTALL = 'npm ci && npm install --global "$(npm pack --silent)"';

/** The command, and how to get it. Without a pull request its base is not known. */
export function localFix({ sourceUrl }: JobContext, pull: PullRequest | undefined): string {
  const base = pull ? `${isFromFork(pull) ? 'upstream' : 'origin'}/${pull.base.ref}` : 'BASE_BRANCH';
  const source = sourceUrl ? `<${sourceUrl}>` : "efmt-bot's repository";
  return paragraphs(
    fenced('sh', `efmt-bot changed --base ${shellWord(printable(base))} -w`),
    `To get that command (Node 20.20 or later), clone ${source} and run ${code(INSTALL)} there.`,
  );
}

/** Every way there is to get all the formatting at once. */
export function howToFix(context: JobContext, pull: PullRequest, canCommit: boolean): string {
  const press = (context.offerButton ?? true) ? 'press **Fix formatting** on the efmt-bot check, ' : '';
  const ways = canCommit ? `${press}comment ${code(FIX_COMMAND)}, or run` : 'run';
  return paragraphs(`To fix everything at once, ${ways}:`, localFix(context, pull));
}

/** People paste the command, and a branch name may hold `$(…)`. */
function shellWord(word: string): string {
  return /^[\w./@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
