// The git database: blobs, trees, commits and refs.
import { filesOf, listTree, readCommit, writeCommit, writeTree } from '../git/objects.ts';
import { created, demand, found, route } from '../route.ts';
import { repoUrl } from '../shapes/common.ts';
import { gitCommitShape, refShape } from '../shapes/git.ts';

const GIT = '/repos/{owner}/{repo}/git';
const MODES = ['100644', '100755', '120000', '160000'];
const isA = (repo, type, sha) => repo.git.read(sha)?.type === type;
const treeAt = (repo, ref) => (isA(repo, 'tree', ref) ? ref : repo.commitAt(ref)?.tree);

export const gitRoutes = [
  route(`GET ${GIT}/blobs/{file_sha}`, 'contents:read', ({ repo, params: { file_sha: sha }, url }) => {
    const { bytes } = found(isA(repo, 'blob', sha) ? repo.git.read(sha) : undefined);
    const content = bytes.toString('base64').replace(/.{1,60}/g, '$&\n');
    return { sha, node_id: `B_${sha}`, url, size: bytes.length, encoding: 'base64', content };
  }),

  route(`POST ${GIT}/blobs`, 'contents:write', ({ repo, body: { content, encoding = 'utf-8' } }) => {
    demand(typeof content === 'string' && ['utf-8', 'base64'].includes(encoding), 'Invalid request');
    const sha = repo.git.write('blob', Buffer.from(content, encoding));
    return created({ sha, url: `${repoUrl(repo)}/git/blobs/${sha}` });
  }),

  route(`GET ${GIT}/trees/{tree_sha}`, 'contents:read', ({ repo, params, query }) =>
    // Any value turns recursion on, even `false`.
    treeShape(repo, found(treeAt(repo, params.tree_sha)), 'recursive' in query),
  ),

  route(`POST ${GIT}/trees`, 'contents:write', ({ repo, body }) => {
    demand(!body.base_tree || treeAt(repo, body.base_tree), 'base_tree is not a valid tree oid');
    const files = filesOf(repo.git, body.base_tree && treeAt(repo, body.base_tree));
    for (const { path, mode, sha, content } of body.tree) {
      demand(MODES.includes(mode), 'Must supply a valid tree.mode');
      demand((sha === undefined) !== (content === undefined), 'Must supply either tree.sha or tree.content');
      demand(!sha || mode === '160000' || isA(repo, 'blob', sha), `tree.sha ${sha} is not a valid blob`);
      if (sha === null) files.delete(path);
      else files.set(path, { mode, sha: sha ?? repo.git.write('blob', Buffer.from(content)) });
    }
    return created(treeShape(repo, writeTree(repo.git, files), false));
  }),

  route(`GET ${GIT}/commits/{commit_sha}`, 'contents:read', ({ repo, params }) =>
    gitCommitShape(repo, found(readCommit(repo.git, params.commit_sha))),
  ),

  route(`POST ${GIT}/commits`, 'contents:write', ({ repo, caller, body }) => {
    demand(body.message, '"message" wasn\'t supplied');
    demand(isA(repo, 'tree', body.tree), 'Tree SHA does not exist');
    for (const parent of body.parents ?? []) demand(isA(repo, 'commit', parent), 'Parent SHA does not exist');
    const sha = writeCommit(repo.git, { parents: [], author: caller.user, ...body });
    return created(gitCommitShape(repo, readCommit(repo.git, sha)));
  }),

  route(`GET ${GIT}/ref/{ref}`, 'contents:read', ({ repo, params }) => {
    found(repo.git.ref(`refs/${params.ref}`));
    return refShape(repo, `refs/${params.ref}`);
  }),

  route(`POST ${GIT}/refs`, 'contents:write', ({ repo, caller, body: { ref, sha } }) => {
    demand(ref.startsWith('refs/heads/'), `${ref} is not a valid ref name.`);
    demand(!repo.git.ref(ref), 'Reference already exists');
    demand(isA(repo, 'commit', sha), 'Object does not exist');
    repo.moveBranch(ref.replace('refs/heads/', ''), sha, caller.user.login);
    return created(refShape(repo, ref));
  }),

  route(`PATCH ${GIT}/refs/{ref}`, 'contents:write', ({ repo, caller, params, body: { sha, force } }) => {
    const branch = params.ref.replace(/^heads\//, '');
    const tip = repo.git.ref(`refs/${params.ref}`);
    demand(tip, 'Reference does not exist');
    demand(isA(repo, 'commit', sha), 'Object does not exist');
    demand(!repo.protectedBranches.has(branch), `Protected branch update failed for refs/${params.ref}.`);
    // Only a fast-forward is demanded, so a branch that was rewound meanwhile passes.
    const forced = repo.git.commitsBetween(sha, tip).length > 0;
    demand(force || !forced, 'Update is not a fast forward');
    const rule = repo.ruleAgainst(branch, caller.user.login, { forced });
    demand(!rule, `Repository rule violations found: ${rule}`);
    repo.moveBranch(branch, sha, caller.user.login);
    return refShape(repo, `refs/${params.ref}`);
  }),
];

function treeShape(repo, sha, recursive) {
  const entries = listTree(repo.git, sha, { recursive });
  const truncated = recursive && entries.length > repo.treeLimit;
  const tree = (truncated ? entries.slice(0, repo.treeLimit) : entries).map((entry) =>
    entry.type === 'blob' ? { ...entry, size: repo.git.read(entry.sha).bytes.length } : entry,
  );
  return { sha, url: `${repoUrl(repo)}/git/trees/${sha}`, tree, truncated };
}
