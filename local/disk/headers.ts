import { realpathSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { memoized } from '../../engine/basics/memoized.ts';
import type { HeaderFiles } from '../../engine/types.ts';
import { diskReader, foldersIn, statOf, withSlashes } from './disk.ts';

/** Headers as they lie on disk. One that cannot be read counts as not found. */
export function diskHeaders(root: string): HeaderFiles {
  const read = diskReader(root);
  return {
    read(path) {
      try {
        return read(path);
      } catch {
        return undefined;
      }
    },
    folders: memoized((path) => foldersIn(resolve(root, path))),
  };
}

/** The folders of applications in `ERL_LIBS`, then that of the OTP whose `erl` is on PATH. Runs no program. */
export function installedLibDirs(): string[] {
  const listed = searchPath('ERL_LIBS').map((folder) => resolve(folder));
  const otp = installedOtp();
  return (otp ? [...listed, otp] : listed).map(withSlashes);
}

/** OTP's own `lib` folder. */
export function installedOtp(): string | undefined {
  const name = process.platform === 'win32' ? 'erl.exe' : 'erl';
  for (const folder of searchPath('PATH')) {
    const program = resolve(folder, name);
    if (!statOf(program)?.isFile()) continue;
    // ROOT/bin/erl, usually reached through a link. A version manager's shim leads to no OTP.
    const lib = join(dirname(realpathSync(program)), '..', 'lib');
    const found = [join(lib, 'erlang', 'lib'), lib].find(holdsStdlib);
    if (found) return found;
  }
  return undefined;
}

function holdsStdlib(folder: string): boolean {
  return foldersIn(folder).some((name) => /^stdlib(-|$)/.test(name));
}

function searchPath(variable: string): string[] {
  return (process.env[variable] ?? '').split(delimiter).filter(Boolean);
}
