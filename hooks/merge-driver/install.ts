// Turns the merge driver on in one clone. Nothing that is committed changes.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../local/disk/write.ts';
import type { Repository } from '../../local/git/repository.ts';
import { DRIVER_NAME, removeAttributes, writeAttributes } from './attributes.ts';
import { DRIVER_COMMAND, driverScript, SCRIPT_NAME } from './script.ts';

const SECTION = `merge.${DRIVER_NAME}`;

/** Returns a line to show. */
export async function installMergeDriver(repository: Repository): Promise<string> {
  const { git, commonDir } = repository;
  writeAtomically(join(commonDir, SCRIPT_NAME), Buffer.from(driverScript()));
  git.bytes(['config', '--local', `${SECTION}.driver`, DRIVER_COMMAND]);
  git.bytes(['config', '--local', `${SECTION}.name`, 'Erlang, without conflicts over formatting']);
  await writeAttributes(repository);
  return 'Installed the merge driver: merges and rebases will not conflict over formatting.';
}

/** Brings a driver up to date with this program, this Node and the settings. Returns a line if there was one. */
export async function updateMergeDriver(repository: Repository): Promise<string | undefined> {
  if (repository.git.attempt(['config', '--local', `${SECTION}.driver`]).status !== 0) return undefined;
  await installMergeDriver(repository);
  return 'Updated the merge driver.';
}

/** Returns a line to show, or nothing if the driver was not installed. */
export function uninstallMergeDriver(repository: Repository): string | undefined {
  const script = join(repository.commonDir, SCRIPT_NAME);
  const found = [
    removeAttributes(repository),
    repository.git.attempt(['config', '--local', '--remove-section', SECTION]).status === 0,
    existsSync(script),
  ];
  rmSync(script, { force: true });
  return found.includes(true) ? 'Removed the merge driver.' : undefined;
}
