import { basename, dirname } from 'node:path';
import { Byte } from '../../engine/text/ascii.ts';
import { readStart } from '../../local/disk/read.ts';
import { Git, literalPathspec } from '../../local/git/run.ts';

const LONGEST_PATH = 4096;
const LINK_MODE = '120000';

/** With `core.symlinks=false`, git checks a link out as a plain file that holds the path of its target. */
export function isLinkAsText(file: string, size: number): boolean {
  // Code all but always has a line end, which saves starting git.
  if (size === 0 || size > LONGEST_PATH || readStart(file, size)?.includes(Byte.LineFeed)) return false;
  try {
    const git = new Git(dirname(file));
    return (
      git.text(['ls-files', '--stage', '--', literalPathspec(basename(file))]).startsWith(LINK_MODE) &&
      git.text(['config', '--type=bool', '--default=true', 'core.symlinks']) === 'false'
    );
  } catch {
    // There is no repository or no git, and neither is needed.
    return false;
  }
}
