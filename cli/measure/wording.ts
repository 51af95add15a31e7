// What `status` and `sweep` both say.
import { counted } from '../output/wording.ts';

export function sweepsText(count: number): string {
  return count === 0 ? 'no sweep' : `about ${counted(count, 'sweep')}`;
}

export function notCheckedOutText(paths: readonly string[]): string {
  if (paths.length === 0) return '';
  const files = counted(paths.length, 'Erlang file');
  return `Not looked at: ${files} outside the sparse checkout (see \`git sparse-checkout add\`).\n`;
}
