// Another formatter's output, aligned with its input by token, as wanted gaps.

import { type Form, outline } from '../../syntax/outline.ts';
import { type TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import { detectEncoding, toBytes } from '../../text/encoding.ts';
import { diffLines } from '../../text/line-diff.ts';
import type { Gaps } from '../gaps/gaps.ts';

function spelling(tokens: Tokens, { first, last }: TokenRange): string {
  const texts: string[] = [];
  for (let at = first; at <= last; at++) texts.push(tokens.text(at).trimEnd());
  // Formatters are given LF, also inside strings.
  return texts.join('\0').replaceAll('\r\n', '\n');
}

function readForms(bytes: Uint8Array): { tokens: Tokens; forms: Form[]; spellings: string[] } {
  const tokens = new Tokens(toBytes(bytes), detectEncoding(bytes));
  const forms = outline(tokens);
  return { tokens, forms, spellings: forms.map((form) => spelling(tokens, form)) };
}

/** Whether `output` can be a formatter's version of `source`. */
export function sharesAForm(source: Uint8Array, output: Uint8Array): boolean {
  const theirs = new Set(readForms(output).spellings);
  return theirs.size > 0 && readForms(source).spellings.some((form) => theirs.has(form));
}

export class OtherLayout {
  private readonly theirs: Tokens;
  /** For each of our forms, theirs with the same tokens. */
  private readonly twins: (Form | undefined)[] = [];

  constructor(
    private readonly ours: Tokens,
    private readonly forms: readonly Form[],
    output: Uint8Array,
  ) {
    const { tokens, forms: theirForms, spellings } = readForms(output);
    this.theirs = tokens;
    const hunks = diffLines(
      forms.map((form) => spelling(ours, form)),
      spellings,
    );
    let shift = 0;
    let index = 0;
    for (const hunk of hunks) {
      for (; index < hunk.beforeStart; index++) this.twins[index] = theirForms[index + shift];
      index = hunk.beforeEnd;
      shift = hunk.afterEnd - hunk.beforeEnd;
    }
    for (; index < forms.length; index++) this.twins[index] = theirForms[index + shift];
  }

  /** Returns false, and asks for nothing, if the formatter changed the form's tokens. */
  layOutForm(form: Form, gaps: Gaps): boolean {
    const twin = this.twins[form.index];
    if (twin) this.copy({ first: form.first + 1, last: form.last }, twin.first + 1, gaps);
    else gaps.keep(form.first + 1, form.last);
    return twin !== undefined;
  }

  /** `stretch` lies above form `index`. It is found in their output through either of its neighbours. */
  layOutStretch(index: number, stretch: TokenRange, gaps: Gaps): void {
    const { ours, theirs } = this;
    const below = index === this.forms.length ? theirs.count : this.twins[index]?.first;
    const above = index === 0 ? -1 : this.twins[index - 1]?.last;
    const first =
      above !== undefined ? above + 1 : below !== undefined ? theirs.skipCommentsBack(below - 1) + 1 : -1;
    if (first < 0) return;
    const theirComments = { first, last: theirs.skipComments(first) - 1 };
    const ourComments = { first: stretch.first, last: stretch.last - 1 };
    if (spelling(theirs, theirComments) === spelling(ours, ourComments)) this.copy(stretch, first, gaps);
  }

  private copy(ourGaps: TokenRange, theirFirst: number, gaps: Gaps): void {
    for (let gap = ourGaps.first; gap <= ourGaps.last; gap++) {
      const theirGap = theirFirst + gap - ourGaps.first;
      const lines = this.theirs.gapText(theirGap).split('\n');
      const blanks = lines[lines.length - 1].replace(/[^ \t]/g, '');
      // Trailing blanks and form feeds that the formatter leaves are part of its style too.
      const above = lines.slice(0, -1).map((line) => line.replace(/[^ \t\f]/g, ''));
      const lineEnds = gaps.lineEndText(gap, above.length).split(/(?<=\n)/);
      gaps.setText(gap, above.map((line, i) => line + lineEnds[i]).join('') + blanks);
    }
  }
}
