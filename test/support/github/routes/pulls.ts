import { MAX_BODY_CHARACTERS } from '../review-comment.ts';
import { created, demand, paginate, route } from '../route.ts';
import { fileShape, issueCommentShape, listedPullShape, pullShape } from '../shapes/pulls.ts';

const MAX_LISTED_FILES = 3000;
const PULLS = '/repos/{owner}/{repo}/pulls';
const COMMENTS = '/repos/{owner}/{repo}/issues/{issue_number}/comments';

export const pullRoutes = [
  route(`GET ${PULLS}`, 'pull_requests:read', (request) => {
    const { state = 'open', head, base, sort = 'created', direction } = request.query;
    const pulls = request.repo.pulls.filter(
      (pull) =>
        ['all', pull.state].includes(state) &&
        pull.base === (base ?? pull.base) &&
        // A branch without its owner filters nothing.
        (!head?.includes(':') || head === `${pull.headRepo.owner}:${pull.branch}`),
    );
    if (sort === 'updated') pulls.sort((a, b) => a.updatedAt.localeCompare(b.updatedAt));
    if (direction ? direction === 'desc' : sort === 'created') pulls.reverse();
    return paginate(request, pulls, (page) => page.map(listedPullShape));
  }),

  route(`POST ${PULLS}`, 'pull_requests:write', ({ repo, caller, body: fields }) => {
    const { title, base, body = null, draft = false } = fields;
    const branch = fields.head.replace(`${repo.owner}:`, '');
    demand(title && repo.tip(branch) && repo.tip(base), 'Validation Failed');
    demandFits(body);
    const hasTwin = repo.openPullsFrom(branch).some((pull) => pull.base === base);
    demand(!hasTwin, `A pull request already exists for ${repo.owner}:${branch}.`);
    const ahead = repo.git.commitsBetween(repo.tip(base), repo.tip(branch));
    demand(ahead.length > 0, `No commits between ${base} and ${branch}`);
    const details = { as: caller.user.login, base, branch, title, body, draft };
    return created(pullShape(repo.openPull(undefined, details)));
  }),

  route(`GET ${PULLS}/{pull_number}`, 'pull_requests:read', ({ pull }) =>
    pullShape(pull, pull.askMergeable()),
  ),

  route(`PATCH ${PULLS}/{pull_number}`, 'pull_requests:write', ({ pull, caller, body: fields }) => {
    const { title = pull.title, body = pull.body, state = pull.state } = fields;
    demandFits(body);
    const canReopen = !pull.mergedAs && pull.headRepo.tip(pull.branch);
    demand(state === 'closed' || canReopen, 'state cannot be changed');
    Object.assign(pull, { title, body, updatedAt: new Date().toISOString() });
    if (state !== pull.state) pull[state === 'closed' ? 'close' : 'reopen'](caller.user.login);
    return pullShape(pull);
  }),

  route(`GET ${PULLS}/{pull_number}/files`, 'pull_requests:read', (request) => {
    const files = request.pull.changedFiles().slice(0, MAX_LISTED_FILES);
    return paginate(request, files, (page) =>
      page.map((file) => fileShape(request.repo, request.pull.head, file)),
    );
  }),

  route(`GET ${COMMENTS}`, 'issues:read|pull_requests:read', ({ pull, ...request }) =>
    paginate(request, pull.issueComments, (page) => page.map((comment) => issueCommentShape(pull, comment))),
  ),

  route(`POST ${COMMENTS}`, 'issues:write|pull_requests:write', ({ pull, caller, body }) => {
    demand(body?.body, "Body can't be blank");
    demandFits(body.body);
    return created(issueCommentShape(pull, pull.comment(body.body, caller.user.login)));
  }),
];

function demandFits(body) {
  demand([...(body ?? '')].length <= MAX_BODY_CHARACTERS, 'Body is too long (maximum is 65536 characters)');
}
