import { loadProject } from '../../engine/config/project.ts';
import type { HeaderFiles } from '../../engine/types.ts';
import { generatedTest } from '../repository/generated.ts';

/** The settings, and which of `paths` they have formatted and how. Runs in a worker: patterns can be slow. */
export async function readSelection(paths: readonly string[], files: HeaderFiles) {
  const project = await loadProject(files.read);
  const isGenerated = generatedTest(files.read);
  const selected = paths.filter((path) => project.selects(path) && !isGenerated(path));
  return {
    settings: project.settings,
    options: new Map(selected.map((path) => [path, project.optionsFor(path)])),
  };
}
