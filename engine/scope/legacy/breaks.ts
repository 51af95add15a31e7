// Which line breaks of a legacy form may become the wanted ones. A construct takes all of its own or
// none, since half of efmt's layout is nobody's.
import type { FileLayout } from '../../styles/file-layout.ts';
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { Touched } from '../change/touched.ts';
import { type Construct, isBlock, isList } from '../shape/constructs.ts';
import type { FormShape } from '../shape/shape.ts';
import type { Habits } from './habits.ts';

interface Breaks {
  readonly differing: number[];
  /** Whether old lines already follow the construct's rule. */
  hasOldBreak: boolean;
}

/** Returns the gaps that gain or lose their line break. */
export function chooseBreaks(
  file: FileLayout,
  shape: FormShape,
  touched: Touched,
  habits: Habits,
): Set<number> {
  const { form, typed, wanted, constructs } = shape;
  const isRewritten = (gap: number) => touched.rewritten({ first: gap - 1, last: gap });
  const byOwner = new Map<Construct, Breaks>();
  for (let gap = form.first + 1; gap <= form.last; gap++) {
    if (file.tokens.kind[gap] === Tok.Comment || !(typed.startsLine(gap) || wanted.startsLine(gap))) continue;
    const owner = constructs.owner(gap);
    const breaks = byOwner.get(owner) ?? { differing: [], hasOldBreak: false };
    byOwner.set(owner, breaks);
    if (typed.startsLine(gap) !== wanted.startsLine(gap)) breaks.differing.push(gap);
    else breaks.hasOldBreak ||= !isRewritten(gap);
  }
  const flipped = new Set<number>();
  for (const [owner, { differing, hasOldBreak }] of byOwner) {
    // efmt breaks brackets so as to align their content, which a file that hangs it never does.
    if (
      habits.hangsBlocks &&
      file.style.alignsBrackets &&
      !isBlock(isList(owner) ? (owner.parent ?? owner) : owner)
    )
      continue;
    if (!differing.every(isRewritten) || !(hasOldBreak || touched.rewritten(owner))) continue;
    for (const gap of differing) flipped.add(gap);
  }
  return flipped.size === 0 || keepsFinalLayout(file, shape, flipped) ? flipped : new Set();
}

/** Rule 5. efmt decides by which tokens share a line, so some of its breaks without the others can mislead it. */
function keepsFinalLayout(file: FileLayout, { form }: FormShape, flipped: ReadonlySet<number>): boolean {
  const { wanted, style } = file;
  if (!style.tryLayout) return true;
  const assuming = {
    breaksAt: (gap: number) => (flipped.has(gap) ? wanted.breaksAt(gap) : file.tokens.lineEndsBefore(gap)),
  };
  const outcome = style.tryLayout(form, { assuming });
  for (let gap = form.first + 1; gap <= form.last; gap++)
    if (outcome?.text(gap) !== wanted.text(gap)) return false;
  return true;
}
