import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { importFaults, SOURCE_ROOTS } from './import-rules.ts';

const filesOf = (root: string) =>
  root.endsWith('.ts')
    ? [root]
    : readdirSync(root, { recursive: true, encoding: 'utf8' }).map(
        (name) => `${root}/${name.replaceAll('\\', '/')}`,
      );

const paths = SOURCE_ROOTS.filter(existsSync)
  .flatMap(filesOf)
  .filter((path) => path.endsWith('.ts'));
const faults = importFaults(new Map(paths.map((path) => [path, readFileSync(path, 'utf8')])));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
