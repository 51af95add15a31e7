// Which files are formatted, and why the others are not.
import type { FormatOptions } from '../types.ts';
import type { EfmtEntry } from './build-files.ts';
import { lacksPragma, whyErlfmtSkips } from './erlfmt-entry.ts';
import { holdsErlang, isAddable, isGrammar, startOf } from './file-kinds.ts';
import { saysGenerated } from './generated.ts';
import type { GlobSelection } from './globs.ts';
import type { LeftAlone } from './left-alone.ts';
import { foundAbove, isErlangPath, nameOf } from './paths.ts';
import type { StyleChooser } from './style-choice.ts';

/** A wildcard's last part, if it can match only names that are formatted anyway. */
const DEFAULT_ENDING = /(\.|\.\{)((erl|hrl|app\.src|escript)[,}]?)+$|^rebar\.config$/;

/** For a file that was selected by its name, where no `Project` is at hand. */
export function whyContentLeftAlone(
  path: string,
  content: Uint8Array,
  formatsGenerated: boolean,
  options: FormatOptions = {},
): LeftAlone | undefined {
  if (!holdsErlang(path, content)) return 'not-erlang';
  if (!formatsGenerated && saysGenerated(startOf(content))) return 'generated';
  return lacksPragma(options, content) ? 'no-pragma' : undefined;
}

export class Selection {
  private readonly foldersDownTo = foundAbove((folder) => [folder]);

  constructor(
    private readonly globs: GlobSelection | undefined,
    private readonly styles: StyleChooser,
    private readonly efmtEntryIn: (folder: string) => EfmtEntry | undefined,
    private readonly formatsGenerated: boolean,
  ) {}

  isErlang(path: string): boolean {
    if (isErlangPath(path) || this.isAddedByInclude(path)) return true;
    // erlfmt checks whatever `files` lists, so those must be in style too.
    return (
      isAddable(path) &&
      !this.whyGlobsSkip(path) &&
      !this.whyEfmtSkips(path) &&
      (this.styles.erlfmtFor(path)?.matches('files', path) ?? false)
    );
  }

  addedGlobs(): string[] {
    const listed = this.styles.erlfmtFor('')?.wildcards('files') ?? [];
    const others = listed.filter((wildcard) => !DEFAULT_ENDING.test(nameOf(wildcard)));
    // Git has no `{a,b}`.
    const forGit = others.map((wildcard) => wildcard.replace(/^(\.\/)+/, '').replace(/\{[^}]*\}\**/g, '*'));
    const inside = forGit.filter((glob) => !/^\/|(^|\/)\.\.(\/|$)/.test(glob));
    return [...new Set([...(this.globs?.additions.globs ?? []), ...inside])];
  }

  whyLeftAlone(path: string, content?: Uint8Array): LeftAlone | undefined {
    if (!this.isErlang(path)) return isGrammar(path) ? 'grammar' : 'not-erlang';
    const reason = this.whyExcluded(path);
    if (reason || typeof content !== 'object') return reason;
    return whyContentLeftAlone(path, content, this.formatsGenerated, this.styles.optionsFor(path));
  }

  /** Whatever kind of file it is. */
  whyExcluded(path: string): LeftAlone | undefined {
    const reason = this.whyGlobsSkip(path) ?? this.whyEfmtSkips(path) ?? this.whyRefused(path);
    if (reason || (!isErlangPath(path) && this.isAddedByInclude(path))) return reason;
    return whyErlfmtSkips(this.styles.erlfmtFor(path), path);
  }

  whyRefused(path: string): LeftAlone | undefined {
    if (isGrammar(path)) return 'grammar';
    if (this.styles.detected(path)?.name === 'rebar3_format') return 'other-formatter';
    return this.styles.erlfmtFor(path)?.matches('exclude_files', path) ? 'excluded' : undefined;
  }

  private isAddedByInclude(path: string): boolean {
    return isAddable(path) && (this.globs?.additions.matches(path) ?? false);
  }

  private whyGlobsSkip(path: string): LeftAlone | undefined {
    if (!this.globs) return undefined;
    if (this.globs.isExcluded(path)) return 'excluded';
    return this.globs.isIncluded(path) ? undefined : 'not-included';
  }

  /** From the top down, so that nothing is read inside a folder that is left out. */
  private whyEfmtSkips(path: string): LeftAlone | undefined {
    const isExcludedIn = (folder: string) =>
      this.efmtEntryIn(folder)?.excludes.some((pattern) =>
        pattern.test(path.slice(folder ? folder.length + 1 : 0)),
      );
    return this.foldersDownTo(path).some(isExcludedIn) ? 'excluded' : undefined;
  }
}
