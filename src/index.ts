export { applyEdits } from './engine/edits.ts';
export { format } from './engine/format.ts';
export { formatChange, formatLines } from './engine/format-change.ts';
export type { Diagnostic, Position } from './engine/problems/problem.ts';
export { EfmtError } from './engine/problems/problem.ts';
export type * from './engine/types.ts';
