import { describe, expect, test } from 'vitest';
import { fixture, formatted, headerFiles } from '../../support.ts';

describe('files that efmt crashes on, refuses or mangles', () => {
  const headers = { files: headerFiles({ 'days.hrl': fixture('hard-inputs/days.hrl') }) };
  test.each([
    ['crlf', '-module(crlf).\r\n% note\r\n\r\n\r\nf() ->\r\n    "a\r\nb".\r\n'],
    ['latin1', '\n\n\nf() -> "café".\n'],
    ['macro_clause_from_header', 'name(D) -> case D of ?DAY(1, mon); ?DAY(2, tue); _ -> other end.\n'],
    ['off_region_below_module', ').\n%% @efmt:off\nraw( )->1.\n%% @efmt:on\n'],
    ['off_region_indent', '\n%% @efmt:off\nraw( )->1.\n%% @efmt:on\n\n\ntidy() -> 2.\n'],
    ['otp27_sigil_trailing_backslash', 'f() -> ~S"C:\\".\n'],
    ['otp28_based_float', 'f() -> [2#0.101, 16#f.8, 16#a.b#e2, 2#1.1#e-3].\n'],
    ['otp29_call_as_module', 'f(S) -> backend(S):run(S).\n'],
    ['otp29_chained_call', 'f(X) -> adder(1)(X).\n'],
    ['otp29_record_remote_type', '-type t() :: #geo:line{}.\n'],
  ])('%s', (name, ending) => {
    const path = `${name}.erl`;
    expect(formatted(fixture(`hard-inputs/${path}`), { path, headers }).slice(-ending.length)).toBe(ending);
  });
});

describe('one run gives what efmt needs two for', () => {
  test.each([
    ['-export([f/1\n\n,f/2]).', '-export([f/1, f/2]).\n'],
    ['% c   \nf()->a.', '% c\nf() -> a.\n'],
    ['% c  \n-define(A,1).\n-define(B,2).', '% c\n-define(A, 1).\n-define(B, 2).\n'],
    ['-define(A, 1). % c\nf() -> a.', '-define(A, 1).\n\n\n% c\nf() -> a.\n'],
    [
      'f()->[X || a,\nA <- a && B <- b && C <- c].',
      'f() ->\n    [ X || a,\n           A <- a &&\n           B <- b &&\n           C <- c ].\n',
    ],
  ])('%j', (input, output) => expect(formatted(input)).toBe(output));
});

describe('valid Erlang that efmt does not take', () => {
  test.each([
    ['f(maybe)->{else,maybe}.', 'f(maybe) -> {else, maybe}.'],
    ['maybe(X)->case X of maybe->else end.', 'maybe(X) -> case X of maybe -> else end.'],
    ['-type t()::yes|maybe.', '-type t() :: yes | maybe.'],
    ['{mode,maybe}.', '{mode, maybe}.'],
    ['f(cond,let)->1.', 'f(cond, let) -> 1.'],
    ['f(Åsa,été)->{Åsa,été}.', 'f(Åsa, été) -> {Åsa, été}.'],
    ['f()->\f1.', 'f() -> 1.'],
    ['f()->"a""b".', 'f() -> "a" "b".'],
    ['f()->{~S"a\\",~S(\\x)}.', 'f() -> {~S"a\\", ~S(\\x)}.'],
    ['f()->"""\n   """.', 'f() ->\n    """\n   """.'],
    ['f()->"""\n  a\n\n  \n  b\n  """.', 'f() ->\n    """\n  a\n\n  \n  b\n  """.'],
    ['f()->g(1)(2),g()#r.a,g()#{}.', 'f() -> g(1)(2), g()#r.a, g()#{}.'],
    ['f()->[a,\n$ \n].', 'f() ->\n    [a,\n     $ ].'],
    ["#!/usr/bin/env escript 'x\nmain(_)->ok.", "#!/usr/bin/env escript 'x\nmain(_) -> ok."],
    ['f()->?U "text".', 'f() -> ?U "text".'],
    ['f()->?U(X when G).', 'f() -> ?U(X when G).'],
    ['f()->?U(a)#r.f.', 'f() -> ?U(a)#r.f.'],
    ['f()->case a of ?U;b->c end.', 'f() -> case a of ?U; b -> c end.'],
    ['A=1,\nf( A ).', 'A = 1,\nf(A).'],
    ['if (A)->1 end,B=maybe.', 'if (A) -> 1 end, B = maybe.'],
    ['-spec f/1::(a)->b;\n(c)->d.', '-spec f/1 :: (a) -> b;\n             (c) -> d.'],
    ['-spec(m:f/1::(a)->b).', '-spec(m:f/1 :: (a) -> b).'],
    ['-type (t( A ))::{A}.', '-type (t(A)) :: {A}.'],
    ['-opaque(((t)( ))::a).', '-opaque(((t)()) :: a).'],
    ['-type ?U::a.', '-type ?U :: a.'],
    ['-record((r),{(a)::b,(c=1)::d}).', '-record((r), {(a) :: b, (c = 1) :: d}).'],
    ['-record (r),{a::b}.', '-record (r), {a :: b}.'],
    ["-'spec' f()->a.\nf()->a.", "-'spec' f() -> a.\nf() -> a."],
    ["-'record'(r,{a::b}).", "-'record'(r, {a :: b})."],
    ["-'define'(P,+).\nf()->1 ?P 2.", "-'define'(P, +).\n\n\nf() -> 1 ?P 2."],
    ['f()->{m : f,M:F}.', 'f() -> {m:f, M:F}.'],
    ['?U;\nf(a)->1.', '?U;\nf(a) -> 1.'],
    ['f()->1.\n?U(a).', 'f() -> 1.\n\n\n?U(a).'],
  ])('%j', (input, output) => expect(formatted(input)).toBe(`${output}\n`));

  test.each([
    ['-define(A, 1 + ?A).', 'f()->?A.', 'f() -> ?A.'],
    ['-define(A, ?B).\n-define(B, ?A).', 'f()->?A.', 'f() -> ?A.'],
    ['-define(A, -define(B, 1)).', 'f()->1.', 'f() -> 1.'],
    ['-define(ID(X), X).', 'f()->?ID(?ID(?MODULE)).', 'f() -> ?ID(?ID(?MODULE)).'],
    ['-define(ID(X), X).', 'f()->?ID(maybe a,b end).', 'f() -> ?ID(maybe a, b end).'],
    ['-define(ID(X), X).', '-spec f()->?ID(fun((a) -> b)).', '-spec f() -> ?ID(fun((a) -> b)).'],
    ['-define(ID(X), X).', 'f()->?ID(1,2).', 'f() -> ?ID(1, 2).'],
  ])('%s with %s', (defines, input, output) => {
    expect(formatted(`${defines}\n${input}`)).toBe(`${defines}\n\n\n${output}\n`);
  });
});
