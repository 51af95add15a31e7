import { readFileSync } from 'node:fs';
import { buildSchema, graphql } from 'graphql';
import { forbidden, mayAccess } from '../accounts.ts';
import { route } from '../route.ts';
import { repoUrl } from '../shapes/common.ts';

const MAX_TEXT_BYTES = 512_000;

export const schema = buildSchema(readFileSync(new URL('schema.graphql', import.meta.url), 'utf8'));

// A refusal has status 200 and arrives in `errors`.
export const graphqlRoute = route('POST /graphql', 'token', async (request) => {
  const { query: source, variables: variableValues } = request.body;
  const { data, errors } = await graphql({
    schema,
    source,
    variableValues,
    rootValue,
    contextValue: request,
  });
  return { data, errors: errors?.map((error) => ({ type: error.originalError?.type, ...error.toJSON() })) };
});

function demand(condition, type, message) {
  if (!condition) throw Object.assign(new Error(message), { type });
}

function repoFor({ github, caller }, fullName, ...needs) {
  const repo = github.visibleRepo(caller, fullName);
  demand(repo, 'NOT_FOUND', `Could not resolve to a Repository with the name '${fullName}'.`);
  for (const need of needs) demand(mayAccess(caller, repo, need), 'FORBIDDEN', forbidden(caller));
  return repo;
}

const connection =
  (items, shape) =>
  ({ first, after = null }) => {
    demand(first >= 1 && first <= 100, 'MISSING_PAGINATION_BOUNDARIES', '`first` must be from 1 to 100.');
    const end = Number(after) + first;
    const nodes = items.slice(Number(after), end).map(shape);
    return { nodes, pageInfo: { hasNextPage: end < items.length, endCursor: `${end}` } };
  };

function threadShape(thread, { github, caller }) {
  const replies = thread.pull.reviewComments.filter(({ fields }) => fields.in_reply_to === thread.id);
  const place = thread.place();
  return {
    id: `PRRT_${thread.id}`,
    isResolved: thread.resolved,
    isOutdated: !place,
    resolvedBy: thread.resolvedBy && { login: thread.resolvedBy },
    path: thread.path,
    line: place?.last,
    startLine: thread.startLine && place?.first,
    comments: connection([thread, ...replies], ({ id, body, login }) => ({
      id: `PRRC_${id}`,
      body,
      // Unlike REST, GraphQL names a bot without its suffix.
      author: { __typename: github.accounts.user(login).type, login: login.replace('[bot]', '') },
      viewerDidAuthor: login === caller.user.login,
    })),
  };
}

/** `text` is not the file when that is large or not UTF-8. */
function blobShape(oid, bytes) {
  const isBinary = bytes.includes(0);
  return {
    ...{ __typename: 'Blob', oid, byteSize: bytes.length, isBinary },
    isTruncated: bytes.length > MAX_TEXT_BYTES,
    text: isBinary ? null : bytes.toString('utf8', 0, MAX_TEXT_BYTES),
  };
}

function commitShape(repo, { sha, committer }) {
  return {
    ...{
      __typename: 'Commit',
      oid: sha,
      url: `${repoUrl(repo)}/commit/${sha}`,
      committedDate: committer.date,
    },
    history: ({ path, ...page }) =>
      connection(repo.history(sha, path), (each) => commitShape(repo, each))(page),
  };
}

const rootValue = {
  viewer: (_, { caller }) => caller.user,

  repository: ({ owner, name }, request) => ({
    object({ oid, expression = oid }) {
      const repo = repoFor(request, `${owner}/${name}`, 'contents:read');
      const object = repo.git.read(expression);
      if (object?.type === 'blob') return blobShape(expression, object.bytes);
      const commit = repo.commitAt(expression);
      return commit && commitShape(repo, commit);
    },

    pullRequest({ number }) {
      const pull = repoFor(request, `${owner}/${name}`, 'pull_requests:read').pulls[number - 1];
      demand(pull, 'NOT_FOUND', `Could not resolve to a PullRequest with the number of ${number}.`);
      const threads = pull.reviewComments.filter(({ fields }) => !fields.in_reply_to);
      return {
        reviewThreads: connection(threads, (thread) => threadShape(thread, request)),
        mergeCommit: pull.mergedAs && commitShape(pull.repo, pull.repo.commitAt(pull.mergedAs)),
      };
    },
  }),

  resolveReviewThread({ input: { threadId } }, request) {
    const thread = [...request.github.repos.values()]
      .flatMap((repo) => repo.pulls.flatMap((pull) => pull.reviewComments))
      .find(({ id }) => `PRRT_${id}` === threadId);
    demand(thread, 'NOT_FOUND', `Could not resolve to a node with the global id of '${threadId}'.`);
    repoFor(request, thread.pull.repo.fullName, 'pull_requests:write', 'contents:write');
    thread.resolve(request.caller.user.login);
    return { thread: threadShape(thread, request) };
  },

  minimizeComment({ input: { subjectId, classifier } }, request) {
    const isSubject = ({ id }) => `PRR_${id}` === subjectId;
    const pull = [...request.github.repos.values()]
      .flatMap((repo) => repo.pulls)
      .find(({ reviews }) => reviews.some(isSubject));
    demand(pull, 'NOT_FOUND', `Could not resolve to a node with the global id of '${subjectId}'.`);
    repoFor(request, pull.repo.fullName, 'pull_requests:write');
    pull.reviews.find(isSubject).hiddenAs = classifier;
    return { minimizedComment: { __typename: 'PullRequestReview', isMinimized: true } };
  },

  createCommitOnBranch({ input: { branch, expectedHeadOid, message, fileChanges } }, request) {
    const repo = repoFor(request, branch.repositoryNameWithOwner, 'contents:write');
    const name = branch.branchName.replace(/^refs\/heads\//, '');
    demand(repo.tip(name), 'NOT_FOUND', `Could not resolve to a Ref named '${name}'.`);
    const stale = `Expected branch to point to "${expectedHeadOid}" but it did not. Pull and try again.`;
    demand(repo.tip(name) === expectedHeadOid, 'STALE_DATA', stale);
    const guarded = 'protected branch hook declined: Changes must be made through a pull request.';
    demand(!repo.protectedBranches.has(name), 'BRANCH_PROTECTION_RULE_VIOLATION', guarded);
    const rule = repo.ruleAgainst(name, request.caller.user.login);
    demand(!rule, 'FORBIDDEN', `Repository rule violations found: ${rule}`);
    // The mutation takes no mode, so an executable loses its bit.
    const changes = (fileChanges?.additions ?? []).map(({ path, contents }) => [
      path,
      { content: Buffer.from(contents, 'base64'), mode: '100644' },
    ]);
    const oid = repo.commit(name, Object.fromEntries(changes), {
      as: request.caller.user.login,
      message: [message.headline, message.body].filter(Boolean).join('\n\n'),
    });
    return { commit: commitShape(repo, repo.commitAt(oid)) };
  },
};
