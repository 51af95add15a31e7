// The one reader of a project's rebar.config files, and which of them speaks for a file.
import { memoized } from '../basics/memoized.ts';
import { joinPath } from '../syntax/headers/search.ts';
import { foundAbove, type ReadFile } from './paths.ts';
import { itemsOf, valuesOf } from './properties.ts';
import { formattersIn, type RebarFormatter, type RebarFormatterName } from './rebar-formatter.ts';
import { TermFile } from './term-file.ts';
import { wildcardPattern } from './wildcard.ts';

const APPLICATION_FOLDERS = ['apps/*', 'lib/*'];

export class RebarConfigs {
  readonly fileIn = memoized((folder) => new TermFile(this.read, joinPath(folder, 'rebar.config')));
  private readonly formattersAbove = foundAbove((folder) => formattersIn(folder, this.fileIn(folder)));

  constructor(private readonly read: ReadFile) {}

  /** The formatter that the project uses for a file or, given a name, how it uses that one. */
  formatterFor(path: string, name?: RebarFormatterName): RebarFormatter | undefined {
    let outer: RebarFormatter | undefined;
    let folder: string | undefined;
    for (const inner of this.formattersAbove(path)) {
      // Of one file's formatters, the first counts.
      if ((name && inner.name !== name) || inner.folder === folder) continue;
      folder = inner.folder;
      if (!(outer && overrules(outer, inner, path))) outer = inner;
    }
    return outer;
  }
}

/** rebar3 runs at the top of an umbrella and reads no entry of an application. Any other folder is a project of its own. */
function overrules(outer: RebarFormatter, inner: RebarFormatter, path: string): boolean {
  if (outer.name === 'erlfmt' && outer.matches('files', path)) return true;
  if (outer.name !== inner.name) return false;
  const listed = valuesOf('project_app_dirs', outer.file.terms).at(-1);
  const folders = listed
    ? itemsOf(listed).flatMap((dir) => ('value' in dir ? dir.value : []))
    : APPLICATION_FOLDERS;
  return folders.some((wildcard) => wildcardPattern(outer.folder, wildcard).test(inner.folder));
}
