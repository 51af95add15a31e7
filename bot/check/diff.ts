import { printable } from '../../engine/problems/render.ts';
import { fenced } from '../basics/markdown.ts';
import type { Block } from '../changes/blocks.ts';

// A file's diff is split into code blocks of about this size, so that a long one can be shown in part.
const PART_LENGTH = 8000;

/** `changes` to one file as a diff without context, in Markdown. */
export function diffParts(path: string, changes: readonly Block[]): string[] {
  const parts: string[] = [];
  let shift = 0;
  for (const { line, before, after } of changes) {
    const hunk = [
      `\n@@ -${range(line, before.length)} +${range(line + shift, after.length)} @@`,
      ...before.map((text) => `-${printable(text)}`),
      ...after.map((text) => `+${printable(text)}`),
    ].join('\n');
    const last = parts.at(-1);
    if (last !== undefined && last.length + hunk.length <= PART_LENGTH) parts[parts.length - 1] += hunk;
    else parts.push(hunk);
    shift += after.length - before.length;
  }
  return parts.map((hunks) => fenced('diff', `--- a/${printable(path)}\n+++ b/${printable(path)}${hunks}`));
}

function range(line: number, length: number): string {
  return `${length === 0 ? line - 1 : line},${length}`;
}
