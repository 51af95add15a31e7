// Trees and commits, in git's own formats.
const TREE_MODE = '040000';
const TYPES = { [TREE_MODE]: 'tree', 160000: 'commit' };

/** Returns `[{ path, mode, type, sha }]`. */
export function listTree(git, treeSha, { recursive = false, prefix = '' } = {}) {
  const { bytes } = git.read(treeSha);
  const entries = [];
  for (let at = 0; at < bytes.length; ) {
    const space = bytes.indexOf(' ', at);
    const end = bytes.indexOf(0, space);
    const mode = bytes.toString('latin1', at, space).padStart(6, '0');
    const path = prefix + bytes.toString('utf8', space + 1, end);
    const sha = bytes.toString('hex', end + 1, end + 21);
    entries.push({ path, mode, type: TYPES[mode] ?? 'blob', sha });
    if (recursive && mode === TREE_MODE)
      entries.push(...listTree(git, sha, { recursive, prefix: `${path}/` }));
    at = end + 21;
  }
  return entries;
}

/** Every file of a tree, as a map from its path to `{ mode, sha }`. */
export function filesOf(git, treeSha) {
  const tree = git.read(treeSha);
  if (!tree) return new Map();
  tree.files ??= listTree(git, treeSha, { recursive: true }).flatMap((entry) =>
    entry.type === 'tree' ? [] : [[entry.path, entry]],
  );
  return new Map(tree.files);
}

/** The inverse of `filesOf`. Returns the tree's hash. */
export function writeTree(git, files) {
  const entries = [];
  const folders = new Map();
  for (const [path, { mode, sha }] of files) {
    const [name, ...rest] = path.split('/');
    if (rest.length === 0) entries.push({ name, mode, sha, order: Buffer.from(name) });
    else folders.set(name, (folders.get(name) ?? new Map()).set(rest.join('/'), { mode, sha }));
  }
  for (const [name, inside] of folders) {
    entries.push({ name, mode: '40000', sha: writeTree(git, inside), order: Buffer.from(`${name}/`) });
  }
  const parts = entries
    .sort((a, b) => Buffer.compare(a.order, b.order))
    .flatMap(({ name, mode, sha }) => [Buffer.from(`${mode} ${name}\0`), Buffer.from(sha, 'hex')]);
  return git.write('tree', Buffer.concat(parts));
}

/** Returns `{ sha, tree, parents, author, committer, message }`, or undefined. */
export function readCommit(git, sha) {
  const object = git.read(sha);
  if (object?.type !== 'commit') return undefined;
  object.parsed ??= parseCommit(sha, object.bytes.toString());
  return object.parsed;
}

function parseCommit(sha, text) {
  const blank = text.indexOf('\n\n');
  const fields = (name) =>
    [...text.slice(0, blank).matchAll(new RegExp(`^${name} (.*)`, 'gm'))].map((m) => m[1]);
  const person = (role) => {
    const [, name, email, seconds] = /^(.*) <(.*)> (\d+)/.exec(fields(role)[0]);
    return { name, email, date: new Date(seconds * 1000).toISOString() };
  };
  return {
    sha,
    tree: fields('tree')[0],
    parents: fields('parent'),
    author: person('author'),
    committer: person('committer'),
    message: text.slice(blank + 2).trimEnd(),
  };
}

export function writeCommit(git, { tree, parents, author, committer = author, message }) {
  const person = ({ name, email, date = Date.now() }) =>
    `${name} <${email}> ${Math.floor(new Date(date).getTime() / 1000)} +0000`;
  const lines = [
    `tree ${tree}`,
    ...parents.map((parent) => `parent ${parent}`),
    `author ${person(author)}`,
    `committer ${person(committer)}`,
  ];
  return git.write('commit', Buffer.from(`${lines.join('\n')}\n\n${message}\n`));
}
