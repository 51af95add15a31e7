import type { Diagnostic } from '../../engine/problems/problem.ts';
import type { Settings } from '../../engine/settings/settings.ts';
import type { LineChange } from '../changes/plan.ts';
import { catchUp } from '../github/catch-up.ts';
import { GitHubError } from '../github/errors.ts';
import {
  confirmHead,
  findBase,
  listFiles,
  namesAnotherCommit,
  type PullFile,
  type PullRequest,
} from '../github/pull/pull-request.ts';
import { areAllIn, blobToDownload, isUnchanged, readAfter, readBefore } from '../github/pull/versions.ts';
import type { Repository } from '../github/repository/repository.ts';
import { explainFailure } from '../job/failure.ts';
import type { JobContext } from '../job/job.ts';
import type { Output } from '../sandbox/protocol.ts';
import { runTask } from '../sandbox/run-task.ts';
import type { Findings } from '../sandbox/tasks/findings.ts';
import { locateMessages, type MessagesByPath } from './tool-messages.ts';

const MAX_FILES = 1000;

/** What a pull request changes, and the base branch's settings. */
export interface Scope extends Output<'readSelection'> {
  readonly pull: PullRequest;
  readonly mergeBase: string;
  readonly files: readonly PullFile[];
  /** Files past the 3,000 that GitHub lists. */
  readonly unlisted: number;
  readonly messages: MessagesByPath;
}

export interface FileResult extends Partial<Findings> {
  readonly path: string;
  /** Absent when the file needs nothing. */
  readonly formatted?: Uint8Array;
  readonly changes: readonly LineChange[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Analysis {
  readonly pull: PullRequest;
  readonly settings: Settings;
  readonly files: readonly FileResult[];
  /** How many changed files a limit kept us from looking at. */
  readonly unchecked: number;
}

/** GitHub's list of files can be that of another head, and a commit made from it would undo a push. */
export async function readScope(
  context: JobContext,
  repository: Repository,
  pull: PullRequest,
  { toCommit = false } = {},
): Promise<Scope> {
  const read = async () => {
    const scope = await listScope(context, repository, pull);
    const files = scope.files.slice(0, MAX_FILES);
    // Proof costs a call, which a commit needs anyway.
    const needsProof =
      toCommit || scope.settings.review.autoFix || files.some((file) => namesAnotherCommit(file, pull));
    if (!needsProof || (await areAllIn(repository.at(pull.head.sha), files))) return scope;
    await confirmHead(repository.github, pull);
    return undefined;
  };
  const scope = await catchUp(repository.github, read, (found) => !found);
  if (!scope) throw new GitHubError(502, 'the list of changed files does not match the head commit');
  return scope;
}

async function listScope(context: JobContext, repository: Repository, pull: PullRequest): Promise<Scope> {
  const listed = await listFiles(repository.github, pull.number);
  const { tip, mergeBase } = await findBase(repository.github, pull);
  const present = listed.filter(({ status }) => status !== 'removed');
  const paths = present.map(({ filename }) => filename);
  const selection = await runTask(context.formatter, repository.at(tip), 'readSelection', paths);
  const files = present.filter(({ filename }) => selection.options.has(filename));
  const unlisted = Math.max((pull.changed_files ?? 0) - listed.length, 0);
  const messages = await locateMessages(context.toolMessages, repository.at(pull.head.sha));
  return { ...selection, pull, mergeBase, files, unlisted, messages };
}

/** Formats what the pull request changes, as `changed --base` would in a clone. */
export async function analyse(context: JobContext, repository: Repository, scope: Scope): Promise<Analysis> {
  const chosen = scope.files.slice(0, MAX_FILES);
  const files = await repository.mapFiles(chosen, blobToDownload, (file) =>
    analyseFile(context, repository, scope, file).catch((error: unknown) => {
      // A fault in one file does not stop the others. GitHub failing stops the job.
      if (error instanceof GitHubError) throw error;
      return { path: file.filename, changes: [], diagnostics: [explainFailure(error, context)] };
    }),
  );
  const unchecked = scope.unlisted + scope.files.length - chosen.length;
  return { pull: scope.pull, settings: scope.settings, files, unchecked };
}

async function analyseFile(context: JobContext, repository: Repository, scope: Scope, file: PullFile) {
  const { filename: path, patch } = file;
  const head = repository.at(scope.pull.head.sha);
  const mergeBase = repository.at(scope.mergeBase);
  const options = scope.options.get(path);
  const after = (await isUnchanged(mergeBase, file)) ? undefined : await readAfter(repository, head, file);
  if (!after || !options) return { path, changes: [], diagnostics: [] };
  const before = await readBefore(mergeBase, file, after);
  const checks = { lineLength: scope.settings.lineLength, messages: scope.messages.get(path) };
  const input = { ...options, ...checks, path, before, after, patch };
  return { path, ...(await runTask(context.formatter, head, 'formatChangedFile', input)) };
}
