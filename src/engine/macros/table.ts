import { partitionPoint } from '../partition-point.ts';
import type { Macro } from './definition.ts';

/** The arity under which a macro without a parameter list is kept. */
export const NO_PARAMETERS = -1;

export const END_OF_FILE = 2 ** 30;

interface Definition {
  readonly macro: Macro;
  readonly form: number;
}

/** Every definition in a file, so that any form can be expanded without visiting those before it. */
export class MacroTable {
  private readonly byName = new Map<string, Map<number, Definition[]>>();

  /** `form` is the index of the defining form or `-include`. Add them in order. */
  add(macro: Macro, form: number): void {
    const byArity = this.byName.get(macro.name) ?? new Map<number, Definition[]>();
    this.byName.set(macro.name, byArity);
    const arity = macro.parameters?.length ?? NO_PARAMETERS;
    const definitions = byArity.get(arity) ?? [];
    byArity.set(arity, definitions);
    definitions.push({ macro, form });
  }

  takesArguments(name: string): boolean {
    const byArity = this.byName.get(name);
    return byArity !== undefined && byArity.size > (byArity.has(NO_PARAMETERS) ? 1 : 0);
  }

  /** The latest definition above `form`. Conditionals and `-undef` are ignored, as in efmt. */
  find(name: string, arity: number, form: number): Macro | undefined {
    const definitions = this.byName.get(name)?.get(arity);
    if (!definitions) return undefined;
    const above = partitionPoint(definitions.length, (at) => definitions[at].form < form);
    return above > 0 ? definitions[above - 1].macro : undefined;
  }
}
