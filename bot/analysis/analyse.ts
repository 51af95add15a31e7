import type { Diagnostic } from '../../engine/problems/problem.ts';
import { SETTINGS_FILE } from '../../engine/settings/paths.ts';
import type { Settings } from '../../engine/settings/settings.ts';
import type { LineChange } from '../changes/plan.ts';
import { GitHubError } from '../github/errors.ts';
import type { PullFile } from '../github/pull/pull-request.ts';
import { blobToDownload, isUnchanged, readAfter, readBefore } from '../github/pull/versions.ts';
import type { Repository } from '../github/repository/repository.ts';
import { explainFailure } from '../job/failure.ts';
import type { JobContext } from '../job/job.ts';
import type { Finding } from '../sandbox/finding.ts';
import { runTask } from '../sandbox/run-task.ts';
import type { Findings } from '../sandbox/tasks/findings.ts';
import { removedCodeReader } from './removed.ts';
import { MAX_FILES, type Scope } from './scope.ts';

export interface FileResult extends Partial<Findings> {
  readonly path: string;
  /** Absent when the file needs nothing. */
  readonly formatted?: Uint8Array;
  readonly changes: readonly LineChange[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Analysis {
  readonly settings: Settings;
  /** Warnings on the settings, and the error in them if the change brings one. */
  readonly onSettings: readonly (Finding & { readonly path: string })[];
  readonly files: readonly FileResult[];
  /** How many changed files a limit kept us from looking at. */
  readonly unchecked: number;
}

/** Formats what a change touches, as `changed --base` would in a clone. */
export async function analyse(context: JobContext, repository: Repository, scope: Scope): Promise<Analysis> {
  const { settings, settingsFault, notices } = scope;
  const [mergeBase, head] = [repository.at(scope.mergeBase), repository.at(scope.head)];
  const removedBesides = removedCodeReader(context.formatter, repository, scope);

  async function analyseFile(file: PullFile): Promise<FileResult | undefined> {
    const { filename: path, patch } = file;
    const style = scope.options.get(path);
    const after = (await isUnchanged(mergeBase, file)) ? undefined : await readAfter(repository, head, file);
    if (!after || !style) return { path, changes: [], diagnostics: [] };
    const before = await readBefore(mergeBase, file, after);
    const { formatGenerated } = settings;
    const input = { path, style, formatGenerated, messages: scope.messages.get(path), before, after, patch };
    let result = await runTask(context.formatter, head, 'formatChangedFile', input);
    // A form that seems new may have come from another file, and then it is legacy code.
    const removedElsewhere = result?.hasNewForm && result.formatted ? await removedBesides(file) : [];
    if (removedElsewhere.length > 0) {
      result = await runTask(context.formatter, head, 'formatChangedFile', { ...input, removedElsewhere });
    }
    return result && { path, ...result };
  }

  const chosen = scope.files.slice(0, MAX_FILES);
  const results = await repository.mapFiles(chosen, blobToDownload, (file) =>
    analyseFile(file).catch((error: unknown) => {
      // A fault in one file does not stop the others. GitHub failing stops the job.
      if (error instanceof GitHubError) throw error;
      return { path: file.filename, changes: [], diagnostics: [explainFailure(error, context)] };
    }),
  );
  return {
    settings,
    onSettings: [
      ...(settingsFault ? [{ ...settingsFault, path: settingsFault.path ?? SETTINGS_FILE }] : []),
      ...notices.map(({ path, diagnostic }) => ({ ...diagnostic, path })),
    ],
    files: results.filter((result) => result !== undefined),
    unchecked: scope.unlisted + scope.files.length - chosen.length,
  };
}

/** The files that need formatting, as they should be. */
export function fixedFiles({ files }: Analysis) {
  return files.flatMap(({ path, formatted }) => (formatted ? [{ path, bytes: formatted }] : []));
}

/** What may truly be said of the formatting: erlfmt's style also moves comments and respells a few tokens. */
export function pledgeFor(changes: readonly LineChange[]): string {
  return changes.some(({ rewrites }) => rewrites?.length)
    ? 'The program stays the same.'
    : 'Only whitespace differs.';
}
