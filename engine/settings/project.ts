// One reading of .efmt.yml, rebar.config and Emakefile, for the command line, the hook and the bot alike.

import { memoized } from '../basics/memoized.ts';
import type { FormatOptions } from '../types.ts';
import { readBuildSettings } from './build-files.ts';
import { foldersAbove, isErlangPath, type ReadFile, SETTINGS_FILE } from './paths.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';

export { isErlangPath } from './paths.ts';

/** All but `includeDirs` goes to the engine as it is, so a cache of results must be keyed by all of it. */
export interface FileOptions
  extends Pick<FormatOptions, 'style' | 'printWidth' | 'requirePragma' | 'lineLength'> {
  readonly defaultOff: boolean;
  readonly includeDirs: string[];
}

/** The methods read the build files above `path` when first asked, so they too may throw an `EfmtError`. */
export interface Project {
  readonly settings: Settings;
  /** Whether this is an Erlang file that the settings want formatted. */
  selects(path: string): boolean;
  /** Whether the settings leave this file out, whatever kind it is. */
  excludes(path: string): boolean;
  optionsFor(path: string): FileOptions;
  /** Only `fmt` asks: every other command just warns of a form that does not parse. */
  allowsPartialFailure(path: string): boolean;
}

/** Throws an `EfmtError` that names the line of a wrong setting. */
export async function loadProject(read: ReadFile): Promise<Project> {
  // The YAML and glob libraries take longer to load than the hook takes to format.
  const file = read(SETTINGS_FILE);
  const settings = file ? (await import('./read-settings.ts')).readSettings(file) : DEFAULT_SETTINGS;
  const hasGlobs = settings.include.length + settings.exclude.length > 0;
  const matchesGlobs = hasGlobs ? (await import('./globs.ts')).globSelection(settings) : () => true;

  const buildIn = memoized((folder) => readBuildSettings(read, folder));
  const buildsAbove = (path: string) => foldersAbove(path).map(buildIn);
  // An umbrella's applications have a rebar.config each, and only the top one speaks of efmt.
  const nearestEntry = (path: string) => buildsAbove(path).find((build) => build.efmt)?.efmt;
  const isExcludedIn = (folder: string, path: string) => {
    const below = folder ? path.slice(folder.length + 1) : path;
    return buildIn(folder).efmt?.excludes.some((pattern) => pattern.test(below));
  };
  // From the top down, so that nothing is read inside a folder that is left out.
  const excludes = (path: string) =>
    !matchesGlobs(path) ||
    foldersAbove(path)
      .reverse()
      .some((folder) => isExcludedIn(folder, path));

  return {
    settings,
    excludes,
    selects: (path) => isErlangPath(path) && !excludes(path),
    optionsFor: (path) => ({
      defaultOff: nearestEntry(path)?.defaultOff ?? false,
      includeDirs: [...settings.includeDirs, ...buildsAbove(path).flatMap((build) => build.includeDirs)],
    }),
    allowsPartialFailure: (path) => nearestEntry(path)?.allowPartialFailure ?? false,
  };
}
