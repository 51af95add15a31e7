// What reads as one block over several lines keeps one column, whatever happens to the code beside it:
// a comment continued below, comments lined up at the ends of lines, and a triple-quoted string.
import type { FileLayout } from '../../styles/file-layout.ts';
import type { Gaps } from '../../styles/gaps/gaps.ts';
import type { Form } from '../../syntax/outline.ts';
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import type { Touched } from '../change/touched.ts';
import { columnIn, indentationOf, paddingTo, widthOf } from '../shape/grid.ts';
import { continuesComment, inputColumn } from './comments.ts';

/** Whether this is a triple-quoted string whose closing quotes stand under its opening ones. */
export function isAlignedString(tokens: Tokens, token: number): boolean {
  const kind = tokens.kind[token];
  if ((kind !== Tok.String && kind !== Tok.Sigil) || tokens.line[token] === tokens.endLine[token])
    return false;
  const text = tokens.text(token);
  const closing = /^[ \t]*(?="""+$)/.exec(text.slice(text.lastIndexOf('\n') + 1));
  const offset = closing ? widthOf(closing[0]) - inputColumn(tokens, token) : -1;
  return offset === 0 || offset === text.indexOf('"');
}

/** Call it once `chosen` has the form and the stretch below it. */
export function keepColumns(file: FileLayout, form: Form, touched: Touched, chosen: Gaps): void {
  const keeper = new ColumnKeeper(file, touched, chosen);
  const { tokens } = file;
  for (let token = form.first + 1; token <= form.last + 1; token++) {
    if (tokens.lineEndsBefore(token) > 0 || file.off.has(token)) continue;
    if (tokens.kind[token] === Tok.Comment) keeper.keepComment(token);
    else if (token <= form.last && isAlignedString(tokens, token)) keeper.keepString(token);
  }
}

class ColumnKeeper {
  private readonly tokens: Tokens;

  constructor(
    private readonly file: FileLayout,
    private readonly touched: Touched,
    private readonly chosen: Gaps,
  ) {
    this.tokens = file.tokens;
  }

  /** `head` follows code on its line. */
  keepComment(head: number): void {
    const { tokens, touched, chosen } = this;
    const rest: number[] = [];
    for (let at = head + 1; continuesComment(tokens, at) && !this.file.off.has(at); at++) rest.push(at);
    if (rest.some((comment) => !touched.token(comment)) || this.linesUpWithOldComment(head)) this.hold(head);
    const column = this.column(head);
    for (const comment of rest) {
      const typed = indentationOf(tokens.gapText(comment));
      const blanks =
        column === inputColumn(tokens, head) ? typed : paddingTo(0, column, typed.includes('\t'));
      const text = chosen.text(comment);
      if (chosen.breaksAt(comment) === 1 && /^[\0-\x7f]*$/.test(text))
        chosen.setText(comment, text.slice(0, text.lastIndexOf('\n') + 1) + blanks);
    }
  }

  /** Its other lines cannot follow, so a line that would push it aside stays as it was typed. */
  keepString(token: number): void {
    if (this.hold(token)) return;
    let first = token;
    while (first > 0 && this.tokens.lineEndsBefore(first) === 0) first--;
    this.chosen.keep(first, token);
  }

  /** Puts the token back into the column that it was typed in, if there is room. */
  private hold(token: number): boolean {
    const { tokens, chosen } = this;
    const column = inputColumn(tokens, token);
    if (this.column(token) === column) return true;
    const from = tokens.columnAfterToken(this.column(token - 1), token - 1);
    if (from >= column || chosen.breaksAt(token) > 0) return false;
    chosen.setText(token, paddingTo(from, column, tokens.gapText(token).includes('\t')));
    return true;
  }

  private linesUpWithOldComment(comment: number): boolean {
    const { tokens, touched } = this;
    const { kind, line } = tokens;
    return [-1, 1].some((step) => {
      const beside = line[comment] + step;
      for (let at = comment + step; line[at] === line[comment] || line[at] === beside; at += step) {
        if (kind[at] !== Tok.Comment || touched.token(at)) continue;
        return inputColumn(tokens, at) === inputColumn(tokens, comment);
      }
      return false;
    });
  }

  private column(token: number): number {
    return columnIn(this.tokens, token, (gap) => this.chosen.text(gap));
  }
}
