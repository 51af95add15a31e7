// One reading of .efmt.yml, rebar.config and Emakefile, for the command line, the hook and the bot alike.
import { isErlangPath, SETTINGS_FILE } from './paths.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';

export { isConfigPath, isErlangPath } from './paths.ts';

export type ReadFile = (path: string) => Uint8Array | undefined;

export interface FileOptions {
  readonly defaultOff: boolean;
  readonly includeDirs: string[];
}

export interface Project {
  readonly settings: Settings;
  /** Whether this is an Erlang file that the settings want formatted. */
  selects(path: string): boolean;
  optionsFor(path: string): FileOptions;
}

/** Throws an `EfmtError` that names the line of a wrong setting. */
export async function loadProject(read: ReadFile): Promise<Project> {
  // The YAML and glob libraries take longer to load than the hook takes to format.
  const file = read(SETTINGS_FILE);
  const settings = file ? (await import('./read-settings.ts')).readSettings(file) : DEFAULT_SETTINGS;
  const hasGlobs = settings.include.length + settings.exclude.length > 0;
  const matchesGlobs = hasGlobs ? (await import('./globs.ts')).globSelection(settings) : () => true;
  return {
    settings,
    selects: (path) => isErlangPath(path) && matchesGlobs(path),
    optionsFor: () => ({ defaultOff: false, includeDirs: [...settings.includeDirs] }),
  };
}
