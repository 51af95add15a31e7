import { formatChange } from '../../../engine/format/format-change.ts';
import type { HeaderFiles } from '../../../engine/types.ts';
import { withFormatter } from '../../../local/formatters/formatter.ts';
import type { FileStyle } from '../../../local/formatters/recipe.ts';
import { type LineChange, planChanges } from '../../changes/plan.ts';
import { type Checks, findingsIn } from './findings.ts';
import type { Tools } from './tools.ts';

export interface ChangedFile extends FileStyle, Checks {
  readonly path: string;
  /** At the merge base. Absent for a new file. */
  readonly before?: Uint8Array;
  readonly after: Uint8Array;
  readonly patch?: string;
}

/** Runs in a worker. */
export function formatChangedFile(file: ChangedFile, files: HeaderFiles, { run }: Tools) {
  const { path, before, after, defaultOff, includeDirs, recipe } = file;
  const options = withFormatter({ path, defaultOff, headers: { files, includeDirs }, recipe, run }, after);
  const result = formatChange(before, after, options);
  const changes: LineChange[] = result.changed ? planChanges(after, result, file.patch) : [];
  const formatted = result.changed ? result.bytes : undefined;
  return { formatted, changes, diagnostics: result.diagnostics, ...findingsIn(file, formatted) };
}
