// Installs the package with the real npm, outside the checkout, and uses it there.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as pulls from '../bot/service/fixtures.ts';
import { largeProject } from '../cli/fmt/samples.ts';
import { EDITED_WIDE, editedRepo } from '../local/formatters/stand-ins.ts';
import { publishCheckout } from '../support/checkout.ts';
import { testGitHub } from '../support/github/for-test.ts';
import { PROJECT_ROOT, Scratch, scratchFolder } from '../support/scratch.ts';
import {
  commit,
  expectEverywhere,
  OTHER_TIDY,
  OTHER_UNTIDY,
  shop,
  shopRepo,
  stage,
  TIDY,
  UNTIDY,
} from '../support/shop.ts';

const AWAIT_WORKER = fileURLToPath(new URL('await-worker.cjs', import.meta.url));

let home;
let source;

function folderIn(name) {
  mkdirSync(join(home, name));
  return new Scratch(join(home, name));
}

function succeed(folder, command, args, options = {}) {
  const { status, stdout, stderr } = folder.run(command, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

beforeAll(() => {
  home = realpathSync(mkdtempSync(join(tmpdir(), 'efmt-bot-test-')));
  source = publishCheckout(folderIn('source'));
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

const npm = (folder, ...args) =>
  succeed(folder, 'npm', [...args, '--no-audit', '--no-fund', '--prefer-offline']);

const SOURCES = {
  'a tarball': () => {
    npm(source, 'ci', '--ignore-scripts');
    return source.path(npm(source, 'pack', '--silent').trim());
  },
  'a git URL': () => `git+${pathToFileURL(source.dir)}`,
};

describe.each(Object.keys(SOURCES))('from %s', (name) => {
  let project;
  let installed;
  let bin;
  beforeAll(() => {
    project = folderIn(`installed from ${name}`);
    project.write('package.json', '{ "private": true, "type": "module" }');
    npm(project, 'install', SOURCES[name]());
    installed = new Scratch(project.path('node_modules/efmt-bot'));
    bin = project.path('node_modules/.bin/efmt-bot');
  });
  const ownFiles = () =>
    readdirSync(installed.dir, { recursive: true }).filter((path) => !path.startsWith('node_modules'));
  const bundles = () => ownFiles().filter((path) => /\.c?js$/.test(path));

  test('it holds the build and what that reads, and no more', () => {
    const others = ownFiles().filter(
      (path) => !/^dist\/[^/]+\.(c?js|bytecode)$/.test(path) && !path.startsWith('dist/types'),
    );
    expect(others.sort()).toEqual([
      'LICENSE',
      'README.md',
      'app.yml',
      'dist',
      'dist/THIRD-PARTY-NOTICES.txt',
      'dist/clean-merge.sh',
      'dist/efmt.wasm',
      'dist/erlfmt.wasm',
      'efmt.schema.json',
      'package.json',
    ]);
    expect(ownFiles().filter((path) => /types\/engine\/(styles|syntax|scope)/.test(path))).toEqual([]);
  });

  test('it depends on just the packages that it imports, and has the licences of those it bundles', () => {
    const code = bundles()
      .map((path) => installed.read(path))
      .join('\n');
    const named = (pattern) => [...new Set([...code.matchAll(pattern)].map(([, module]) => module))].sort();
    const imported = named(
      /(?:^import [^;]*?from |\bimport\(|createRequire\(import\.meta\.url\)\()"((?:@[^/]+\/)?[^."][^"/]*)/gm,
    ).filter((module) => !isBuiltin(module));
    expect(imported).toEqual(Object.keys(JSON.parse(installed.read('package.json')).dependencies));

    const notices = installed.read('dist/THIRD-PARTY-NOTICES.txt');
    const bundled = named(/^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)/gm);
    expect(bundled).toContain('yaml');
    expect(bundled.filter((module) => !notices.includes(`\n${module} `))).toEqual([]);
  });

  test('changed -w and the hook run, with settings', () => {
    const repo = shopRepo({ '.efmt.yml': "exclude: ['deps/**']\n" });
    repo.write('shop.erl', shop(UNTIDY));
    succeed(repo, bin, ['changed', '-w']);
    expect(repo.read('shop.erl')).toBe(shop(TIDY));

    succeed(repo, bin, ['install']);
    stage(repo, 'shop.erl', shop(TIDY, OTHER_UNTIDY));
    commit(repo);
    expectEverywhere(repo, shop(TIDY, OTHER_TIDY));
  });

  test('the hook runs another formatter', () => {
    const { repo, env } = editedRepo();
    succeed(repo, bin, ['install'], { env });
    commit(repo, ['-a'], { env });
    expectEverywhere(repo, EDITED_WIDE, 'a.erl');
  });

  test.each([[['fmt', '-w']], [['sweep', '--max-lines', '100000']]])('%j runs on worker threads', (args) => {
    const { files, contents } = largeProject();
    const repo = shopRepo(contents);
    const WORKER_PROOF = scratchFolder().path('proof');
    succeed(repo, process.execPath, ['--require', AWAIT_WORKER, bin, ...args], { env: { WORKER_PROOF } });
    expect(existsSync(WORKER_PROOF)).toBe(true);
    expect(files.filter((file) => repo.read(file.name) !== file.tidy).map((file) => file.name)).toEqual([]);
  });

  test('serve reviews a pull request', async () => {
    const github = await testGitHub();
    const repo = github.createRepo({ [pulls.PATH]: pulls.BASE });
    const service = await pulls.testService(github, { bin }).ready();
    github.webhooks.connect(service.webhookUrl);
    const pull = repo.openPull({ [pulls.PATH]: pulls.UNTIDY });
    await service.jobsDone(1);
    expect([pull.suggestions().length, await service.stop()]).toEqual([1, 0]);
  });

  test('a program that imports the library type-checks and runs', () => {
    const program = `
      import { applyEdits, type Diagnostic, EfmtError, format, formatChange, formatLines } from 'efmt-bot';
      const { text, edits } = formatChange(undefined, 'f()->1.\\n');
      const diagnostics: readonly Diagnostic[] = formatLines('f(.\\n', [{ first: 1, last: 1 }]).diagnostics;
      const bytes: Uint8Array = applyEdits('f()->1.\\n', edits);
      // @ts-expect-error: the types are not \`any\`
      const wrong: number = format(bytes).text;
      console.log(JSON.stringify([text, wrong, diagnostics[0].code, EfmtError.prototype instanceof Error]));`;
    project.write('use.ts', program);
    succeed(project, join(PROJECT_ROOT, 'node_modules/.bin/tsc'), [
      '--strict',
      '--module',
      'nodenext',
      'use.ts',
    ]);
    const printed = JSON.parse(succeed(project, process.execPath, ['use.js']));
    expect(printed).toEqual(['f() -> 1.\n', 'f() -> 1.\n', 'FMT-0001', true]);
  });
});
