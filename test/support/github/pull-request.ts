import { nextId } from './accounts.ts';
import { changedFiles } from './git/diff.ts';
import { mergeTrees } from './git/merge.ts';
import { writeCommit } from './git/objects.ts';
import { MERGE_METHODS } from './merge-methods.ts';
import { ReviewComment } from './review-comment.ts';
import {
  checkRunEvent,
  issueCommentEvent,
  mergeGroupEvent,
  pullRequestEvent,
  reviewCommentEvent,
} from './shapes/events.ts';
import { labelShape } from './shapes/pulls.ts';
import { applySuggestions } from './suggestions.ts';

export class PullRequest {
  id = nextId();
  createdAt = new Date().toISOString();
  updatedAt = this.createdAt;
  closedAt = null;
  /** The commit that merging it left at the tip of the base branch. */
  mergedAs = null;
  state = 'open';
  draft = false;
  title = 'Change something';
  body = null;
  labels = [];
  reviews = [];
  reviewComments = [];
  issueComments = [];
  #testMerge = {};

  /** Takes `repo`, `number`, `author`, `base` (a branch), `headRepo`, `branch` and any field above. */
  constructor(details) {
    Object.assign(this, details);
    this.#followBranches();
  }

  #followBranches() {
    this.head = this.headRepo.tip(this.branch);
    // As on GitHub, this is neither the merge base nor always the tip of the base branch.
    this.baseSha = this.repo.tip(this.base);
    this.repo.git.setRef(`refs/pull/${this.number}/head`, this.head);
  }

  mergeBase(head = this.head) {
    return this.repo.git.mergeBase(this.mergedAs ? this.baseSha : this.repo.tip(this.base), head);
  }

  /** Oldest first. */
  commits() {
    return this.repo.git.commitsBetween(this.mergeBase(), this.head).map((sha) => this.repo.commitAt(sha));
  }

  /** As on GitHub, the first question after a push to either branch only starts the work, and gets null. */
  askMergeable() {
    const tips = `${this.repo.tip(this.base)} ${this.head}`;
    if (this.state !== 'open' || this.#testMerge.tips !== tips) {
      this.#testMerge = { tips };
      return null;
    }
    this.#testMerge.sha ??= MERGE_METHODS.merge(this, this.repo.github.accounts.user('web-flow'));
    return Boolean(this.#testMerge.sha);
  }

  /** An unmerged pull request has one too: a trial that is on no branch. */
  mergeCommit() {
    return this.mergedAs ?? this.#testMerge.sha ?? null;
  }

  changedFiles(head = this.head) {
    return changedFiles(this.repo.git, this.mergeBase(head), head);
  }

  read(path, encoding = 'utf8') {
    return this.repo.read(this.head, path, encoding);
  }

  /** The check runs of the head commit, oldest first. */
  checkRuns() {
    return this.repo.checkRuns.filter((run) => run.head_sha === this.head);
  }

  /** The suggestions that are neither resolved nor outdated. */
  suggestions() {
    return this.reviewComments.filter((each) => each.suggestedLines() && !each.resolved && each.place());
  }

  /** Sends a `pull_request` webhook, and returns it. */
  announce(action, sender = this.author, extra = {}) {
    this.updatedAt = new Date().toISOString();
    return this.repo.github.webhooks.emit('pull_request', pullRequestEvent(this, action, sender, extra));
  }

  synchronize(sender) {
    const before = this.head;
    this.#followBranches();
    // GitHub closes a pull request whose branch is reset to its base.
    if (this.head === this.baseSha) this.close(sender);
    else if (this.head !== before) this.announce('synchronize', sender, { before, after: this.head });
  }

  // What people do.

  push(changes, options = {}) {
    return this.headRepo.commit(this.branch, changes, { as: this.author, ...options });
  }

  /** Replaces the branch with one commit on top of the base branch. */
  forcePush(changes, options = {}) {
    return this.push(changes, { parent: this.repo.tip(this.base), message: 'Rewritten', ...options });
  }

  markReady() {
    this.draft = false;
    return this.announce('ready_for_review');
  }

  label(name, as = 'maintainer') {
    this.labels.push(name);
    return this.announce('labeled', as, { label: labelShape(this.repo, name) });
  }

  unlabel(name, as = 'maintainer') {
    this.labels = this.labels.filter((each) => each !== name);
    return this.announce('unlabeled', as, { label: labelShape(this.repo, name) });
  }

  retitle(title, as = this.author) {
    const changes = { title: { from: this.title } };
    this.title = title;
    return this.announce('edited', as, { changes });
  }

  retarget(base, as = this.author) {
    const changes = { base: { ref: { from: this.base }, sha: { from: this.baseSha } } };
    this.base = base;
    this.#followBranches();
    return this.announce('edited', as, { changes });
  }

  /** Adds it to the merge queue, behind the group whose head is `behind`. Returns the `merge_group` webhook. */
  enqueue({ behind = this.repo.tip(this.base), as = 'maintainer' } = {}) {
    const { repo } = this;
    const trees = [behind, this.mergeBase(), this.head].map((sha) => repo.commitAt(sha).tree);
    const commit = {
      tree: mergeTrees(repo.git, ...trees),
      parents: [behind, this.head],
      message: this.title,
    };
    const head = writeCommit(repo.git, { ...commit, author: repo.github.accounts.user(as) });
    const branch = `gh-readonly-queue/${this.base}/pr-${this.number}-${behind}`;
    repo.git.setRef(`refs/heads/${branch}`, head);
    return repo.github.webhooks.emit('merge_group', mergeGroupEvent(this, { head, behind, branch }, as));
  }

  close(as = this.author) {
    Object.assign(this, { state: 'closed', closedAt: new Date().toISOString() });
    return this.announce('closed', as);
  }

  /** `method` is `merge`, `squash` or `rebase`. The branch stays. Throws on a conflict. */
  merge(method = 'merge', as = 'maintainer') {
    this.mergedAs = MERGE_METHODS[method](this, this.repo.github.accounts.user(as));
    if (!this.mergedAs) throw new Error(`#${this.number} has conflicts`);
    this.baseSha = this.repo.tip(this.base);
    this.repo.moveBranch(this.base, this.mergedAs, as);
    return this.close(as);
  }

  reopen(as = this.author) {
    Object.assign(this, { state: 'open', closedAt: null });
    this.#followBranches();
    return this.announce('reopened', as);
  }

  comment(body, as = this.author) {
    const comment = { id: nextId(), body, login: as, reactions: [], createdAt: new Date().toISOString() };
    this.issueComments.push(comment);
    this.repo.github.webhooks.emit('issue_comment', issueCommentEvent(this, comment));
    return comment;
  }

  /** `fields` are the API's: `path`, `line`, `body` and so on. A reply has `in_reply_to` and `body`. */
  reviewComment(fields, as = this.author) {
    const parent = this.reviewComments.find(({ id }) => id === fields.in_reply_to);
    const comment = new ReviewComment(this, { ...parent?.fields, ...fields }, { login: as });
    this.reviewComments.push(comment);
    return comment;
  }

  /** Answers in the thread that the comment `thread` began, even if that is outdated. */
  reply(thread, body, as = this.author) {
    const fields = { ...thread.fields, in_reply_to: thread.id, body };
    const comment = new ReviewComment(this, fields, { login: as, commit: thread.commit });
    this.reviewComments.push(comment);
    this.repo.github.webhooks.emit('pull_request_review_comment', reviewCommentEvent(comment));
    return comment;
  }

  /** Commits suggestions as one batch. Throws if GitHub would not offer to. */
  apply(comments = this.suggestions(), as = this.author) {
    const changes = applySuggestions(this, comments);
    for (const comment of comments) comment.resolve(as);
    return this.push(changes, { as, message: 'Apply suggestions from code review' });
  }

  /** Presses a button of a check run, by default the newest. Returns the webhook. */
  pressButton(identifier, as = 'maintainer', run = this.checkRuns().at(-1)) {
    if (!run?.actions?.some((action) => action.identifier === identifier)) {
      throw new Error(`The check run has no button "${identifier}"`);
    }
    const payload = checkRunEvent(this.repo, run, 'requested_action', as, {
      requested_action: { identifier },
    });
    return this.repo.github.webhooks.emit('check_run', payload);
  }

  rerunCheck(as = 'maintainer', run = this.checkRuns().at(-1)) {
    return this.repo.github.webhooks.emit('check_run', checkRunEvent(this.repo, run, 'rerequested', as));
  }
}
