import { simpleGit } from 'simple-git';
import type { Repository } from './repository.ts';

export interface Setting {
  readonly value: string;
  /** The file that has the last word on it. */
  readonly file: string;
}

export async function readSetting({ root }: Repository, key: string): Promise<Setting | undefined> {
  // simple-git drops git's own variables unless told that they are the user's.
  const allowEnvironment = Object.keys(process.env).filter((name) => name.startsWith('GIT_'));
  const { value, paths } = await simpleGit(root, { allowEnvironment }).getConfig(key);
  return value === null ? undefined : { value, file: paths.at(-1) ?? "git's settings" };
}
