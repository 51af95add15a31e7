export { applyEdits } from './engine/edits.ts';
export { format } from './engine/format.ts';
export type * from './engine/types.ts';
