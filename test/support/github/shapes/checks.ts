import { appShape, repoUrl, urls } from './common.ts';

export function checkRunShape(repo, run) {
  const { id, name, head_sha, status, conclusion = null, external_id = '', started_at } = run;
  const { title = null, summary = null, text = null, annotations } = run.output;
  const url = `${repoUrl(repo)}/check-runs/${id}`;
  const end = (ref, sha) => ({ ref, sha, repo: { id: repo.id, url: repoUrl(repo), name: repo.name } });
  // Pull requests from forks are never listed.
  const pulls = repo.pulls.filter((pull) => pull.head === head_sha && pull.headRepo === repo);
  return {
    ...{ id, node_id: `CR_${id}`, url, name, head_sha, external_id, status, conclusion, started_at },
    ...urls(url, 'html details'),
    completed_at: run.completed_at ?? null,
    output: { title, summary, text, annotations_count: annotations.length, ...urls(url, 'annotations') },
    check_suite: { id: repo.id },
    app: appShape(repo.github, run.login),
    pull_requests: pulls.map((pull) => ({
      ...{ id: pull.id, number: pull.number, url: `${repoUrl(repo)}/pulls/${pull.number}` },
      head: end(pull.branch, pull.head),
      base: end(pull.base, pull.baseSha),
    })),
  };
}
