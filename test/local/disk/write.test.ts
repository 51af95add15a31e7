import { chownSync, readdirSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../../local/disk/write.ts';
import { scratchFolder } from '../../support/scratch.ts';

const [OLD, NEW] = [Buffer.from('old'), Buffer.from('new')];

test('keeps a version that was saved meanwhile', () => {
  const folder = scratchFolder({ a: 'saved' });
  expect(() => writeAtomically(folder.path('a'), NEW, OLD)).toThrow('changed while it was being formatted');
  expect(readdirSync(folder.dir).map((name) => folder.read(name))).toEqual(['saved']);
});

test('does not bring back a file that was removed meanwhile', () => {
  const folder = scratchFolder();
  expect(() => writeAtomically(folder.path('a'), NEW, OLD)).toThrow('changed while it was being formatted');
  expect(readdirSync(folder.dir)).toEqual([]);
});

test('takes a name as long as the file system allows', () => {
  const name = 'n'.repeat(255);
  const folder = scratchFolder({ [name]: OLD });
  writeAtomically(folder.path(name), NEW, OLD);
  expect(folder.read(name)).toBe('new');
});

test.runIf(process.getuid?.() === 0)('root leaves a file with its owner', () => {
  const folder = scratchFolder({ a: OLD });
  chownSync(folder.path('a'), 1234, 5678);
  writeAtomically(folder.path('a'), NEW);
  expect(statSync(folder.path('a'))).toMatchObject({ uid: 1234, gid: 5678 });
});
