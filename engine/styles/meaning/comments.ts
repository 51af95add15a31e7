// What other tools make of one comment.
import type { Tokens } from '../../syntax/tokens/tokens.ts';

const EDOC_TAGS: string[] = [
  'author',
  'copyright',
  'deprecated',
  'doc',
  'docfile',
  'equiv',
  'headerfile',
  'hidden',
  'param',
  'private',
  'reference',
  'return',
  'returns',
  'see',
  'since',
  'spec',
  'throws',
  'todo',
  'type',
  'version',
];

const NEXT_LINE_DIRECTIVES: string[] = ['elp:ignore', 'elp:fixme', 'eqwalizer:ignore', 'eqwalizer:fixme'];

export function hasEdocTag(tokens: Tokens, comment: number): boolean {
  const text = contentOf(tokens, comment);
  if (!text.startsWith('@')) return false;
  let end = 1;
  while (end < text.length && isLetter(text.charCodeAt(end))) end++;
  return EDOC_TAGS.includes(text.slice(1, end));
}

export function governsNextLine(tokens: Tokens, comment: number): boolean {
  const text = contentOf(tokens, comment);
  for (let i = 0; i < NEXT_LINE_DIRECTIVES.length; i++)
    if (text.startsWith(NEXT_LINE_DIRECTIVES[i])) return true;
  return false;
}

/** False for a rule of dashes, a tag or a directive. */
export function isProse(tokens: Tokens, comment: number): boolean {
  const text = contentOf(tokens, comment);
  if (text.startsWith('@') || governsNextLine(tokens, comment)) return false;
  for (let at = 0; at < text.length; at++)
    if (isLetter(text.charCodeAt(at)) || text.charCodeAt(at) > 0x7f) return true;
  return false;
}

function contentOf(tokens: Tokens, comment: number): string {
  const text = tokens.text(comment);
  let start = 0;
  while (text.charAt(start) === '%') start++;
  while (text.charAt(start) === ' ' || text.charAt(start) === '\t') start++;
  return text.slice(start);
}

function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}
