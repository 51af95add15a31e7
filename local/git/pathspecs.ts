import type { Project } from '../../engine/settings/project.ts';

/** The names that `isErlangPath` accepts, at any depth, as git matches them. */
export const ERLANG_PATHSPECS = [
  '*.erl',
  '*.hrl',
  '*.app.src',
  '*.escript',
  'rebar.config',
  '*/rebar.config',
];

/** At least every file that is Erlang in this project. */
export function erlangPathspecs({ addedGlobs }: Project): string[] {
  return [...ERLANG_PATHSPECS, ...addedGlobs.map((glob) => `:(top,glob)${glob}`)];
}
