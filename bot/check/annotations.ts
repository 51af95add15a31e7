import { FindingProblems } from '../../engine/findings/problems.ts';
import type { Diagnostic } from '../../engine/problems/problem.ts';
import { printable } from '../../engine/problems/render.ts';
import type { Block } from '../changes/blocks.ts';
import type { Annotation } from './check-run.ts';

const MAX_MESSAGE_LENGTH = 2000;

/** A diagnostic with its file. Without a line it is about the whole file. */
export interface Remark extends Omit<Diagnostic, 'position'> {
  readonly path: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
}

export function remarkOn(path: string, { code, severity, message, position }: Diagnostic): Remark {
  return { path, line: position?.line, column: position?.column, code, severity, message };
}

/** Says what some lines should be, where that cannot be shown as a diff or a suggestion. */
export function formattingRemark(path: string, { line, before, after }: Block): Remark {
  const wanted = after.join('\n');
  return {
    path,
    line,
    endLine: line + Math.max(before.length - 1, 0),
    code: FindingProblems.unformatted.code,
    severity: 'warning',
    message: wanted.trim() ? `Format as:\n${wanted}` : 'The blank lines here need formatting.',
  };
}

export function annotationFor(remark: Remark): Annotation {
  const { path, line = 1, endLine, column, code, severity } = remark;
  const lines = remark.message.slice(0, MAX_MESSAGE_LENGTH).split('\n').map(printable);
  // After several lines, the code would read as part of the last.
  const message = `${lines.join('\n')}${lines.length > 1 ? '\n' : ' '}(${code})`;
  const level = severity === 'error' ? 'failure' : 'warning';
  return { path, line, endLine, column, level, title: code, message };
}
