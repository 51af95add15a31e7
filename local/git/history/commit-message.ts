// What a project asks of the messages of a sweep's commits, which `git commit` does not make.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EfmtError } from '../../../engine/problems/problem.ts';
import type { Settings } from '../../../engine/settings/settings.ts';
import type { Wording } from '../../../engine/sweep/messages.ts';
import { SweepProblems } from '../../../engine/sweep/problems.ts';
import type { Repository } from '../repository.ts';
import { gitFailure } from '../run.ts';
import { withGit } from '../simple.ts';

export type MessageRules = Pick<Settings['sweep'], 'commitMessage' | 'signOff' | 'commitMsgHook'>;

/** The committer signs off, as with `git commit --signoff`. */
export async function wordingFor(repository: Repository, rules: MessageRules): Promise<Wording> {
  // Ada <ada@example.org> 1700000000 +0100
  const committer = rules.signOff
    ? await withGit(repository, (git) => git.raw('var', 'GIT_COMMITTER_IDENT'))
    : '';
  return { commitMessage: rules.commitMessage, signedOffBy: /.*>/.exec(committer)?.[0] };
}

/** Returns the message as the hook leaves it: Gerrit's adds a Change-Id. With no hook it stays as it is. */
export function runCommitMsgHook({ git, gitDir }: Repository, message: string): Uint8Array {
  // Some hooks ignore their argument, and read the file that git would have named.
  const file = join(gitDir, 'COMMIT_EDITMSG');
  writeFileSync(file, message);
  const command = ['hook', 'run', '--ignore-missing', 'commit-msg', '--', file];
  const { status, stderr } = git.attempt(command, { env: { GIT_EDITOR: ':' } });
  if (stderr.startsWith("git: 'hook' is not"))
    throw gitFailure(command, 'sweep.commit_msg_hook needs git 2.36');
  const vetted = status === 0 ? git.bytes(['stripspace'], { input: readFileSync(file) }) : undefined;
  if (vetted?.length) return vetted;
  const refusal = `the commit-msg hook refused "${message.split('\n')[0]}", so nothing was changed`;
  const advice = 'Set sweep.commit_message in .efmt.yml, or give --message.';
  throw new EfmtError(
    SweepProblems.messageRefused,
    [refusal, stderr.trim(), advice].filter(Boolean).join('\n'),
  );
}
