import { EngineProblems } from '../problems/engine.ts';
import type { Problem } from '../problems/problem.ts';

/**
 * Thrown when a form cannot be laid out. It is no `Error`: parsing fails routinely, for instance on a
 * macro body that is not an expression, and recording a stack trace each time is slow.
 */
export class Refusal {
  constructor(
    readonly problem: Problem,
    /** The source token at fault. */
    readonly token: number,
    /** What the grammar expected there, or the whole message for other problems. */
    readonly detail: string,
  ) {}
}

/** Rethrows what is no refusal. Macro calls and nesting, each within its limit, can together fill the stack. */
export function asRefusal(error: unknown, token: number): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof RangeError && error.message.includes('call stack')) {
    return new Refusal(EngineProblems.tooDeep, token, 'this form is nested too deeply');
  }
  throw error;
}
