import type { ReadFile } from '../../../engine/settings/paths.ts';
import type { Invocation } from '../recipe.ts';

/** A formatter that rewrites the copy in place. */
export interface Preset {
  readonly program: string;
  /** Given the project's files, says how to run it on each. Nothing if its own settings leave a file out. */
  prepare(read: ReadFile): (path: string) => Pick<Invocation, 'args' | 'files'> | undefined;
}
