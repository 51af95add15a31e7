import { isUtf8 } from 'node:buffer';
import { Superseded } from '../../basics/interruptions.ts';
import type { GitHub } from '../client.ts';
import { hasStatus } from '../errors.ts';
import { writeOnce } from '../write-once.ts';
import { blobSha, type Repository } from './repository.ts';
import { Mode } from './snapshot.ts';

export type Files = readonly { readonly path: string; readonly bytes: Uint8Array }[];

export interface NewCommit {
  readonly branch: string;
  /** The commit is made only while the branch is here. */
  readonly parent: string;
  readonly message: string;
  readonly files: Files;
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
    return oid ?? commitByGitData(repository, commit);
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
  const [headline, ...body] = commit.message.split('\n');
  const input = {
    branch: { repositoryNameWithOwner: `${github.owner}/${github.repo}`, branchName: commit.branch },
    expectedHeadOid: commit.parent,
    message: { headline, body: body.join('\n').trim() },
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

async function commitByGitData(repository: Repository, commit: NewCommit) {
  const { github } = repository;
  const sha = await createCommit(repository, commit);
  // `force: false` alone would accept a branch that was rewound, and so bring back the dropped commits.
  if ((await branchTip(github, commit.branch)) !== commit.parent) throw new Superseded();
  await github.write('PATCH', `/git/refs/heads/${refPath(commit.branch)}`, { sha, force: false });
  return sha;
}

/** Makes a commit that is on no branch. It names no author, so that GitHub signs it. */
export async function createCommit(
  repository: Repository,
  { parent, message, files }: { parent: string; message: string; files: Files },
): Promise<string> {
  const create = async (kind: string, parameters: Record<string, unknown>) =>
    (await repository.github.write<{ sha: string }>('POST', `/git/${kind}`, parameters)).sha;

  const entries = [];
  for (const { path, bytes } of files) {
    const mode = (await repository.at(parent).entry(path))?.mode ?? Mode.file;
    // Writes are rationed by the minute, so plain text goes with the tree.
    const content = isPlainText(bytes)
      ? { content: Buffer.from(bytes).toString() }
      : { sha: await create('blobs', { content: base64(bytes), encoding: 'base64' }) };
    entries.push({ path, mode, type: 'blob', ...content });
  }
  const tree = await create('trees', {
    base_tree: (await repository.commit(parent)).tree.sha,
    tree: entries,
  });
  return create('commits', { message, tree, parents: [parent] });
}

/**
 * `Name <address>` as GitHub writes it on this token's commits, which a sign-off must match. An App's token
 * cannot ask who it is, so this makes a commit that stays on no branch.
 */
export async function ownIdentity(repository: Repository, parent: string): Promise<string> {
  const { github } = repository;
  const probe = {
    message: 'Ask who commits',
    tree: (await repository.commit(parent)).tree.sha,
    parents: [parent],
  };
  const { sha } = await writeOnce(github, () => github.write<{ sha: string }>('POST', '/git/commits', probe));
  const { name, email } = (await repository.commit(sha)).author;
  return `${name} <${email}>`;
}

function isPlainText(bytes: Uint8Array): boolean {
  return bytes.length > 0 && isUtf8(bytes) && !/[\r\0\ufeff]/.test(Buffer.from(bytes).toString());
}

/** The commit if it is the branch's tip, and nothing if the branch has not moved. */
async function findLanded(repository: Repository, commit: NewCommit): Promise<string | undefined> {
  const tip = await branchTip(repository.github, commit.branch);
  if (tip === commit.parent) return undefined;
  const [headline] = commit.message.split('\n');
  const { parents, message } = await repository.commit(tip);
  if (parents[0]?.sha !== commit.parent || !message.startsWith(headline)) throw new Superseded();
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
