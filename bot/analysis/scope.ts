import { nameOf, SETTINGS_FILE } from '../../engine/settings/paths.ts';
import { catchUp } from '../github/catch-up.ts';
import { findBase, listRenames } from '../github/pull/compare.ts';
import { filesBetween } from '../github/pull/files-between.ts';
import { confirmHead } from '../github/pull/head.ts';
import {
  listFiles,
  namesAnotherCommit,
  type PullFile,
  type PullRequest,
} from '../github/pull/pull-request.ts';
import { areAllIn } from '../github/pull/versions.ts';
import type { Repository } from '../github/repository/repository.ts';
import type { JobContext } from '../job/job.ts';
import { type Finding, TaskFailure } from '../sandbox/finding.ts';
import { type Selection, selectFiles } from '../sandbox/read-settings.ts';
import { runTask } from '../sandbox/run-task.ts';
import { locateMessages, type MessagesByPath } from './tool-messages.ts';

export const MAX_FILES = 1000;

/** A pull request or a merge group. */
interface Change {
  readonly head: string;
  /** The commit whose settings count. */
  readonly tip: string;
  readonly mergeBase: string;
  readonly listed: readonly PullFile[];
  /** Files past the 3,000 that GitHub lists. */
  readonly unlisted: number;
}

/** A change, and what the base branch's settings make of it. */
export interface Scope extends Change, Selection {
  /** Those to format. */
  readonly files: readonly PullFile[];
  /** What would be wrong with the settings once the change is merged. */
  readonly settingsFault?: Finding;
  readonly messages: MessagesByPath;
}

/** Nothing while GitHub's list of files is that of another head: a commit made from it would undo a push. */
export function readScope(
  context: JobContext,
  repository: Repository,
  pull: PullRequest,
  { toCommit = false } = {},
): Promise<Scope | undefined> {
  const { github } = repository;
  const read = async () => {
    const listed = await listFiles(github, pull.number);
    const unlisted = Math.max((pull.changed_files ?? 0) - listed.length, 0);
    const change = { ...(await findBase(github, pull)), head: pull.head.sha, listed, unlisted };
    const scope = await scopeOf(context, repository, change);
    const files = scope.files.slice(0, MAX_FILES);
    // Proof costs a call, which a commit needs anyway.
    const needsProof =
      toCommit || scope.settings.review.autoFix || files.some((file) => namesAnotherCommit(file, pull));
    if (!needsProof || (await areAllIn(repository.at(pull.head.sha), files))) return scope;
    await confirmHead(github, pull);
    return undefined;
  };
  return catchUp(github, read, (found) => !found);
}

/** From the commits alone. That gives no patches, and so no place for a suggestion. */
export async function scopeFromTrees(
  context: JobContext,
  repository: Repository,
  commits: Pick<Change, 'head' | 'tip' | 'mergeBase'>,
  knownRenames: readonly PullFile[] = [],
): Promise<Scope> {
  const { mergeBase: from, head: to } = commits;
  const renames = [...knownRenames, ...(await listRenames(repository.github, from, to))];
  const listed = await filesBetween(repository, { from, to }, renames);
  const scope = await scopeOf(context, repository, { ...commits, listed, unlisted: 0 });
  await repository.at(to).prefetch(scope.files.map(({ filename }) => filename));
  await repository.at(from).prefetch(scope.files.map((file) => file.previous_filename ?? file.filename));
  return scope;
}

async function scopeOf(context: JobContext, repository: Repository, change: Change): Promise<Scope> {
  const present = change.listed.filter(({ status }) => status !== 'removed');
  const paths = present.map(({ filename }) => filename);
  const selection = await settingsFor(context, repository, change, paths);
  const files = present.filter(({ filename }) => selection.options.has(filename));
  const messages = await locateMessages(context.toolMessages, repository.at(change.head), selection.options);
  return { ...change, ...selection, files, messages };
}

/** Those of the base, unless they are wrong and the change sets out to mend them. */
async function settingsFor(
  { formatter }: JobContext,
  repository: Repository,
  change: Change,
  paths: string[],
) {
  const head = repository.at(change.head);
  const touched = change.listed.flatMap((file) => [file.filename, file.previous_filename ?? file.filename]);
  const isTouched = (error: unknown): error is TaskFailure =>
    error instanceof TaskFailure && touched.includes(error.finding.path ?? SETTINGS_FILE);

  let selection: Selection;
  try {
    selection = await selectFiles(formatter, repository.at(change.tip), paths, change.listed);
  } catch (error) {
    if (!isTouched(error)) throw error;
    const { settings, ...own } = await selectFiles(formatter, head, paths);
    // Nobody has accepted these settings yet, so they start no commit.
    return { ...own, settings: { ...settings, review: { ...settings.review, autoFix: false } } };
  }
  if (!paths.some(isSettingsFile)) return selection;
  try {
    // A build file is read only for a file that it governs.
    const governed = paths.filter(isSettingsFile).map((path) => path.replace(/[^/]+$/, 'src/any.erl'));
    await runTask(formatter, head, 'checkSettings', [...paths, ...governed]);
    return selection;
  } catch (error) {
    if (!(error instanceof TaskFailure)) throw error;
    // A fault in a file that it leaves alone is one that the base has mended since.
    return isTouched(error) ? { ...selection, settingsFault: error.finding } : selection;
  }
}

function isSettingsFile(path: string): boolean {
  return path === SETTINGS_FILE || ['rebar.config', 'Emakefile'].includes(nameOf(path));
}
