// The messages of the two commits that make a sweep.
import { sameTokens } from '../format/edits.ts';
import { printable } from '../problems/render.ts';
import { IGNORE_REVS_PATH } from './ignore-revs.ts';
import type { Plan, PlannedFile } from './plan.ts';

/** One is in the message of every formatting commit, and so the way to find it again after a rebase. */
export const SWEEP_PLEDGES = {
  whitespace: 'Only whitespace changes: every file has the same tokens as before.',
  rewrites: 'Only formatting changes: every file is the same program as before.',
} as const;

/** What a project asks of commit messages. Both commits follow it, since one check judges both. */
export interface Wording {
  /** Its first paragraph replaces our subject. The rest follows our body, so that trailers stay last. */
  readonly commitMessage?: string;
  /** `Name <address>`, for a Signed-off-by trailer. */
  readonly signedOffBy?: string;
}

/** The file's name, and how much of it is taken if that is not all. */
export function describePlanned({ path, forms: { taken, left } }: PlannedFile): string {
  return printable(left === 0 ? path : `${path} (${taken} of ${taken + left} unformatted forms)`);
}

/** What may truly be said of this batch: erlfmt's style also moves comments and respells a few tokens. */
export function sweepPledge({ files }: Plan): string {
  const keepsTokens = files.every(({ source, bytes }) => sameTokens(source, bytes));
  return keepsTokens ? SWEEP_PLEDGES.whitespace : SWEEP_PLEDGES.rewrites;
}

export function sweepMessage(plan: Plan, wording: Wording = {}): string {
  const { files } = plan;
  const what = files.length === 1 ? printable(files[0].path) : `${files.length} files`;
  return compose(`Format ${what}`, [sweepPledge(plan), bullets(files.map(describePlanned))], wording);
}

export function recordMessage(sweeps: string | readonly string[], wording: Wording = {}): string {
  const commits = [sweeps].flat();
  const what = commits.length === 1 ? 'a formatting commit' : 'formatting commits';
  return compose(`Keep ${what} out of blame`, [`List in ${IGNORE_REVS_PATH}:`, bullets(commits)], wording);
}

function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

function compose(subject: string, body: readonly string[], { commitMessage, signedOffBy }: Wording): string {
  const [heading, ...closing] = (commitMessage?.trim() || subject).split(/\n\s*\n/);
  const text = [heading, ...body, ...closing].join('\n\n');
  return `${signedOffBy ? withTrailer(text, `Signed-off-by: ${signedOffBy}`) : text}\n`;
}

/** A commit message that has the line `trailer`. git reads trailers from the last paragraph only. */
export function withTrailer(message: string, trailer: string): string {
  if (message.split('\n').includes(trailer)) return message;
  const endsInTrailers = message
    .split(/\n\s*\n/)
    .slice(1)
    .at(-1)
    ?.split('\n')
    .every((line) => /^([\w-]+: |\s)/.test(line));
  return `${message}\n${endsInTrailers ? '' : '\n'}${trailer}`;
}
