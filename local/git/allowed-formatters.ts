// The formatters that a user allowed are kept in git's settings, which no clone, pull or checkout carries.
import { createHash } from 'node:crypto';
import type { FormatterStep } from '../../engine/settings/settings.ts';
import { diskReader } from '../disk/disk.ts';
import { ALLOW_VARIABLE, readHost, spell } from '../formatters/host.ts';
import type { ProjectSide } from '../formatters/presets/preset.ts';
import { repositoryPaths } from '../formatters/programs.ts';
import { recipesFor } from '../formatters/recipes.ts';
import { builtPlugins } from './built-plugins.ts';
import type { Repository } from './repository.ts';

const KEY = 'efmt-bot.allowFormatter';

/** Throws unless the user has allowed and installed every step. */
export function localRecipes(
  steps: readonly FormatterStep[],
  {
    root,
    repository,
    read = diskReader(root),
    printWidth,
  }: Partial<ProjectSide> & { root: string; repository?: Repository },
) {
  const host = readHost(process.env);
  const grants = repository ? readGrants(repository) : [];
  const granted = steps.filter((step) => grants.includes(grantFor(step, root))).map(spell);
  const howToAllow = (list: string) =>
    repository
      ? `If you trust it, run \`efmt-bot allow\`. In CI, set ${ALLOW_VARIABLE} to: ${list}`
      : `If you trust it, set ${ALLOW_VARIABLE} to: ${list}`;
  const allowed = [...host.allowed, ...granted];
  const findPlugins = repository && ((name: string) => builtPlugins(repository, name));
  return recipesFor(steps, { ...host, allowed, root, read, printWidth, findPlugins, howToAllow });
}

/** Adds to what is allowed, since another branch may have another formatter. */
export function allowFormatters(repository: Repository, steps: readonly FormatterStep[]): void {
  const known = readGrants(repository, '--local');
  for (const grant of new Set(steps.map((step) => grantFor(step, repository.root)))) {
    if (!known.includes(grant)) repository.git.bytes(['config', '--local', '--add', KEY, grant]);
  }
}

/** Returns whether anything was allowed. */
export function revokeFormatters(repository: Repository): boolean {
  if (readGrants(repository, '--local').length === 0) return false;
  repository.git.bytes(['config', '--local', '--unset-all', KEY]);
  return true;
}

function readGrants({ git }: Repository, ...scope: string[]): string[] {
  const { stdout } = git.attempt(['config', ...scope, '-z', '--get-all', KEY]);
  return stdout.toString().split('\0').slice(0, -1);
}

/** A script of the repository's is allowed as it is now, and not as a later pull leaves it. */
function grantFor(step: FormatterStep, root: string): string {
  const hashes = repositoryPaths(step)
    .map(diskReader(root))
    .map((file) => (file ? createHash('sha256').update(file).digest('hex') : 'none'));
  return [spell(step), ...hashes].join(' ');
}
