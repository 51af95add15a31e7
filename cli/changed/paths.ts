// The files and folders that a user names to `changed`.
import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import { explainLeftAlone, type Notice } from '../../engine/settings/left-alone.ts';
import { foldersAbove } from '../../engine/settings/paths.ts';
import { SettingsProblems } from '../../engine/settings/problems.ts';
import { pathFrom, statOf } from '../../local/disk/disk.ts';
import { readAttributes } from '../../local/git/attributes.ts';
import { readBlobs } from '../../local/git/blobs.ts';
import { isRegularFile } from '../../local/git/changed-files.ts';
import type { NoticedChoice } from '../../local/git/changes/choose.ts';
import { type Note, notingFailure } from '../../local/git/changes/notes.ts';
import type { Repository } from '../../local/git/repository.ts';
import { literalPathspec } from '../../local/git/run.ts';
import { listEntries } from '../../local/git/staged/entries.ts';
import { listUnignored, readWorkTreeFile } from '../../local/git/work-tree.ts';
import { CliProblems } from '../problems.ts';

/** Throws for a path that does not exist or lies outside the repository. */
export function fromRoot({ root, git }: Repository, path: string): string {
  const exists = existsSync(path);
  const inRoot = pathFrom(realpathSync(root), exists ? realpathSync(path) : resolve(path));
  if (/^\.\.(\/|$)/.test(inRoot) || isAbsolute(inRoot)) {
    throw new EfmtError(CliProblems.unknownPath, `is outside the repository at ${root}`, { path });
  }
  // A file can be staged without being in the work tree.
  if (exists || git.text(['ls-files', '--', literalPathspec(inRoot)])) return inRoot;
  throw new EfmtError(CliProblems.unknownPath, 'no such file or folder', { path });
}

/** A test for lying at or below one of `tops`. With none given, everything does. */
export function withinPaths(tops: readonly string[]): (path: string) => boolean {
  if (tops.length === 0 || tops.includes('')) return () => true;
  return (path) => tops.some((top) => path === top || path.startsWith(`${top}/`));
}

/** A warning for each named file that is left alone, changed or not. */
export function namedButLeftAlone(
  repository: Repository,
  choice: NoticedChoice,
  named: readonly string[],
): Note[] {
  const { root, git } = repository;
  const { project, notices } = choice;
  const taken = new Map(choice.files.map((file) => [file.path, file]));
  // A file that cannot be read has its note from formatting.
  const isTaken = (path: string) => notingFailure([], path, () => Boolean(taken.get(path)?.read())) ?? true;
  const paths = [...new Set(named)].filter(
    (path) => !statOf(join(root, path))?.isDirectory() && !isTaken(path),
  );
  if (paths.length === 0) return [];

  const entries = listEntries(repository, paths.map(literalPathspec));
  const known = new Set(listUnignored(git, paths.map(literalPathspec)));
  const { generated } = readAttributes(repository, paths);
  const whyLeftAlone = (path: string) => {
    const entry = entries.get(path);
    if (entry && !isRegularFile(entry)) return explainLeftAlone('link');
    const content = () =>
      taken.get(path)?.isStored && entry
        ? readBlobs(repository, [entry.id]).get(entry.id)
        : readWorkTreeFile(repository, path);
    const isFile = known.has(path) || existsSync(join(root, path));
    const reason = isFile && project.whyLeftAlone(path, notingFailure([], path, content));
    if (reason) return explainLeftAlone(reason);
    if (generated.has(path)) return '.gitattributes marks it `linguist-generated`';
    if (known.has(path) || !isFile) return undefined;
    const other = foldersAbove(path).find((folder) => folder && existsSync(join(root, folder, '.git')));
    return other
      ? `${other} is another repository; run this there`
      : 'git ignores it; `efmt-bot fmt` would take it';
  };
  const isForeign = (path: string) => project.whyLeftAlone(path) === 'other-formatter';
  const warnings = paths
    .filter((path) => !isForeign(path))
    .flatMap((path): Note[] => {
      const reason = whyLeftAlone(path);
      const { code } = SettingsProblems.leftAlone;
      return reason
        ? [{ path, diagnostic: { code, severity: 'warning', message: `left alone: ${reason}` } }]
        : [];
    });
  // For the files of another formatter, the project's one notice says it all.
  const isAdvice = ({ diagnostic }: Notice) => diagnostic.code === SettingsProblems.otherFormatter.code;
  const advice = notices.some(isAdvice) ? [] : project.noticesFor(paths).filter(isAdvice);
  return [...warnings, ...advice];
}
