import { FileProblems } from '../../engine/problems/files.ts';
import { type Diagnostic, EfmtError } from '../../engine/problems/problem.ts';
import { renderDiagnostic } from '../../engine/problems/render.ts';
import { palette, wantsColour } from './colours.ts';
import { writeErr } from './streams.ts';

/** Prints to standard error. */
export function printDiagnostics(path: string | undefined, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const { red, yellow } = palette(wantsColour('stderr'));
  const reports = diagnostics.map((diagnostic) => {
    const isWarning = diagnostic.severity === 'warning';
    const message = isWarning ? `warning: ${diagnostic.message}` : diagnostic.message;
    return `${renderDiagnostic(path, { ...diagnostic, message }).replace(/^.*/, isWarning ? yellow : red)}\n`;
  });
  writeErr(reports.join(''));
}

export function printError(error: unknown): void {
  printDiagnostics(error instanceof EfmtError ? error.path : undefined, [diagnosticFor(error)]);
}

/** Anything but an `EfmtError` is a bug of ours, and keeps its stack trace. */
export function diagnosticFor(error: unknown): Diagnostic {
  if (error instanceof EfmtError) {
    return { code: error.code, severity: 'error', message: error.message, position: error.position };
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return { code: FileProblems.unexpected.code, severity: 'error', message: `unexpected failure: ${detail}` };
}
