import { printable } from '../../engine/problems/render.ts';
import { decode, detectEncoding } from '../../engine/text/encoding.ts';
import { diffLines, type Hunk } from '../../engine/text/line-diff.ts';
import type { Encoding } from '../../engine/types.ts';
import { palette } from './colours.ts';

const CONTEXT = 3;

/**
 * A unified diff. Plain, it has the file's own bytes, so that `git apply` and `patch` take it.
 * Coloured, it is for reading: UTF-8, and with nothing in it that acts on a terminal.
 */
export function unifiedDiff(
  path: string,
  before: Uint8Array,
  after: Uint8Array,
  isColoured: boolean,
): Uint8Array {
  const encoding = isColoured ? detectEncoding(before) : 'latin1';
  const [old, fresh] = [linesOf(before, encoding), linesOf(after, encoding)];
  const groups = groupNearby(diffLines(old, fresh));
  if (groups.length === 0) return new Uint8Array();

  const { bold, cyan, red, green } = palette(isColoured);
  const output: string[] = [];
  const add = (sign: string, lines: readonly string[], paint = (text: string) => text) => {
    for (const line of lines) {
      output.push(isColoured ? `${paint(sign + printable(line.replace(/\r?\n$/, '')))}\n` : sign + line);
      if (!line.endsWith('\n')) output.push(isColoured ? '' : '\n', '\\ No newline at end of file\n');
    }
  };
  for (const hunks of groups) {
    const [first, last] = [hunks[0], hunks[hunks.length - 1]];
    const above = Math.min(CONTEXT, first.beforeStart);
    const below = Math.min(CONTEXT, old.length - last.beforeEnd);
    const from = range(first.beforeStart - above, last.beforeEnd + below);
    const to = range(first.afterStart - above, last.afterEnd + below);
    output.push(`${cyan(`@@ -${from} +${to} @@`)}\n`);
    let shown = first.beforeStart - above;
    for (const hunk of hunks) {
      add(' ', old.slice(shown, hunk.beforeStart));
      add('-', old.slice(hunk.beforeStart, hunk.beforeEnd), red);
      add('+', fresh.slice(hunk.afterStart, hunk.afterEnd), green);
      shown = hunk.beforeEnd;
    }
    add(' ', old.slice(shown, shown + below));
  }
  const heading = `${bold(`--- ${quoted(`a/${path}`)}`)}\n${bold(`+++ ${quoted(`b/${path}`)}`)}\n`;
  return Buffer.concat([Buffer.from(heading), Buffer.from(output.join(''), isColoured ? 'utf8' : 'latin1')]);
}

/** Each keeps its line end. */
function linesOf(bytes: Uint8Array, encoding: Encoding): string[] {
  const text = decode(bytes, encoding);
  const lines: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf('\n', start) + 1 || text.length;
    lines.push(text.slice(start, end));
  }
  return lines;
}

/** Hunks whose context lines would meet share one heading. */
function groupNearby(hunks: readonly Hunk[]): Hunk[][] {
  const groups: Hunk[][] = [];
  hunks.forEach((hunk, index) => {
    if (index === 0 || hunk.beforeStart - hunks[index - 1].beforeEnd > 2 * CONTEXT) groups.push([]);
    groups[groups.length - 1].push(hunk);
  });
  return groups;
}

function range(start: number, end: number): string {
  return end - start === 1 ? `${end}` : `${end > start ? start + 1 : start},${end - start}`;
}

/** As git writes names: a tab ends one with spaces, and one with odd characters is a C string. */
function quoted(name: string): string {
  const escaped = [...name].map((character) => {
    if (character === '"' || character === '\\') return `\\${character}`;
    if (character !== '\t' && printable(character) === character) return character;
    return [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  });
  const text = escaped.join('');
  return (text === name ? name : `"${text}"`) + (name.includes(' ') ? '\t' : '');
}
