// Where the code of a change may have been moved from.
import { withScratch } from '../basics/scratch.ts';
import { Baseline } from '../scope/change/baseline.ts';
import { Departed, type Donor } from '../scope/change/moves.ts';
import { FileLayout } from '../styles/file-layout.ts';
import { toInput } from '../text/encoding.ts';
import type { FormatOptions, Source } from '../types.ts';
import { scan } from './form-texts.ts';
import { openFile } from './open-file.ts';

/** Each file of a change asks about the same removed code. */
const indexes = new WeakMap<Uint8Array, Departed>();

function departedIn(source: Source): Departed {
  const known = typeof source === 'string' ? undefined : indexes.get(source);
  if (known) return known;
  const departed = withScratch(() => {
    const { tokens, forms, texts } = scan(source);
    return new Departed(tokens, forms, texts);
  });
  if (typeof source !== 'string') indexes.set(source, departed);
  return departed;
}

/** Reads `options.movedFrom` when first called. */
export function donorsOf(options: FormatOptions): () => readonly Donor[] {
  const donorOf = (source: Source): Donor => {
    let base: Baseline | undefined;
    const open = () => {
      // What switched formatting on for these forms stayed behind.
      const file = openFile(toInput(source), { ...options, defaultOff: false, requirePragma: false });
      return file instanceof FileLayout ? new Baseline(file) : undefined;
    };
    return { departed: departedIn(source), open: () => (base ??= open()) };
  };
  let donors: readonly Donor[] | undefined;
  return () => (donors ??= options.movedFrom?.().map(donorOf) ?? []);
}
