import { appendFileSync } from 'node:fs';
import { reasonFor } from '../../local/disk/errors.ts';
import { DiskProblems } from '../../local/disk/problems.ts';
import { printDiagnostics } from '../output/diagnostics.ts';

/** Adds to a file that the runner named, if it named one. The work is done by then, so a failure only warns. */
export function appendForRunner(path: string | undefined, text: string, what: string): void {
  if (!path) return;
  try {
    appendFileSync(path, text);
  } catch (error) {
    const message = `${what} cannot be written: ${reasonFor(error)}`;
    printDiagnostics(path, [{ code: DiskProblems.unwritable.code, severity: 'warning', message }]);
  }
}
