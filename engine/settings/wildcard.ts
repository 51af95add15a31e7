// Erlang's `filelib:wildcard`, as a test of one path. minimatch differs in its braces and brackets, and is
// too slow to load for a hook in a repository that has only a rebar.config.
import { joinPath } from '../syntax/headers/search.ts';

/** An escape, a set, alternatives or stars. None reaches over a `/`. */
const SPECIAL = /\\(.)|\[(.[^\]]*)\]|\{([^}]*)\}|\*+|./gsu;

/** For paths from the root, given the folder that `wildcard` starts from. */
export function wildcardPattern(folder: string, wildcard: string): RegExp {
  const names = joinPath(folder.replace(/[\\*?[{]/g, '\\$&'), wildcard)
    .normalize()
    .split('/');
  const source = names.map((name, index) => {
    const isLast = index === names.length - 1;
    if (name === '**') return isLast ? '.+' : '(?:.+/)?';
    return sourceOf(name) + (isLast ? '' : '/');
  });
  return new RegExp(`^${source.join('')}$`, 'su');
}

function sourceOf(name: string): string {
  return name.replace(SPECIAL, (text, escaped?: string, set?: string, alternatives?: string) => {
    if (set !== undefined) return `(?!/)[${set.replace(/(.)-(.)|./gsu, rangeSource)}]`;
    if (alternatives !== undefined) return `(?:${alternatives.split(',').map(sourceOf).join('|')})`;
    if (text[0] === '*') return '[^/]*';
    return text === '?' ? '[^/]' : literal(escaped ?? text);
  });
}

function rangeSource(text: string, from?: string, to?: string): string {
  return from && to && from <= to ? `${literal(from)}-${literal(to)}` : [...text].map(literal).join('');
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}
