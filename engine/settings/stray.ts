// Files that were meant as settings but are not read, because of their name or their place.
import { joinPath } from '../syntax/headers/search.ts';
import type { Notice } from './left-alone.ts';
import { foundAbove, type ListFolder, type ReadFile, SETTINGS_FILE } from './paths.ts';
import { SettingsProblems } from './problems.ts';

/** Not `efmt.json`, which is more likely a report. */
const SETTINGS_NAME = /^[._]?efmt([-_]bot)?(rc)?\.ya?ml(\.txt)?$|^\.efmt([-_]bot)?(rc|(rc)?\.(json|toml))$/i;

/** Where other tools keep theirs. */
const USUAL_FOLDERS = ['', '.github', '.gitlab', '.config', 'config', '.efmt'];

/** Looks in the usual folders and in those above `paths`. */
export function strayNotices(paths: readonly string[], namesIn: ListFolder): Notice[] {
  const atRoot = namesIn('');
  const usual = USUAL_FOLDERS.filter((folder) => folder === '' || atRoot.includes(folder));
  const message = `this file is not read, so nothing that it excludes is left out; settings belong in ${SETTINGS_FILE} at the root`;
  return [...new Set([...usual, ...paths.flatMap(foundAbove((folder) => [folder]))])]
    .flatMap((folder) =>
      (folder ? namesIn(folder) : atRoot)
        .filter((name) => SETTINGS_NAME.test(name))
        .map((name) => joinPath(folder, name)),
    )
    .filter((path) => path !== SETTINGS_FILE)
    .sort()
    .map((path) => ({
      path,
      diagnostic: { code: SettingsProblems.straySettings.code, severity: 'warning', message },
    }));
}

/** Stands in where folders cannot be listed, by trying the likeliest names. */
export function likelyNames(read: ReadFile): ListFolder {
  const names = [SETTINGS_FILE, '.efmt.yaml', 'efmt.yml', 'efmt.yaml'];
  return (folder) => [
    ...(folder ? [] : USUAL_FOLDERS),
    ...names.filter((name) => read(joinPath(folder, name))),
  ];
}
