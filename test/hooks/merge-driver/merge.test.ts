import { describe, expect, test } from 'vitest';
import { legacyFunction, wholeFileFormat } from '../../support/legacy.ts';
import { scratchRepo } from '../../support/scratch.ts';
import { diverge, LEGACY, merge, replacing, SWEEP } from './scenes.ts';

const same = (text) => text;

function plainMerge(repo, ...options) {
  repo.call(['uninstall']);
  const { status } = merge(repo, ...options);
  const result = { status, text: repo.read('m.erl') };
  repo.git('reset', '-q', '--hard', 'ORIG_HEAD');
  repo.call(['install', '--merge-driver']);
  return result;
}

describe.each([
  ['a whole sweep', SWEEP],
  ['a sweep of some forms', ['--max-lines', '16']],
])('a branch begun before %s', (_, sweep) => {
  const edits = [
    replacing('m0_ok(V,Y)', 'first(V,Y,1)'),
    (text) => text.replace('{error,m1}', '{error,second}').replace('m3_ok', 'last'),
  ];
  const edited = edits.reduce((text, edit) => edit(text), LEGACY);

  const ways = [
    ['merges into main', 'main', ['merge', '--no-edit', 'topic']],
    ['rebases onto main', 'topic', ['rebase', 'main']],
    ['merges main', 'topic', ['merge', '--no-edit', 'main']],
    ['has main rebased onto it', 'main', ['rebase', 'topic']],
    ['is picked onto main', 'main', ['cherry-pick', 'main..topic']],
    ['picks the sweep', 'topic', ['cherry-pick', 'topic..main']],
  ];

  test.each(sweep === SWEEP ? ways.slice(0, 2) : ways)('%s', (_, branch, command) => {
    const repo = diverge({ topic: edits, main: [sweep] });
    repo.git('checkout', '-q', branch);
    repo.git(...command);
    const result = repo.read('m.erl');
    if (sweep === SWEEP) expect(result).toBe(wholeFileFormat(repo, edited));
    else expect(result).toContain('m3(X,Y) ->\n  case X of\n    {ok,V} -> last(V,Y);');
    expect(result).toContain('        {ok, V} -> first(V, Y, 1);');
    expect(wholeFileFormat(repo, result)).toBe(wholeFileFormat(repo, edited));
  });
});

test('a fix made after the sweep is picked onto a legacy branch, and formats only its own form', () => {
  const repo = diverge({ topic: same, main: [SWEEP, replacing('m2_ok', 'fixed')] });
  repo.git('checkout', '-q', 'topic');
  repo.git('cherry-pick', 'main');
  const fixed = wholeFileFormat(repo, legacyFunction('m2').replace('m2_ok', 'fixed'));
  expect(repo.read('m.erl')).toBe(LEGACY.replace(legacyFunction('m2'), `\n${fixed}`));
});

test('an edit to a renamed file merges, and a stashed one is popped', () => {
  const repo = diverge({ topic: replacing('m0_ok', 'first'), main: [SWEEP] });
  repo.git('checkout', '-q', 'topic');
  repo.git('mv', 'm.erl', 'moved.erl');
  repo.commit({});
  repo.write('moved.erl', repo.read('moved.erl').replace('m2_ok', 'stashed'));
  const edited = repo.read('moved.erl');
  repo.git('stash');
  repo.git('merge', '--no-edit', 'main');
  repo.git('stash', 'pop');
  expect(repo.read('moved.erl')).toBe(wholeFileFormat(repo, edited));
});

test('new code from the branch is formatted once the whole file is', () => {
  const add = (text) => `${text.replace('m0_ok', 'first')}\n${legacyFunction('added')}`;
  const repo = diverge({ topic: add, main: [SWEEP] });
  expect(merge(repo).status).toBe(0);
  expect(repo.read('m.erl')).toBe(wholeFileFormat(repo, add(LEGACY)));
});

test('a longer name on one side does not conflict with an edit to the lines aligned under it', () => {
  const base = 'f() ->\n  call(one,\n    two,\n    three,\n    four).\n';
  const repo = diverge({
    base,
    topic: replacing('four', 'five'),
    main: [SWEEP, (text) => text.replace('call', 'longer').replace(/^ {9}/gm, '$&  ')],
  });
  expect(merge(repo).status).toBe(0);
  expect(repo.read('m.erl')).toBe(
    'f() ->\n    longer(one,\n           two,\n           three,\n           five).\n',
  );
});

test('a longer define on one side does not conflict with a new value in the same run', () => {
  const repo = diverge({
    base: '-define(A,1).\n-define(BB,2).\n-define(C,3).\n',
    topic: replacing('(A,1)', '(A,10)'),
    main: [SWEEP, () => '-define(A,      1).\n-define(BB,     2).\n-define(LONGER, 3).\n'],
  });
  expect(merge(repo).status).toBe(0);
  expect(repo.read('m.erl')).toBe('-define(A,      10).\n-define(BB,     2).\n-define(LONGER, 3).\n');
});

test('sweeps made on two branches merge, and both stay listed', () => {
  const repo = scratchRepo({ 'a.erl': LEGACY, 'b.erl': LEGACY });
  repo.call(['install', '--merge-driver']);
  repo.git('branch', 'topic');
  const sweeps = Object.entries({ topic: 'a.erl', main: 'b.erl' }).map(([branch, path]) => {
    repo.git('checkout', '-q', branch);
    repo.call(['sweep', '--commit', path]);
    return repo.git('rev-parse', 'HEAD~');
  });
  expect(merge(repo).status).toBe(0);
  for (const sweep of sweeps) expect(repo.read('.git-blame-ignore-revs')).toContain(sweep);
});

