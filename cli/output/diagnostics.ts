import { resolve } from 'node:path';
import { type Diagnostic, EfmtError } from '../../engine/problems/problem.ts';
import { renderDiagnostic } from '../../engine/problems/render.ts';
import type { Notice } from '../../engine/settings/left-alone.ts';
import { pathFrom } from '../../local/disk/disk.ts';
import { CliProblems } from '../problems.ts';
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

/** Given the folder that the error's path starts from, shows the path from the current one. */
export function printError(error: unknown, folder?: string): void {
  const path = error instanceof EfmtError ? error.path : undefined;
  printDiagnostics(path && folder ? pathFrom('.', resolve(folder, path)) : path, [diagnosticFor(error)]);
}

/** Given the project's root, shows the paths from the current folder. */
export function printNotices(notices: readonly Notice[], root?: string): void {
  for (const { path, diagnostic } of notices) {
    printDiagnostics(root ? pathFrom('.', resolve(root, path)) : path, [diagnostic]);
  }
}

/** For an error that the command goes on after. */
export function printWarning(error: unknown): void {
  const path = error instanceof EfmtError ? error.path : undefined;
  printDiagnostics(path, [{ ...diagnosticFor(error), severity: 'warning' }]);
}

/** Anything but an `EfmtError` is a bug of ours, and keeps its stack trace. */
export function diagnosticFor(error: unknown): Diagnostic {
  if (error instanceof EfmtError) {
    return { code: error.code, severity: 'error', message: error.message, position: error.position };
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return { code: CliProblems.unexpected.code, severity: 'error', message: `unexpected failure: ${detail}` };
}
