import type { GitHub } from './client.ts';

export interface Authored {
  readonly user: { readonly login: string; readonly type: string } | null;
}

/** Drops comments in which a person copied one of our markers, unless the token is that person's. */
export async function onlyOurs<T extends Authored>(github: GitHub, marked: readonly T[]): Promise<T[]> {
  const byBot = ({ user }: T) => user?.type === 'Bot';
  const viewer = marked.every(byBot) ? undefined : await github.viewer();
  return marked.filter((comment) => byBot(comment) || (comment.user && comment.user.login === viewer));
}
