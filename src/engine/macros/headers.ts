import { headerPaths, type Include } from '../headers/search.ts';
import { MAX_FILE_BYTES, MAX_HEADERS } from '../limits.ts';
import type { FormatOptions, HeaderOptions } from '../types.ts';
import { type Directive, headerDirectives } from './directives.ts';
import { MacroTable } from './table.ts';

export interface IncludedMacros {
  /** The file's own macros and those of its headers. Absent if no header was read. */
  readonly macros: MacroTable | undefined;
  /** The headers that were not found, or not looked for. */
  readonly missing: readonly string[];
}

export function ownMacros(directives: readonly Directive[]): MacroTable {
  const macros = new MacroTable();
  for (const directive of directives) if ('macro' in directive) macros.add(directive.macro, directive.form);
  return macros;
}

/** Follows every include. Each header is read once, which also ends include cycles. */
export function includedMacros(
  directives: readonly Directive[],
  { path = 'stdin', headers }: FormatOptions,
): IncludedMacros {
  const macros = new MacroTable();
  const missing = new Set<string>();
  const read = new Set<string>();
  let searches = 0;

  const visit = (directive: Directive, from: string, form: number) => {
    if ('macro' in directive) {
      macros.add(directive.macro, form);
      return;
    }
    const header = headers && searches++ < MAX_HEADERS && findHeader(directive.include, from, path, headers);
    if (!header) missing.add(directive.include.name);
    else if (header.path !== path && !read.has(header.path)) {
      read.add(header.path);
      for (const inner of headerDirectives(header.bytes, headers.cache)) visit(inner, header.path, form);
    }
  };
  for (const directive of directives) visit(directive, path, directive.form);
  return { macros: read.size > 0 ? macros : undefined, missing: [...missing] };
}

function findHeader(include: Include, from: string, root: string, options: HeaderOptions) {
  const tried = new Set<string>();
  for (const path of headerPaths(include, from, root, options)) {
    const bytes = tried.has(path) ? undefined : options.files.read(path);
    if (bytes && bytes.length <= MAX_FILE_BYTES) return { path, bytes };
    tried.add(path);
  }
  return undefined;
}
