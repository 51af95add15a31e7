// minimatch's syntax, placed as .gitignore places its patterns, since that is what people write.
import { Minimatch } from 'minimatch';
import type { Settings } from './settings.ts';

const OPTIONS = { dot: true, nocomment: true, nonegate: true, platform: 'linux' } as const;

/** `!(a|b)` is minimatch's own. */
const NEGATION = /^!(?!\()/;

export function globSelection({ include, exclude }: Settings): (path: string) => boolean {
  // With nothing but `!glob` to include, everything else is included.
  const isIncluded = globList(
    include,
    include.every((glob) => NEGATION.test(glob)),
  );
  const isExcluded = globList(exclude, false);
  return (path) => isIncluded(path) && !isExcluded(path);
}

/** The last glob that matches a path decides, and `!glob` takes a match back. */
function globList(globs: readonly string[], otherwise: boolean): (path: string) => boolean {
  const rules = globs.map((glob) => {
    const isNegated = NEGATION.test(glob);
    return { isNegated, patterns: patternsFor(isNegated ? glob.slice(1) : glob) };
  });

  return (written) => {
    // macOS stores accents decomposed, and editors type them composed.
    const path = written.normalize();
    const rule = rules.findLast(({ patterns }) => patterns.some((pattern) => pattern.match(path)));
    return rule ? !rule.isNegated : otherwise;
  };
}

function patternsFor(written: string): Minimatch[] {
  const glob = written.normalize().replaceAll('\\', '/');
  const name = glob.replace(/\/+$/, '');
  const fromRoot = name.replace(/^(\.(\/|$)|\/)+/, '');
  const placed = name.includes('/') || !fromRoot ? fromRoot || '**' : `**/${name}`;
  const patterns = name === glob ? [placed, `${placed}/**`] : [`${placed}/**`];
  return patterns.map((pattern) => new Minimatch(pattern, OPTIONS));
}
