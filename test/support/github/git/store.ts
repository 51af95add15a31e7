// A real bare repository. Objects and refs are kept in memory and written as loose files only when git is
// to see them, because a git process for each would make every test slow. Diffs come from git itself.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { readCommit } from './objects.ts';

const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };

// A hash means the same in every repository, and many tests make the same change.
const answers = new Map();

export class GitStore {
  #dir;
  #upstream;
  #objects;
  #unsavedObjects;
  #refs = new Map();
  #unsavedRefs = new Set();
  #isOnDisk = false;

  /** A fork shares the objects of its `upstream`, as on GitHub. */
  constructor(dir, upstream = undefined) {
    this.#dir = dir;
    this.#upstream = upstream;
    this.#objects = upstream?.#objects ?? new Map();
    this.#unsavedObjects = upstream?.#unsavedObjects ?? new Set();
  }

  /** The folder, brought up to date. */
  get dir() {
    this.#saveObjects(this.#unsavedObjects);
    for (const name of this.#unsavedRefs) {
      if (this.#refs.has(name)) put(join(this.#dir, name), `${this.#refs.get(name)}\n`);
      else rmSync(join(this.#dir, name), { force: true });
    }
    this.#unsavedRefs.clear();
    return this.#dir;
  }

  run(...args) {
    return git(this.dir, args);
  }

  /** For questions about these objects, whose answers never change. */
  ask(objects, ...args) {
    const key = args.join('\0');
    if (!answers.has(key)) {
      this.#saveObjects(objects());
      answers.set(key, git(this.#dir, args).toString());
    }
    return answers.get(key);
  }

  /** A commit and all that lie behind it, each after its parents. */
  ancestors(sha, found = new Set()) {
    if (found.has(sha)) return found;
    for (const parent of readCommit(this, sha).parents) this.ancestors(parent, found);
    return found.add(sha);
  }

  mergeBase(a, b) {
    const behindB = this.ancestors(b);
    return [...this.ancestors(a)].findLast((sha) => behindB.has(sha));
  }

  /** Oldest first. */
  commitsBetween(base, head) {
    const behindBase = this.ancestors(base);
    return [...this.ancestors(head)].filter((sha) => !behindBase.has(sha));
  }

  /** Returns `{ type, bytes }`, or undefined. */
  read(sha) {
    return this.#objects.get(sha);
  }

  write(type, bytes) {
    const sha = createHash('sha1').update(header({ type, bytes })).update(bytes).digest('hex');
    if (this.#objects.has(sha)) return sha;
    this.#objects.set(sha, { type, bytes });
    this.#unsavedObjects.add(sha);
    return sha;
  }

  ref(name) {
    return this.#refs.get(name);
  }

  /** Without `sha`, deletes the ref. */
  setRef(name, sha) {
    if (sha) this.#refs.set(name, sha);
    else this.#refs.delete(name);
    this.#unsavedRefs.add(name);
  }

  #saveObjects(shas) {
    this.#create();
    for (const sha of shas) {
      if (!this.#unsavedObjects.delete(sha)) continue;
      const object = this.#objects.get(sha);
      const loose = deflateSync(Buffer.concat([header(object), object.bytes]), { level: 1 });
      put(join(this.#dir, 'objects', sha.slice(0, 2), sha.slice(2)), loose);
    }
  }

  #create() {
    if (this.#isOnDisk) return;
    this.#isOnDisk = true;
    this.#upstream?.#create();
    mkdirSync(join(this.#dir, 'refs'), { recursive: true });
    if (this.#upstream)
      symlinkSync(join(this.#upstream.#dir, 'objects'), join(this.#dir, 'objects'), 'junction');
    else mkdirSync(join(this.#dir, 'objects'));
    writeFileSync(join(this.#dir, 'HEAD'), 'ref: refs/heads/main\n');
    writeFileSync(join(this.#dir, 'config'), '[core]\nbare = true\n[gc]\nauto = 0\n');
  }
}

function git(dir, args) {
  const options = { env: GIT_ENV, maxBuffer: 1 << 30, stdio: 'pipe' };
  return execFileSync('git', ['--git-dir', dir, '--literal-pathspecs', ...args], options);
}

function header({ type, bytes }) {
  return Buffer.from(`${type} ${bytes.length}\0`);
}

function put(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
