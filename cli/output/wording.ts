import { printable } from '../../engine/problems/render.ts';

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A heading and its indented items, or nothing if there are none. */
export function section(heading: string, items: readonly string[]): string {
  return items.length === 0 ? '' : `${heading}\n${items.map((item) => `  ${printable(item)}\n`).join('')}`;
}
