import type { Diagnostic } from './problems/problem.ts';

/** A file's content. Bytes may be UTF-8 or Latin-1, and come back in the same encoding. */
export type Source = string | Uint8Array;

export type Encoding = 'utf-8' | 'latin1';

/** Lines count from 1, and both ends are included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/**
 * Replaces one whole gap, the whitespace between two tokens, unless it is a rewrite. Any subset of edits
 * keeps the program.
 */
export interface Edit {
  /** Byte offsets into the input (into its UTF-8 bytes, if it was a string). */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The input lines on which it starts and ends. */
  readonly lines: LineRange;
  /** Set if it also moves or trims a comment, or respells a token. efmt's style does neither. */
  readonly rewrite?: 'comment' | 'token';
}

export interface FormatResult {
  /** The formatted file. It is the input itself when nothing changed or the file was refused. */
  readonly bytes: Uint8Array;
  /** `bytes`, decoded. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly changed: boolean;
  /** In order. Applying them all to the input gives `bytes`. */
  readonly edits: readonly Edit[];
  /** What was left alone, and why. Positions refer to the input. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Where headers come from: a disk, git's index or GitHub. */
export interface HeaderFiles {
  /** Paths use `/` and are normalised. They are relative to the project's root unless absolute. */
  read(path: string): Uint8Array | undefined;
  /** The names of the folders directly inside `path`. */
  folders(path: string): readonly string[];
}

/** Stores what was learnt from a header under the hash of its content. */
export interface HeaderCache {
  get(header: Uint8Array): string | undefined;
  set(header: Uint8Array, entry: string): void;
}

export interface HeaderOptions {
  readonly files: HeaderFiles;
  /** Searched after the file's own folder and its `../include` and `../src`, like erlc's `-I`. */
  readonly includeDirs?: readonly string[];
  /** Folders of applications for `-include_lib`, searched after the project's own. */
  readonly libDirs?: readonly string[];
  readonly cache?: HeaderCache;
}

/** Returns a whole file as another formatter writes it, or nothing when that formatter refuses it. */
export type OtherFormatter = (source: Uint8Array) => Uint8Array | undefined;

/** The styles that are built in. */
export type StyleName = 'efmt' | 'erlfmt';

export interface FormatOptions {
  /** efmt's by default. */
  readonly style?: StyleName;
  /** The width at which erlfmt's style wraps, 100 by default. */
  readonly printWidth?: number;
  /** In erlfmt's style, leaves a file with no `@format` pragma as it is. */
  readonly requirePragma?: boolean;
  /** Lines of legacy code are not joined past this length, 100 by default. */
  readonly lineLength?: number;
  /**
   * For `formatChange`: what the same change took out of other files, as `removedCode` gives it. A form
   * that came from there is not new. It is called only for a file that seems to have a new form.
   */
  readonly movedFrom?: () => readonly Source[];
  /** The file's path as `headers.files` knows it. Headers are looked for beside it. */
  readonly path?: string;
  /** Without this no header is read. With it, only for a form that does not parse otherwise. */
  readonly headers?: HeaderOptions;
  /** Starts the file as if it began with `@efmt:off`. */
  readonly defaultOff?: boolean;
  /** Also honours other formatters' opt-outs, such as `erlfmt:ignore`. On by default in `formatChange` only. */
  readonly otherOptOuts?: boolean;
  /** Takes the wanted layout from another formatter instead of a built-in style. */
  readonly formatter?: OtherFormatter;
}

/** A form, with the comments and blank lines above it, and what whole-file formatting does to it. */
export interface FormSurvey {
  readonly lines: LineRange;
  /** `broken` forms do not parse, and `off` forms lie wholly in an off region. */
  readonly state: 'in-style' | 'unformatted' | 'broken' | 'off';
  /** Applying these alone leaves the whole-file layout of the result unchanged. */
  readonly edits: readonly Edit[];
}

export interface Survey {
  /** The result of formatting the whole file. */
  readonly result: FormatResult;
  /** Together these hold every edit of `result`. */
  readonly forms: readonly FormSurvey[];
}
