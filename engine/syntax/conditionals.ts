// The compiler only scans a branch that it skips, so a valid file may hold anything there.
import { EngineProblems } from '../problems/engine.ts';
import type { Diagnostic } from '../problems/problem.ts';
import type { Form } from './outline.ts';
import type { Tokens } from './tokens/tokens.ts';

const OPENERS = ['if', 'ifdef', 'ifndef'];
/** Some build takes each branch of these. */
const TEST_MACRO = /^-\s*ifn?def\s*\(\s*(TEST|EUNIT)\s*\)/;

/** Makes a warning of a syntax error in a branch that may never be compiled. */
export function excuseIfConditional(
  fault: Diagnostic,
  tokens: Tokens,
  forms: readonly Form[],
  form: Form,
): Diagnostic {
  if (fault.code !== EngineProblems.syntax.code || fault.severity !== 'error') return fault;
  const open: Form[] = [];
  for (const above of forms.slice(0, form.index)) {
    if (OPENERS.includes(above.attribute)) open.push(above);
    else if (above.attribute === 'endif') open.pop();
  }
  const textOf = ({ first, last }: Form) => tokens.slice(tokens.start[first], tokens.end[last]);
  const guardsHeader = (opener: Form) =>
    opener.index === 0 && opener.attribute === 'ifndef' && forms[1].define !== null;
  if (open.every((opener) => guardsHeader(opener) || TEST_MACRO.test(textOf(opener)))) return fault;
  const message = `${fault.message}; the form is left alone, since its branch may never be compiled`;
  return { ...fault, message, severity: 'warning' };
}
