// These run in a worker.

import { formatChange } from '../../../engine/format/format-change.ts';
import { removedCode } from '../../../engine/format/removed-code.ts';
import { whyContentLeftAlone } from '../../../engine/settings/selection.ts';
import type { HeaderFiles } from '../../../engine/types.ts';
import { withFormatter } from '../../../local/formatters/formatter.ts';
import type { FileStyle } from '../../../local/formatters/recipe.ts';
import { type LineChange, planChanges } from '../../changes/plan.ts';
import { type Checks, findingsIn } from './findings.ts';
import type { Tools } from './tools.ts';

export interface ChangedFile extends Checks {
  readonly path: string;
  /** At the merge base. Absent for a new file. */
  readonly before?: Uint8Array;
  readonly after: Uint8Array;
  readonly style: FileStyle;
  readonly formatGenerated: boolean;
  readonly patch?: string;
  /** What the change took out of other files. Without it, the result says whether it would matter. */
  readonly removedElsewhere?: readonly Uint8Array[];
}

/** Nothing for a file whose content shows that it is generated, or not Erlang. */
export function formatChangedFile(file: ChangedFile, files: HeaderFiles, { run }: Tools) {
  const { path, before, after, removedElsewhere = [] } = file;
  if (whyContentLeftAlone(path, after, file.formatGenerated, file.style)) return undefined;
  const { includeDirs, ...style } = file.style;
  let hasNewForm = false;
  const movedFrom = () => {
    hasNewForm = true;
    return removedElsewhere;
  };
  const options = withFormatter({ ...style, path, headers: { files, includeDirs }, movedFrom, run }, after);
  const result = formatChange(before, after, options);
  const changes: LineChange[] = result.changed ? planChanges(after, result, file.patch) : [];
  const formatted = result.changed ? result.bytes : undefined;
  return { formatted, changes, diagnostics: result.diagnostics, hasNewForm, ...findingsIn(file, formatted) };
}

export function findRemovedCode({ before, after }: { before: Uint8Array; after?: Uint8Array }): Uint8Array {
  return removedCode(before, after);
}
