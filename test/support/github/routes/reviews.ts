import { nextId } from '../accounts.ts';
import { MAX_BODY_CHARACTERS, ReviewComment } from '../review-comment.ts';
import { created, demand, found, paginate, route } from '../route.ts';
import { reviewCommentShape, reviewShape } from '../shapes/pulls.ts';

const PULL = '/repos/{owner}/{repo}/pulls/{pull_number}';
const MAX_COMMENTS = 100;
const STATES = { COMMENT: 'COMMENTED', APPROVE: 'APPROVED', REQUEST_CHANGES: 'CHANGES_REQUESTED' };

export const reviewRoutes = [
  route(`GET ${PULL}/comments`, 'pull_requests:read', (request) =>
    paginate(request, request.pull.reviewComments, (page) => page.map(reviewCommentShape)),
  ),

  route(`GET ${PULL}/reviews`, 'pull_requests:read', ({ pull, ...request }) =>
    paginate(request, pull.reviews, (page) => page.map((review) => reviewShape(pull, review))),
  ),

  route(
    `POST ${PULL}/comments/{comment_id}/replies`,
    'pull_requests:write',
    ({ pull, caller, params, body }) => {
      const thread = found(pull.reviewComments.find(({ id }) => `${id}` === params.comment_id));
      demand(!thread.fields.in_reply_to, 'Replies to replies are not supported');
      return created(reviewCommentShape(pull.reply(thread, body.body, caller.user.login)));
    },
  ),

  route(`PUT ${PULL}/reviews/{review_id}`, 'pull_requests:write', ({ pull, params, body }) => {
    const review = found(pull.reviews.find(({ id }) => `${id}` === params.review_id));
    demand(body.body, "Body can't be blank");
    return reviewShape(pull, Object.assign(review, { body: body.body }));
  }),

  route(`POST ${PULL}/reviews`, 'pull_requests:write', ({ repo, pull, caller, body: fields = {}, fault }) => {
    const { commit_id: commit = pull.head, event, body = '', comments = [] } = fields;
    const { login } = caller.user;
    const pending = pull.reviews.some((review) => review.login === login && review.state === 'PENDING');
    demand(!pending, 'User can only have one pending review per pull request');
    demand(event === undefined || event in STATES, 'Invalid value for event');
    demand(body !== '' || event === undefined || event === 'APPROVE', "Body can't be blank");
    demand([...body].length <= MAX_BODY_CHARACTERS, 'Body is too long (maximum is 65536 characters)');
    demand(comments.length <= MAX_COMMENTS, 'The review has too many comments');
    demand(
      repo.git.commitsBetween(pull.baseSha, pull.head).includes(commit),
      'The commitOID is not part of the pull request',
    );

    const state = STATES[event] ?? 'PENDING';
    const review = { id: nextId(), login, body, commit, state, createdAt: new Date().toISOString() };
    const origin = { login, reviewId: review.id, commit, files: pull.changedFiles(commit) };
    review.comments = comments.map((comment) => new ReviewComment(pull, comment, origin));
    pull.reviews.push(review);
    if (state !== 'PENDING') publish(pull, review.comments, fault);
    return reviewShape(pull, review);
  }),
];

function publish(pull, comments, { lands, restAfterMs }) {
  const atOnce = typeof lands === 'number' ? lands : comments.length;
  pull.reviewComments.push(...comments.slice(0, atOnce));
  if (restAfterMs !== undefined) {
    setTimeout(() => pull.reviewComments.push(...comments.slice(atOnce)), restAfterMs).unref();
  }
}
