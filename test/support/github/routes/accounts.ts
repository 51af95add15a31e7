import { APP, appKeys, forbidden } from '../accounts.ts';
import { created, found, paginate, Refusal, route } from '../route.ts';
import { appShape, installationShape, repoShape, userShape } from '../shapes/common.ts';

const HOUR_MS = 3_600_000;
const FOLDED_ROLES = { maintain: 'write', triage: 'read' };

export const accountRoutes = [
  route('GET /app/installations', 'app', ({ github, ...request }) =>
    paginate(request, [...github.accounts.installations.values()], (page) =>
      page.map((installation) => installationShape(github, installation)),
    ),
  ),

  route('GET /installation/repositories', 'token', ({ github, caller, ...request }) => {
    if (!caller.owner) throw new Refusal(403, forbidden(caller));
    const repos = [...github.repos.values()].filter(({ owner }) => owner === caller.owner);
    return paginate(request, repos, (page) => ({
      total_count: repos.length,
      repositories: page.map(repoShape),
    }));
  }),

  route('GET /repos/{owner}/{repo}', 'metadata:read', ({ repo }) => ({
    ...repoShape(repo),
    ...{ has_discussions: false, network_count: 0, subscribers_count: 0 },
  })),

  route('POST /app/installations/{installation_id}/access_tokens', 'app', ({ github, params }) => {
    const installations = [...github.accounts.installations.values()];
    const { owner, permissions, suspended } = found(
      installations.find(({ id }) => `${id}` === params.installation_id),
    );
    if (suspended) throw new Refusal(403, 'This installation has been suspended');
    return created({
      token: github.accounts.issueToken({ as: APP.login, permissions, owner }),
      expires_at: new Date(Date.now() + HOUR_MS).toISOString(),
      permissions,
      repository_selection: 'all',
    });
  }),

  route('POST /app-manifests/{code}/conversions', 'nothing', ({ github, params }) => {
    found(github.accounts.manifestCodes.delete(params.code) || undefined);
    const secrets = { client_id: 'id', client_secret: 'secret', webhook_secret: APP.secret };
    return created({ ...appShape(github), ...secrets, pem: appKeys().privateKey });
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