test('a real conflict after a sweep covers the disputed line only', () => {
  const repo = diverge({ topic: replacing('m1_ok', 'theirs'), main: [SWEEP, replacing('m1_ok', 'ours')] });
  expect(merge(repo).status).toBe(1);
  const line = (name) => `        {ok, V} -> ${name}(V, Y);\n`;
  const conflict = `<<<<<<< HEAD\n${line('ours')}=======\n${line('theirs')}>>>>>>> topic\n`;
  expect(repo.read('m.erl')).toBe(wholeFileFormat(repo, LEGACY).replace(line('m1_ok'), conflict));
  expect(repo.git('status', '--porcelain')).toBe('UU m.erl\n');
});

test("conflicts keep the user's style and marker size, and name the commit being rebased", () => {
  const files = { '.gitattributes': '*.erl conflict-marker-size=9\n' };
  const repo = diverge({
    files,
    topic: replacing('m1_ok', 'theirs'),
    main: [SWEEP, replacing('m1_ok', 'ours')],
  });
  const picked = repo.git('log', '-1', '--format=%h \\(%s\\)', 'topic').trim();
  expect(repo.run('git', ['-c', 'merge.conflictStyle=diff3', 'rebase', 'main', 'topic']).status).toBe(1);
  expect(repo.read('m.erl')).toMatch(
    new RegExp(
      `^<{9} HEAD\n.*ours.*\n\\|{9} parent of ${picked}\n.*m1_ok.*\n={9}\n.*theirs.*\n>{9} ${picked}\n`,
      'm',
    ),
  );
});

test.each([
  ['a clean merge', { topic: replacing('m0_ok', 'a'), main: [replacing('m3_ok', 'b')] }, 0],
  ['a conflict in legacy code', { topic: replacing('m1_ok', 'a'), main: [replacing('m1_ok', 'b')] }, 1],
  [
    'blanks in a string',
    { base: 'f() -> "a b".\n', topic: replacing('a b', 'a  b'), main: [replacing('a b', 'ab')] },
    1,
  ],
  [
    'a table realigned in an off region',
    { base: '%% @efmt:off\n-a({1,2}).\n', topic: replacing('2', '3'), main: [replacing('1,', '1,   ')] },
    1,
  ],
  [
    'an excluded file',
    {
      files: { '.efmt.yml': 'exclude: [m.erl]\n' },
      topic: replacing('m1_ok', 'a'),
      main: [(text) => text.replaceAll('  ', '    ')],
    },
    1,
  ],
])('%s comes out as it does without the driver', (_, scene, status) => {
  const repo = diverge(scene);
  const plain = plainMerge(repo);
  expect({ status: merge(repo).status, text: repo.read('m.erl') }).toEqual({ ...plain, status });
});

test('a form that does not parse keeps both sides, and the others merge', () => {
  const topic = (text) => text.replace('m1_ok(V,Y)', 'unclosed(V,Y').replace('m3_ok', 'last');
  const repo = diverge({ topic, main: [SWEEP, replacing('{error, m1}', '{error, ours}')] });
  expect(merge(repo).status).toBe(1);
  const text = repo.read('m.erl');
  expect(text.match(/^<{7}/gm)).toHaveLength(1);
  for (const kept of ['unclosed(V,Y;', '{error, ours}', '{ok, V} -> last(V, Y);'])
    expect(text).toContain(kept);
});

test('Latin-1 and CRLF are kept', () => {
  const base = `%% coding: latin-1\n${LEGACY}`.replace('m0_ok', 'caf\xe9').replaceAll('\n', '\r\n');
  const repo = diverge({ base, encoding: 'latin1', topic: replacing('m1_ok', 'th\xe9'), main: [SWEEP] });
  const swept = repo.read('m.erl', 'latin1');
  expect(merge(repo).status).toBe(0);
  expect(repo.read('m.erl', 'latin1')).toBe(swept.replace('m1_ok', 'th\xe9'));
  expect(swept).toContain('caf\xe9(V, Y);\r\n');
});

test.each([
  [LEGACY, 0],
  [LEGACY.replace('m1_ok', 'other'), 1],
])('a file added on both sides conflicts only if its code differs', (added, status) => {
  const repo = scratchRepo({ README: '' });
  repo.git('checkout', '-q', '-b', 'topic');
  repo.commit({ "it's $(new).erl": added });
  repo.git('checkout', '-q', 'main');
  repo.commit({ "it's $(new).erl": wholeFileFormat(repo, LEGACY) });
  repo.call(['install', '--merge-driver']);
  expect(merge(repo).status).toBe(status);
  expect(repo.read("it's $(new).erl").match(/^<{7}/gm) ?? []).toHaveLength(status);
});

test('settings that cannot be read give a plain merge and say why', () => {
  const repo = diverge({ topic: replacing('m1_ok', 'theirs'), main: [SWEEP] });
  repo.write('.efmt.yml', 'exclude: [');
  expect(merge(repo)).toMatchObject({ status: 1, stderr: expect.stringMatching(/\.efmt\.yml.*FMT-0410/s) });
  expect(repo.read('m.erl')).toMatch(/^=======\n.*theirs\(V,Y\)/ms);
});
