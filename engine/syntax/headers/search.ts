// Where erlc and rebar3 would look for a header.
import type { HeaderOptions } from '../../types.ts';

export interface Include {
  readonly name: string;
  /** `-include_lib`, whose name starts with an application. */
  readonly library: boolean;
}

const PROJECT_LIB_DIRS = ['apps', 'lib', 'deps', '_checkouts'];
export const ABSOLUTE = /^(?:\/|[A-Za-z]:\/)/;

export function joinPath(folder: string, name: string): string {
  const path = ABSOLUTE.test(name) ? name : `${folder || '.'}/${name}`;
  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return path.startsWith('/') ? `/${segments.join('/')}` : segments.join('/') || '.';
}

/** Yields paths in the order to try them. `from` holds the directive, and `root` is being formatted. */
export function* headerPaths(
  { name, library }: Include,
  from: string,
  root: string,
  options: HeaderOptions,
): Generator<string> {
  const home = joinPath(root, '..');
  const folders = [joinPath(from, '..'), home];
  // Sources may lie several folders below src/ or test/.
  for (const above of ancestors(home)) folders.push(joinPath(above, 'include'), joinPath(above, 'src'));
  for (const folder of [...folders, ...(options.includeDirs ?? []), '.']) yield joinPath(folder, name);

  const slash = name.indexOf('/');
  if (!library || slash <= 0) return;
  const [application, rest] = [name.slice(0, slash), name.slice(slash + 1)];
  const { files } = options;
  const profiles = files.folders('_build').map((profile) => `_build/${profile}/lib`);
  const libDirs = [joinPath(home, '../..'), ...PROJECT_LIB_DIRS, ...profiles, ...(options.libDirs ?? [])];
  for (const libDir of libDirs) {
    const versions = files.folders(libDir).filter((folder) => folder.startsWith(`${application}-`));
    versions.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
    for (const folder of [application, ...versions]) yield joinPath(libDir, `${folder}/${rest}`);
  }
  // An application names its own headers this way too, whatever its checkout is called.
  for (const above of ancestors(home)) {
    if (files.read(joinPath(above, `src/${application}.app.src`))) yield joinPath(above, rest);
  }
}

/** The folders above `folder`, nearest first, no further up than the project's root if it lies inside. */
function ancestors(folder: string): string[] {
  const found = [joinPath(folder, '..')];
  for (let at = found[0]; at !== '.' && at !== '/' && !at.endsWith('..'); found.push(at)) {
    at = joinPath(at, '..');
  }
  return found;
}
