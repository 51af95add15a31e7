import { describe, expect, test } from 'vitest';
import { botOn, erl, FAILING, formattedClone } from '../harness.ts';
import { IGNORE_REVS, settings, sweeping } from '../sweep/harness.ts';

const ERLFMT = { 'rebar.config': '{project_plugins, [erlfmt]}.\n' };
const TRAILING = 'f(X) ->\n    g(X), % é\n    {X, ((ok))}.\n';
const REWRITTEN = 'f(X) ->\n    % é\n    g(X),\n    {X, (ok)}.\n';

describe("erlfmt's style", () => {
  const LONG = 'f() -> [alpha, bravo, charlie, delta].\n';

  test.each([
    [{ '.efmt.yml': 'style: erlfmt\nprint_width: 30\n' }],
    [{ 'rebar.config': '{erlfmt, [{print_width, 30}]}.\n', 'apps/b/rebar.config': '{deps, []}.\n' }],
  ])('and its width come from %j on the base branch', async (base) => {
    const own = { '.efmt.yml': 'style: efmt\n', 'rebar.config': null };
    const { handle, suggested } = await botOn(base, { ...own, 'apps/b/src/b.erl': LONG });
    await handle();
    expect(suggested()).toEqual([
      'f() ->\n    [\n        alpha,\n        bravo,\n        charlie,\n        delta\n    ].',
    ]);
  });

  test('gives each rewrite one suggestion, which says what it does', async () => {
    const { pull, handle } = await botOn(ERLFMT, { 'b.erl': TRAILING });
    await handle();
    const said = pull.suggestions().map(({ body }) => body.split('\n')[0]);
    expect(said).toEqual([expect.stringMatching(/^Spell/), expect.stringMatching(/^Move the comment/)]);
    expect(pull.reviews[0].body).not.toContain('Only whitespace');
    pull.apply();
    expect(pull.read('b.erl')).toBe(REWRITTEN);
  });

  test('makes sweeps that are refreshed when the width changes, and kept out of blame', async () => {
    const { repo, sweep, last } = await sweeping({
      ...ERLFMT,
      ...settings({ lines: 99 }),
      'a.erl': TRAILING,
      'b.erl': LONG,
    });
    await sweep();
    repo.commit('main', { 'rebar.config': '{erlfmt, [{print_width, 35}]}.\n' });
    await sweep();
    expect([last().read('a.erl'), last().read('b.erl')]).toEqual([
      REWRITTEN,
      expect.stringContaining('->\n'),
    ]);
    expect(last().body).not.toContain('Only whitespace');
    last().merge('squash');
    await sweep();
    expect(last().read(IGNORE_REVS)).toContain(repo.tip('main'));
  });
});

test("rebar3_format's files are left alone, and the check says what to set", async () => {
  const base = { ...FAILING, 'rebar.config': '{project_plugins, [rebar3_format]}.\n' };
  const { handle, check } = await botOn(base, { 'src/a.erl': erl('{X,1}') });
  await handle();
  expect(check()).toMatchObject({
    conclusion: 'success',
    output: { summary: expect.stringContaining('FMT-0105') },
  });
});

describe('a legacy function that moves to another file', () => {
  const MOVED = 'old( X )->\n  Y=g( X ),\n  {X,Y}.\n';
  const filler = (name) =>
    Array.from({ length: 12 }, (_, n) => `${name}${n}() ->\n    ${name}.\n\n\n`).join('');

  test.each([
    ['edited', filler('from')],
    ['deleted', null],
  ])('from one that is %s stays as it is, as in `changed`', async (_, left) => {
    const base = { 'from.erl': filler('from') + MOVED, 'to.erl': filler('to') };
    const changes = {
      'from.erl': left?.trimEnd().concat('\n') ?? null,
      'to.erl': `${filler('to')}${MOVED}\n\nnew(X) ->\n    {X,1}.\n`,
    };
    const { repo, pull, handle, suggested } = await botOn(base, changes);
    await handle();
    expect(suggested()).toEqual(['    {X, 1}.']);
    pull.enqueue();
    await handle();
    expect(repo.checkRuns.at(-1).output.text.match(/^\+ .*/gm)).toEqual(['+    {X, 1}.']);
    const wanted = formattedClone(pull).read('to.erl');
    pull.apply();
    expect(pull.read('to.erl')).toBe(wanted);
  });
});
