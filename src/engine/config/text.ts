import type { Position } from '../problems/problem.ts';

/** Decodes a settings file however an editor saved it: UTF-8, UTF-16 or a Windows code page, BOM or not. */
export function decodeSettings(bytes: Uint8Array): string {
  return decodeText(bytes).replace(/\r\n?/g, '\n');
}

function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a BOM, the zero half of the first character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function positionIn(text: string, offset: number): Position {
  const above = text.slice(0, offset).split('\n');
  const lead = above[above.length - 1];
  const [rest] = text.slice(offset).split('\n', 1);
  return { line: above.length, column: [...lead].length + 1, sourceLine: lead + rest };
}
