// GitHub's OpenAPI description. Its package unpacks to 398 MB, so it is no dependency:
// the one file that is needed is fetched on first use and kept.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const VERSION = '24.0.0';
const MEMBER = 'package/generated/api.github.com.json';
const CACHE = fileURLToPath(new URL('../../../../node_modules/.cache/efmt-bot', import.meta.url));

export function loadDescription() {
  const path = join(CACHE, `openapi-${VERSION}.json`);
  if (!existsSync(path)) fetchDescription(path);
  return JSON.parse(readFileSync(path, 'utf8'), (_, value) => withPlainNulls(value));
}

function fetchDescription(path) {
  mkdirSync(CACHE, { recursive: true });
  const cwd = mkdtempSync(join(CACHE, 'fetch-'));
  try {
    execFileSync('npm', ['pack', `@octokit/openapi@${VERSION}`, '--pack-destination', cwd], {
      cwd,
      stdio: 'pipe',
    });
    execFileSync('tar', ['xzf', `octokit-openapi-${VERSION}.tgz`, MEMBER], { cwd });
    renameSync(join(cwd, MEMBER), path);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** OpenAPI's `nullable`, as JSON Schema says it. */
function withPlainNulls(value) {
  if (typeof value?.nullable !== 'boolean') return value;
  const { nullable, ...schema } = value;
  return nullable ? { anyOf: [{ type: 'null' }, schema] } : schema;
}
