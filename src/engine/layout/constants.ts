// Consecutive constants form a group whose bodies are aligned.
import { containsToken, type Form } from '../syntax/outline.ts';
import { Tok } from '../syntax/token-kind.ts';
import type { Tokens } from '../syntax/tokens.ts';

const COLUMNS_AROUND_NAME = '-define(, '.length;

export interface ConstantGroup {
  readonly forms: Form[];
  /** 0 for a constant that stands alone. */
  bodyColumn: number;
}

/** Maps the index of each constant to its group. */
export function groupConstants(tokens: Tokens, forms: readonly Form[]): Map<number, ConstantGroup> {
  const groups = new Map<number, ConstantGroup>();
  let longestName = 0;
  for (const form of forms) {
    const { define, index } = form;
    if (!define || define.parameters || containsToken(tokens, form, (kind) => kind === Tok.Comment)) continue;
    const above = groups.get(index - 1);
    const continues = above && tokens.line[form.first] - tokens.endLine[forms[index - 1].last] <= 1;
    const group = continues ? above : { forms: [], bodyColumn: 0 };
    // efmt measures names in bytes.
    longestName = Math.max(continues ? longestName : 0, tokens.end[define.name] - tokens.start[define.name]);
    if (group.forms.push(form) > 1) group.bodyColumn = COLUMNS_AROUND_NAME + longestName;
    groups.set(index, group);
  }
  return groups;
}
