// Commits the built Action to a branch of its own, from which it runs with no install and no build.
// It leaves the index and the checked-out branch alone, and pushes nothing.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { program } from 'commander';
import { installedFolders } from './packages.ts';

/** What `review` and `sweep-pr` load from node_modules. The rest is bundled, or only the App's. */
const PACKAGES = ['@octokit/rest', 'execa', 'undici'];
const FILES = ['action.yml', 'scripts/action/main.mjs', 'LICENSE', 'dist'];
/** Types, source maps, and V8's caches, which fit only the Node that made them. */
const UNUSED = /(\.d\.[cm]?ts|\.map|\.bytecode|^dist[\\/]types|(?<!licen[cs]e)\.md)$/i;
const TRAILER = 'Built-from';

program
  .name('npm run release-action --')
  .argument('[branch]', 'the branch that holds the releases', 'action')
  .action(release)
  .parse();

function release(branch: string): void {
  const ref = `refs/heads/${branch}`;
  if (!succeeds('check-ref-format', ref)) program.error(`"${branch}" is not a branch name.`);
  if (git('status', '--porcelain', '--untracked-files=no')) {
    program.error('Commit or stash your changes first: a release says which commit it was built from.');
  }
  const tips = [ref, `refs/remotes/origin/${branch}`].map(tipOf).filter((tip) => tip !== undefined);
  if (tips.some((tip) => !git('log', '-1', `--format=%(trailers:key=${TRAILER})`, tip))) {
    program.error(`The branch ${branch} holds something other than releases. Name another.`);
  }
  // Following origin's tip too lets every release be pushed without force.
  const parents = tips.length > 0 ? git('merge-base', '--independent', ...tips).split('\n') : [];
  const folders = installedFolders(PACKAGES, (message) => program.error(message));

  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
  const message = `Release the built Action\n\n${TRAILER}: ${git('rev-parse', 'HEAD')}`;
  const parentFlags = parents.flatMap((parent) => ['-p', parent]);
  const commit = git('commit-tree', writeTree([...FILES, ...folders]), ...parentFlags, '-m', message);
  git('branch', '--force', '--', branch, commit);
  console.log(`Publish it:          git push origin ${branch}`);
  console.log(`Then, in a workflow: uses: OWNER/efmt-bot@${commit}`);
}

function writeTree(paths: readonly string[]): string {
  const scratch = mkdtempSync(join(tmpdir(), 'efmt-bot-release-'));
  try {
    const tree = join(scratch, 'tree');
    for (const path of paths) {
      cpSync(path, join(tree, path), {
        recursive: true,
        dereference: true,
        filter: (from) => !UNUSED.test(from),
      });
    }
    const { name, version, license, type } = JSON.parse(readFileSync('package.json', 'utf8'));
    writeFileSync(
      join(tree, 'package.json'),
      `${JSON.stringify({ name, version, license, type }, null, 2)}\n`,
    );
    // No checkout may convert line ends.
    writeFileSync(join(tree, '.gitattributes'), '* -text\n');
    const env = {
      ...process.env,
      GIT_DIR: git('rev-parse', '--absolute-git-dir'),
      GIT_WORK_TREE: tree,
      GIT_INDEX_FILE: join(scratch, 'index'),
    };
    execFileSync('git', ['add', '--all', '--force'], { cwd: tree, env });
    return execFileSync('git', ['write-tree'], { env, encoding: 'utf8' }).trim();
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function tipOf(ref: string): string | undefined {
  return succeeds('show-ref', '--verify', '--quiet', ref) ? git('rev-parse', ref) : undefined;
}

function git(...args: string[]): string {
  return execFileSync('git', args, { encoding: 'utf8' }).trim();
}

function succeeds(...args: string[]): boolean {
  try {
    git(...args);
    return true;
  } catch {
    return false;
  }
}
