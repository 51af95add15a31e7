// Consecutive constants form a group, whose bodies a style may line up.
import type { Form } from '../syntax/outline.ts';
import { Tok } from '../syntax/tokens/token-kind.ts';
import type { Tokens } from '../syntax/tokens/tokens.ts';

const COLUMNS_AROUND_NAME = '-define(, '.length;

export class ConstantGroup {
  readonly forms: Form[] = [];
  private longestName: number = 0;

  add(form: Form, nameLength: number): void {
    this.forms.push(form);
    this.longestName = Math.max(this.longestName, nameLength);
  }

  /** 0 for a constant that stands alone. */
  get bodyColumn(): number {
    return this.forms.length > 1 ? COLUMNS_AROUND_NAME + this.longestName : 0;
  }
}

/** Maps the index of each constant to its group. */
export function groupConstants(tokens: Tokens, forms: readonly Form[]): Map<number, ConstantGroup> {
  const groups = new Map<number, ConstantGroup>();
  for (let index = 0; index < forms.length; index++) {
    const form = forms[index];
    const define = form.define;
    if (!define || define.parameters || tokens.contains(form, Tok.Comment)) continue;
    const continues =
      groups.has(index - 1) && tokens.line[form.first] - tokens.endLine[forms[index - 1].last] <= 1;
    const group = continues ? (groups.get(index - 1) as ConstantGroup) : new ConstantGroup();
    // efmt measures names in bytes.
    group.add(form, tokens.end[define.name] - tokens.start[define.name]);
    groups.set(index, group);
  }
  return groups;
}
