import { nextId } from '../accounts.ts';
import { demand, found, Reply, route } from '../route.ts';
import { userShape } from '../shapes/common.ts';

const CONTENTS = ['+1', '-1', 'laugh', 'confused', 'heart', 'hooray', 'rocket', 'eyes'];

// Even in the conversation, a pull request's comments go by the permission for pull requests.
export const reactionRoutes = Object.entries({ issues: 'issueComments', pulls: 'reviewComments' }).map(
  ([kind, list]) =>
    route(
      `POST /repos/{owner}/{repo}/${kind}/comments/{comment_id}/reactions`,
      'pull_requests:write',
      ({ github, repo, caller, params, body: { content } }) => {
        const { reactions } = found(
          repo.pulls.flatMap((pull) => pull[list]).find(({ id }) => `${id}` === params.comment_id),
        );
        demand(CONTENTS.includes(content), 'Validation Failed');
        const { login } = caller.user;
        const earlier = reactions.find((each) => each.login === login && each.content === content);
        const { id } = earlier ?? reactions[reactions.push({ id: nextId(), login, content }) - 1];
        const shape = {
          id,
          node_id: `RE_${id}`,
          content,
          user: userShape(github, login),
          created_at: new Date().toISOString(),
        };
        return new Reply(earlier ? 200 : 201, shape);
      },
    ),
);
