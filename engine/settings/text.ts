import { EfmtError, type Position } from '../problems/problem.ts';
import { Byte } from '../text/ascii.ts';
import { SettingsProblems } from './problems.ts';

const UNREADABLE = '\ufffd';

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
  // Line by line, so that a stray byte in a comment spoils no other line.
  return (
    asUtf8(bytes) ??
    linesOf(bytes)
      .map((line) => asUtf8(line) ?? asCodePage(line))
      .join('')
  );
}

function linesOf(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = bytes.indexOf(Byte.LineFeed, start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
  }
  return lines;
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A lone accent is Western European. A run could be from any code page, so it is marked as unreadable. */
function asCodePage(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252').decode(bytes).replace(/\P{ASCII}{2,}/gu, UNREADABLE);
}

/** A path that we misread would match nothing, and files that were opted out would be formatted. */
export function requireReadable(value: string, where: { path: string; position: Position }): string {
  if (!value.includes(UNREADABLE)) return value;
  throw new EfmtError(
    SettingsProblems.wrongSetting,
    'this text is in an unknown encoding; save the file as UTF-8',
    where,
  );
}

export function positionIn(text: string, offset: number): Position {
  const above = text.slice(0, offset).split('\n');
  const lead = above[above.length - 1];
  const [rest] = text.slice(offset).split('\n', 1);
  return { line: above.length, column: [...lead].length + 1, sourceLine: lead + rest };
}
