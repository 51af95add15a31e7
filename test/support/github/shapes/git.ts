import { repoUrl, urls, userShape } from './common.ts';

function pointer(repo, kind, sha) {
  const url = `${repoUrl(repo)}/git/${kind}/${sha}`;
  return { sha, url, html_url: url };
}

export function gitCommitShape(repo, { sha, tree, parents, author, committer, message }) {
  return {
    ...pointer(repo, 'commits', sha),
    ...{ node_id: `C_${sha}`, author, committer, message },
    tree: pointer(repo, 'trees', tree),
    parents: parents.map((parent) => pointer(repo, 'commits', parent)),
    verification: { verified: false, reason: 'unsigned', signature: null, payload: null, verified_at: null },
  };
}

export function commitShape(repo, commit) {
  const { sha, node_id, url, parents, author, committer, message, tree } = gitCommitShape(repo, commit);
  const account = ({ email }) => {
    const user = repo.github.accounts.userByEmail(email);
    return user ? userShape(repo.github, user.login) : null;
  };
  return {
    ...{ sha, node_id, url, parents, author: account(author), committer: account(committer) },
    ...urls(url, 'html comments'),
    commit: { url, author, committer, message, tree, comment_count: 0 },
  };
}

export function refShape(repo, ref) {
  const sha = repo.git.ref(ref);
  const object = { type: 'commit', sha, url: pointer(repo, 'commits', sha).url };
  return { ref, node_id: `REF_${sha}`, url: encodeURI(`${repoUrl(repo)}/git/${ref}`), object };
}
