import { authorShape, links, repoShape, repoUrl, urls, userShape } from './common.ts';

const MAX_PATCH_BYTES = 512 * 1024;
const pullUrl = (pull) => `${repoUrl(pull.repo)}/pulls/${pull.number}`;
const count = (rows, sign) => rows.filter((row) => row.sign === sign).length;

export function labelShape(repo, name) {
  const url = `${repoUrl(repo)}/labels/${encodeURIComponent(name)}`;
  return {
    id: 1,
    node_id: `LA_${name}`,
    url,
    name,
    description: '',
    color: 'ededed',
    default: false,
    archived_at: null,
    archived_by: null,
  };
}

/** A list has neither `merged` nor `mergeable`. */
export function listedPullShape(pull) {
  const { id, number, state, draft, title, body, repo } = pull;
  const url = pullUrl(pull);
  const end = (side, ref, sha) => ({
    ...{ label: `${side.owner}:${ref}`, ref, sha },
    user: userShape(repo.github, side.owner),
    repo: repoShape(side),
  });
  return {
    ...{ url, id, node_id: `PR_${id}`, number, state, draft, title, body, locked: false },
    ...authorShape(repo.github, pull.author),
    head: end(pull.headRepo, pull.branch, pull.head),
    base: end(repo, pull.base, pull.baseSha),
    ...urls(url, 'html diff patch issue commits comments review_comment review_comments statuses'),
    _links: links(url, 'self html issue comments review_comments review_comment commits statuses'),
    created_at: pull.createdAt,
    updated_at: pull.updatedAt,
    closed_at: pull.closedAt,
    merged_at: pull.mergedAs ? pull.closedAt : null,
    ...(repo.github.nextApiVersion ? {} : { merge_commit_sha: pull.mergeCommit(), assignee: null }),
    ...{ assignees: [], requested_reviewers: [], requested_teams: [] },
    labels: pull.labels.map((name) => labelShape(repo, name)),
    ...{ milestone: null, active_lock_reason: null, auto_merge: null },
  };
}

export function pullShape(pull, mergeable = null) {
  const { repo } = pull;
  const files = pull.changedFiles();
  const rows = files.flatMap((file) => file.rows);
  return {
    ...listedPullShape(pull),
    ...{ merged: Boolean(pull.mergedAs), merged_by: null, mergeable, rebaseable: mergeable },
    mergeable_state: { true: 'clean', false: 'dirty', null: 'unknown' }[mergeable],
    maintainer_can_modify: pull.headRepo !== repo,
    comments: pull.issueComments.length,
    review_comments: pull.reviewComments.length,
    commits: repo.git.commitsBetween(pull.baseSha, pull.head).length,
    additions: count(rows, '+'),
    deletions: count(rows, '-'),
    changed_files: files.length,
  };
}

export function fileShape(repo, commit, { path, previous, status, sha, patch, rows }) {
  const [additions, deletions] = [count(rows, '+'), count(rows, '-')];
  return {
    ...{ sha, filename: path, previous_filename: previous, status },
    ...{ additions, deletions, changes: additions + deletions },
    ...urls(`${repoUrl(repo)}/${sha}`, 'blob raw'),
    contents_url: `${repoUrl(repo)}/contents/${encodeURIComponent(path)}?ref=${commit}`,
    patch: repo.omitPatch.has(path) || patch?.length > MAX_PATCH_BYTES ? undefined : patch,
  };
}

export function reviewShape(pull, { id, login, body, state, commit, createdAt }) {
  const url = `${pullUrl(pull)}/reviews/${id}`;
  return {
    ...{ id, node_id: `PRR_${id}`, body, state, commit_id: commit },
    ...authorShape(pull.repo.github, login),
    ...urls(url, 'html pull_request'),
    _links: links(url, 'html pull_request'),
    submitted_at: state === 'PENDING' ? undefined : createdAt,
  };
}

export function reviewCommentShape(comment) {
  const { id, pull, path, body, side, startLine } = comment;
  const url = `${repoUrl(pull.repo)}/pulls/comments/${id}`;
  const place = comment.place();
  return {
    ...{ url, id, node_id: `PRRC_${id}`, path, body, side, subject_type: 'line' },
    ...authorShape(pull.repo.github, comment.login),
    pull_request_review_id: comment.reviewId,
    in_reply_to_id: comment.fields.in_reply_to,
    diff_hunk: comment.rows.map((row) => row.text).join('\n'),
    commit_id: place ? pull.head : comment.commit,
    original_commit_id: comment.commit,
    line: place?.last ?? null,
    original_line: comment.line,
    start_line: (startLine && place?.first) ?? null,
    original_start_line: startLine ?? null,
    start_side: comment.fields.start_side ?? null,
    original_position: comment.position,
    created_at: comment.createdAt,
    updated_at: comment.createdAt,
    ...urls(url, 'html pull_request'),
    _links: links(url, 'self html pull_request'),
  };
}

export function issueCommentShape({ repo }, { id, body, login, createdAt }) {
  const url = `${repoUrl(repo)}/issues/comments/${id}`;
  return {
    ...{ url, id, node_id: `IC_${id}`, body, created_at: createdAt, updated_at: createdAt },
    ...authorShape(repo.github, login),
    ...urls(url, 'html issue'),
  };
}
