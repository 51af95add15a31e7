import { changedFiles } from '../git/diff.ts';
import { found, paginate, route } from '../route.ts';
import { urls } from '../shapes/common.ts';
import { commitShape } from '../shapes/git.ts';
import { fileShape } from '../shapes/pulls.ts';

const MAX_COMPARED_FILES = 300;

export const commitRoutes = [
  route('GET /repos/{owner}/{repo}/compare/{basehead}', 'contents:read', (request) => {
    const { repo, params, query, url } = request;
    const [base, head] = params.basehead.split('...').map((ref) => found(repo.commitAt(ref)).sha);
    const mergeBase = repo.git.mergeBase(base, found(head));
    const ahead = repo.git.commitsBetween(base, head);
    const behind = mergeBase === base ? [] : repo.git.commitsBetween(head, base);
    const files = Number(query.page ?? 1) === 1 ? changedFiles(repo.git, mergeBase, head) : [];
    const shape = (sha) => commitShape(repo, repo.commitAt(sha));
    return paginate(request, ahead, (page) => ({
      url,
      ...urls(url, 'html permalink diff patch'),
      base_commit: shape(base),
      merge_base_commit: shape(mergeBase),
      status: ['identical', 'ahead', 'behind', 'diverged'][
        Math.sign(ahead.length) + 2 * Math.sign(behind.length)
      ],
      ahead_by: ahead.length,
      behind_by: behind.length,
      total_commits: ahead.length,
      commits: page.map(shape),
      files: files.slice(0, MAX_COMPARED_FILES).map((file) => fileShape(repo, head, file)),
    }));
  }),

  route('GET /repos/{owner}/{repo}/commits', 'contents:read', ({ repo, ...request }) => {
    const shas = [...repo.git.ancestors(found(repo.commitAt(request.query.sha ?? 'main')).sha)].reverse();
    return paginate(request, shas, (page) => page.map((sha) => commitShape(repo, repo.commitAt(sha))));
  }),

  route(
    'GET /repos/{owner}/{repo}/rules/branches/{branch}',
    'metadata:read',
    ({ repo, params, ...request }) => {
      const source = { ruleset_source_type: 'Repository', ruleset_source: repo.fullName, ruleset_id: 1 };
      return paginate(request, repo.rules.get(params.branch) ?? [], (page) =>
        page.map((type) => ({ type, ...source })),
      );
    },
  ),

  route('GET /repos/{owner}/{repo}/branches/{branch}', 'contents:read', ({ repo, params, url }) => {
    const isProtected = repo.protectedBranches.has(params.branch);
    return {
      name: params.branch,
      commit: commitShape(repo, repo.commitAt(found(repo.tip(params.branch)))),
      // Any ruleset counts, whatever its rules.
      protected: isProtected || repo.rules.has(params.branch),
      protection: { enabled: isProtected },
      protection_url: `${url}/protection`,
      _links: { self: url, html: url },
    };
  }),
];
