// The ways to format one open file. What they need of git and the settings is kept until it changes.
import { overlongChangedLines } from '../../engine/findings/changed-lines.ts';
import { format } from '../../engine/format/format.ts';
import { formatLines } from '../../engine/format/format-change.ts';
import type { Diagnostic } from '../../engine/problems/problem.ts';
import { lacksPragma } from '../../engine/settings/erlfmt-entry.ts';
import { explainLeftAlone, type LeftAlone } from '../../engine/settings/left-alone.ts';
import type { FormatResult, HeaderFiles, LineRange } from '../../engine/types.ts';
import { diskHeaders, installedLibDirs } from '../../local/disk/headers.ts';
import { type StyleOptions, withFormatter } from '../../local/formatters/formatter.ts';
import { formatFiles } from '../../local/git/changes/format.ts';
import { changeOptions } from '../../local/git/changes/options.ts';
import { openRecipes } from '../../local/git/recipes.ts';
import { literalPathspec } from '../../local/git/run.ts';
import { listEntries } from '../../local/git/staged/entries.ts';
import { BufferChange } from './buffer-change.ts';
import type { Neighbour } from './other-changes.ts';
import { findPlace, type Place } from './place.ts';
import type { Stamps } from './stamps.ts';

export interface Outcome {
  /** Absent if nothing changes. */
  readonly result?: FormatResult;
  readonly diagnostics: readonly Diagnostic[];
  /** Why the file was not looked at. */
  readonly leftAlone?: string;
}

export interface Request {
  readonly content: Uint8Array;
  readonly neighbours: () => readonly Neighbour[];
  /** For diagnostics, which follow each keystroke and so must not wait for another program. */
  readonly isCheck?: boolean;
}

let libDirs: readonly string[] | undefined;

/** Headers are read anew for each request, and only for a form that needs them. */
function headersIn(files: HeaderFiles) {
  libDirs ??= installedLibDirs();
  return (includeDirs: readonly string[]) => ({ files, includeDirs, libDirs });
}

export class EditedFile {
  private change?: BufferChange;
  private readonly isLink: boolean;

  private constructor(
    readonly place: Place,
    private readonly base: string | undefined,
    private readonly stamps: Stamps,
  ) {
    const { repository, path } = place;
    // With `core.symlinks=false`, a link is a plain file that holds a path.
    this.isLink =
      repository !== undefined &&
      listEntries(repository, [literalPathspec(path)]).get(path)?.mode === '120000';
  }

  /** It holds for as long as `stamps` do. */
  static async open(file: string, base: string | undefined, stamps: Stamps): Promise<EditedFile> {
    return new EditedFile(await findPlace(file, stamps), base, stamps);
  }

  /** As `changed -w`. Outside git, the whole file. */
  async formatChange(request: Request): Promise<Outcome> {
    const { repository, project, path } = this.place;
    const { content, neighbours, isCheck } = request;
    const reason = this.isLink ? 'link' : project.whyLeftAlone(path, content);
    if (reason) return leftAlone(reason);
    if (!repository) return this.formatAsFmt(request);

    this.change ??= new BufferChange(this.place, repository, this.base, this.stamps);
    const choice = this.change.choose(content, neighbours);
    const [file] = choice.files;
    if (!file) return { diagnostics: [], leftAlone: 'git ignores it, or has it as `linguist-generated`' };
    // With no file chosen, no formatter is looked for.
    const asked = isCheck ? { ...choice, files: [] } : choice;
    const optionsFor = await changeOptions(repository, this.change.comparison, asked, headersIn);
    const { files, notes } = formatFiles([file], optionsFor);
    const diagnostics = notes.map((note) => {
      if ('failure' in note) throw note.failure;
      return note.diagnostic;
    });
    const change = isCheck && file.read();
    const overlong = change ? overlongChangedLines(change, project.settings.lineLength) : [];
    return { result: files.at(0)?.result, diagnostics: [...diagnostics, ...overlong] };
  }

  /** As `fmt --stdin-filepath`, with `--lines` if there are some. */
  async formatAsFmt({ content, isCheck }: Request, lines?: readonly LineRange[]): Promise<Outcome> {
    const { root, repository, project, path, readSettings } = this.place;
    const reason = this.whyFmtSkips(content);
    if (reason) return leftAlone(reason);

    const { includeDirs, ...layout } = project.optionsFor(path);
    const recipe = isCheck
      ? undefined
      : (await openRecipes(project, { root, repository, read: readSettings }))(path);
    const headers = headersIn(diskHeaders(root))(includeDirs);
    const style: StyleOptions = { ...layout, path, headers, recipe, otherOptOuts: Boolean(recipe) };
    const options = withFormatter(style);
    const result = lines ? formatLines(content, lines, options) : format(content, options);
    const limit = isCheck ? project.settings.lineLength : undefined;
    const overlong = overlongChangedLines({ before: [], after: content }, limit);
    return { result: result.changed ? result : undefined, diagnostics: [...result.diagnostics, ...overlong] };
  }

  /** Every line counts as changed. Unlike `fmt`, this runs on each save, so it takes only our files. */
  async formatAll(request: Request): Promise<Outcome> {
    const reason = this.place.project.whyLeftAlone(this.place.path, request.content);
    return reason ? leftAlone(reason) : this.formatAsFmt(request);
  }

  whyFmtSkips(content: Uint8Array): LeftAlone | undefined {
    const { project, path } = this.place;
    if (this.isLink) return 'link';
    if (lacksPragma(project.optionsFor(path), content)) return 'no-pragma';
    return project.whyRefused(path) ?? (project.excludes(path) ? 'excluded' : undefined);
  }
}

function leftAlone(reason: LeftAlone): Outcome {
  return { diagnostics: [], leftAlone: explainLeftAlone(reason) };
}
