// The hook that `install` writes. It stays in repositories across releases, so its second line carries
// a format version, and a checksum that tells our text from text someone has edited.
import { createHash } from 'node:crypto';
import { ADDABLE_NAMES } from '../../engine/settings/file-kinds.ts';
import { SETTINGS_FILE } from '../../engine/settings/paths.ts';
import { ERLANG_PATHSPECS } from '../../local/git/pathspecs.ts';
import { type Launcher, launchCommands, shellQuote } from '../launcher.ts';

/** Where the hook that was there before is kept, in the same folder. */
export const EARLIER_HOOK = 'pre-commit.before-efmt-bot';

const HEADING = /^#!\/bin\/sh\n# efmt-bot hook v\d+ (\w+)\n/;

/** It names every file that settings can add, so that a change of settings needs no new hook. */
const HAS_ERLANG = `(
  unset GIT_LITERAL_PATHSPECS GIT_GLOB_PATHSPECS GIT_NOGLOB_PATHSPECS
  staged() { ! git diff --cached --quiet --no-ext-diff --no-textconv --no-renames --diff-filter=d -- "$@"; }
  says() { [ -f "$1" ] && from=--no-index || from=--cached; git grep -q $from -E "^[^#%]*$2" -- "$1"; }
  staged ${ERLANG_PATHSPECS.map(shellQuote).join(' ')} && exit
  # Settings can add these, and files with no extension.
  staged ${ADDABLE_NAMES.map(shellQuote).join(' ')} || staged ':(exclude,glob)**/?*.*' || exit
  says ${SETTINGS_FILE} include || { says rebar.config erlfmt && says rebar.config files; }
)`;

export function hookScript(check: boolean, earlierHook: string | undefined, launcher?: Launcher): string {
  const run = `"$@" hook pre-commit${check ? ' --check' : ''}`;
  const attempt = `${run} && exit; verdict=$?; "$@" --version >/dev/null 2>&1 && exit $verdict`;
  const [outcome, status] = check ? ['the commit is refused', 1] : ['this commit is not formatted', 0];
  const body = `# Written by \`efmt-bot install\` and removed by \`efmt-bot uninstall\`.
# Put commands of your own in ${EARLIER_HOOK}, beside this file.

# It runs first, so whatever it stages is formatted too.
earlier="\${0%/*}/${EARLIER_HOOK}"
if [ -x "$earlier" ]; then
  ${earlierHookCommand(earlierHook ?? '')} || exit
fi

# Node is not started for a commit without Erlang.
${HAS_ERLANG} || exit 0

# A failure is efmt-bot's own only if efmt-bot can be started that way. Otherwise the next Node is tried.
${launchCommands(attempt, launcher).join('\n')}

[ -f "$program" ] && missing='a Node.js that works' || missing=$program
printf 'efmt-bot: %s was not found, so ${outcome}.\\n' "$missing" >&2
printf 'Run \`efmt-bot install${check ? ' --check' : ''}\` again, or delete %s.\\n' "$0" >&2
exit ${status}
`;
  return `#!/bin/sh\n# efmt-bot hook v2 ${checksum(body)}\n${body}`;
}

export function authorOf(hook: string): 'us' | 'us, then edited' | 'others' {
  const heading = HEADING.exec(hook);
  if (!heading) return /^# efmt-bot hook v\d+ /m.test(hook) ? 'us, then edited' : 'others';
  return heading[1] === checksum(hook.slice(heading[0].length)) ? 'us' : 'us, then edited';
}

/** Whether a hook may act on its own file name in a way that `earlierHookCommand` cannot satisfy. */
export function breaksWhenRenamed(hook: string): boolean {
  const readsOwnName = /basename\W{1,4}(0|BASH_SOURCE|(sys\.)?argv\[0|__file__|PROGRAM_NAME)|\{0##\*\//i;
  return readsOwnName.test(hook) && !shellToSourceWith(hook);
}

/** Many shell hooks choose what to do by `$0`. Sourced, they still see the name they were installed under. */
function earlierHookCommand(hook: string): string {
  const shell = shellToSourceWith(hook);
  if (!shell) return '"$earlier" "$@"';
  return `${shell.map(shellQuote).join(' ')} -c '. "\${0%/*}/${EARLIER_HOOK}"' "$0" "$@"`;
}

function shellToSourceWith(hook: string): string[] | undefined {
  // A hook that looks for its own file must be started from that file.
  if (!/\$\{?0/.test(hook) || /BASH_SOURCE|readlink|realpath|exec .*\$\{?0/.test(hook)) return undefined;
  return /^#! *(\S*\/(?:env +)?(?:ba|da|k)?sh(?: +-[a-z]+)*) *\n/.exec(hook)?.[1].split(/ +/);
}

function checksum(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}
