import type { Diagnostic } from '../problems/problem.ts';

/** What another tool said of a place. Without a line it is about the whole file. */
export interface ToolMessage extends Omit<Diagnostic, 'position'> {
  /** As the tool printed it. */
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** Xref gives the line of a function's head for a call anywhere in it. This is what it calls. */
  readonly callee?: Callee;
}

export interface Callee {
  readonly module: string;
  readonly name: string;
  readonly arity: number;
}
