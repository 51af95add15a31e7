import { describe, expect, test } from 'vitest';
import { applyEdits, format } from '../../../../index.ts';
import { fixture, formatted, toCrlf } from '../../support.ts';

const cases = JSON.parse(fixture('style-cases.json').toString());

describe("efmt's own output", () => {
  test.each(cases)('$name', ({ input, output }) => {
    expect(formatted(input)).toBe(output);
    expect(formatted(`\ufeff${input}`)).toBe(`\ufeff${output}`);
    expect(Buffer.from(applyEdits(input, format(input).edits)).toString()).toBe(output);
    if (input.includes('\n') && !input.includes('\r')) expect(formatted(toCrlf(input))).toBe(toCrlf(output));
  });
});
