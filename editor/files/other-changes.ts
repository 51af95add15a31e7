// The rest of the change that a buffer is part of. Its code may have been moved or renamed from there.
import { join } from 'node:path';
import { foldersAbove } from '../../engine/settings/paths.ts';
import type { Project } from '../../engine/settings/project.ts';
import { sameBytes } from '../../engine/text/encoding.ts';
import {
  type ChangedPath,
  type Comparison,
  isRegularFile,
  listAllChanges,
} from '../../local/git/changed-files.ts';
import { movedCode } from '../../local/git/changes/moved.ts';
import { erlangPathspecs } from '../../local/git/pathspecs.ts';
import type { Repository } from '../../local/git/repository.ts';
import { listUnignored, readWorkTreeFile } from '../../local/git/work-tree.ts';
import { underSameName } from './earlier-versions.ts';
import { byTime, Stamps } from './stamps.ts';

/** Another buffer of the same repository. */
export interface Neighbour {
  readonly path: string;
  readonly version: number;
  content(): Uint8Array;
}

export class OtherChanges {
  private listed?: { readonly stamps: Stamps; readonly changes: readonly ChangedPath[] };
  private removed?: { readonly from: unknown; readonly versions: string; readonly code: Uint8Array[] };

  constructor(
    private readonly repository: Repository,
    private readonly comparison: Comparison,
    private readonly project: Project,
    private readonly path: string,
  ) {}

  /** Whether a file of some base has lost its name, which the buffer's file may have been given. */
  haveVacatedName(): boolean {
    return this.onDisk().some(
      (change) => !isRegularFile(change) || change.before.some(({ path }) => path !== change.path),
    );
  }

  /** Code that was cut from another buffer counts before that buffer is saved. */
  removedCode(neighbours: readonly Neighbour[]): Uint8Array[] {
    const { repository, comparison } = this;
    const from = this.onDisk();
    const versions = JSON.stringify(neighbours);
    if (this.removed?.from === from && this.removed.versions === versions) return this.removed.code;

    const changes = new Map(from.map((change) => [change.path, change]));
    const unsaved = new Map<string, Uint8Array>();
    for (const neighbour of neighbours.filter(({ path }) => this.project.isErlang(path))) {
      const { path } = neighbour;
      const [content, saved] = [neighbour.content(), readWorkTreeFile(repository, path)];
      if (!saved || sameBytes(content, saved)) continue;
      unsaved.set(path, content);
      if (changes.has(path)) continue;
      changes.set(path, {
        path,
        mode: '100644',
        id: '',
        before: underSameName(repository, comparison, path),
      });
    }
    const readNow = (path: string) => unsaved.get(path) ?? readWorkTreeFile(repository, path);
    const code = movedCode(repository, [...changes.values()], new Map(), readNow)(this.path)?.() ?? [];
    this.removed = { from, versions, code };
    return code;
  }

  private onDisk(): readonly ChangedPath[] {
    if (this.listed && !this.listed.stamps.haveChanged()) return this.listed.changes;
    const { repository, project } = this;
    const pathspecs = erlangPathspecs(project);
    const paths = listUnignored(repository.git, pathspecs);
    const stamps = new Stamps();
    for (const path of [...paths, ...new Set(paths.flatMap(foldersAbove))]) {
      if (path !== this.path) stamps.add(join(repository.root, path), byTime);
    }
    const changes = listAllChanges(repository, this.comparison, pathspecs).filter(({ path }) =>
      project.isErlang(path),
    );
    this.listed = { stamps, changes };
    return changes;
  }
}
