// Turns the merge driver on in one clone. Nothing that is committed changes.
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { IGNORE_REVS_PATH } from '../../engine/sweep/ignore-revs.ts';
import { diskReader } from '../../local/disk/disk.ts';
import { writeAtomically } from '../../local/disk/write.ts';
import { ERLANG_PATHSPECS } from '../../local/git/pathspecs.ts';
import type { Repository } from '../../local/git/repository.ts';
import { nulTerminated } from '../../local/git/run.ts';
import { programCommand } from '../launcher.ts';
import { toBytes, toText } from './text-merge.ts';

const NAME = 'efmt-bot';
const RULES = [
  // In an attributes file, a name without a folder matches at any depth.
  ...ERLANG_PATHSPECS.filter((name) => !name.includes('/')).map((name) => `${name} merge=${NAME}`),
  // Two people who sweep at the same time both add a last line.
  `/${IGNORE_REVS_PATH} merge=union`,
];
const BEGIN = '# efmt-bot merge driver, version 1';
const END = '# end of efmt-bot merge driver';
const OUR_BLOCK = /^# efmt-bot merge driver, version \d+\r?\n.*?^# end of efmt-bot merge driver\r?\n?/ms;

/** Returns a line to show. */
export function installMergeDriver(repository: Repository): string {
  const { git } = repository;
  git.bytes(['config', '--local', `merge.${NAME}.driver`, driverCommand()]);
  git.bytes(['config', '--local', `merge.${NAME}.name`, 'Erlang, without conflicts over formatting']);
  removeAttributes(repository);
  const rules = [...RULES, ...ownMergeRules(repository)];
  // First in the file, so that the user's lines win.
  editAttributes(repository, (text) => toText(Buffer.from([BEGIN, ...rules, END, ''].join('\n'))) + text);
  return 'Installed the merge driver: merges and rebases will not conflict over formatting.';
}

/** Returns a line to show, or nothing if the driver was not installed. */
export function uninstallMergeDriver(repository: Repository): string | undefined {
  const hadAttributes = removeAttributes(repository);
  const hadSettings =
    repository.git.attempt(['config', '--local', '--remove-section', `merge.${NAME}`]).status === 0;
  return hadAttributes || hadSettings ? 'Removed the merge driver.' : undefined;
}

/**
 * A driver that fails leaves our side in the file with no markers, and one `git add` then drops the other
 * side. So the shell believes only a printed verdict, and has git merge the file if there is none.
 */
function driverCommand(): string {
  const program = programCommand().replaceAll('%', '%%');
  const gone =
    'efmt-bot: the merge driver did not run, so this is a plain merge. Run: efmt-bot install --merge-driver';
  return (
    `case $(${program} hook merge-driver -- %O %A %B %L %P %S %X %Y) in clean) exit 0;; conflict) exit 1;; esac; ` +
    `echo '${gone}' >&2; git merge-file --marker-size=%L -L HEAD -L base -L theirs %A %O %B || exit 1`
  );
}

/** info/attributes outranks .gitattributes, so what that says about merging a file is repeated. */
function ownMergeRules({ git }: Repository): string[] {
  const paths = new Set(git.fields(['ls-files', '-z', '--', ...ERLANG_PATHSPECS, IGNORE_REVS_PATH]));
  // src/parser.erl NUL merge NUL ours NUL
  const fields = git.fields(['check-attr', '-z', '--stdin', 'merge'], { input: nulTerminated([...paths]) });
  const rules: string[] = [];
  for (let at = 0; at < fields.length; at += 3) {
    const [path, , value] = fields.slice(at, at + 3);
    if (['unspecified', 'set', 'text', NAME].includes(value)) continue;
    const pattern = JSON.stringify(`/${path.replace(/[\\*?[]/g, '\\$&')}`);
    rules.push(`${pattern} ${value === 'unset' ? '-merge' : `merge=${value}`}`);
  }
  return rules;
}

function removeAttributes(repository: Repository): boolean {
  return editAttributes(repository, (text) => text.replace(OUR_BLOCK, ''));
}

/** Returns whether the file changed. */
function editAttributes({ commonDir }: Repository, edit: (text: string) => string): boolean {
  const before = toText(diskReader(commonDir)('info/attributes') ?? new Uint8Array());
  const after = edit(before);
  if (after === before) return false;
  const path = join(commonDir, 'info/attributes');
  mkdirSync(dirname(path), { recursive: true });
  if (after === '') rmSync(path);
  else writeAtomically(path, toBytes(after));
  return true;
}
