import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SETTINGS_FILE } from '../../engine/settings/paths.ts';

/** The top of the repository around `folder` or, outside one, the nearest folder with settings. Needs no git. */
export function findProjectRoot(folder: string): string | undefined {
  return (
    nearestWith('.git', folder) ?? nearestWith(SETTINGS_FILE, folder) ?? nearestWith('rebar.config', folder)
  );
}

/** `folder` or the first above it that holds `name`. */
export function nearestWith(name: string, folder: string): string | undefined {
  if (existsSync(join(folder, name))) return folder;
  return dirname(folder) === folder ? undefined : nearestWith(name, dirname(folder));
}
