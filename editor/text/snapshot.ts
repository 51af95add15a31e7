import type { Position, Range, TextDocumentContentChangeEvent } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { LineRange } from '../../engine/types.ts';

export const POSITION_ENCODINGS = ['utf-8', 'utf-16'] as const;
export type PositionEncoding = (typeof POSITION_ENCODINGS)[number];

/** One version of an editor's buffer. Offsets count UTF-16 units, and positions count what was negotiated. */
export class Snapshot {
  private readonly document: TextDocument;
  /** Edits come in order, so a long line with many of them is measured once. */
  private measured = { line: -1, offset: 0, character: 0 };

  constructor(
    readonly uri: string,
    readonly version: number,
    readonly text: string,
    private readonly encoding: PositionEncoding,
  ) {
    this.document = TextDocument.create(uri, 'erlang', version, text);
  }

  after(changes: readonly TextDocumentContentChangeEvent[], version: number): Snapshot {
    return changes.reduce<Snapshot>((before, change) => {
      if (typeof change.text !== 'string') throw new TypeError('a change needs a text');
      const [start, end] =
        'range' in change && change.range ? before.offsetsOf(change.range) : [0, before.text.length];
      const text = before.text.slice(0, start) + change.text + before.text.slice(end);
      return new Snapshot(this.uri, version, text, this.encoding);
    }, this);
  }

  rangeOf(start: number, end: number): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** As the engine counts lines. A selection that ends at the start of a line does not hold it. */
  linesOf(range: Range): LineRange {
    const [start, end] = this.offsetsOf(range);
    const lineAt = (offset: number) => this.text.slice(0, offset).split('\n').length;
    return { first: lineAt(start), last: lineAt(Math.max(start, end - 1)) };
  }

  private offsetsOf({ start, end }: Range): number[] {
    return [this.offsetAt(start), this.offsetAt(end)].sort((a, b) => a - b);
  }

  private offsetAt({ line, character }: Position): number {
    if (this.encoding === 'utf-16') return this.document.offsetAt({ line, character });
    const [start, end] = [0, character].map((units) => this.document.offsetAt({ line, character: units }));
    // No character has fewer bytes than units, so this holds all that is before the position.
    return start + Buffer.from(this.text.slice(start, end)).toString('utf8', 0, character).length;
  }

  private positionAt(offset: number): Position {
    const { line, character } = this.document.positionAt(offset);
    if (this.encoding === 'utf-16') return { line, character };
    const canGoOn = this.measured.line === line && this.measured.offset <= offset;
    const from = canGoOn ? this.measured : { offset: offset - character, character: 0 };
    const bytes = from.character + Buffer.byteLength(this.text.slice(from.offset, offset));
    this.measured = { line, offset, character: bytes };
    return { line, character: bytes };
  }
}
