import { Minimatch } from 'minimatch';

const OPTIONS = { dot: true, nocomment: true, nonegate: true, platform: 'linux' } as const;

/**
 * Whether `sweep.ignore_branches` covers a branch that goes by any of `names`, such as `release/1` and
 * `origin/release/1`. As on GitHub, `*` stops at a slash and `**` does not. The last glob that matches
 * decides, and `!glob` takes a match back.
 */
export function branchMatcher(globs: readonly string[]): (...names: string[]) => boolean {
  const rules = globs.map((glob) => {
    const isNegated = /^!(?!\()/.test(glob);
    return { isNegated, pattern: new Minimatch(isNegated ? glob.slice(1) : glob, OPTIONS) };
  });
  return (...names) =>
    rules.findLast(({ pattern }) => names.some((name) => pattern.match(name)))?.isNegated === false;
}
