// Paths, code and branch names come from a pull request's author. These keep them from being read as Markdown.
import { printable } from '../../engine/problems/render.ts';

function backticks(text: string, atLeast: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(longest + 1, atLeast));
}

export function code(text: string): string {
  const ticks = backticks(text, 1);
  const padding = text.includes('`') ? ' ' : '';
  return `${ticks}${padding}${printable(text)}${padding}${ticks}`;
}

export function fenced(language: string, text: string): string {
  const fence = backticks(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** As many whole `parts` as fit, so that no code block is cut open. GitHub's limits count bytes. */
export function limited(parts: readonly string[], maxBytes: number, separator: string): string {
  let left = maxBytes;
  const shown = parts.filter((part) => {
    const size = Buffer.byteLength(part) + 2;
    if (size > left) return false;
    left -= size;
    return true;
  });
  const cut = shown.length < parts.length && `There is no room here for ${parts.length - shown.length} more.`;
  return paragraphs(shown.join(separator), cut);
}
