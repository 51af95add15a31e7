/** The names that `isErlangPath` accepts, at any depth, as git matches them. */
export const ERLANG_PATHSPECS = [
  '*.erl',
  '*.hrl',
  '*.app.src',
  '*.escript',
  'rebar.config',
  '*/rebar.config',
];
