// tsc declares every file of the engine. Only those that the library's own declarations lead to are kept.
import { readdirSync, readFileSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const TYPES = 'dist/types';

const needed = new Set([join(TYPES, 'index.d.ts')]);
for (const file of needed) {
  for (const [, module] of readFileSync(file, 'utf8').matchAll(/["'](\.[^"']*)\.ts["']/g)) {
    needed.add(join(dirname(file), `${module}.d.ts`));
  }
}

// In reverse order, a folder comes after what it holds.
for (const name of readdirSync(TYPES, { recursive: true }).sort().reverse()) {
  const path = join(TYPES, name);
  if (statSync(path).isFile()) {
    if (!needed.has(path)) rmSync(path);
  } else if (readdirSync(path).length === 0) rmdirSync(path);
}
