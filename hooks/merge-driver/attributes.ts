// Which files git hands to the driver. It reads these rules before any merge, so they cannot wait for settings.
import { holdsErlang, isAddable } from '../../engine/settings/file-kinds.ts';
import { IGNORE_REVS_PATH } from '../../engine/sweep/ignore-revs.ts';
import { diskHeaders } from '../../local/disk/headers.ts';
import { openProject } from '../../local/disk/project.ts';
import { editInfoAttributes } from '../../local/git/info-attributes.ts';
import { ERLANG_PATHSPECS } from '../../local/git/pathspecs.ts';
import type { Repository } from '../../local/git/repository.ts';
import { nulTerminated } from '../../local/git/run.ts';

export const DRIVER_NAME = 'efmt-bot';

const BEGIN = '# efmt-bot merge driver, version 2';
const END = '# end of efmt-bot merge driver';
const OUR_BLOCK = /^# efmt-bot merge driver, version \d+\r?\n.*?^# end of efmt-bot merge driver\r?\n?/ms;

export async function writeAttributes(repository: Repository): Promise<void> {
  const tracked = [...new Set(repository.git.fields(['ls-files', '-z']))];
  const patterns = [
    // In an attributes file, a name without a folder matches at any depth.
    ...ERLANG_PATHSPECS.filter((name) => !name.includes('/')),
    ...(await addedGlobs(repository)).map((glob) => quoted(`/${glob}`)),
    ...addableErlang(repository, tracked).map(patternFor),
  ];
  const ours = [
    ...[...new Set(patterns)].map((pattern) => `${pattern} merge=${DRIVER_NAME}`),
    // Two people who sweep at the same time both add a last line.
    `/${IGNORE_REVS_PATH} merge=union`,
  ];

  removeAttributes(repository);
  const before = mergeAttributes(repository, tracked);
  writeBlock(repository, ours);
  // info/attributes outranks .gitattributes, so what that says about merging a file is repeated.
  const theirs = [...mergeAttributes(repository, tracked)].flatMap(([path, now]) => {
    const was = before.get(path) ?? now;
    if ([now, 'unspecified', 'set', 'text'].includes(was)) return [];
    return `${patternFor(path)} ${was === 'unset' ? '-merge' : `merge=${was}`}`;
  });
  writeBlock(repository, [...ours, ...theirs]);
}

/** Returns whether there were any. */
export function removeAttributes(repository: Repository): boolean {
  return editInfoAttributes(repository, (text) => text.replace(OUR_BLOCK, ''));
}

/** First in the file, so that the user's lines win. */
function writeBlock(repository: Repository, rules: readonly string[]): void {
  const block = Buffer.from([BEGIN, ...rules, END, ''].join('\n')).toString('latin1');
  editInfoAttributes(repository, (text) => block + text.replace(OUR_BLOCK, ''));
}

async function addedGlobs({ root }: Repository): Promise<readonly string[]> {
  try {
    return (await openProject(root)).addedGlobs;
  } catch {
    // `install` reports settings that cannot be read.
    return [];
  }
}

/** The files that `include` could add. The merge that brings such a setting often brings their sweep too. */
function addableErlang({ root }: Repository, tracked: readonly string[]): string[] {
  const { read } = diskHeaders(root);
  return tracked.filter((path) => {
    const content = isAddable(path) && read(path);
    return content && holdsErlang(path, content);
  });
}

function mergeAttributes({ git }: Repository, paths: readonly string[]): Map<string, string> {
  // src/parser.erl NUL merge NUL ours NUL
  const fields = git.fields(['check-attr', '-z', '--stdin', 'merge'], { input: nulTerminated(paths) });
  const values = new Map<string, string>();
  for (let at = 0; at < fields.length; at += 3) values.set(fields[at], fields[at + 2]);
  return values;
}

function patternFor(path: string): string {
  return quoted(`/${path.replace(/[\\*?[]/g, '\\$&')}`);
}

/** As C quotes it. */
function quoted(pattern: string): string {
  const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${pattern.replace(/["\\]/g, '\\$&').replace(/[^ -\uffff]/g, octal)}"`;
}
