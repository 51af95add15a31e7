import { filesOf, listTree, readCommit, writeTree } from './objects.ts';

const STATUS = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };

/**
 * What git says changed between two commits, file by file. `rows` are the lines of the patch, each
 * with its sign, the index of its hunk and its line numbers on the `LEFT` and the `RIGHT`.
 */
export function changedFiles(git, from, to) {
  const trees = differingParts(git, from, to);
  if (trees[0] === trees[1]) return [];
  const objects = () =>
    trees.flatMap((tree) => [tree, ...listTree(git, tree, { recursive: true }).map(({ sha }) => sha)]);
  const output = git.ask(
    objects,
    'diff',
    '--raw',
    '--patch',
    '-z',
    '--no-abbrev',
    '--find-renames',
    ...trees,
  );
  const end = output.indexOf('\0\0');
  const fields = output.slice(0, end).split('\0');
  const patches = output.slice(end + 2).split(/(?<=\n)(?=diff --git )/);
  const files = [];
  while (fields.length > 0) {
    const [, , oldSha, newSha, [letter]] = fields.shift().split(' ');
    const previous = letter === 'R' ? fields.shift() : undefined;
    // A change of type is shown as a deletion and then an addition.
    if (letter === 'T') patches.shift();
    const text = patches.shift();
    const start = text.indexOf('\n@@ ');
    const patch = start < 0 ? undefined : text.slice(start + 1, -1);
    const sha = letter === 'D' ? oldSha : newSha;
    files.push({ path: fields.shift(), previous, status: STATUS[letter], sha, patch, rows: rowsOf(patch) });
  }
  return files;
}

/** Two trees with only the files in which the commits differ, so that git is asked once for each change. */
function differingParts(git, from, to) {
  const [before, after] = [from, to].map((sha) => filesOf(git, readCommit(git, sha).tree));
  const notIn =
    (other) =>
    ([path, { sha, mode }]) =>
      other.get(path)?.sha !== sha || other.get(path).mode !== mode;
  return [[...before].filter(notIn(after)), [...after].filter(notIn(before))].map((files) =>
    writeTree(git, files),
  );
}

function rowsOf(patch = '') {
  const rows = [];
  let [hunk, left, right] = [-1, 0, 0];
  for (const text of patch.split('\n')) {
    const header = /^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(text);
    const sign = text[0];
    if (header) [hunk, left, right] = [hunk + 1, Number(header[1]), Number(header[2])];
    else if (sign === ' ') rows.push({ text, sign, hunk, LEFT: left++, RIGHT: right++ });
    else if (sign === '-') rows.push({ text, sign, hunk, LEFT: left++ });
    else if (sign === '+') rows.push({ text, sign, hunk, RIGHT: right++ });
  }
  return rows;
}

/** Where lines `first` to `last` went in a changed file, or undefined if any of them changed. */
export function followLines({ rows }, first, last) {
  let shift = 0;
  let left = 0;
  for (const row of rows) {
    left = row.LEFT ?? left;
    const inside = left >= first && (row.sign === '+' ? left < last : left <= last);
    if (inside && row.sign !== ' ') return undefined;
    if (left < first) shift += { '+': 1, '-': -1, ' ': 0 }[row.sign];
  }
  return { first: first + shift, last: last + shift };
}
