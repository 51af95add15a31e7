import { MAX_BODY_CHARACTERS } from '../review-comment.ts';
import { created, demand, paginate, route } from '../route.ts';
import { fileShape, issueCommentShape, pullShape } from '../shapes/pulls.ts';

const MAX_LISTED_FILES = 3000;
const COMMENTS = '/repos/{owner}/{repo}/issues/{issue_number}/comments';

export const pullRoutes = [
  route('GET /repos/{owner}/{repo}/pulls/{pull_number}', 'pull_requests:read', ({ pull }) => pullShape(pull)),

  route('GET /repos/{owner}/{repo}/pulls/{pull_number}/files', 'pull_requests:read', (request) => {
    const files = request.pull.changedFiles().slice(0, MAX_LISTED_FILES);
    return paginate(request, files, (page) => page.map((file) => fileShape(request.repo, file)));
  }),

  route(`GET ${COMMENTS}`, 'issues:read|pull_requests:read', ({ pull, ...request }) =>
    paginate(request, pull.issueComments, (page) => page.map((comment) => issueCommentShape(pull, comment))),
  ),

  route(`POST ${COMMENTS}`, 'issues:write|pull_requests:write', ({ pull, caller, body }) => {
    demand(body?.body, "Body can't be blank");
    demand([...body.body].length <= MAX_BODY_CHARACTERS, 'Body is too long (maximum is 65536 characters)');
    return created(issueCommentShape(pull, pull.comment(body.body, caller.user.login)));
  }),
];
