// minimatch's syntax, placed as .gitignore places its patterns, since that is what people write.
import { braceExpand, Minimatch } from 'minimatch';
import { type Additions, hasAddableEnding } from './file-kinds.ts';
import { nameOf } from './paths.ts';
import type { Settings } from './settings.ts';

const OPTIONS = { dot: true, nocomment: true, nonegate: true, platform: 'linux' } as const;

/** `!(a|b)` is minimatch's own. */
const NEGATION = /^!(?!\()/;

export interface GlobSelection {
  isIncluded(path: string): boolean;
  isExcluded(path: string): boolean;
  readonly additions: Additions;
}

export function globSelection({ include, exclude }: Settings): GlobSelection {
  const wanted = include.filter((glob) => !NEGATION.test(glob));
  return {
    // With nothing but `!glob` to include, everything else is included.
    isIncluded: globList(include, wanted.length === 0),
    isExcluded: globList(exclude, false),
    additions: additionsOf(wanted),
  };
}

/** A glob adds the files that it names itself, by their ending, and never what lies in a folder that it matches. */
function additionsOf(globs: readonly string[]): Additions {
  const direct = globs.flatMap((glob) => placements(glob).slice(0, -1)).flatMap((glob) => braceExpand(glob));
  const byEnding = direct.filter(hasAddableEnding);
  // `**` and `src/**/*` are ways to write a folder.
  const bare = direct.filter((glob) => !nameOf(glob).includes('.', 1) && !/\*\*(.*\/\*+)?$/.test(glob));
  const [matchesEnding, matchesBare] = [byEnding, bare].map(matcherFor);
  return {
    matches: (path) => (hasAddableEnding(path) ? matchesEnding(path) : matchesBare(path)),
    // Git has no `+(a|b)`.
    globs: [...byEnding, ...bare].map((glob) => glob.replace(/[^/]*[?*+@!]\([^/]*/g, '*')),
  };
}

/** The last glob that matches a path decides, and `!glob` takes a match back. */
function globList(globs: readonly string[], otherwise: boolean): (path: string) => boolean {
  const rules = globs.map((glob) => {
    const isNegated = NEGATION.test(glob);
    return { isNegated, matches: matcherFor(placements(isNegated ? glob.slice(1) : glob)) };
  });
  return (path) => {
    const rule = rules.findLast(({ matches }) => matches(path));
    return rule ? !rule.isNegated : otherwise;
  };
}

function matcherFor(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.map((glob) => new Minimatch(glob, OPTIONS));
  // macOS stores accents decomposed, and editors type them composed.
  return (path) => patterns.some((pattern) => pattern.match(path.normalize()));
}

/** From the root: the glob as a file, unless it ends in a slash, and then as a folder. */
function placements(written: string): string[] {
  const glob = written.normalize().replaceAll('\\', '/');
  const name = glob.replace(/\/+$/, '');
  const fromRoot = name.replace(/^(\.(\/|$)|\/)+/, '');
  const placed = name.includes('/') || !fromRoot ? fromRoot || '**' : `**/${name}`;
  return name === glob ? [placed, `${placed}/**`] : [`${placed}/**`];
}
