// efmt.schema.json and docs/settings.md must say what the reader does.
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { readSettings } from '../../../engine/settings/read-settings.ts';
import { DEFAULT_SETTINGS, FORMATTER_PRESETS } from '../../../engine/settings/settings.ts';
import { PROJECT_ROOT } from '../../support/scratch.ts';

const schema = JSON.parse(readFileSync(`${PROJECT_ROOT}/efmt.schema.json`, 'utf8'));
const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

const entriesOf = (node, path = []) => [
  { path, node },
  ...Object.entries(node.properties ?? {}).flatMap(([key, inner]) => entriesOf(inner, [...path, key])),
];
const entries = entriesOf(schema);
const leaves = entries.filter(({ node }) => !node.properties);

const nested = (path, value) => path.reduceRight((inner, key) => ({ [key]: inner }), value);
const read = (value) => readSettings(Buffer.from(JSON.stringify(value)));

function isRead(value) {
  try {
    return Boolean(read(value));
  } catch (error) {
    if (error.name !== 'EfmtError') throw error;
    return false;
  }
}

const WORDS = ['', ' ', 'a', 'a, b', 'neutral', 'failure', ...FORMATTER_PRESETS];
const COMMANDS = [null, 'a', [], ['a', '-b'], [1], ['']].map((command) => ({ command }));
const STYLES = [null, 'efmt', 'erlfmt', 'emacs'].map((style) => ({ style }));
const SINGLE = [null, true, false, -1, 0, 1, 1.5, {}, { other: 1 }, [], ...WORDS, ...COMMANDS, ...STYLES];
const VALUES = [...SINGLE, ...SINGLE.map((value) => [value])];

test('both accept the same values for each key', () => {
  const files = entries.flatMap(({ path }) => VALUES.map((value) => nested(path, value)));
  expect(files.filter((file) => isValid(file) !== isRead(file))).toEqual([]);
});

test('both know the same keys', () => {
  for (const { path, node } of entries.filter(({ node }) => node.properties)) {
    const keys = Object.keys(node.properties).join(', ');
    expect(() => read(nested(path, { zzz: 1 }))).toThrow(new RegExp(`the keys here are ${keys}$`));
  }
});

test('both have the same defaults', () => {
  for (const { path, node } of leaves) {
    expect(read(nested(path, node.default ?? null))).toEqual(DEFAULT_SETTINGS);
  }
});

test('the manual has each key with its default', () => {
  const manual = readFileSync(`${PROJECT_ROOT}/docs/settings.md`, 'utf8');
  for (const { path, node } of leaves) {
    expect(manual).toContain(`| \`${path.join('.')}\` | ${'default' in node ? `\`${node.default}\` |` : ''}`);
  }
});
