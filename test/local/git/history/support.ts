import { scratchRepo } from '../../../support/scratch.ts';

/**
 * A repository with these commits, made by one git process. Each is `{ on, from, merge, daysAgo, files }`:
 * its branch, where that starts, a branch that it merges, and its files, of which `null` deletes one.
 */
export function repoWithHistory(commits) {
  const repo = scratchRepo();
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}`;
  const ref = (name) => (name.startsWith('refs/') ? name : `refs/heads/${name}`);
  const stream = commits.flatMap(({ on = 'main', from, merge, daysAgo = 0, files }) => [
    `commit ${ref(on)}`,
    `committer Test <test@example.invalid> ${Math.floor(Date.now() / 1000) - daysAgo * 86_400} +0000`,
    data(`on ${on}`),
    ...(from ? [`from ${ref(from)}`] : []),
    ...(merge ? [`merge ${ref(merge)}`] : []),
    ...Object.entries(files).map(([path, text]) =>
      text === null ? `D ${path}` : `M 100644 inline ${path}\n${data(text)}`,
    ),
  ]);
  const { status, stderr } = repo.run('git', ['fast-import', '--quiet'], { input: `${stream.join('\n')}\n` });
  if (status !== 0) throw new Error(stderr);
  return repo;
}

/** A module of ten untidy lines, of which `edits` changes some. */
export function moduleText(name, edits = {}) {
  return Array.from({ length: 10 }, (_, line) => `${name}_${line}( X )->${edits[line] ?? 'old'}.\n`).join('');
}
