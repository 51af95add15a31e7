import { APP, forbidden } from '../accounts.ts';
import { created, found, Refusal, route } from '../route.ts';
import { appShape, userShape } from '../shapes/common.ts';

const HOUR_MS = 3_600_000;
const FOLDED_ROLES = { maintain: 'write', triage: 'read' };

export const accountRoutes = [
  route('GET /app', 'app', ({ github }) => appShape(github)),

  route('POST /app/installations/{installation_id}/access_tokens', 'app', ({ github, params }) => {
    const installations = [...github.accounts.installations.values()];
    const { owner, permissions } = found(installations.find(({ id }) => `${id}` === params.installation_id));
    return created({
      token: github.accounts.issueToken({ as: APP.login, permissions, owner }),
      expires_at: new Date(Date.now() + HOUR_MS).toISOString(),
      permissions,
      repository_selection: 'all',
    });
  }),

  route('GET /user', 'token', ({ github, caller }) => {
    if (caller.user.type === 'Bot') throw new Refusal(403, forbidden(caller));
    const now = new Date().toISOString();
    return {
      ...userShape(github, caller.user.login),
      ...{ name: null, company: null, blog: null, location: null, email: null, hireable: null, bio: null },
      ...{ public_repos: 0, public_gists: 0, followers: 0, following: 0, created_at: now, updated_at: now },
    };
  }),

  route(
    'GET /repos/{owner}/{repo}/collaborators/{username}/permission',
    'metadata:read',
    ({ github, repo, params }) => {
      const role = repo.roleOf(params.username);
      const user = { ...userShape(github, params.username), role_name: role };
      return { permission: FOLDED_ROLES[role] ?? role, role_name: role, user };
    },
  ),
];
