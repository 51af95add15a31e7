// Overlong lines and other tools' messages, on the lines that a pull request changes.

import {
  inOrderOfPlace,
  messagesOnChangedLines,
  overlongChangedLines,
} from '../../../engine/findings/changed-lines.ts';
import { follower } from '../../../engine/findings/follow.ts';
import type { ToolMessage } from '../../../engine/findings/message.ts';
import type { Diagnostic } from '../../../engine/problems/problem.ts';
import type { ChangedFile } from './format-changed-file.ts';

export interface Checks {
  readonly messages?: readonly ToolMessage[];
}

export interface Findings {
  readonly findings: readonly Diagnostic[];
  /** The messages as the tools would give them on the formatted file. */
  readonly messagesAfterFix: readonly ToolMessage[];
}

/** Runs in a worker. */
export function findingsIn(file: ChangedFile, formatted: Uint8Array | undefined): Findings {
  const { path, before, after, style, messages = [] } = file;
  const change = { before: before ? [before] : [], after };
  const reported = messagesOnChangedLines(change, messages);
  const moved = formatted ? reported.map(follower(after, formatted)) : reported;
  return {
    findings: inOrderOfPlace([...reported, ...overlongChangedLines(change, style.lineLength)]),
    messagesAfterFix: moved.map(({ position, ...said }) => {
      return { ...said, file: path, line: position?.line, column: position?.column };
    }),
  };
}
