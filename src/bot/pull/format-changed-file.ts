import { formatChange } from '../../engine/format-change.ts';
import type { HeaderFiles } from '../../engine/types.ts';
import { type Checks, findingsIn } from '../check/findings.ts';
import { type LineChange, planChanges } from '../suggestions/plan.ts';

export interface ChangedFile extends Checks {
  readonly path: string;
  /** At the merge base. Absent for a new file. */
  readonly before?: Uint8Array;
  readonly after: Uint8Array;
  readonly patch?: string;
  readonly defaultOff: boolean;
  readonly includeDirs: readonly string[];
}

/** Runs in a worker. */
export function formatChangedFile(file: ChangedFile, files: HeaderFiles) {
  const { path, before, after, defaultOff, includeDirs } = file;
  const result = formatChange(before, after, { path, defaultOff, headers: { files, includeDirs } });
  const changes: LineChange[] = result.changed ? planChanges(after, result, file.patch) : [];
  const formatted = result.changed ? result.bytes : undefined;
  return { formatted, changes, diagnostics: result.diagnostics, ...findingsIn(file, formatted) };
}
