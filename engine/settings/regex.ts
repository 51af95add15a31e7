import { EfmtError, type Position } from '../problems/problem.ts';
import { SettingsProblems } from './problems.ts';

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  digit: '0-9',
  lower: 'a-z',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9A-Fa-f',
};

const RESPELLED: Readonly<Record<string, string>> = { '\\A': '^', '\\z': '$', '(?P<': '(?<' };

/** Compiles an `exclude_file` pattern. Those were written for efmt, so Rust's common spellings work too. */
export function excludePattern(written: string, where?: { path: string; position: Position }): RegExp {
  const [lead, flags] = /^\(\?([ims]+)\)/.exec(written) ?? ['', ''];
  const source = written
    .slice(lead.length)
    .replace(
      /\\.|\(\?P<|\[:(\w+):\]/g,
      (match, name: string) => RESPELLED[match] ?? POSIX_CLASSES[name] ?? match,
    );
  try {
    return new RegExp(source, /\\p\{/i.test(source) ? `${flags}u` : flags);
  } catch (error) {
    const reason = String(error).split(': ').at(-1)?.toLowerCase();
    throw new EfmtError(
      SettingsProblems.badRegex,
      `\`${written}\` is not a regular expression: ${reason}`,
      where,
    );
  }
}
