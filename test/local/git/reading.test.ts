import { expect, test } from 'vitest';
import { readAttributes } from '../../../local/git/attributes.ts';
import { readBlobs, writeBlobs } from '../../../local/git/blobs.ts';
import { openRepository } from '../../../local/git/repository.ts';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';

test('finds the repository from a subfolder', () => {
  const repo = scratchRepo({ 'a b/c.erl': '' });
  expect(openRepository(repo.path('a b'))).toMatchObject({
    root: repo.dir,
    gitDir: repo.path('.git'),
    commonDir: repo.path('.git'),
    indexFile: repo.path('.git/index'),
    prefix: 'a b/',
    head: repo.git('rev-parse', 'HEAD').trim(),
  });
});

test('a new repository has no head, and a plain folder is refused', () => {
  expect(openRepository(scratchRepo().dir).head).toBeUndefined();
  expect(() => openRepository(scratchFolder().dir)).toThrow('not in the work tree');
});

test('blobs come back byte for byte, and what is no blob is left out', () => {
  const repository = openRepository(scratchRepo({ 'src/a.erl': 'a.\n' }).dir);
  const contents = [Buffer.from([0, 255, 10, 13, 10]), Buffer.alloc(0)];
  const ids = writeBlobs(repository, contents);
  const blobs = readBlobs(repository, [ids[0], ':no blob 3', 'HEAD:src', ids[1], ':src/a.erl']);
  expect([...blobs]).toEqual([
    [ids[0], contents[0]],
    [ids[1], contents[1]],
    [':src/a.erl', Buffer.from('a.\n')],
  ]);
});

test('reads which paths are generated or filtered', () => {
  const rules = 'g* linguist-generated\ngo linguist-generated=false\nf filter=crypt\n';
  const repository = openRepository(scratchRepo({ '.gitattributes': rules }).dir);
  expect(readAttributes(repository, ['gen', 'go', 'f', 'plain'])).toEqual({
    generated: new Set(['gen']),
    filtered: new Set(['f']),
  });
});

test('streams fields, and reports a failure with what git said', async () => {
  const { git } = openRepository(scratchRepo({ a: '', é: '' }).dir);
  const collect = async (args) => {
    const fields = [];
    for await (const field of git.streamFields(args)) fields.push(field);
    return fields;
  };
  expect(await collect(['ls-files', '-z'])).toEqual(['a', 'é']);
  await expect(collect(['log', 'nowhere'])).rejects.toThrow(/git log failed: .*nowhere/);
});
