// Plugins that rebar3 built. `erl` is a stand-in here, and the real one in plugins.full.test.ts.
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EDITED, EDITED_WIDE, editedRepo, WIDE } from './stand-ins.ts';

const EBIN = '_build/default/plugins/erlfmt/ebin';

function withPlugin({ ebin = EBIN, files = {}, allowed = true } = {}) {
  const setup = {
    formatter: 'erlfmt',
    programs: { erl: WIDE },
    files: { '.gitignore': '_build\n', ...files },
  };
  const edited = editedRepo({ ...setup, allowed });
  edited.repo.write(`${ebin}/erlfmt.app`, '');
  return edited;
}

test.each([
  [EBIN, {}],
  ['_build/lint/plugins/erlfmt/ebin', {}],
  [`server/${EBIN}`, { 'server/rebar.config': '{project_plugins, [erlfmt]}.\n' }],
])('%s is put on the code path', (ebin, files) => {
  const { repo, bot, runs } = withPlugin({ ebin, files });
  bot(['changed', '-w']);
  expect([repo.read('a.erl'), runs()[0].args.join(' ')]).toEqual([
    EDITED_WIDE,
    expect.stringContaining(`-pa ${repo.path(ebin)} `),
  ]);
});

test('it runs only once allowed', () => {
  const { bot, runs } = withPlugin({ allowed: false });
  expect([bot(['changed']).stderr, runs()]).toEqual([expect.stringContaining('FMT-0500'), []]);
});

const track = (repo, path) => {
  repo.write(path, '');
  repo.git('add', '-f', path);
};

test.each([
  ['one of its modules', (repo) => track(repo, `${EBIN}/erlfmt.beam`)],
  ['a module of the plugin beside it', (repo) => track(repo, '_build/default/plugins/other/ebin/other.beam')],
  [
    'what a module links to',
    (repo) => {
      track(repo, 'tools/erlfmt.beam');
      symlinkSync(repo.path('tools/erlfmt.beam'), repo.path(`${EBIN}/erlfmt.beam`));
    },
  ],
])('it does not run when git tracks %s', (_, prepare) => {
  const { repo, bot, runs } = withPlugin();
  prepare(repo);
  expect(bot(['changed', '-w']).stderr).toMatch(/nor a plugin in _build that git does not track.*FMT-0501/s);
  expect([runs(), repo.read('a.erl')]).toEqual([[], EDITED]);
});
