// Some hook managers take unstaged edits out of the work tree while hooks run, and bring them back by
// applying a patch. If the patch no longer fits, those edits are gone from the work tree.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '../changed-files.ts';
import type { Repository } from '../repository.ts';

/** pre-commit recovers from a patch that does not fit by checking out the index, which must not change. */
export function mustKeepIndex(): boolean {
  return process.env.PRE_COMMIT === '1';
}

/** lefthook does not recover, so a file that its patch is for must not change in the work tree. */
export function awaitsPatch({ commonDir }: Repository): (staged: Entry) => boolean {
  const path = join(commonDir, 'info/lefthook-unstaged.patch');
  const patch = existsSync(path) ? readFileSync(path, 'latin1') : '';
  // index 8f0b30b..f607391 100644
  const ids = patch.match(/(?<=^index )[0-9a-f]+(?=\.\.)/gm) ?? [];
  return ({ id }) => ids.some((short) => id.startsWith(short));
}
