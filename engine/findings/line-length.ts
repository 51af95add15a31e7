import { eastAsianWidth } from 'get-east-asian-width';
import type { Diagnostic } from '../problems/problem.ts';
import { FindingProblems } from './problems.ts';

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** A diagnostic for each line that takes more than `limit` cells on screen, comment lines aside. */
export function overlongLines(lines: readonly string[], limit: number): Diagnostic[] {
  return lines.flatMap((sourceLine, index): Diagnostic[] => {
    // No character is wider than two cells.
    if (2 * sourceLine.length <= limit || /^\s*%/.test(sourceLine)) return [];
    let width = 0;
    let column = 1;
    for (const character of sourceLine) {
      width += widthOf(character);
      if (width <= limit) column++;
    }
    if (width <= limit) return [];
    const message = `the line is ${width} columns wide, and the limit is ${limit}`;
    const position = { line: index + 1, column, sourceLine };
    return [{ code: FindingProblems.lineTooLong.code, severity: 'error', message, position }];
  });
}

function widthOf(character: string): number {
  const codePoint = character.codePointAt(0) ?? 0;
  if (codePoint < 0x80) return 1;
  return ZERO_WIDTH.test(character) ? 0 : eastAsianWidth(codePoint);
}
