import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';

test('the corpus benchmark compares with an installed formatter, on a copy', () => {
  const folder = scratchFolder({
    'code/tidy.erl': '-a(1).\n',
    'code/untidy.erl': '-a( 1 ).\n',
    // A formatter that changes nothing.
    'bin/efmt': '#!/bin/sh\n',
  });
  chmodSync(folder.path('bin/efmt'), 0o755);
  const args = [
    '--prefix',
    PROJECT_ROOT,
    'run',
    'bench',
    '--',
    'corpus',
    '--corpus',
    'code',
    '--rounds',
    '1',
  ];
  const { status, stdout } = folder.run('npm', [...args, '--no-build'], {
    env: { PATH: `${folder.path('bin')}:${process.env.PATH}` },
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(/efmt-bot fmt -w +│ [\d.]+ +│ [\d.]+ +│ 0 /);
  expect(stdout).toMatch(/efmt-bot fmt: \d+ MB/);
  expect(stdout).toContain('efmt: 1 of 2 files come out the same as ours');
  expect(folder.read('code/untidy.erl')).toBe('-a( 1 ).\n');
});
