// The open buffers, each with what is known of its file. They may lie in any number of repositories.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Diagnostic as EditorDiagnostic, TextEdit } from 'vscode-languageserver';
import type { LineRange } from '../engine/types.ts';
import { pathFrom } from '../local/disk/disk.ts';
import { diskHeaders } from '../local/disk/headers.ts';
import { EditedFile, type Outcome, type Request } from './files/edited-file.ts';
import type { Neighbour } from './files/other-changes.ts';
import { realPath, rootOf } from './files/place.ts';
import { Stamps } from './files/stamps.ts';
import type { Messages } from './messages.ts';
import type { ServerOptions } from './options.ts';
import { editorDiagnostics } from './text/diagnostics.ts';
import { type SavedForm, savedForm } from './text/saved-form.ts';
import type { Snapshot } from './text/snapshot.ts';
import { textEdits } from './text/text-edits.ts';

interface Known {
  /** With links resolved. */
  readonly file: string;
  readonly root: string;
  readonly stamps: Stamps;
  readonly opened: Promise<EditedFile | undefined>;
  /** The cause may lie in no stamped file, as when git is missing, so the next request tries again. */
  hasFailed?: boolean;
}

type Work = (file: EditedFile, request: Request) => Promise<Outcome>;

/** No method throws: a fault becomes a message, and nothing is edited. */
export class Workspace {
  private readonly known = new Map<string, Known>();

  constructor(
    private readonly snapshots: () => readonly Snapshot[],
    private readonly messages: Messages,
    private readonly options: ServerOptions,
    /** Where a buffer with no name is taken to be. */
    private readonly home: string,
  ) {}

  formatDocument(snapshot: Snapshot): Promise<TextEdit[]> {
    return this.edits(snapshot, this.onDocument(snapshot));
  }

  /** Without `lines`, the whole file. */
  format(snapshot: Snapshot, lines?: readonly LineRange[]): Promise<TextEdit[]> {
    return this.edits(snapshot, (file, request) => file.formatAsFmt(request, lines));
  }

  /** Whether `format` would look at it. */
  async takes(snapshot: Snapshot): Promise<boolean> {
    const done = await this.attempt(snapshot, 'check', async (file, { content }) =>
      file.whyFmtSkips(content),
    );
    return done !== undefined && done.value === undefined;
  }

  async diagnose(snapshot: Snapshot): Promise<EditorDiagnostic[]> {
    const work = this.onDocument(snapshot);
    const done = await this.attempt(snapshot, 'check', async (file, request) =>
      editorDiagnostics(snapshot, (await work(file, { ...request, isCheck: true })).diagnostics),
    );
    return done?.value ?? [];
  }

  /** Whether the settings, the commit or the branch changed since this buffer was last looked at. */
  isStale(uri: string): boolean {
    return this.known.get(uri)?.stamps.haveChanged() ?? false;
  }

  close(uri: string): void {
    this.known.delete(uri);
    for (const topic of ['open', 'check', 'format']) this.messages.report(`${topic} ${uri}`, '', []);
  }

  private onDocument({ uri }: Snapshot): Work {
    const isWhole = this.options.wholeFiles || isUntitled(uri);
    return (file, request) => (isWhole ? file.formatAll(request) : file.formatChange(request));
  }

  private async edits(snapshot: Snapshot, work: Work): Promise<TextEdit[]> {
    const done = await this.attempt(snapshot, 'format', async (file, request, saved) => {
      const { result, leftAlone } = await work(file, request);
      if (leftAlone) this.messages.log(`${file.place.path} is left alone: ${leftAlone}`);
      return result ? textEdits(snapshot, saved, result) : [];
    });
    return done?.value ?? [];
  }

  /** Checking runs no other formatter, so its success does not take back a fault of formatting. */
  private async attempt<T>(
    snapshot: Snapshot,
    topic: 'check' | 'format',
    work: (file: EditedFile, request: Request, saved: SavedForm) => Promise<T>,
  ): Promise<{ value: T } | undefined> {
    const { uri } = snapshot;
    let known: Known | undefined;
    try {
      known = this.lookUp(uri);
      const file = await known?.opened;
      if (!known || !file) return undefined;
      const saved = savedAs(snapshot, known);
      const neighbours = () => this.neighboursOf(uri, file.place.root);
      const value = await work(file, { content: saved.bytes, neighbours }, saved);
      this.messages.report(`${topic} ${uri}`, '', []);
      return { value };
    } catch (error) {
      this.messages.fail(`${topic} ${uri}`, known?.root ?? '', error);
      return undefined;
    }
  }

  private lookUp(uri: string): Known | undefined {
    // Other schemes show old commits or remote files, and there is no telling what changed in those.
    if (!isUntitled(uri) && !uri.startsWith('file:')) return undefined;
    const last = this.known.get(uri);
    if (last && !last.hasFailed && !last.stamps.haveChanged()) return last;
    const file = realPath(isUntitled(uri) ? join(this.home, 'untitled.erl') : fileURLToPath(uri));
    const stamps = new Stamps();
    const open = async () => {
      try {
        const edited = await EditedFile.open(file, this.options.base, stamps);
        const { root, path, project } = edited.place;
        this.messages.report(`open ${uri}`, root, project.noticesFor([path]));
        return edited;
      } catch (error) {
        this.messages.fail(`open ${uri}`, known.root, error);
        known.hasFailed = true;
        return undefined;
      }
    };
    const known: Known = { file, root: rootOf(file), stamps, opened: open() };
    this.known.set(uri, known);
    return known;
  }

  private neighboursOf(uri: string, root: string): Neighbour[] {
    return this.snapshots().flatMap((snapshot) => {
      if (snapshot.uri === uri || !snapshot.uri.startsWith('file:')) return [];
      const file = this.known.get(snapshot.uri)?.file ?? realPath(fileURLToPath(snapshot.uri));
      const path = pathFrom(root, file);
      if (join(root, path) !== file || path.startsWith('../')) return [];
      return { path, version: snapshot.version, content: () => savedAs(snapshot, { file, root }).bytes };
    });
  }
}

function isUntitled(uri: string): boolean {
  return uri.startsWith('untitled:');
}

function savedAs({ text }: Snapshot, { file, root }: Pick<Known, 'file' | 'root'>): SavedForm {
  return savedForm(text, diskHeaders(root).read(file));
}
