import { EngineProblems } from '../../../engine/problems/engine.ts';
import type { Diagnostic, Problem } from '../../../engine/problems/problem.ts';

/** Something to tell the user about one file: code that was left alone, or a step that threw. */
export type Note =
  | { readonly path: string; readonly diagnostic: Diagnostic }
  | { readonly path: string; readonly failure: unknown };

/** Whether this is about code that is out of style although we have no edit for it. That fails a check. */
export function isOutOfStyle(note: Note): boolean {
  return 'diagnostic' in note && note.diagnostic.code === EngineProblems.otherFormatterChangedTokens.code;
}

export function skipped(
  path: string,
  { code }: Problem,
  reason: string,
  position?: Diagnostic['position'],
): Note {
  return {
    path,
    diagnostic: { code, position, severity: 'warning', message: `not formatted, because ${reason}` },
  };
}

/** Runs a step for one file. A failure is added to `notes`, so that the other files go on. */
export function notingFailure<T>(notes: Note[], path: string, step: () => T): T | undefined {
  try {
    return step();
  } catch (failure) {
    notes.push({ path, failure });
    return undefined;
  }
}
