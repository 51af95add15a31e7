// Settings, attributes and headers as they will be once the merge is done. The work tree still has ours.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { memoized } from '../../engine/basics/memoized.ts';
import { foldersAbove, type ReadFile } from '../../engine/settings/paths.ts';
import { diskReader } from '../../local/disk/disk.ts';
import { diskLister } from '../../local/disk/project.ts';
import { withTemporaryFolder } from '../../local/disk/temporary.ts';
import { readAttributes } from '../../local/git/attributes.ts';
import type { Repository } from '../../local/git/repository.ts';
import { Git, literalPathspec } from '../../local/git/run.ts';
import type { Incoming } from './incoming.ts';
import { mapSides, mergeFavouring, type Party, toBytes, toText } from './text-merge.ts';

const LINK_MODE = '120000';
const MAX_LINKS = 8;

interface Stored {
  readonly mode: string;
  readonly id: string;
}

/** What the incoming side does to a file. */
interface Change {
  readonly base?: Stored;
  readonly theirs?: Stored;
}

/** Where the sides conflict there are two possible results, and `favoured` picks one. */
export class ResultingFiles {
  private readonly repository: Repository;
  private readonly changes: ReadonlyMap<string, Change>;

  constructor(repository: Repository, incoming: Incoming | undefined) {
    this.repository = repository;
    this.changes = incoming ? changesOf(repository, incoming) : new Map();
  }

  reader(favoured: Party): ReadFile {
    return memoized((path) => this.read(path, favoured, MAX_LINKS));
  }

  namesIn(folder: string): string[] {
    const names = new Set(diskLister(this.repository.root)(folder));
    const prefix = folder && `${folder}/`;
    for (const [path, { theirs }] of this.changes) {
      if (!path.startsWith(prefix)) continue;
      const [name, below] = path.slice(prefix.length).split('/');
      if (theirs) names.add(name);
      else if (!below) names.delete(name);
    }
    return [...names];
  }

  isGenerated(path: string, read: ReadFile): boolean {
    const { repository } = this;
    const names = foldersAbove(path).map((folder) => posix.join(folder, '.gitattributes'));
    if (!names.some((name) => this.changes.has(name))) {
      return readAttributes(repository, [path]).generated.has(path);
    }
    return withTemporaryFolder((root) => {
      for (const name of names) {
        mkdirSync(dirname(join(root, name)), { recursive: true });
        // For a file that is missing, git would read the one in the index.
        writeFileSync(join(root, name), read(name) ?? '');
      }
      const git = new Git(root, { GIT_DIR: repository.gitDir, GIT_WORK_TREE: root });
      return readAttributes({ ...repository, root, git }, [path]).generated.has(path);
    });
  }

  private read(path: string, favoured: Party, linksLeft: number): Uint8Array | undefined {
    const change = this.changes.get(path);
    const ours = this.ourEntry(path);
    const entry = change && ours?.id === change.base?.id ? change.theirs : ours;
    if (entry?.mode === LINK_MODE) {
      const target = posix.join(posix.dirname(path), this.blob(entry).toString());
      return linksLeft > 0 ? this.read(target, favoured, linksLeft - 1) : undefined;
    }
    // A sparse checkout leaves files out.
    if (!change)
      return diskReader(this.repository.root)(path) ?? (ours?.isSkipped ? this.blob(ours) : undefined);
    if (entry !== ours) return entry && this.blob(entry);
    const { base, theirs } = change;
    if (ours && theirs) {
      const texts = mapSides({ base, ours, theirs }, (side) => (side ? toText(this.blob(side)) : ''));
      return toBytes(mergeFavouring(texts, favoured));
    }
    const kept = favoured === 'ours' ? ours : theirs;
    return kept && this.blob(kept);
  }

  private readonly ourEntry = memoized((path) => {
    if (posix.isAbsolute(path) || /^\.\.(\/|$)|^\w:/.test(path)) return undefined;
    // S 100644 8baef1b4abc478178b004d62031cf7fe6db6f903 0 TAB rebar.config NUL
    const { stdout } = this.repository.git.attempt([
      'ls-files',
      '-z',
      '-t',
      '-s',
      '--',
      literalPathspec(path),
    ]);
    const [, tag, mode, id, name] = /^(\S) (\d+) (\w+) 0\t([^\0]*)/.exec(stdout.toString()) ?? [];
    return name === path ? { mode, id, isSkipped: tag === 'S' } : undefined;
  });

  isLink(path: string): boolean {
    return [this.ourEntry(path), this.changes.get(path)?.theirs].some((entry) => entry?.mode === LINK_MODE);
  }

  private blob({ id }: Stored): Buffer {
    return this.repository.git.bytes(['cat-file', 'blob', id]);
  }
}

function changesOf({ git }: Repository, { base, theirs }: Incoming): Map<string, Change> {
  const from = base ?? git.text(['hash-object', '-t', 'tree', '--stdin']);
  // :100644 000000 5be4a4a 0000000 D NUL .efmt.yml NUL
  const fields = git.fields(['diff-tree', '-z', '-r', '--no-renames', from, theirs, '--']);
  const stored = (mode: string, id: string) => (/^1[02]0/.test(mode) ? { mode, id } : undefined);
  const changes = new Map<string, Change>();
  for (let at = 0; at < fields.length; at += 2) {
    const [baseMode, theirMode, baseId, theirId] = fields[at].slice(1).split(' ');
    changes.set(fields[at + 1], { base: stored(baseMode, baseId), theirs: stored(theirMode, theirId) });
  }
  return changes;
}
