// Imports between folders run one way: at the top level as docs/architecture.md says, and with no circle below it.
import { posix } from 'node:path';

/** What each top-level part may import besides itself. */
const MAY_IMPORT: Readonly<Record<string, readonly string[]>> = {
  engine: [],
  local: ['engine/'],
  hooks: ['engine/', 'local/'],
  bot: ['engine/', 'local/formatters/', 'local/pool/'],
  editor: ['engine/', 'local/'],
  cli: ['engine/', 'local/', 'hooks/', 'bot/', 'editor/'],
  'index.ts': ['engine/', 'local/disk/'],
};

export const SOURCE_ROOTS = Object.keys(MAY_IMPORT);

const RELATIVE_IMPORT = /(?:from |import ?\(?)'(\.[^']*)'/g;

/** `sources` maps each path to its text. Imports of types count too. */
export function importFaults(sources: ReadonlyMap<string, string>): string[] {
  const faults: string[] = [];
  const arrows = new Map<string, Set<string>>();
  for (const [path, text] of sources) {
    for (const [, relative] of text.matchAll(RELATIVE_IMPORT)) {
      const target = posix.join(posix.dirname(path), relative);
      const [from, to] = whereTheyPart(path, target);
      const mayImport = MAY_IMPORT[from]?.some((folder) => target.startsWith(folder)) ?? true;
      if (!mayImport) faults.push(`${path} may not import ${target}`);
      arrows.set(from, (arrows.get(from) ?? new Set<string>()).add(to));
    }
  }
  for (const folder of arrows.keys()) {
    const circle = sources.has(folder) ? undefined : circleThrough(folder, arrows);
    if (circle) faults.push(`imports run in a circle: ${circle.join(' → ')}`);
  }
  return faults;
}

/** The two children of the deepest folder that holds both files. */
function whereTheyPart(a: string, b: string): string[] {
  const both = [a.split('/'), b.split('/')];
  const depth = both[0].findIndex((name, at) => name !== both[1][at]) + 1;
  return both.map((names) => names.slice(0, depth).join('/'));
}

function circleThrough(
  start: string,
  arrows: ReadonlyMap<string, ReadonlySet<string>>,
): string[] | undefined {
  const routes = new Map([[start, [start]]]);
  for (const [place, route] of routes) {
    for (const next of arrows.get(place) ?? []) {
      if (next === start) return [...route, start];
      if (!routes.has(next)) routes.set(next, [...route, next]);
    }
  }
  return undefined;
}
