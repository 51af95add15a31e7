// A real bare repository. Objects and refs are read and written as loose files, because a git
// process for each would make every test slow. Diffs and history come from git itself.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';

const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };

export class GitStore {
  #objects = new Map();
  #answers = new Map();

  /** A fork shares the objects of its `upstream`, as on GitHub. */
  constructor(dir, upstream = undefined) {
    this.dir = dir;
    mkdirSync(join(dir, 'refs/heads'), { recursive: true });
    if (upstream) symlinkSync(join(upstream.dir, 'objects'), join(dir, 'objects'), 'junction');
    else mkdirSync(join(dir, 'objects'));
    writeFileSync(join(dir, 'HEAD'), 'ref: refs/heads/main\n');
    writeFileSync(join(dir, 'config'), '[core]\nbare = true\n[gc]\nauto = 0\n');
  }

  run(...args) {
    return execFileSync('git', ['--git-dir', this.dir, '--literal-pathspecs', ...args], {
      env: GIT_ENV,
      maxBuffer: 1 << 30,
      stdio: 'pipe',
    });
  }

  /** For questions about hashes, whose answers never change. */
  ask(...args) {
    const key = args.join('\0');
    if (!this.#answers.has(key)) this.#answers.set(key, this.run(...args).toString());
    return this.#answers.get(key);
  }

  mergeBase(a, b) {
    return a === b ? a : this.ask('merge-base', a, b).trim();
  }

  /** Oldest first. */
  commitsBetween(base, head) {
    return this.ask('rev-list', '--reverse', `${base}..${head}`).split('\n').filter(Boolean);
  }

  /** Returns `{ type, bytes }`, or undefined. */
  read(sha) {
    if (!/^[0-9a-f]{40}$/.test(sha)) return undefined;
    if (!this.#objects.get(sha)) this.#objects.set(sha, this.#readLoose(sha) ?? this.#readPacked(sha));
    return this.#objects.get(sha);
  }

  write(type, bytes) {
    const object = Buffer.concat([Buffer.from(`${type} ${bytes.length}\0`), bytes]);
    const sha = createHash('sha1').update(object).digest('hex');
    if (!existsSync(this.#loosePath(sha))) put(this.#loosePath(sha), deflateSync(object, { level: 1 }));
    this.#objects.set(sha, { type, bytes });
    return sha;
  }

  ref(name) {
    const path = join(this.dir, name);
    if (name.includes('..') || !existsSync(path) || !statSync(path).isFile()) return undefined;
    return readFileSync(path, 'utf8').trim();
  }

  /** Without `sha`, deletes the ref. */
  setRef(name, sha) {
    if (sha) put(join(this.dir, name), `${sha}\n`);
    else rmSync(join(this.dir, name));
  }

  #loosePath(sha) {
    return join(this.dir, 'objects', sha.slice(0, 2), sha.slice(2));
  }

  #readLoose(sha) {
    if (!existsSync(this.#loosePath(sha))) return undefined;
    const object = inflateSync(readFileSync(this.#loosePath(sha)));
    return {
      type: object.toString('latin1', 0, object.indexOf(' ')),
      bytes: object.subarray(object.indexOf(0) + 1),
    };
  }

  #readPacked(sha) {
    try {
      const type = this.run('cat-file', '-t', sha).toString().trim();
      return { type, bytes: this.run('cat-file', type, sha) };
    } catch {
      return undefined;
    }
  }
}

function put(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
