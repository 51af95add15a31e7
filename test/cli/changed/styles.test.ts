import { expect, test } from 'vitest';
import { editedRepo } from '../../local/formatters/stand-ins.ts';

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
