import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { legacyModule } from '../../support/legacy.ts';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';

const FILES = {
  'src/tidy.erl': '-module(tidy).\n-a({1, 2}).\n',
  'src/half.erl': '-module(half).\n-a({1,2}).\n',
  'test/broken.erl': '-module(broken).\n-a({1,\n',
  'vendor/other.erl': legacyModule('other'),
  'src/parser.erl': legacyModule('parser'),
  '.efmt.yml': 'exclude: ["vendor/**"]\n',
  '.gitattributes': 'src/parser.erl linguist-generated\n',
};
const json = (folder, ...args) => JSON.parse(folder.efmtBot(['status', '--json', ...args]).stdout);

test('--json counts lines, forms and files by folder, and names what was left out', () => {
  expect(json(scratchRepo(FILES))).toMatchObject({
    version: 1,
    lines: { total: 6, inStyle: 4, percent: 66.6 },
    forms: { total: 6, inStyle: 4 },
    files: { total: 3, inStyle: 1 },
    folders: [
      { path: 'src', lines: { total: 4, inStyle: 3 }, files: { total: 2, inStyle: 1 } },
      { path: 'test', lines: { total: 2, inStyle: 1 } },
    ],
    unformatted: [{ path: 'src/half.erl', lines: 1 }],
    excluded: [
      { path: 'src/parser.erl', reason: 'linguist-generated' },
      { path: 'vendor/other.erl', reason: 'settings' },
    ],
    unparsed: [{ path: 'test/broken.erl', code: expect.stringMatching(/^FMT-/) }],
  });
});

test.runIf(process.platform === 'linux')('a file whose name is not UTF-8 is named, not passed over', () => {
  const repo = scratchRepo();
  writeFileSync(Buffer.concat([Buffer.from(repo.path('caf')), Buffer.from('\xe9.erl', 'latin1')]), '');
  expect(json(repo).excluded).toEqual([{ path: 'caf\ufffd.erl', reason: 'name-not-utf-8' }]);
});

test('in a pipe the report is plain text, with no bars', () => {
  const { status, stdout, stderr } = scratchRepo(FILES).efmtBot(['status']);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^src +75\.0% +3\/4 +75\.0% +3\/4 +50\.0% +1\/2$/m);
  for (const path of ['test/broken.erl', 'vendor/other.erl', 'src/parser.erl'])
    expect(stdout).toContain(path);
  expect(stdout).toMatch(/^[\n -~]+$/);
});

test('it works outside a repository, on an empty folder, and on given paths', () => {
  expect(json(scratchFolder(FILES), 'test').files.total).toBe(1);
  expect(json(scratchFolder()).lines).toEqual({ total: 0, inStyle: 0, percent: 100 });
});

test.each([
  ['a tidy addition', { 'new.erl': '-a({1, 2}).\n' }, 0],
  ['an untidy file', { 'new.erl': '-a({1,2}).\n' }, 1],
  ['an untidy line in a legacy file', { 'src/half.erl': '-module(half).\n-a({1,2}).\n-b({1,2}).\n' }, 1],
  ['a syntax error', { 'src/tidy.erl': '-module(tidy).\n-a({1, 2).\n' }, 1],
  ['as much tidied as added', { 'new.erl': '-a({1,2}).\n', 'src/half.erl': '-module(half).\n' }, 0],
  ['untidy code that is excluded', { 'vendor/new.erl': '-a({1,2}).\n' }, 0],
])('--base after %s', (_, files, status) => {
  const repo = scratchRepo(FILES);
  for (const [path, content] of Object.entries(files)) repo.write(path, content);
  const result = repo.efmtBot(['status', '--base', 'main']);
  expect(result.status).toBe(status);
  if (status === 1) expect(result.stdout.split('grew')[1]).toContain(Object.keys(files)[0]);
});

test('--base holds a branch neither to a rename nor to sweeps made since it began', () => {
  const repo = scratchRepo(FILES);
  repo.git('branch', 'topic');
  repo.efmtBot(['sweep', '--commit']);
  repo.git('checkout', '-q', 'topic');
  repo.git('mv', 'src/half.erl', 'src/moved.erl');
  repo.commit({});
  expect(json(repo, '--base', 'main').base).toMatchObject({ grew: false, before: 2, now: 2 });
  repo.write('new.erl', 'f( )->1.\n');
  expect(json(repo, '--base', 'main').base.files).toEqual([{ path: 'new.erl', before: 0, now: 1 }]);
  expect(repo.efmtBot(['status', '--base', 'nowhere']).status).toBe(2);
});
