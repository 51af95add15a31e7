import { renderDiagnostic } from '../../../engine/problems/render.ts';
import { loadProject } from '../../../engine/settings/project.ts';

export const load = (files, options = {}) =>
  loadProject((path) => (path in files ? Buffer.from(files[path]) : undefined), options);

/** The first line of the error or, with none, whether `a.erl` is selected. */
export async function complaint(files) {
  try {
    return (await load(files)).selects('a.erl', Buffer.from(''));
  } catch (error) {
    return renderDiagnostic(error.path, error).split('\n')[0];
  }
}
