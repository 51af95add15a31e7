import type { GitHub } from '../github/client.ts';
import { hasStatus } from '../github/errors.ts';
import { writeOnce } from '../github/write-once.ts';
import { Superseded } from '../job.ts';
import { blobSha, type Repository } from './repository.ts';
import { Mode } from './snapshot.ts';

export interface NewCommit {
  readonly branch: string;
  /** The commit is made only while the branch is here. */
  readonly parent: string;
  readonly headline: string;
  readonly body: string;
  readonly files: readonly { readonly path: string; readonly bytes: Uint8Array }[];
}

const CREATE_COMMIT = `mutation ($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;

/** Adds one commit to a branch and returns its hash. Throws `Superseded` if the branch has moved. */
export async function commitToBranch(repository: Repository, commit: NewCommit): Promise<string> {
  const { github } = repository;
  const parent = repository.at(commit.parent);
  const modes: string[] = [];
  for (const { path } of commit.files) modes.push((await parent.entry(path))?.mode ?? Mode.file);

  const write = async () => {
    // The mutation compares and swaps the head in one step, but it cannot be told a file's mode.
    const oid = modes.every((mode) => mode === Mode.file)
      ? await commitByMutation(github, commit)
      : undefined;
    return oid ?? commitByGitData(repository, commit, modes);
  };
  try {
    return await writeOnce(github, write, () => findLanded(repository, commit));
  } catch (error) {
    if (!hasStatus(error, 409, 422)) throw error;
    const landed = await findLanded(repository, commit);
    if (landed) return landed;
    throw error;
  }
}

/** Gives nothing on a server that lacks the mutation. */
async function commitByMutation(github: GitHub, commit: NewCommit): Promise<string | undefined> {
  const input = {
    branch: { repositoryNameWithOwner: `${github.owner}/${github.repo}`, branchName: commit.branch },
    expectedHeadOid: commit.parent,
    message: { headline: commit.headline, body: commit.body },
    fileChanges: { additions: commit.files.map(({ path, bytes }) => ({ path, contents: base64(bytes) })) },
  };
  try {
    type Result = { createCommitOnBranch: { commit: { oid: string } } };
    return (await github.graphql<Result>(CREATE_COMMIT, { input })).createCommitOnBranch.commit.oid;
  } catch (error) {
    // An error in the query itself has no type, unlike a refusal to carry it out.
    if (hasStatus(error, 404, 422) && error.type === undefined) return undefined;
    throw error;
  }
}

async function commitByGitData(repository: Repository, commit: NewCommit, modes: readonly string[]) {
  const { github } = repository;
  const create = async (kind: string, parameters: Record<string, unknown>) =>
    (await github.write<{ sha: string }>('POST', `/git/${kind}`, parameters)).sha;

  const entries = [];
  for (const [index, { path, bytes }] of commit.files.entries()) {
    const sha = await create('blobs', { content: base64(bytes), encoding: 'base64' });
    entries.push({ path, mode: modes[index], type: 'blob', sha });
  }
  const baseTree = (await repository.commit(commit.parent)).tree.sha;
  const tree = await create('trees', { base_tree: baseTree, tree: entries });
  const message = `${commit.headline}\n\n${commit.body}`;
  const sha = await create('commits', { message, tree, parents: [commit.parent] });
  // `force: false` alone would accept a branch that was rewound, and so bring back the dropped commits.
  if ((await branchTip(github, commit.branch)) !== commit.parent) throw new Superseded();
  await github.write('PATCH', `/git/refs/heads/${refPath(commit.branch)}`, { sha, force: false });
  return sha;
}

/** The commit if it is the branch's tip, and nothing if the branch has not moved. */
async function findLanded(repository: Repository, commit: NewCommit): Promise<string | undefined> {
  const tip = await branchTip(repository.github, commit.branch);
  if (tip === commit.parent) return undefined;
  const { parents, message } = await repository.commit(tip);
  if (parents[0]?.sha !== commit.parent || !message.startsWith(commit.headline)) throw new Superseded();
  for (const { path, bytes } of commit.files) {
    if ((await repository.at(tip).entry(path))?.sha !== blobSha(bytes)) throw new Superseded();
  }
  return tip;
}

export async function branchTip(github: GitHub, branch: string): Promise<string> {
  return (await github.get<{ object: { sha: string } }>(`/git/ref/heads/${refPath(branch)}`)).object.sha;
}

function refPath(branch: string): string {
  return branch.split('/').map(encodeURIComponent).join('/');
}

function base64(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('base64');
}
