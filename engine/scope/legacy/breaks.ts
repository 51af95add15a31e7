// Which line breaks of a legacy form may become the wanted ones. A construct takes all of its own or
// none, since half of a style's layout is nobody's.
import type { FileLayout } from '../../styles/file-layout.ts';
import { isCloser, Tok } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import { sameBytes } from '../../text/encoding.ts';
import type { Touched } from '../change/touched.ts';
import { type Construct, isBlock, isList } from '../shape/constructs.ts';
import type { FormShape } from '../shape/shape.ts';
import { isAlignedString } from './columns.ts';
import type { Habits } from './habits.ts';

interface Breaks {
  readonly differing: number[];
  /** Whether old lines already follow the construct's rule. */
  hasOldBreak: boolean;
}

/** Returns the gaps that gain or lose their line break. `spared` constructs keep the author's. */
export function chooseBreaks(
  file: FileLayout,
  shape: FormShape,
  touched: Touched,
  habits: Habits,
  spared: ReadonlySet<Construct>,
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
    // A file that hangs the content of brackets has no use for breaks that are meant to align it.
    if (habits.hangsBlocks && file.style.alignsBrackets && !isBlock(whole(owner))) continue;
    if (!differing.every(isRewritten) || !(hasOldBreak || touched.rewritten(owner))) continue;
    // Where content hangs, the closing bracket would have to follow the opening one's break.
    const isHalfOld =
      isCloser(file.tokens.kind[owner.last]) && typed.startsLine(owner.last) && !touched.token(owner.last);
    if (isHalfOld && !file.style.alignsBrackets && !isList(owner) && constructs.owner(owner.last) === owner)
      continue;
    if (spared.has(owner) || differing.some((gap) => isAlignedString(file.tokens, gap))) continue;
    if (file.rewrites.has(form.index) && endsInComment(file.tokens, whole(owner))) continue;
    for (const gap of differing) flipped.add(gap);
  }
  return flipped.size === 0 || keepsFinalLayout(file, shape, flipped) ? flipped : new Set();
}

/** A list with its brackets. */
const whole = (owner: Construct) => (isList(owner) ? (owner.parent ?? owner) : owner);

/** A style that would move such a comment inside breaks the construct for it, but here the comment stays. */
function endsInComment({ kind, line }: Tokens, { first, last }: Construct): boolean {
  let at = last;
  while (line[at + 1] === line[last] && kind[at + 1] !== Tok.EndOfInput) at++;
  return kind[at] === Tok.Comment && line[first] < line[last];
}

/** Rule 5. A style decides by which tokens share a line, so some of its breaks without the others can mislead it. */
function keepsFinalLayout(file: FileLayout, { form }: FormShape, flipped: ReadonlySet<number>): boolean {
  const { wanted, style } = file;
  if (!style.tryLayout) return true;
  const assuming = {
    breaksAt: (gap: number) => (flipped.has(gap) ? wanted.breaksAt(gap) : file.tokens.lineEndsBefore(gap)),
  };
  const outcome = style.tryLayout(form, { assuming });
  for (let gap = form.first + 1; gap <= form.last; gap++)
    if (outcome?.text(gap) !== wanted.text(gap)) return false;
  // Where a comment ends up depends on what else is on its line.
  const [tried, rewrite] = [outcome?.rewrites[0], file.rewrites.get(form.index)];
  return tried && rewrite ? sameBytes(tried.bytes, rewrite.bytes) : tried === rewrite;
}
