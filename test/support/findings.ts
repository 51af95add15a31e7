// A small project with faults, and what the tools of OTP 25 and rebar3 3.19 printed on it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT, scratchRepo } from './scratch.ts';

const FIXTURES = join(PROJECT_ROOT, 'test/fixtures/findings');

export const logPath = (name) => join(FIXTURES, 'logs', `${name}.log`);

export const PROJECT = Object.fromEntries(
  ['src/shop.app.src', 'src/shop.erl', 'src/cart.erl', 'include/shop.hrl'].map((path) => [
    path,
    readFileSync(join(FIXTURES, 'project', path), 'utf8'),
  ]),
);

/** The project before lines 19, 20 and 37 of src/shop.erl were written. */
export const BASE = {
  ...PROJECT,
  'src/shop.erl': PROJECT['src/shop.erl']
    .replace('    Unused = Count,\n    line({Count, "café"}).', '    line(Count).')
    .replace('mailer:send(Item)', 'Item'),
};

export function changedProject() {
  const repo = scratchRepo(BASE);
  repo.write('src/shop.erl', PROJECT['src/shop.erl']);
  return repo;
}

/** Each diagnostic of `changed --format json`, as `path:line:column code`. */
export function placesIn({ stdout }) {
  const { diagnostics } = JSON.parse(stdout);
  return diagnostics.map(
    ({ path, line, column, code }) => `${[path, line, column].filter(Boolean).join(':')} ${code}`,
  );
}
