import type { Diagnostic, Position } from './problem.ts';

const EXCERPT_WIDTH = 160;

// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const TERMINAL_CONTROLS = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Keeps users' text from acting on a terminal or starting a new line in a log. */
export function printable(text: string): string {
  return text.replace(TERMINAL_CONTROLS, '\ufffd');
}

/** `path:line:column: message (FMT-0001)`, then the source line and a caret. No final line end. */
export function renderDiagnostic(
  path: string | undefined,
  { code, message, position }: Pick<Diagnostic, 'code' | 'message' | 'position'>,
): string {
  const place = [printable(path ?? 'efmt-bot'), ...(position ? [position.line, position.column] : [])];
  const heading = `${place.join(':')}: ${message.split('\n').map(printable).join('\n  ')} (${code})`;
  return position ? `${heading}\n${excerpt(position)}` : heading;
}

function excerpt({ line, column, sourceLine }: Position): string {
  const from = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const shown = [...sourceLine].slice(from, from + EXCERPT_WIDTH);
  const lead = shown.slice(0, column - 1 - from).map((character) => (character === '\t' ? '\t' : ' '));
  const gutter = String(line).padStart(5);
  return `${gutter} | ${printable(shown.join(''))}\n${' '.repeat(gutter.length)} | ${lead.join('')}^`;
}
