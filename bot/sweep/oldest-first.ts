import { chunks } from '../basics/chunks.ts';
import { textAt } from '../basics/json.ts';
import type { GitHub } from '../github/client.ts';
import { optional } from '../github/errors.ts';

// Each path is a walk through history, and GitHub ends a request after ten seconds.
const PATHS_PER_CALL = 25;

/** Sorts files by their last commit. If GitHub stops telling, the rest come last, as they were given. */
export async function oldestFirst<File extends { path: string }>(
  github: GitHub,
  tip: string,
  files: readonly File[],
): Promise<File[]> {
  const changedAt = new Map<File, number>();
  for (const batch of chunks(files, PATHS_PER_CALL)) {
    const dates = await optional(lastChanges(github, tip, batch));
    if (!dates) break;
    for (const [index, file] of batch.entries()) changedAt.set(file, dates[index]);
  }
  const timeOf = (file: File) => changedAt.get(file) || Number.MAX_SAFE_INTEGER;
  return files.toSorted((a, b) => timeOf(a) - timeOf(b));
}

async function lastChanges(github: GitHub, tip: string, files: readonly { path: string }[]) {
  const histories = files.map(
    (_, index) => `p${index}: history(first: 1, path: $p${index}) { nodes { committedDate } }`,
  );
  const found = await github.queryRepository(
    ['$tip: String!', ...files.map((_, index) => `$p${index}: String!`)].join(', '),
    `object(expression: $tip) { ... on Commit { ${histories.join('\n')} } }`,
    { tip, ...Object.fromEntries(files.map(({ path }, index) => [`p${index}`, path])) },
  );
  return files.map((_, index) => Date.parse(textAt(found, `object.p${index}.nodes.0.committedDate`) ?? ''));
}
