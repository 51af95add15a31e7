import type { ReadFile } from '../../../engine/settings/paths.ts';
import type { Invocation } from '../recipe.ts';

export interface Call extends Pick<Invocation, 'args' | 'files'> {
  /** For a rebar3 plugin: Erlang expressions that rewrite `File` through its modules. */
  readonly erlang?: string;
}

export interface ProjectSide {
  /** The project's files, for the tools' own settings. */
  readonly read: ReadFile;
  /** `print_width` in .efmt.yml. */
  readonly printWidth?: number;
}

/** A formatter that rewrites the copy in place. */
export interface Preset extends Partial<Pick<Invocation, 'passes' | 'readsDirectives'>> {
  readonly program: string;
  /** The name under which rebar3 builds it. */
  readonly plugin?: string;
  /** Says how to run it on each file. Nothing if its own settings leave a file out. */
  prepare(project: ProjectSide): (path: string) => Call | undefined;
}
