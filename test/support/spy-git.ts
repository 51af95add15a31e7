import { execFileSync } from 'node:child_process';
import { shellQuote } from '../../hooks/launcher.ts';
import { BIN } from './scratch.ts';
import { writeScript } from './shop.ts';

/**
 * Installs a pre-commit hook under which `script` runs before each git process that efmt-bot starts.
 * The script sees git's arguments, the real git as `$git`, and efmt-bot's process id as `$PPID`.
 */
export function hookWithGitSpy(repo, script) {
  const git = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
  writeScript(repo, '.git/spy/git', `#!/bin/sh\ngit=${shellQuote(git)}\n${script}\nexec "$git" "$@"\n`);
  const run = [process.execPath, BIN, 'hook', 'pre-commit'].map(shellQuote).join(' ');
  writeScript(repo, '.git/hooks/pre-commit', `#!/bin/sh\nPATH="$PWD/.git/spy:$PATH" exec ${run}\n`);
}
