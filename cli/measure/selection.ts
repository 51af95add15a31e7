// The files that `status` and `sweep` look at, and why not the others.
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { explainLeftAlone, type LeftAlone, type Notice } from '../../engine/settings/left-alone.ts';
import { SettingsProblems } from '../../engine/settings/problems.ts';
import { statOf } from '../../local/disk/disk.ts';
import { readAttributes } from '../../local/git/attributes.ts';
import { listUnignored } from '../../local/git/work-tree.ts';
import { printError, printNotices } from '../output/diagnostics.ts';
import type { Workspace } from './workspace.ts';

/** `status --json` prints these. */
export type Exclusion =
  'settings' | 'generated' | 'linguist-generated' | 'no-pragma' | 'other-formatter' | 'name-not-utf-8';

export interface Selection {
  readonly paths: readonly string[];
  readonly excluded: readonly { path: string; reason: Exclusion }[];
  /** Files that would be selected by their names, if the sparse checkout had them. */
  readonly notCheckedOut: readonly string[];
}

const EXCLUSIONS: Record<LeftAlone, Exclusion | undefined> = {
  'not-erlang': undefined,
  grammar: undefined,
  link: undefined,
  'no-pragma': 'no-pragma',
  'not-included': 'settings',
  excluded: 'settings',
  'other-formatter': 'other-formatter',
  generated: 'generated',
};

/** What is on disk and not ignored. Warns of misplaced settings, and of named files that are left out. */
export async function selectOnDisk(workspace: Workspace): Promise<Selection> {
  const { root, repository, project, checkout, isAskedFor } = workspace;
  const listed = repository
    ? listUnignored(repository.git)
    : (await import('../../local/disk/walk.ts')).walkFiles(root, root, printError);
  const erlang = [...new Set(listed)].filter((path) => isAskedFor(path) && project.isErlang(path));
  const present = erlang.filter((path) => isGarbled(path) || isOwnFile(workspace, path));
  const selection = select(workspace, present, (path) => contentOf(workspace, path));
  const absent = erlang.filter((path) => checkout.absent.has(path));
  printNotices([...project.noticesFor(present), ...namedButLeftOut(workspace, selection)], root);
  return { ...selection, notCheckedOut: select(workspace, absent).paths };
}

/** Without a file's content, its name decides. */
export function select(
  { repository, project, isAskedFor }: Workspace,
  all: readonly string[],
  read: (path: string) => Uint8Array | undefined = () => undefined,
): Omit<Selection, 'notCheckedOut'> {
  const erlang = all.filter((path) => isAskedFor(path) && project.isErlang(path)).sort();
  const generated = repository && readAttributes(repository, erlang).generated;
  const selection = { paths: [] as string[], excluded: [] as Selection['excluded'][number][] };
  const exclude = (path: string, reason?: Exclusion) => reason && selection.excluded.push({ path, reason });
  for (const path of erlang) {
    const byName = project.whyLeftAlone(path);
    if (byName) exclude(path, EXCLUSIONS[byName]);
    else if (generated?.has(path)) exclude(path, 'linguist-generated');
    else if (isGarbled(path)) exclude(path, 'name-not-utf-8');
    else {
      const byContent = project.whyLeftAlone(path, read(path));
      if (byContent) exclude(path, EXCLUSIONS[byContent]);
      else selection.paths.push(path);
    }
  }
  return selection;
}

/** A link is not a second copy of its file. */
function isOwnFile({ root, checkout }: Workspace, path: string): boolean {
  const file = join(root, path);
  return !checkout.links.has(path) && statOf(file)?.isFile() === true && !lstatSync(file).isSymbolicLink();
}

/** A name that is not UTF-8 lost bytes when it was decoded, and no longer leads to its file. */
function isGarbled(path: string): boolean {
  return path.includes('\ufffd');
}

/** A file that cannot be read stays selected, and is reported when it is measured. */
function contentOf({ checkout }: Workspace, path: string): Uint8Array | undefined {
  try {
    return checkout.read(path);
  } catch {
    return undefined;
  }
}

function namedButLeftOut(workspace: Workspace, selection: Pick<Selection, 'paths' | 'excluded'>): Notice[] {
  const { root, named, project, checkout } = workspace;
  const selected = new Set(selection.paths);
  const why = (path: string) => {
    const reason = checkout.links.has(path) ? 'link' : project.whyLeftAlone(path, contentOf(workspace, path));
    if (reason) return explainLeftAlone(reason);
    return selection.excluded.some((file) => file.path === path)
      ? 'it is linguist-generated'
      : 'git ignores it';
  };
  const { code } = SettingsProblems.leftAlone;
  return named
    .filter((path) => !selected.has(path) && statOf(join(root, path))?.isFile())
    .map((path) => ({
      path,
      diagnostic: { code, severity: 'warning', message: `left alone: ${why(path)}` },
    }));
}
