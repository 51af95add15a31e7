// Property lists, as rebar.config is made of.
import type { Term } from './terms.ts';

/** The `Value` of each `{key, Value}`. */
export function valuesOf(key: string, terms: readonly Term[]): Term[] {
  return terms.flatMap((term) =>
    term.kind === 'tuple' && term.items.length === 2 && isAtom(term.items[0], key) ? [term.items[1]] : [],
  );
}

/** `key` is short for `{key, true}`. */
export function isSet(key: string, options: readonly Term[]): boolean {
  return options.some((term) => isAtom(term, key)) || isAtom(valuesOf(key, options).at(0), 'true');
}

export function isAtom(term: Term | undefined, name: string): boolean {
  return term?.kind === 'atom' && term.value === name;
}

/** Nothing for a term that is no list or tuple. */
export function itemsOf(term: Term | undefined): Term[] {
  return term && 'items' in term ? term.items : [];
}
