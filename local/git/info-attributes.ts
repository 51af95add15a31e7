import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diskReader } from '../disk/disk.ts';
import { writeAtomically } from '../disk/write.ts';
import type { Repository } from './repository.ts';

/**
 * Edits the attributes of this clone alone, and returns whether they changed. The text has one character
 * for each byte, so the user's lines stay as they are in any encoding. An emptied file is removed.
 */
export function editInfoAttributes({ commonDir }: Repository, edit: (text: string) => string): boolean {
  const before = Buffer.from(diskReader(commonDir)('info/attributes') ?? []).toString('latin1');
  const after = edit(before);
  if (after === before) return false;
  const path = join(commonDir, 'info/attributes');
  mkdirSync(dirname(path), { recursive: true });
  if (after === '') rmSync(path);
  else writeAtomically(path, Buffer.from(after, 'latin1'));
  return true;
}
