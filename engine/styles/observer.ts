import type { Kind } from '../syntax/tree.ts';

/** Is told of each construct of a form, in source tokens. */
export interface ConstructObserver {
  enter(kind: Kind, first: number): void;
  exit(last: number): void;
}
