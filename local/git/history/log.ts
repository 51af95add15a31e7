import type { Repository } from '../repository.ts';

export interface Touch {
  readonly path: string;
  readonly commit: string;
  /** Seconds since 1970, when it was committed. */
  readonly time: number;
  /** Which of the revisions asked for leads to the commit. */
  readonly source: string;
}

const LOG = [
  ...['log', '--stdin', '-z', '--name-only', '--source', '--format=/%H %ct %S'],
  // Both names of a renamed file count, and no blob has to be read.
  '--no-renames',
  // Against a user's log.showRoot, log.showSignature and i18n.logOutputEncoding.
  ...['--root', '--no-show-signature', '--encoding=UTF-8'],
];

/** Every file that each commit in `revisions` touched, newest first, from one git process. */
export async function* touches({ git }: Repository, revisions: readonly string[]): AsyncGenerator<Touch> {
  let header = { commit: '', time: 0, source: '' };
  let isFirstPath = false;
  // /5be4a4a 1700000000 refs/heads/topic NUL LF src/a.erl NUL src/b.erl NUL. No path starts with a slash.
  for await (const field of git.streamFields(LOG, { input: `${revisions.join('\n')}\n` })) {
    if (field.startsWith('/')) {
      const [commit, time, source] = field.slice(1).split(' ');
      header = { commit, time: Number(time), source };
    } else {
      yield { ...header, path: isFirstPath ? field.slice(1) : field };
    }
    isFirstPath = field.startsWith('/');
  }
}
