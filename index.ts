import { format as formatWith } from './engine/format/format.ts';
import type { FormatOptions, FormatResult, Source } from './engine/types.ts';
import { compiledEngineFor } from './local/disk/compiled-engine.ts';

export { applyEdits } from './engine/format/edits.ts';
export { formatChange, formatLines } from './engine/format/format-change.ts';
export { removedCode } from './engine/format/removed-code.ts';
export type { Diagnostic, Position } from './engine/problems/problem.ts';
export { EfmtError } from './engine/problems/problem.ts';
export type * from './engine/types.ts';

/** Formats a whole file. */
export function format(source: Source, options: FormatOptions = {}): FormatResult {
  return formatWith(source, options, compiledEngineFor(source.length));
}
