import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { format, formatChange } from '../../index.ts';

export const fixture = (path) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url));

export const toCrlf = (text) => text.replaceAll('\n', '\r\n');

/** One side of a diff: its text without the lines that have one of these marks. */
export const diffWithout = (diff, marks) => diff.replace(new RegExp(`^[${marks}].*\n|^.`, 'gm'), '');

/** Formats a file that must parse, and checks that a second run finds nothing. */
export function formatted(source, options = {}) {
  const result = format(source, options);
  expect(result.diagnostics).toEqual([]);
  expect(format(result.bytes, options).text).toBe(result.text);
  return result.text;
}

/** The same for a change. Returns the whole result. */
export function settledChange(before, after, options = {}) {
  const result = formatChange(before, after, options);
  expect(result.diagnostics).toEqual([]);
  expect(formatChange(before, result.bytes, options).text).toBe(result.text);
  return result;
}

/** Also checks that the change leaves the whole-file layout as it was. */
export function formattedChange(before, after, options = {}) {
  const result = settledChange(before, after, options);
  const whole = { otherOptOuts: true, ...options };
  expect(format(result.bytes, whole).text).toBe(format(after, whole).text);
  return result.text;
}

export const codes = (result) => result.diagnostics.map(({ code }) => code);

/** Headers held in memory. `reads` lists those that were found. */
export function headerFiles(files) {
  const reads = [];
  const read = (path) => {
    if (!Object.hasOwn(files, path)) return undefined;
    reads.push(path);
    return Buffer.from(files[path]);
  };
  const folders = (path) => {
    const inside = Object.keys(files).filter((file) => file.startsWith(`${path}/`));
    return [...new Set(inside.map((file) => file.slice(path.length + 1).split('/')[0]))];
  };
  return { read, folders, reads };
}
