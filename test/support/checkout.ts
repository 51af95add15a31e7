import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT, Scratch } from './scratch.ts';

/** Makes `folder` a repository of this checkout as it is now, committed or not. */
export function publishCheckout(folder) {
  const listed = new Scratch(PROJECT_ROOT).git(
    '-c',
    'safe.directory=*',
    'ls-files',
    '-zco',
    '--exclude-standard',
  );
  for (const path of listed.split('\0').filter((name) => name && existsSync(join(PROJECT_ROOT, name)))) {
    cpSync(join(PROJECT_ROOT, path), folder.path(path));
  }
  folder.git('init', '-q', '-b', 'main');
  folder.commit({});
  return folder;
}
