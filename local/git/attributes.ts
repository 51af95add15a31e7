import type { Repository } from './repository.ts';
import { nulTerminated } from './run.ts';

export interface PathAttributes {
  /** Paths marked `linguist-generated`. */
  readonly generated: ReadonlySet<string>;
  /** Paths whose blob may differ from the file in more than line ends. */
  readonly filtered: ReadonlySet<string>;
}

const FILTERING = ['filter', 'ident', 'working-tree-encoding'];
const OFF = ['unspecified', 'unset', 'false'];

/** Looks `paths` up in .gitattributes, with one git process. */
export function readAttributes({ git }: Repository, paths: readonly string[]): PathAttributes {
  const attributes = { generated: new Set<string>(), filtered: new Set<string>() };
  if (paths.length === 0) return attributes;
  // src/parser.erl NUL linguist-generated NUL set NUL
  const fields = git.fields(['check-attr', '-z', '--stdin', 'linguist-generated', ...FILTERING], {
    input: nulTerminated(paths),
  });
  for (let at = 0; at < fields.length; at += 3) {
    const [path, name, value] = fields.slice(at, at + 3);
    if (!OFF.includes(value)) attributes[FILTERING.includes(name) ? 'filtered' : 'generated'].add(path);
  }
  return attributes;
}
