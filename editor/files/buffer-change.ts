// What `changed` would make of one file if its buffer were saved. The choosing is that command's own.
import { join } from 'node:path';
import type { Comparison, Entry } from '../../local/git/changed-files.ts';
import { type Choice, type ChosenFile, chooseAmong } from '../../local/git/changes/choose.ts';
import { erlangPathspecs } from '../../local/git/pathspecs.ts';
import type { Repository } from '../../local/git/repository.ts';
import { mergeBase, nextParents } from '../../local/git/revisions.ts';
import { followingRenames, underSameName } from './earlier-versions.ts';
import { type Neighbour, OtherChanges } from './other-changes.ts';
import type { Place } from './place.ts';
import type { Stamps } from './stamps.ts';

/** It holds for as long as `stamps` do, and starts no git process for a file that the bases have. */
export class BufferChange {
  readonly comparison: Comparison;
  private readonly sameName: readonly Entry[];
  private readonly isIgnored: boolean;
  private readonly others: OtherChanges;
  private content: Uint8Array = new Uint8Array();
  private chosen?: { readonly key: string; readonly files: readonly ChosenFile[] };

  constructor(
    private readonly place: Place,
    readonly repository: Repository,
    base: string | undefined,
    stamps: Stamps,
  ) {
    const { path, project } = place;
    if (base !== undefined) stampRef(repository, base, stamps);
    const bases = base === undefined ? nextParents(repository) : [mergeBase(repository, base)];
    this.comparison = { side: 'work-tree', bases };
    this.sameName = underSameName(repository, this.comparison, path);
    // A tracked file is never ignored.
    this.isIgnored = repository.git.attempt(['check-ignore', '--quiet', '--', `./${path}`]).status === 0;
    this.others = new OtherChanges(repository, this.comparison, project, path);
  }

  /** It has no file if git ignores this one, or it is not ours to format. */
  choose(content: Uint8Array, neighbours: () => readonly Neighbour[]): Choice {
    const { path, project, readSettings } = this.place;
    const movedFrom = () => () => this.others.removedCode(neighbours());
    if (this.isIgnored) return { project, readSettings, files: [], movedFrom };
    this.content = content;
    const before = this.earlierVersions();
    const key = JSON.stringify(before);
    if (this.chosen?.key !== key) {
      const change = { path, mode: '100644', id: '', before };
      this.chosen = { key, files: chooseAmong(this.repository, project, [change], () => this.content).files };
    }
    const files = this.chosen.files.map((file) => ({ ...file, read: () => this.readAs(content, file) }));
    return { project, readSettings, files, movedFrom };
  }

  private earlierVersions(): readonly Entry[] {
    const { repository, comparison, sameName, content } = this;
    if (sameName.length === comparison.bases.length || !this.others.haveVacatedName()) return sameName;
    const { path, project } = this.place;
    return followingRenames(repository, comparison, erlangPathspecs(project), { path, content }) ?? sameName;
  }

  /** Another request may have chosen since. */
  private readAs(content: Uint8Array, file: ChosenFile): ReturnType<ChosenFile['read']> {
    this.content = content;
    return file.read();
  }
}

function stampRef({ git, commonDir }: Repository, ref: string, stamps: Stamps): void {
  const name = ref.split(/[~^]/)[0];
  const known = git.attempt(['rev-parse', '--symbolic-full-name', '--verify', '--end-of-options', name]);
  const likely = ['heads', 'remotes', 'tags'].map((kind) => `refs/${kind}/${name}`);
  for (const path of [known.stdout.toString().trim(), ...likely]) stamps.add(join(commonDir, path));
}
