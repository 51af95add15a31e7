// The flags that say where headers come from, for every command that formats local files.
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { HeaderFiles, HeaderOptions } from '../engine/types.ts';
import { withSlashes } from '../local/disk/disk.ts';
import { DEFAULT_CACHE_DIR, diskHeaderCache } from '../local/disk/header-cache.ts';
import { diskHeaders, installedLibDirs } from '../local/disk/headers.ts';
import { collect } from './arguments.ts';

/** Plain data, so it can be sent to a worker thread. Folders are relative to the current one. */
export interface HeaderFlags {
  readonly includeSearchDir?: readonly string[];
  readonly includeCacheDir?: string;
  readonly disableInclude?: boolean;
  readonly disableIncludeCache?: boolean;
}

/** The engine's `headers` option for a file, given the include folders that the project has for it. */
export type HeadersFor = (includeDirs: readonly string[]) => HeaderOptions | undefined;

export function addHeaderFlags(command: Command): Command {
  return command
    .option('-I, --include-search-dir <dir>', 'also look for headers here (repeatable)', collect)
    .option('--include-cache-dir <dir>', `keep parsed headers here (default: ${DEFAULT_CACHE_DIR})`)
    .option('--disable-include', 'never read headers')
    .option('--disable-include-cache', 'neither read nor write the cache of parsed headers');
}

export function headersFromFlags(
  root: string,
  flags: HeaderFlags,
  files: HeaderFiles = diskHeaders(root),
): HeadersFor {
  if (flags.disableInclude) return () => undefined;
  const searched = (flags.includeSearchDir ?? []).map((folder) => withSlashes(resolve(folder)));
  const cacheDir = flags.includeCacheDir ? resolve(flags.includeCacheDir) : resolve(root, DEFAULT_CACHE_DIR);
  const cache = flags.disableIncludeCache ? undefined : diskHeaderCache(cacheDir);
  let libDirs: readonly string[] | undefined;
  return (includeDirs) => ({
    files,
    cache,
    includeDirs: [...searched, ...includeDirs],
    // Most runs never look for OTP.
    get libDirs() {
      libDirs ??= installedLibDirs();
      return libDirs;
    },
  });
}
