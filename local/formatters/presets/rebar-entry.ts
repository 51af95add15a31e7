// A formatter's entry in rebar.config. The file itself never reaches a tool: its hooks and plugins are code.
import { posix } from 'node:path';
import { minimatch } from 'minimatch';
import { memoized } from '../../../engine/basics/memoized.ts';
import { EfmtError } from '../../../engine/problems/problem.ts';
import { foldersAbove, type ReadFile } from '../../../engine/settings/paths.ts';
import { decodeSettings } from '../../../engine/settings/text.ts';
import { outline } from '../../../engine/syntax/outline.ts';
import { Tokens } from '../../../engine/syntax/tokens/tokens.ts';
import { toBytes } from '../../../engine/text/encoding.ts';
import { FormatterProblems } from '../problems.ts';

class RebarEntry {
  /** Each option's value, as the texts of its tokens. */
  private readonly options = new Map<string, readonly string[]>();

  /** `list` is the tokens inside the brackets of `{key, [...]}`. */
  constructor(
    private readonly folder: string,
    list: readonly string[],
  ) {
    // As in any property list, the first one counts, and `key` is short for `{key, true}`.
    for (const option of splitAtCommas(list).reverse()) {
      if (option[0] === '{') this.options.set(option[1], option.slice(3, -1));
      else this.options.set(option[0], ['true']);
    }
  }

  /** The value, which must be of the kind that `pattern` matches, with a space between its tokens. */
  value(option: string, pattern: RegExp): string | undefined {
    const value = this.options.get(option)?.join(' ');
    if (value === undefined || pattern.test(value)) return value;
    const message = `this value of \`${option}\` is not passed on to the formatter: ${value.slice(0, 80)}`;
    throw new EfmtError(FormatterProblems.unusableSetting, message, {
      path: posix.join(this.folder, 'rebar.config'),
    });
  }

  /** Whether one of the wildcards in `option` matches the repository's `path`. */
  matches(option: string, path: string): boolean {
    return (this.options.get(option) ?? [])
      .filter((token) => token.startsWith('"'))
      .some((token) => minimatch(path, posix.join(this.folder, token.slice(1, -1)), { dot: true }));
  }
}

/** Finds `{key, [...]}` in the nearest rebar.config above a file that has it. */
export function nearestEntry(read: ReadFile, key: string): (path: string) => RebarEntry {
  const entryIn = memoized((folder) => {
    const file = read(posix.join(folder, 'rebar.config'));
    const term = file && termsOf(decodeSettings(file)).find(([open, name]) => open === '{' && name === key);
    return term && new RebarEntry(folder, term.slice(4, -3));
  });
  return (path) => foldersAbove(path).map(entryIn).find(Boolean) ?? new RebarEntry('', []);
}

function termsOf(text: string): string[][] {
  const tokens = new Tokens(toBytes(text), 'utf-8');
  return outline(tokens).map(({ first, last }) => {
    const texts: string[] = [];
    for (let at = first; at <= last; at = tokens.skipComments(at + 1)) {
      texts.push(tokens.text(at).replace(/^'([a-z]\w*)'$/, '$1'));
    }
    return texts;
  });
}

function splitAtCommas(tokens: readonly string[]): string[][] {
  const items: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token === ',' && depth === 0) items.push([]);
    else items[items.length - 1].push(token);
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') depth--;
  }
  return items;
}
