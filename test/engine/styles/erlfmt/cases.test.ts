import { describe, expect, test } from 'vitest';
import { applyEdits, format } from '../../../../index.ts';
import { fixture, toCrlf } from '../../support.ts';

const cases = JSON.parse(fixture('erlfmt-cases.json').toString());

describe("erlfmt's own output", () => {
  test.each(cases)('$name', ({ name, input, output, width }) => {
    const run = (source) => format(source, { style: 'erlfmt', printWidth: width });
    const result = run(input);
    expect(result.text).toBe(output);
    expect(result.diagnostics.every(({ severity }) => severity === 'warning')).toBe(true);
    expect(result.diagnostics.length > 0).toBe(name.startsWith('unparsable'));
    expect(Buffer.from(applyEdits(input, result.edits)).toString()).toBe(output);
    expect(run(output).text).toBe(output);
    expect(run(`\ufeff${input}`).text).toBe(`\ufeff${output}`);
    // The CR before a line end in a string stays in it.
    const cutsString = output.split('\\n"').length > input.split('\\n"').length;
    if (input.includes('\n') && !cutsString) expect(run(toCrlf(input)).text).toBe(toCrlf(output));
  });
});
