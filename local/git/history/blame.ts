// Makes a plain `git blame` in this clone look past sweeps, however they got here.
//
// The usual `blame.ignoreRevsFile=.git-blame-ignore-revs` makes blame fail wherever that file is missing,
// which is on every branch begun before the first sweep. So the setting names a copy in the git folder.
// A filter keeps the copy up to date: git runs it whenever it checks the list out or stages it, so it sees
// a pull, a rebase and a reset alike, in every work tree, and needs neither Node nor a say in the hooks.
// Both settings are in an included file, which git passes over in silence should the repository move.
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { IGNORE_REVS_PATH } from '../../../engine/sweep/ignore-revs.ts';
import { writeAtomically } from '../../disk/write.ts';
import { editInfoAttributes } from '../info-attributes.ts';
import type { Repository } from '../repository.ts';
import { ignoredCommits } from './ignored.ts';

const NAME = 'efmt-bot-blame';
const OUR_INCLUDE = `${NAME}.config$`;
const RULE = `/${IGNORE_REVS_PATH} filter=${NAME}\n`;

const withoutRule = (attributes: string) => attributes.replace(RULE, '');

/** Rebuilds the copy. Returns a line to show if blame was not set up before. */
export function setUpBlame(repository: Repository): string | undefined {
  const { git, commonDir } = repository;
  const folder = join(commonDir, NAME);
  const [copy, settings] = [join(folder, 'ignore-revs'), join(folder, 'config')];
  const lists = git
    .attempt(['config', '-z', '--get-all', 'blame.ignoreRevsFile'])
    .stdout.toString()
    .split('\0');
  const wasSetUp = lists.includes(copy);
  // git reads every list that is named, so ours can stand beside any other of the user's.
  if (!wasSetUp && lists.some(isTheCommittedList)) return undefined;

  mkdirSync(folder, { recursive: true });
  const branches = git.text(['rev-parse', '--branches']).match(/\w+/g) ?? [];
  const lines = [`# From ${IGNORE_REVS_PATH}`, ...ignoredCommits(repository, 'HEAD', ...branches), ''];
  writeAtomically(copy, Buffer.from(lines.join('\n')));
  const filter = copyingFilter(copy, git.text(['rev-parse', '--show-object-format']) === 'sha256' ? 64 : 40);
  const text = `[blame]\n\tignoreRevsFile = ${quoted(copy)}\n[filter "${NAME}"]\n`;
  writeAtomically(
    settings,
    Buffer.from(`${text}\tsmudge = ${quoted(filter)}\n\tclean = ${quoted(filter)}\n`),
  );
  if (!wasSetUp) git.bytes(['config', '--local', '--replace-all', 'include.path', settings, OUR_INCLUDE]);
  addRule(repository);
  return wasSetUp
    ? undefined
    : `In this clone, \`git blame\` now looks past the commits in ${IGNORE_REVS_PATH}.`;
}

/** Returns a line to show, or nothing if blame was not set up. */
export function tearDownBlame(repository: Repository): string | undefined {
  const folder = join(repository.commonDir, NAME);
  const hadFolder = existsSync(folder);
  const unset = ['config', '--local', '--unset-all', 'include.path', OUR_INCLUDE];
  const wasIncluded = repository.git.attempt(unset).status === 0;
  editInfoAttributes(repository, withoutRule);
  rmSync(folder, { recursive: true, force: true });
  return hadFolder || wasIncluded ? 'Removed the setting that had `git blame` look past sweeps.' : undefined;
}

function isTheCommittedList(setting: string): boolean {
  return posix.normalize(setting.replace(':(optional)', '')) === IGNORE_REVS_PATH;
}

/** This clone's attributes outrank the project's, and must not displace a filter such as git-crypt. */
function addRule(repository: Repository): void {
  editInfoAttributes(repository, withoutRule);
  const [, , filter] = repository.git.fields(['check-attr', '-z', 'filter', IGNORE_REVS_PATH]);
  if (['unspecified', 'unset'].includes(filter)) editInfoAttributes(repository, (text) => RULE + text);
}

/**
 * Passes the list on untouched, and adds to `copy` the hashes that it lacks. Only full hashes, because one
 * conflict marker or abbreviation there would make blame fail. If `tee` fails, git does without the filter.
 */
function copyingFilter(copy: string, digits: number): string {
  const hashes = `s/^[[:space:]]*([0-9a-fA-F]{${digits}})[[:space:]]*(#.*)?$/\\1/p`;
  const steps = [
    `copy='${copy.replaceAll("'", "'\\''").replaceAll('%', '%%')}'`,
    'tee "$copy.$$"',
    'passed=$?',
    `LC_ALL=C sed -nE '${hashes}' "$copy.$$" | grep -vxFf "$copy" >>"$copy"`,
    'rm -f "$copy.$$"',
    'exit $passed',
  ];
  return steps.join('; ');
}

/** A value in one of git's settings files. */
function quoted(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}
