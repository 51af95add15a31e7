import { join } from 'node:path';
import { nextId } from './accounts.ts';
import { filesOf, readCommit, writeCommit, writeTree } from './git/objects.ts';
import { GitStore } from './git/store.ts';
import { PullRequest } from './pull-request.ts';
import { checkSuiteEvent, pushEvent } from './shapes/events.ts';

export class Repository {
  id = nextId();
  archived = false;
  pulls = [];
  checkRuns = [];
  /** Under branch protection, which refuses every push. */
  protectedBranches = new Set();
  /** From a branch to the types of its rulesets' rules. */
  rules = new Map();
  /** Logins that rulesets do not bind. */
  bypassers = new Set();
  /** From a login to `admin`, `maintain`, `write`, `triage` or `read`. Everyone else can read. */
  roles = new Map([
    ['maintainer', 'maintain'],
    ['author', 'write'],
  ]);
  /** Paths whose `patch` is left out, as that of a large change is. */
  omitPatch = new Set();
  /** Recursive trees are truncated beyond this many entries. */
  treeLimit = 100_000;

  constructor(github, fullName, upstream = undefined) {
    [this.owner, this.name] = fullName.split('/');
    Object.assign(this, { github, fullName, upstream });
    this.git = new GitStore(join(github.dir, `${fullName}.git`), upstream?.git);
    github.repos.set(fullName, this);
  }

  /** A bare repository, which `git clone` takes. Ask again after each change. */
  get dir() {
    return this.git.dir;
  }

  roleOf(login) {
    return login === this.owner ? 'admin' : (this.roles.get(login) ?? 'read');
  }

  canPush(login) {
    return ['admin', 'maintain', 'write'].includes(this.roleOf(login));
  }

  /** The rule that refuses this push, if any. */
  ruleAgainst(branch, login, { forced = false } = {}) {
    const refusing = [
      'pull_request',
      'update',
      'required_status_checks',
      ...(forced ? ['non_fast_forward'] : []),
    ];
    return this.bypassers.has(login)
      ? undefined
      : this.rules.get(branch)?.find((type) => refusing.includes(type));
  }

  /** Presses "Re-run all checks" on a commit. Returns the webhook. */
  rerunSuite(sha, as = 'maintainer') {
    return this.github.webhooks.emit('check_suite', checkSuiteEvent(this, sha, as));
  }

  tip(branch) {
    return this.git.ref(`refs/heads/${branch}`);
  }

  /** The commit that a hash or a branch names, or undefined. */
  commitAt(ref) {
    return readCommit(this.git, this.git.ref(ref) ?? this.tip(ref.replace(/^heads\//, '')) ?? ref);
  }

  /** A map from each path to `{ mode, sha }`. */
  files(ref) {
    return filesOf(this.git, this.commitAt(ref).tree);
  }

  /** A file's text, or its bytes when `encoding` is null. Undefined if there is no such file. */
  read(ref, path, encoding = 'utf8') {
    const bytes = this.git.read(this.files(ref).get(path)?.sha)?.bytes;
    return encoding ? bytes?.toString(encoding) : bytes;
  }

  /**
   * Commits on top of `parent` and moves `branch` there. A value in `changes` is a string, a buffer,
   * `{ content, mode }`, or null to delete the file. `merge` names a second parent.
   */
  commit(branch, changes, { as = 'maintainer', message = 'Change', parent = undefined, merge, date } = {}) {
    const first = this.commitAt(parent ?? branch) ?? this.commitAt('main');
    const files = filesOf(this.git, first?.tree);
    for (const [path, change] of Object.entries(changes)) {
      if (change === null) files.delete(path);
      else {
        const sha = this.git.write('blob', Buffer.from(change.content ?? change));
        files.set(path, { sha, mode: change.mode ?? files.get(path)?.mode ?? '100644' });
      }
    }
    const parents = [first?.sha, merge && this.commitAt(merge).sha].filter(Boolean);
    const author = { ...this.github.accounts.user(as), date };
    const sha = writeCommit(this.git, { tree: writeTree(this.git, files), parents, author, message });
    this.moveBranch(branch, sha, as);
    return sha;
  }

  /** Every push goes through here, so that pull requests follow their branches. */
  moveBranch(branch, sha, sender) {
    const before = this.tip(branch);
    this.git.setRef(`refs/heads/${branch}`, sha);
    if (!this.upstream) this.github.webhooks.emit('push', pushEvent(this, branch, before, sender));
    for (const pull of this.openPullsFrom(branch)) {
      if (sha) pull.synchronize(sender);
      else pull.close(sender);
    }
  }

  deleteBranch(branch, as = 'maintainer') {
    this.moveBranch(branch, undefined, as);
  }

  openPullsFrom(branch) {
    const { pulls } = this.upstream ?? this;
    return pulls.filter((pull) => pull.state === 'open' && pull.headRepo === this && pull.branch === branch);
  }

  /** The commits behind `sha` that changed `path`, newest first. */
  history(sha, path) {
    const blobAt = (commit) => commit && this.files(commit).get(path)?.sha;
    const changes = ({ sha, parents: [first, ...others] }) =>
      [first, ...others].every((parent) => blobAt(parent) !== blobAt(sha));
    return [...this.git.ancestors(sha)]
      .reverse()
      .map((each) => this.commitAt(each))
      .filter(changes);
  }

  fork(owner) {
    const fork = this.github.repos.get(`${owner}/${this.name}`);
    return fork ?? new Repository(this.github, `${owner}/${this.name}`, this);
  }

  /** Commits `changes` to a new branch and opens a pull request. Without `changes`, `branch` must exist. */
  openPull(changes, { as = 'author', base = 'main', fork = false, message, ...details } = {}) {
    const number = this.pulls.length + 1;
    const { branch = `topic/${number}` } = details;
    const headRepo = fork ? this.fork(as) : this;
    if (changes)
      headRepo.commit(branch, changes, { as, message, parent: headRepo.tip(branch) ?? this.tip(base) });
    const pull = new PullRequest({ ...details, repo: this, number, headRepo, branch, base, author: as });
    this.pulls.push(pull);
    pull.announce('opened', as);
    return pull;
  }
}
