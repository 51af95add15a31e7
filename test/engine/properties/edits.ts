import fc from 'fast-check';
import { program } from './programs.ts';

/** Each keeps a program valid, wherever it finds something to replace. Strings are safe to replace in. */
const REPLACEMENTS = [
  [/\b(?:ok|error)\b(?=\s*[,}\]);.]|\()/g, ['renamed_and_longer', 'o']],
  [/\b(?:X|State)\b/g, ['NewState', 'Y']],
  [/\bLONGER\b/g, ['B', 'MUCH_LONGER']],
  [/(?<=\bbegin|\btry|\bmaybe)\s/g, ['\nadded( 1,\n2),\n', ' case a of\nb->c;d->e end, ']],
  [/(?<=\bof|\breceive)\s/g, ['\n {added,1}->\nx,y;\n', ' added->1; ']],
  [/,/g, [',\n', '  ,', ', % why\n', ',\n\n\n']],
  [/(?<!%.*)\n\s*(?![^\n]*lines")(?=[^%\s])/g, [' ', '\n      ', '\n\t']],
];

const edit = fc
  .tuple(fc.constantFrom(...REPLACEMENTS), fc.nat(), fc.nat())
  .map(([[pattern, texts], place, choice]) => (source) => {
    const matches = [...source.matchAll(pattern)];
    if (matches.length === 0) return source;
    const { index, 0: found } = matches[place % matches.length];
    return source.slice(0, index) + texts[choice % texts.length] + source.slice(index + found.length);
  });

/** Splits after each line that ends a form. */
const intoForms = (source) => source.split(/(?<=(?<!\.)\.(?: +% tail)?\n)/);

const formEdit = fc
  .tuple(fc.nat(), fc.nat(1), fc.oneof(fc.constant(''), program))
  .map(([place, removed, added]) => (source) => {
    const parts = intoForms(source);
    return parts.toSpliced(place % parts.length, removed, added).join('');
  });

/** A function from a program to an edited one. */
export const change = fc
  .array(fc.oneof({ weight: 3, arbitrary: edit }, formEdit), { minLength: 1, maxLength: 4 })
  .map((edits) => (source) => edits.reduce((text, apply) => apply(text), source));
