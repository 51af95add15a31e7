import { type Macro, NO_PARAMETERS } from './definition.ts';

export const END_OF_FILE = 1 << 30;

/** The definitions of one name and arity, in order. */
class Definitions {
  readonly macros: Macro[] = [];
  readonly forms: number[] = [];

  latestAbove(form: number): Macro | null {
    let low = 0;
    let high = this.forms.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.forms[middle] < form) low = middle + 1;
      else high = middle;
    }
    return low > 0 ? this.macros[low - 1] : null;
  }
}

/** The macros of one name. */
export class Overloads {
  takesArguments: boolean = false;
  private readonly byArity: Map<number, Definitions> = new Map();

  add(macro: Macro, form: number): void {
    if (macro.arity !== NO_PARAMETERS) this.takesArguments = true;
    if (!this.byArity.has(macro.arity)) this.byArity.set(macro.arity, new Definitions());
    const definitions = this.byArity.get(macro.arity) as Definitions;
    definitions.macros.push(macro);
    definitions.forms.push(form);
  }

  /** The latest definition above `form`. Conditionals and `-undef` are ignored, as in efmt. */
  find(arity: number, form: number): Macro | null {
    return this.byArity.has(arity) ? (this.byArity.get(arity) as Definitions).latestAbove(form) : null;
  }
}

const UNDEFINED = new Overloads();

/** Every definition in a file, so that any form can be expanded without visiting those before it. */
export class MacroTable {
  private readonly byName: Map<string, Overloads> = new Map();

  /** `form` is the index of the defining form or `-include`. Add them in order. */
  add(macro: Macro, form: number): void {
    if (!this.byName.has(macro.name)) this.byName.set(macro.name, new Overloads());
    this.named(macro.name).add(macro, form);
  }

  named(name: string): Overloads {
    return this.byName.has(name) ? (this.byName.get(name) as Overloads) : UNDEFINED;
  }
}
