import { posix } from 'node:path';
import { MAX_FILE_BYTES } from '../../../engine/problems/limits.ts';
import { EfmtError } from '../../../engine/problems/problem.ts';
import { BotProblems } from '../../basics/problems.ts';
import type { Repository } from './repository.ts';

export const Mode = { file: '100644', executable: '100755', symlink: '120000' } as const;

export interface TreeEntry {
  readonly path: string;
  readonly mode: string;
  readonly type: 'blob' | 'tree' | 'commit';
  readonly sha: string;
  readonly size?: number;
}

interface Tree {
  readonly tree: readonly TreeEntry[];
  readonly truncated: boolean;
}

/** A folder's entries by name. */
type Folder = Map<string, TreeEntry>;

const MAX_LINKS = 8;
const MAX_PREFETCHED = 200;

export function isRegularFile(entry: TreeEntry | undefined): entry is TreeEntry {
  return entry?.type === 'blob' && entry.mode !== Mode.symlink;
}

/** The paths at which two commits differ. */
export async function changedPaths(from: Snapshot, to: Snapshot): Promise<string[]> {
  const [before, after] = [await from.entries(), await to.entries()];
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (path) =>
      before.get(path)?.sha !== after.get(path)?.sha || before.get(path)?.mode !== after.get(path)?.mode,
  );
}

/** The files of one commit. Paths are only ever looked up in its tree, so none can lead outside it. */
export class Snapshot {
  readonly #repository: Repository;
  readonly #sha: string;
  readonly #fetchedFolders = new Map<string, Promise<Folder>>();
  #wholeTree?: Promise<Map<string, Folder> | undefined>;

  /** Without `listsWhole` each folder costs a call, but a small one. */
  constructor(repository: Repository, commit: string, { listsWhole = true } = {}) {
    this.#repository = repository;
    this.#sha = commit;
    if (!listsWhole) this.#wholeTree = Promise.resolve(undefined);
  }

  /** What git stores at exactly this path. */
  async entry(path: string): Promise<TreeEntry | undefined> {
    return (await this.#folder(posix.dirname(path)))?.get(posix.basename(path));
  }

  /** Everything but folders, by path. */
  async entries(folder = '.', found = new Map<string, TreeEntry>()): Promise<Map<string, TreeEntry>> {
    for (const [name, entry] of (await this.#folder(folder)) ?? []) {
      if (entry.type === 'tree') await this.entries(posix.join(folder, name), found);
      else found.set(posix.join(folder, name), entry);
    }
    return found;
  }

  /** The paths that one call lists: all of them, or else those of the top folder. */
  async pathsAtHand(): Promise<string[]> {
    const top = await this.#folder('.');
    const folders = (await this.#wholeTree)?.values() ?? [top];
    return [...folders].flatMap((folder) => [...(folder?.values() ?? [])].map(({ path }) => path));
  }

  /** A file's bytes, through any symbolic links that stay inside the repository. */
  async read(path: string): Promise<Uint8Array | undefined> {
    const entry = await this.#file(path);
    return entry && this.bytesOf(entry);
  }

  /** Makes reading these paths cheaper. */
  async prefetch(paths: Iterable<string>): Promise<void> {
    const shas: string[] = [];
    for (const path of paths) {
      const entry = await this.#file(path);
      if (entry && shas.length < MAX_PREFETCHED) shas.push(entry.sha);
    }
    await this.#repository.prefetch(shas);
  }

  async folders(path: string): Promise<string[]> {
    const real = await this.#resolve(path);
    const folder = real === undefined ? undefined : await this.#folder(real);
    return [...(folder ?? [])].filter(([, entry]) => entry.type === 'tree').map(([name]) => name);
  }

  async bytesOf({ path, sha, size = 0 }: TreeEntry): Promise<Uint8Array> {
    if (size <= MAX_FILE_BYTES) return this.#repository.blob(sha);
    const message = `${posix.basename(path)} has ${size} bytes, and the limit is ${MAX_FILE_BYTES}`;
    throw new EfmtError(BotProblems.tooMuchToRead, message);
  }

  async #file(path: string): Promise<TreeEntry | undefined> {
    const real = await this.#resolve(path);
    const entry = real === undefined ? undefined : await this.entry(real);
    return isRegularFile(entry) ? entry : undefined;
  }

  async #resolve(path: string, linksLeft = MAX_LINKS): Promise<string | undefined> {
    const names = posix.normalize(path).split('/');
    if (names[0] === '' || names[0] === '..' || linksLeft === 0) return undefined;
    let reached = '.';
    for (const [index, name] of names.entries()) {
      const entry = await this.entry(posix.join(reached, name));
      if (entry?.mode === Mode.symlink) {
        const target = Buffer.from(await this.bytesOf(entry)).toString();
        if (posix.isAbsolute(target)) return undefined;
        return this.#resolve(posix.join(reached, target, ...names.slice(index + 1)), linksLeft - 1);
      }
      reached = posix.join(reached, name);
    }
    return reached;
  }

  /** One call lists the whole tree. Where GitHub cuts that short, each folder costs one. */
  async #folder(path: string): Promise<Folder | undefined> {
    this.#wholeTree ??= this.#fetch(this.#sha, { recursive: '1' }).then(({ tree, truncated }) =>
      truncated ? undefined : byFolder(tree),
    );
    const wholeTree = await this.#wholeTree;
    if (wholeTree) return wholeTree.get(path);
    const entry = path === '.' ? { type: 'tree', sha: this.#sha } : await this.entry(path);
    if (entry?.type !== 'tree') return undefined;
    const folder =
      this.#fetchedFolders.get(path) ??
      this.#fetch(entry.sha).then(({ tree }) => new Map(tree.map((child) => [child.path, child])));
    this.#fetchedFolders.set(path, folder);
    return folder;
  }

  #fetch(sha: string, parameters = {}): Promise<Tree> {
    return this.#repository.github.get<Tree>('/git/trees/{tree_sha}', { tree_sha: sha, ...parameters });
  }
}

function byFolder(entries: readonly TreeEntry[]): Map<string, Folder> {
  const folders = new Map<string, Folder>();
  for (const entry of entries) {
    const parent = posix.dirname(entry.path);
    folders.set(parent, (folders.get(parent) ?? new Map()).set(posix.basename(entry.path), entry));
  }
  return folders;
}
