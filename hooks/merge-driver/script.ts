// The shell that git runs for each file. It stays in clones across releases: see test/fixtures/merge-driver.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Launcher, launchCommands } from '../launcher.ts';

/** The build puts it beside the bundle. */
export const CLEAN_MERGE = fileURLToPath(new URL('./clean-merge.sh', import.meta.url));

/** In the git folder that worktrees share. */
export const SCRIPT_NAME = 'efmt-bot-merge-driver';

/** Set for the program once git's own merge is known to conflict. */
export const CONFLICTS_VARIABLE = 'EFMT_BOT_MERGE_CONFLICTS';

const DID_NOT_RUN =
  'efmt-bot: the merge driver did not run, so this is a plain merge. Run: efmt-bot install --merge-driver';

/**
 * The value of `merge.efmt-bot.driver`. It names no folder, so the clone can be moved, and it starts no
 * process to find the script unless this is a linked worktree or a submodule.
 */
export const DRIVER_COMMAND = [
  `script=.git/${SCRIPT_NAME}`,
  `[ -f $script ] || script=$(git rev-parse --git-common-dir)/${SCRIPT_NAME}`,
  'set -- %O %A %B %L %P %S %X %Y',
  '[ -f "$script" ] && . "$script"',
  `echo '${DID_NOT_RUN}' >&2`,
  'git merge-file --marker-size=%L -L HEAD -L base -L theirs %A %O %B || exit 1',
].join('; ');

/**
 * A driver that fails leaves our side in the file with no markers, and one `git add` then drops the other
 * side. So the script believes only a printed verdict, and returns to the plain merge if there is none.
 */
export function driverScript(launcher?: Launcher): string {
  const files = '"$base" "$ours" "$theirs" "$size" "$file"';
  const labels = '"$base_label" "$our_label" "$their_label"';
  const run = `${CONFLICTS_VARIABLE}=1 "$@" hook merge-driver -- ${files} ${labels} </dev/null`;
  return `# efmt-bot merge driver, version 2
# Written by \`efmt-bot install --merge-driver\` and removed by \`efmt-bot uninstall\`.

clean_merge() (
${readFileSync(CLEAN_MERGE, 'utf8')})

clean_merge "$1" "$2" "$3" "$7"
case $? in 0) exit 0 ;; 2) exit 255 ;; esac

base=$1 ours=$2 theirs=$3 size=$4 file=$5 base_label=$6 our_label=$7 their_label=$8
${launchCommands(`case $(${run}) in *clean) exit 0 ;; *conflict) exit 1 ;; esac`, launcher).join('\n')}
`;
}
