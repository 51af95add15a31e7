import { expect, test } from 'vitest';
import { scratchFolder } from '../../../support/scratch.ts';
import { moduleText, repoWithHistory } from './support.ts';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each(['tree:0', 'blob:none'])('a sparse clone with the filter %s fetches in a few batches', (filter) => {
  const origin = repoWithHistory([
    {
      files: Object.fromEntries(
        ['src/open', 'src/landed', 'src/free', 'far/away'].map((name) => [
          `${name}.erl`,
          moduleText(name.slice(4)),
        ]),
      ),
    },
    ...many(10, (at) => ({
      on: `topic${at % 2}`,
      from: at < 2 && 'main',
      files: { 'src/open.erl': moduleText('open', { 1: at }) },
    })),
    { on: 'landed', from: 'main', files: { 'src/landed.erl': moduleText('landed', { 9: 'a' }) } },
    ...many(10, (at) => ({ files: { 'src/landed.erl': moduleText('landed', { 1: at }) } })),
    { files: { 'src/landed.erl': moduleText('landed', { 1: 9, 9: 'a' }) } },
    { files: { 'src/open.erl': null, 'src/renamed.erl': moduleText('open', { 5: 'b' }) } },
  ]);
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const clone = scratchFolder();
  clone.git('clone', '-q', '--sparse', `--filter=${filter}`, `file://${origin.dir}`, '.');
  clone.git('sparse-checkout', 'set', 'src');

  const { stdout } = clone.call(['sweep', '--commit'], { env: { GIT_TRACE: clone.path('.git/trace') } });
  expect(stdout).toContain('src/renamed.erl: changed on the unmerged branch origin/topic0');
  expect(clone.git('diff-tree', '-r', '--name-only', 'HEAD~2', 'HEAD~')).toBe(
    'src/free.erl\nsrc/landed.erl\n',
  );
  expect(clone.read('.git/trace').match(/built-in: git fetch /g).length).toBeLessThanOrEqual(4);
  const away = origin.git('rev-parse', 'main:far/away.erl');
  expect(clone.git('rev-list', '--objects', '--missing=print', 'HEAD')).toContain(`?${away}`);
});
