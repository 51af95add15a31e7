import { Macro } from '../macros/definition.ts';
import { MacroTable } from '../macros/table.ts';
import { type Form, outline } from '../outline.ts';
import { Tok } from '../tokens/token-kind.ts';
import type { Tokens } from '../tokens/tokens.ts';

/** The headers of one file, visited depth first. */
export interface Headers {
  /** Gives nothing for a header that is missing or was entered before, which also ends include cycles. */
  enter(name: string, isLibrary: boolean): Tokens | null;
  /** Goes back to the file that included the header last entered. */
  leave(): void;
  anyMissing(): boolean;
}

export function isInclude(form: Form): boolean {
  return form.attribute === 'include' || form.attribute === 'include_lib';
}

/** The macros that a file can call. */
export class FileMacros {
  readonly own: MacroTable = new MacroTable();
  private all: MacroTable | null = null;
  private readAnyHeader: boolean = false;

  constructor(
    private readonly tokens: Tokens,
    private readonly forms: readonly Form[],
    private readonly headers: Headers,
  ) {
    for (let i = 0; i < forms.length; i++) {
      const define = forms[i].define;
      if (define) this.own.add(new Macro(tokens, define), i);
    }
  }

  /** The file's own and those of every header that it includes. Nothing if no header could be read. */
  withHeaders(): MacroTable | null {
    if (!this.all) {
      const all = new MacroTable();
      for (let i = 0; i < this.forms.length; i++) this.collect(all, this.tokens, this.forms[i], i);
      this.all = all;
    }
    return this.readAnyHeader ? this.all : null;
  }

  /** `position` is the index of the file's own form that `form` is, or is included by. */
  private collect(table: MacroTable, tokens: Tokens, form: Form, position: number): void {
    const define = form.define;
    if (define) table.add(new Macro(tokens, define), position);
    if (!isInclude(form)) return;
    const header = this.headers.enter(includedName(tokens, form), form.attribute === 'include_lib');
    if (!header) return;
    this.readAnyHeader = true;
    const forms = outline(header);
    for (let i = 0; i < forms.length; i++) this.collect(table, header, forms[i], position);
    this.headers.leave();
  }
}

function includedName(tokens: Tokens, form: Form): string {
  let name = '';
  for (let at = form.first; at <= form.last; at++) {
    if (tokens.kind[at] === Tok.String) name += tokens.text(at).slice(1, -1);
  }
  return name;
}
