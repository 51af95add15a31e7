// Output goes straight to the file descriptors. Node's streams take milliseconds to set up, queue without
// bound behind a slow reader, and report a closed pipe or a full disk only after the work has gone on.

import { fstatSync, writeSync } from 'node:fs';
import { EfmtError } from '../../engine/problems/problem.ts';
import { errorCode, reasonFor, whenReady } from '../../local/disk/errors.ts';
import { CliProblems } from '../problems.ts';

export type Stream = 'stdout' | 'stderr';

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 } as const;

let isStatusShown = false;

/** Returns false once the reader has gone, as `head` does, so that the caller can stop. */
export function writeOut(data: string | Uint8Array): boolean {
  try {
    write('stdout', data);
    return true;
  } catch (error) {
    if (isClosedPipe(error)) return false;
    throw new EfmtError(CliProblems.outputFailed, `cannot write the output: ${reasonFor(error)}`);
  }
}

export function writeErr(data: string | Uint8Array): void {
  try {
    write('stderr', data);
  } catch {
    // There is nowhere left to say so, and the exit code still tells.
  }
}

/** Shows a line on the terminal until the next status or the next output. */
export function showStatus(line: string): void {
  if (!line && !isStatusShown) return;
  isStatusShown = false;
  writeErr(`\r${line}\x1b[K`);
  isStatusShown = line !== '';
}

export function isTerminal(stream: Stream | 'stdin'): boolean {
  return fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[stream].isTTY === true;
}

function isClosedPipe(error: unknown): boolean {
  return ['EPIPE', 'ECONNRESET', 'EOF'].includes(errorCode(error) ?? '');
}

function write(stream: Stream, data: string | Uint8Array): void {
  if (isStatusShown && data.length > 0 && isTerminal(stream)) showStatus('');
  // Only Node's stream converts text for a Windows console.
  if (process.platform === 'win32' && isTerminal(stream)) {
    process[stream].write(data);
    return;
  }
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    written += whenReady(() => writeSync(DESCRIPTORS[stream], bytes, written));
  }
}
