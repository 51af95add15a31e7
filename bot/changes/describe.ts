import type { Block } from './blocks.ts';

const REWRITES = {
  comment: 'move the comment to a line of its own',
  token: 'spell this the usual way',
} as const;

/** What a change does, in a few words. */
export function describeChange(block: Block): string {
  const rewrites = [...new Set(block.rewrites)].map((rewrite) => REWRITES[rewrite]);
  const text = new Intl.ListFormat('en').format(rewrites.length > 0 ? rewrites : whitespaceChanges(block));
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

function whitespaceChanges({ before, after }: Block): string[] {
  const [was, wanted] = [before, after].map((lines) => lines.filter((line) => line.trim() !== ''));
  const differs = (part: (line: string) => string | number) =>
    was.some((line, at) => part(line) !== part(wanted[at]));
  if (was.length < wanted.length) return ['break this over more lines'];
  if (was.length > wanted.length) return ['join these lines'];
  if (differs((line) => line.replace(/\s/g, ''))) return ['move the line breaks'];
  const added = after.length - before.length;
  const blankLines = Math.abs(added) === 1 ? 'a blank line' : 'blank lines';
  const changes = [
    differs((line) => line.slice(0, line.search(/\S/))) && 'change the indentation',
    differs((line) => line.trim()) && 'adjust the spacing',
    differs((line) => line.length - line.trimEnd().length) && 'remove trailing whitespace',
    added !== 0 && `${added > 0 ? 'add' : 'remove'} ${blankLines}`,
  ].filter((change) => change !== false);
  return changes.length > 0 ? changes : ['tidy the blank lines'];
}
