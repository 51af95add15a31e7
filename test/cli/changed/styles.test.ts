import { expect, test } from 'vitest';
import { editedRepo } from '../../local/formatters/stand-ins.ts';
import { commit, committed, hookedRepo, shopRepo, stage } from '../../support/shop.ts';

const PLUGIN = { 'rebar.config': '{project_plugins, [erlfmt]}.\n' };

test('--style and --print-width go before the project, in changed and in the hook', () => {
  const repo = shopRepo(PLUGIN);
  stage(repo, 'a.erl', 'f()->[X||X<-some_items()].\n');
  const added = ({ stdout }) => stdout.match(/(?<=^\+)(?!\+).*/gm);
  expect(added(repo.call(['changed']))).toEqual(['f() -> [X || X <- some_items()].']);
  expect(added(repo.call(['changed', '--style', 'efmt']))).toEqual(['f() -> [ X || X <- some_items() ].']);
  const refusal = repo.call(['hook', 'pre-commit', '--check', '--print-width', '30']);
  expect(added(refusal)).toEqual(['f() ->', '    [X || X <- some_items()].']);
  expect(refusal.stderr).toContain('changed --staged -w --print-width 30');
});

test("a commit leaves a file in erlfmt's style in that style, and its unstaged edits as they are", () => {
  const code = (...lines) => `-module(a).\n\nf(X) ->\n${lines.map((line) => `    ${line}\n`).join('')}`;
  const repo = hookedRepo({ ...PLUGIN, 'a.erl': code('X.') });
  stage(repo, 'a.erl', code('g( X ), % once', 'X.'));
  repo.write('a.erl', code('g( X ), % once', '{X,1}. % draft'));
  commit(repo);
  expect(committed(repo, 'a.erl')).toBe(code('% once', 'g(X),', 'X.'));
  expect(repo.read('a.erl')).toBe(code('% once', 'g(X),', '{X,1}. % draft'));
});

test('code that another formatter would change in more than layout fails a check, and no other commit', () => {
  const { repo, bot } = editedRepo({ formatter: '{command: [sed, s/3/5/]}' });
  repo.git('add', 'a.erl');
  const statuses = [
    ['changed'],
    ['changed', '-w'],
    ['hook', 'pre-commit', '--check'],
    ['hook', 'pre-commit'],
  ].map((command) => {
    const { status, stderr } = bot(command);
    expect(stderr).toContain('FMT-0010');
    return status;
  });
  expect(statuses).toEqual([1, 1, 1, 0]);
});

test("naming files of rebar3_format's gives the advice once, changed or not", () => {
  const repo = shopRepo({
    'rebar.config': '{project_plugins, [rebar3_format]}.\n',
    'a.erl': '',
    'b.erl': '',
  });
  const codes = () => repo.call(['changed', 'a.erl', 'b.erl']).stderr.match(/FMT-\d+/g);
  expect(codes()).toEqual(['FMT-0105']);
  repo.write('a.erl', 'f( )->1.\n');
  expect(codes()).toEqual(['FMT-0105']);
});
