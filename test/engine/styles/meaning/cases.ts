// Inputs and what a style makes of them. tools.full.test.ts has the real tools judge the same cases.

const FAR = '\n\n\n';

/** In efmt's style. Each follows `-module(m).` and a blank line. */
export const EDOC = [
  ['a tag between functions', 'f()->1.\n%% @doc G.\ng()->2.\n', `f() -> 1.${FAR}%% @doc G.\ng() -> 2.\n`],
  [
    'a banner, below a trailing comment and above a spec',
    'f()->1. % one\n%%---\n%% @private\n-spec g()->2.\ng()->2.\n',
    `f() -> 1.  % one${FAR}%%---\n%% @private\n-spec g() -> 2.\ng() -> 2.\n`,
  ],
  [
    'a tag below an attribute',
    '-export([g/0]).\n%% @hidden\ng()->2.\n',
    `-export([g/0]).${FAR}%% @hidden\ng() -> 2.\n`,
  ],
  [
    'a tag one blank line above its function',
    'f()->1.\n%% @doc G.\n\ng()->2.\n',
    `f() -> 1.${FAR}%% @doc G.${FAR}g() -> 2.\n`,
  ],
  [
    'the same below a constant',
    '-define(A,1).\n%% @doc G.\n\ng()->2.\n',
    `-define(A, 1).\n\n%% @doc G.${FAR}g() -> 2.\n`,
  ],
  [
    'a tag above a record',
    'f()->1.\n%% @type t() = atom(). T.\n\n-record(r,{}).\n',
    `f() -> 1.${FAR}%% @type t() = atom(). T.\n\n-record(r, {}).\n`,
  ],
  [
    'a tag that a closing bracket kept from the function above',
    `f()->g(1\n).\n%% @doc G.${FAR}g(_)->2.\n`,
    `f() ->\n    g(1).${FAR}%% @doc G.${FAR}g(_) -> 2.\n`,
  ],
  [
    'a tag that its column kept from the function above',
    `f()->1.\n  % one\n%% @doc G.${FAR}g()->2.\n`,
    `f() -> 1.${FAR}% one\n%% @doc G.${FAR}g() -> 2.\n`,
  ],
  [
    'a tag that EDoc does not read',
    `f()->1.\n%% @doc Lost.${FAR}g()->2.\n`,
    `f() -> 1.\n%% @doc Lost.${FAR}g() -> 2.\n`,
  ],
  [
    'the same between attributes, where a second @doc would stop it',
    `-vsn(1).\n%% @doc Lost.${FAR}-export([g/0]).\n%% @doc G.\ng()->2.\n`,
    `-vsn(1).\n%% @doc Lost.${FAR}-export([g/0]).${FAR}%% @doc G.\ng() -> 2.\n`,
  ],
  ['a comment with no tag', 'f()->1.\n%% @me\ng()->2.\n', `f() -> 1.\n%% @me${FAR}g() -> 2.\n`],
  [
    "a type's comment above a function's",
    '-type t()::a.\n%% T.\n%% @doc G.\ng()->2.\n',
    `-type t() :: a.\n%% T.${FAR}%% @doc G.\ng() -> 2.\n`,
  ],
  [
    "a type's comment, when a bracket gets its own line",
    '-type t()::#{a:=1,\nb:=2}.\n%% T.\n',
    '-type t() :: #{\n               a := 1,\n               b := 2\n              }.  %% T.\n',
  ],
  [
    'the same with two lines',
    '-type t()::#{a:=1,\nb:=2}.\n%% T,\n%% and more.\n',
    /2}\.\n%% T,\n%% and more\.\n$/,
  ],
  [
    'the same when the first is behind the type',
    '-type t()::#{a:=1,\nb:=2}. %% T,\n%% and more.\n\ng()->2.\n',
    /2}\.\n%% T,\n%% and more\.\n\n\ng/,
  ],
  [
    'the same with two brackets',
    '-type t()::#{a:=#{b:=1,\nc:=2},\nd:=#{e:=1,\nf:=2}}.\n%% T.\n',
    /\n +f := 2}}\.\n%% T\.\n$/,
  ],
  ["a callback's comment", '-callback c()->#{a:=1,\nb:=2}.\n%% C.\n', /\n +}\. {2}%% C\.\n$/],
];

/** The same for erlfmt's style. `erlfmt --check` has nothing against a blank line between forms. */
export const EDOC_IN_ERLFMT = [
  ['a tag between functions', 'f()->1.\n%% @doc G.\ng()->2.\n', 'f() -> 1.\n%% @doc G.\ng() -> 2.\n'],
  [
    'the same when a comment moves up',
    'f()->1.\n%% @doc G.\ng()->2. % two\n',
    'f() -> 1.\n\n%% @doc G.\n\n% two\ng() -> 2.\n',
  ],
  [
    'the same above a spec',
    '-vsn(1).\n%% @private\n-spec g()->2. % two\ng()->2.\n',
    '-vsn(1).\n\n%% @private\n\n% two\n-spec g() -> 2.\ng() -> 2.\n',
  ],
  ['no tag', 'f()->1.\n%% G.\ng()->2. % two\n', 'f() -> 1.\n%% G.\n\n% two\ng() -> 2.\n'],
];

const MAIN = 'main(_) -> io:write({erlang:system_info(thread_pool_size), "é"}).\n';
const SHEBANG = '#!/usr/bin/env escript\n';

/** What stands above `main`, before and after. */
export const ESCRIPTS = [
  ['a blank first line', '\n\n', '\n'],
  [
    'a blank first line above a module',
    '\n-module(m).\n-export([main/1]).\n',
    `\n-module(m).\n-export([main/1]).${FAR}`,
  ],
  ['arguments on line 2, with no #!', '\n%%! +A 7\n', '\n%%! +A 7\n'],
  ['arguments on line 3', `${SHEBANG}\n%%! +A 7\n`, `${SHEBANG}%%! +A 7\n`],
  ['arguments on line 4', `${SHEBANG}\n\n%%! +A 7\n\n`, `${SHEBANG}\n\n%%! +A 7${FAR}`],
  ['indented arguments', `${SHEBANG} %%! +A 7\n`, `${SHEBANG} %%! +A 7\n`],
  ['an encoding on line 3', `${SHEBANG}\n%% coding: latin-1\n`, `${SHEBANG}\n%% coding: latin-1\n`],
].map(([name, before, after]) => [name, before + MAIN.replace(', ', ','), after + MAIN]);
