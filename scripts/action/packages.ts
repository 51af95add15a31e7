import { existsSync, readFileSync } from 'node:fs';

interface Locked {
  readonly version: string;
  readonly dependencies?: object;
}

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

/** The folders of `names` and of all they depend on. Each must hold the version that the lock file names. */
export function installedFolders(names: readonly string[], fail: (message: string) => never): string[] {
  const locked: Record<string, Locked> = readJson('package-lock.json').packages;

  /** As Node looks: in the package's own node_modules, then in those above it. */
  function folderOf(name: string, from: string): string {
    const folder = `${from && `${from}/`}node_modules/${name}`;
    if (folder in locked) return folder;
    if (!from) return fail(`package-lock.json lacks ${name}. Run \`npm install\`.`);
    return folderOf(name, from.slice(0, Math.max(from.lastIndexOf('/node_modules/'), 0)));
  }

  const folders = new Set(names.map((name) => folderOf(name, '')));
  for (const folder of folders) {
    const { version, dependencies = {} } = locked[folder];
    const manifest = `${folder}/package.json`;
    if (!existsSync(manifest) || readJson(manifest).version !== version) {
      fail(`${folder} is not at version ${version}. Run \`npm ci\`.`);
    }
    for (const name of Object.keys(dependencies)) folders.add(folderOf(name, folder));
  }
  return [...folders];
}
