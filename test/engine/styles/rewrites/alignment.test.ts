import { describe, expect, test } from 'vitest';
import { resultOf } from '../../../../engine/format/result.ts';
import { firstUnexplainedToken } from '../../../../engine/styles/rewrites/alignment.ts';
import { Tokens } from '../../../../engine/syntax/tokens/tokens.ts';
import { toBytes, toInput } from '../../../../engine/text/encoding.ts';
import { applyEdits } from '../../../../index.ts';

const isExplained = (before, after) =>
  firstUnexplainedToken(new Tokens(toBytes(before), 'utf-8'), toBytes(after)) < 0;

const LISTED = [
  ['f() -> % c\n  a.', '% c\nf() ->\n    a.'],
  ['f() -> [a,\n b\n], % c\n d.', 'f() -> [a, b\n% c\n], d.'],
  ['%% c\t\nf() -> a.', '%% c\nf() -> a.'],
  ['f() -> (g( % a\n X))#r.f, % b\n c.', 'f() -> % b\n (g(\n% a\n X))#r.f, c.'],
  ['f() -> (((X))) + g((((Y)))).', 'f() -> (X) + g((Y)).'],
  ['-spec(f() -> a).', '-spec f() -> a.'],
  ['-type((t() :: a)).', '-type t() :: a.'],
  ['-vsn 1.', '-vsn(1).'],
  ['-vsn((1)).', '-vsn(1).'],
  ['-if ((A)) or (B).', '-if((A) or (B)).'],
  ['-type t() :: a | ((b) | c).', '-type t() :: a | (b) | c.'],
  ['-type t() :: [a | ((b | c))].', '-type t() :: [a | b | c].'],
  ['f() -> 1 #r.a.', 'f() -> (1)#r.a.'],
  ['-record(r, {(a)}).', '-record(r, {((a))}).'],
  ['f(A,) when A, -> [a,], case A of a -> b; end;.', 'f(A) when A -> [a], case A of a -> b end.'],
  ['f() -> [$ , $ ].', 'f() -> [$\\s, $\\s].'],
  ['f(maybe) -> fun() -> else end.', "f('maybe') -> fun() -> 'else' end."],
  ["f() -> 'may\\x62e'.", "f() -> 'maybe'."],
  ["-'define'(A, 1).", '-define(A, 1).'],
  ['f() -> "a\\"\n\nb\r\n".', 'f() -> "a\\"\\n" "\\n" "b\r\\n".'],
  ['f() -> """\n  a\n\n   b\n  """.', 'f() -> """\n    a\n\n     b\n    """.'],
];

const UNLISTED = [
  ['f() -> a. % c', 'f() -> a.'],
  ['f() -> a. % c', '% d\nf() -> a.'],
  ['f() -> a. % c', '% c\n% c\nf() -> a.'],
  ['f() -> a, % c\n b.', 'f() -> a, % c b.'],
  ['f() -> (A + B) * C.', 'f() -> A + B * C.'],
  ['f() -> (A).', 'f() -> A.'],
  ['f() -> ?M((A + B)).', 'f() -> ?M(A + B).'],
  ['f() -> ((A + B) * C).', 'f() -> (A + B * C).'],
  ['f() -> g(1)#r.a.', 'f() -> g 1 #r.a.'],
  ['f() -> [a | (b)].', 'f() -> [a | b].'],
  ['-type t() :: a | (b | c) | d.', '-type t() :: a | b | c | d.'],
  ['-define(A, 1).', '-define A, 1.'],
  ['-define(A, b;).', '-define(A, b).'],
  ['-define(A, b,).', '-define(A, b).'],
  ['f() -> ?M(b;).', 'f() -> ?M(b).'],
  ['f() -> [a].', 'f() -> [a,].'],
  ['f() -> ["a", "b"].', 'f() -> ["a" "b"].'],
  ['f() -> try a, catch b after c end.', 'f() -> try a catch b after c end.'],
  ['f() -> maybe (a) end.', "f() -> 'maybe' (a) end."],
  ["f() -> 'a'.", 'f() -> a.'],
  ['f() -> $\t.', 'f() -> $\\s.'],
  ['f() -> "a\nb".', 'f() -> "a" "b".'],
  ['f() -> "a\r\nb".', 'f() -> "a\\n" "b".'],
  ['f() -> "a\\\nb".', 'f() -> "a\\\\n" "b".'],
  ['f() -> ~"a\nb".', 'f() -> ~"a\\n" "b".'],
  ['f() -> """\n  a\n  """.', 'f() -> """\n    a\n  """.'],
  ['f() -> a.\ng() -> b.', 'f() -> a.'],
  ['f() -> a.', 'f() -> a.\ng() -> b.'],
];

test.each(LISTED)('the closed list explains %j as %j', (before, after) => {
  expect(isExplained(before, after)).toBe(true);
});

test.each(UNLISTED)('it does not explain %j as %j', (before, after) => {
  expect(isExplained(before, after)).toBe(false);
});

describe('as edits', () => {
  const editsOf = (before, after) => resultOf(toInput(before), toBytes(after), []).edits;
  const applied = (source, edits) => Buffer.from(applyEdits(source, edits)).toString();

  test.each(LISTED)('each of %j stands alone, and together they give the result', (before, after) => {
    const edits = editsOf(before, after);
    expect(applied(before, edits)).toBe(after);
    for (const edit of edits) expect(applied(before, [edit])).not.toBe(before);
  });

  test("a moved comment is one edit over both places, apart from the next form's", () => {
    const before = '%% Limits.\n-define(A,1). % é\n-define(B,2). % b\n';
    const edits = editsOf(before, '%% Limits.\n\n% é\n-define(A, 1).\n% b\n-define(B, 2).\n');
    expect(edits.map(({ rewrite, lines }) => [rewrite, lines.first, lines.last])).toEqual([
      ['comment', 1, 2],
      ['comment', 2, 3],
    ]);
    expect(applied(before, [edits[0]])).toBe('%% Limits.\n\n% é\n-define(A, 1).\n-define(B,2). % b\n');
    expect(applied(before, [edits[1]])).toBe('%% Limits.\n-define(A,1). % é\n% b\n-define(B, 2).\n');
  });

  test('the line end after a comment goes only with the comment', () => {
    expect(editsOf('f() -> [a, % c\n b].', '% c\nf() -> [a, b].')).toHaveLength(1);
  });

  test('an edit that claims to be a rewrite is held to the list', () => {
    const edit = { start: 7, end: 8, text: 'b', lines: { first: 1, last: 1 }, rewrite: 'token' };
    expect(() => applyEdits('f() -> a.', [edit])).toThrow('would change the program');
  });
});
