// The JSON of GitHub's replies. The full suite checks these shapes against the OpenAPI description.
import { APP, MANIFEST } from '../accounts.ts';

const EPOCH = '2020-01-01T00:00:00Z';

/** `<name>_url` for each name. The product follows none of them. */
export const urls = (base, names) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [`${name}_url`, `${base}/${name}`]));
export const links = (base, names) =>
  Object.fromEntries(names.split(' ').map((name) => [name, { href: `${base}/${name}` }]));
export const repoUrl = (repo) => `${repo.github.url}/repos/${repo.fullName}`;
const all = (names, value) => Object.fromEntries(names.split(' ').map((name) => [name, value]));

export function userShape(github, login) {
  const { id, type } = github.accounts.user(login);
  const url = `${github.url}/users/${encodeURIComponent(login)}`;
  return {
    ...{ login, id, node_id: `U_${id}`, type, url, gravatar_id: '', site_admin: false },
    ...urls(url, 'avatar events followers following gists html organizations received_events repos starred'),
    ...urls(url, 'subscriptions'),
  };
}

const REPOSITORY_URLS = `archive assignees blobs branches clone collaborators comments commits compare contents
  contributors deployments downloads events forks git git_commits git_refs git_tags hooks html issue_comment
  issue_events issues keys labels languages merges milestones notifications pulls releases ssh stargazers
  statuses subscribers subscription svn tags teams trees`;

export function repoShape(repo) {
  return {
    ...{
      id: repo.id,
      node_id: `R_${repo.id}`,
      name: repo.name,
      full_name: repo.fullName,
      url: repoUrl(repo),
    },
    owner: userShape(repo.github, repo.owner),
    fork: Boolean(repo.upstream),
    archived: repo.archived,
    default_branch: 'main',
    ...urls(repoUrl(repo), REPOSITORY_URLS),
    ...all('private disabled has_downloads has_issues has_projects has_wiki has_pages', false),
    ...all('description homepage language mirror_url license', null),
    ...all(
      'forks forks_count open_issues open_issues_count size stargazers_count watchers watchers_count',
      0,
    ),
    ...all('created_at updated_at pushed_at', EPOCH),
  };
}

/** The App behind a bot's login. */
export function appShape(github, login = APP.login) {
  const slug = login.replace('[bot]', '');
  const id = login === APP.login ? APP.id : github.accounts.user(login).id;
  return {
    ...{ id, node_id: `A_${id}`, slug, name: slug, description: null, events: [] },
    owner: userShape(github, 'operator'),
    permissions: github.accounts.appPermissions,
    ...urls(`${github.url}/apps/${slug}`, 'external html'),
    ...all('created_at updated_at', EPOCH),
  };
}

export function installationShape(github, { id, owner, permissions, suspended }) {
  // The description wants the fields of an enterprise as well as those of a user.
  const account = {
    ...userShape(github, owner),
    ...all('name slug', owner),
    ...all('created_at updated_at', EPOCH),
  };
  return {
    ...{ id, account, permissions, app_id: APP.id, app_slug: APP.slug, events: MANIFEST.default_events },
    ...{ target_id: account.id, target_type: account.type, repository_selection: 'all' },
    ...{ single_file_name: null, suspended_by: null, suspended_at: suspended ? EPOCH : null },
    ...urls(`${github.url}/app/installations/${id}`, 'access_tokens repositories html'),
    ...all('created_at updated_at', EPOCH),
  };
}

/** As on GitHub, a private member shows as a contributor, so this says nothing about access. */
export const authorShape = (github, login) => ({
  user: userShape(github, login),
  author_association: 'CONTRIBUTOR',
});
