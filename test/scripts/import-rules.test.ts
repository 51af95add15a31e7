import { expect, test } from 'vitest';
import { importFaults } from '../../scripts/lint/import-rules.ts';

const faultsIn = (files) =>
  importFaults(
    new Map(Object.entries(files).map(([path, target]) => [path, `import type { A } from '${target}';`])),
  );

test('a top-level folder imports only what the design lets it', () => {
  expect(faultsIn({ 'bot/a.ts': '../local/formatters/run.ts' })).toEqual([]);
  expect(faultsIn({ 'bot/a.ts': '../local/git/run.ts' })).toEqual([
    'bot/a.ts may not import local/git/run.ts',
  ]);
});

test('files of one folder may import each other, but no circle passes through a subfolder', () => {
  expect(faultsIn({ 'bot/a.ts': './b.ts', 'bot/b.ts': './a.ts' })).toEqual([]);
  expect(faultsIn({ 'bot/a.ts': './x/b.ts', 'bot/x/c.ts': '../a.ts' })).toEqual([
    'imports run in a circle: bot/x → bot/a.ts → bot/x',
  ]);
});
