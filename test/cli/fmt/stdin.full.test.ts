import { expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../../engine/problems/limits.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { UNTIDY } from './samples.ts';

test('after input over the limit the editor gets its buffer back', () => {
  const input = UNTIDY.repeat(MAX_FILE_BYTES / 4);
  const { status, stdout, stderr } = scratchFolder().efmtBot(['fmt', '-'], { input });
  expect([status, stdout === input]).toEqual([1, true]);
  expect(stderr).toContain('FMT-0006');
});
