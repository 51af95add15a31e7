// One reading of .efmt.yml, rebar.config and Emakefile, for the command line, the hook and the bot alike.

import { memoized } from '../basics/memoized.ts';
import { joinPath } from '../syntax/headers/search.ts';
import type { FormatOptions, StyleName } from '../types.ts';
import { readBuildSettings } from './build-files.ts';
import type { GlobSelection } from './globs.ts';
import { type LeftAlone, type Notice, otherFormatterNotice } from './left-alone.ts';
import { foundAbove, type ListFolder, type ReadFile, SETTINGS_FILE } from './paths.ts';
import { RebarConfigs } from './rebar-configs.ts';
import { Selection } from './selection.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';
import { likelyNames, strayNotices } from './stray.ts';
import { type StyleChoice, StyleChooser, type StyleFlags } from './style-choice.ts';
import { TermFile } from './term-file.ts';

export { isErlangPath } from './paths.ts';

/** All but `includeDirs` goes to the engine as it is, so a cache of results must be keyed by all of it. */
export interface FileOptions
  extends Pick<FormatOptions, 'style' | 'printWidth' | 'requirePragma' | 'lineLength'> {
  readonly defaultOff: boolean;
  readonly includeDirs: string[];
}

/** The members read the build files above `path` when first asked, so they too may throw an `EfmtError`. */
export interface Project {
  /** With the flags applied. */
  readonly settings: Settings;
  /** Whether a file of this name is Erlang here, by default or because the settings add it. */
  isErlang(path: string): boolean;
  /** At least all that the settings add to the default names, in git's syntax and from the root. */
  readonly addedGlobs: readonly string[];
  /** Without the content this goes by the name alone, so ask again before formatting. */
  selects(path: string, content?: Uint8Array): boolean;
  whyLeftAlone(path: string, content?: Uint8Array): LeftAlone | undefined;
  /** Whether the settings leave this file out, whatever kind it is. */
  excludes(path: string): boolean;
  /** The reasons that hold even when `fmt` is given the file by name. */
  whyRefused(path: string): LeftAlone | undefined;
  /** What to tell whoever works on these paths, selected or not. */
  noticesFor(paths: readonly string[]): Notice[];
  /** By default, of a file at the root. */
  styleOf(path?: string): StyleChoice;
  /** The distinct ones, or that of the root if there is no path. */
  stylesIn(paths: readonly string[]): StyleChoice[];
  /** As under `--style`. */
  withStyle(style: StyleName): Project;
  optionsFor(path: string): FileOptions;
  /** Only `fmt` asks: every other command just warns of a form that does not parse. */
  allowsPartialFailure(path: string): boolean;
}

export interface ProjectOptions extends StyleFlags {
  /** Serves only to find settings files with a wrong name. */
  readonly namesIn?: ListFolder;
  /** Keeps efmt's options and the include folders in this folder's rebar.config from counting. */
  readonly isHidden?: (folder: string) => boolean;
}

/** Throws an `EfmtError` that names the line of a wrong setting. */
export async function loadProject(read: ReadFile, options: ProjectOptions = {}): Promise<Project> {
  // The YAML and glob libraries take longer to load than the hook takes to format.
  const file = read(SETTINGS_FILE);
  const written = file ? (await import('./read-settings.ts')).readSettings(file) : DEFAULT_SETTINGS;
  const hasGlobs = written.include.length + written.exclude.length > 0;
  const globs = hasGlobs ? (await import('./globs.ts')).globSelection(written) : undefined;
  return projectOf(read, written, globs, options);
}

function projectOf(
  read: ReadFile,
  written: Settings,
  globs: GlobSelection | undefined,
  options: ProjectOptions,
): Project {
  const settings = withFlags(written, options);
  const rebar = new RebarConfigs(read);
  const buildIn = memoized((folder) => {
    const config = options.isHidden?.(folder) ? new TermFile(() => undefined, '') : rebar.fileIn(folder);
    return readBuildSettings(folder, config, new TermFile(read, joinPath(folder, 'Emakefile')));
  });
  const buildsAbove = foundAbove((folder) => [buildIn(folder)]);
  // An umbrella's applications have a rebar.config each, and only the top one speaks of efmt.
  const nearestEntry = (path: string) => buildsAbove(path).findLast((build) => build.efmt)?.efmt;
  const styles = new StyleChooser(settings, options, rebar);
  const selection = new Selection(globs, styles, (folder) => buildIn(folder).efmt, settings.formatGenerated);

  return {
    settings,
    isErlang: (path) => selection.isErlang(path),
    get addedGlobs() {
      return selection.addedGlobs();
    },
    selects: (path, content) => !selection.whyLeftAlone(path, content),
    whyLeftAlone: (path, content) => selection.whyLeftAlone(path, content),
    excludes: (path) => selection.whyExcluded(path) !== undefined,
    whyRefused: (path) => selection.whyRefused(path),
    noticesFor(paths) {
      const reasons = paths.map((path) => selection.whyLeftAlone(path));
      const withReason = (reason?: LeftAlone) => paths.filter((_, index) => reasons[index] === reason);
      const configs = withReason('other-formatter').flatMap((path) => styles.detected(path)?.file.path ?? []);
      const strays = strayNotices(withReason(undefined), options.namesIn ?? likelyNames(read));
      const unexcused = strays.filter(({ path }) => !globs?.isExcluded(path));
      return [...unexcused, ...configs.slice(0, 1).map(otherFormatterNotice)];
    },
    styleOf: (path = '') => styles.choiceFor(path),
    stylesIn(paths) {
      const choices = (paths.length > 0 ? paths : ['']).map((path) => styles.choiceFor(path));
      return [...new Map(choices.map((choice) => [choice.description, choice])).values()];
    },
    withStyle: (style) => projectOf(read, written, globs, { ...options, style }),
    optionsFor: (path) => ({
      ...styles.optionsFor(path),
      lineLength: settings.lineLength,
      defaultOff: nearestEntry(path)?.defaultOff ?? false,
      includeDirs: [
        ...settings.includeDirs,
        ...buildsAbove(path)
          .toReversed()
          .flatMap((build) => build.includeDirs),
      ],
    }),
    allowsPartialFailure: (path) => nearestEntry(path)?.allowPartialFailure ?? false,
  };
}

function withFlags(settings: Settings, { style, printWidth = settings.printWidth }: StyleFlags): Settings {
  return style ? { ...settings, style, printWidth, formatter: [] } : { ...settings, printWidth };
}
