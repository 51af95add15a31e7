// Small programs that stand in for formatters. They run as real processes, found on PATH.
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { delimiter } from 'node:path';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';

/** A style that efmt never gives: two spaces after a comma. */
export const WIDE = "text.replace(/, *(?!\\n)/g, ',  ')";

/** Each program is an expression of `text`. It rewrites the file named last, or else filters. */
export function standIns(programs = { wide: WIDE }) {
  const folder = scratchFolder({ 'tmp/.keep': '' });
  for (const [name, expression] of Object.entries(programs)) {
    folder.write(`bin/${name}`, script(name, expression, folder.path('runs')));
    chmodSync(folder.path(`bin/${name}`), 0o755);
  }
  return {
    folder,
    env: { PATH: folder.path('bin') + delimiter + process.env.PATH, TMPDIR: folder.path('tmp') },
    runs: () =>
      existsSync(folder.path('runs')) ? folder.read('runs').trim().split('\n').map(JSON.parse) : [],
    leftovers: () => readdirSync(folder.path('tmp')).filter((name) => name !== '.keep'),
  };
}

function script(name, expression, log) {
  return `#!${process.execPath}
const fs = require('node:fs');
const args = process.argv.slice(2);
const file = args.findLast((arg) => fs.existsSync(arg));
const text = fs.readFileSync(file ?? 0, 'latin1');
const rebar = fs.existsSync('rebar.config') ? fs.readFileSync('rebar.config', 'utf8') : undefined;
const run = { name: '${name}', args, text, rebar, env: process.env, cwd: process.cwd() };
fs.appendFileSync(${JSON.stringify(log)}, JSON.stringify(run) + '\\n');
const fail = (message) => { console.error(message); process.exit(3); };
const pause = (ms) => { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms); };
const result = Buffer.from(${expression}, 'latin1');
if (file) fs.writeFileSync(file, result);
else process.stdout.write(result);
`;
}

export const OLD = 'old() ->\n  g(1,2),\n  ok.\n';
export const EDITED = 'old() ->\n  g(1,2),\n  g(3,4).\n';
export const EDITED_WIDE = 'old() ->\n  g(1,2),\n  g(3,  4).\n';

/** A repository with an edit to a.erl, whose settings name `formatter`. */
export function editedRepo({ formatter = '{command: [wide]}', programs, files = {}, allowed = true } = {}) {
  const tools = standIns(programs);
  const repo = scratchRepo({ '.efmt.yml': `formatter: ${formatter}\n`, 'a.erl': OLD, ...files });
  const bot = (args, env = {}) => repo.call(args, { env: { ...tools.env, ...env } });
  const git = (...args) => repo.run('git', args, { env: tools.env });
  if (allowed) bot(['allow']);
  repo.write('a.erl', EDITED);
  return { ...tools, repo, bot, git };
}
