// The source of the installed OTP, and repositories in which it is a change.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { splitLines } from '../../engine/text/line-diff.ts';
import { scratchRepo } from '../support/scratch.ts';

/** A template that leex fills in, and no Erlang. */
const TEMPLATE = /leexinc\.hrl$/;

export const libDir = execFileSync('erl', [
  '-noshell',
  '-eval',
  'io:put_chars(code:lib_dir()), halt().',
]).toString();

export const paths = readdirSync(libDir, { recursive: true }).filter(
  (path) => /\.[eh]rl$/.test(path) && !TEMPLATE.test(path),
);

export const original = (path) => readFileSync(join(libDir, path));

export const eachFile = (content) => Object.fromEntries(paths.map((path) => [path, content(path)]));

/** The base lacks some lines and has others in another spelling, so its forms parse in part. */
export function repoWithEdits(settings = {}) {
  const earlier = (path) =>
    splitLines(original(path))
      .filter((_, at) => at % 97 > 2)
      .map((line, at) => `${at % 23 < 3 ? line.replace(/[A-Z]\w*/, 'Earlier') : line}\n`);
  const repo = scratchRepo({
    ...settings,
    ...eachFile((path) => Buffer.from(earlier(path).join(''), 'latin1')),
  });
  for (const path of paths) repo.write(path, original(path));
  return repo;
}

/** Runs a command that must change most files, and again to no effect. Returns its diagnostics. */
export function formatTwice(folder, command) {
  expect(paths.length).toBeGreaterThan(500);
  const first = folder.efmtBot(command);
  expect(first.status).toBe(0);
  const result = eachFile((path) => folder.read(path, 'latin1'));
  const changed = paths.filter((path) => result[path] !== original(path).toString('latin1'));
  expect(changed.length).toBeGreaterThan(paths.length * 0.8);

  expect(folder.efmtBot(command).status).toBe(0);
  expect(paths.filter((path) => folder.read(path, 'latin1') !== result[path])).toEqual([]);
  return first.stderr.match(/.*FMT-.*/g) ?? [];
}
