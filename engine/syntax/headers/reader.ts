import { MAX_FILE_BYTES, MAX_HEADERS } from '../../problems/limits.ts';
import { detectEncoding, type Input, toBytes, toInput } from '../../text/encoding.ts';
import type { FormatOptions, HeaderCache, HeaderOptions } from '../../types.ts';
import { outline } from '../outline.ts';
import { Tokens } from '../tokens/tokens.ts';
import { type Headers, isInclude } from './file-macros.ts';
import { headerPaths, type Include } from './search.ts';

/** Finds and reads the headers of one file. */
export class HeaderReader implements Headers {
  /** The headers that were wanted and not found, or not looked for. */
  readonly missing = new Set<string>();
  private readonly options: HeaderOptions | undefined;
  /** From the file itself to the header being read. */
  private readonly trail: string[];
  private readonly entered: Set<string>;
  private searches = 0;

  constructor({ path = 'stdin', headers }: FormatOptions) {
    this.options = headers;
    this.trail = [path];
    this.entered = new Set([path]);
  }

  enter(name: string, isLibrary: boolean): Tokens | null {
    const header = this.enterUnscanned({ name, library: isLibrary });
    return header ? new Tokens(header.bytes, header.encoding) : null;
  }

  enterUnscanned(include: Include): Input | undefined {
    const { options } = this;
    const header = options && this.searches++ < MAX_HEADERS ? this.find(include, options) : undefined;
    if (!header) this.missing.add(include.name);
    if (!header || this.entered.has(header.path)) return undefined;
    this.entered.add(header.path);
    this.trail.push(header.path);
    return options?.cache ? toInput(cachedDirectives(header.bytes, options.cache)) : toInput(header.bytes);
  }

  leave(): void {
    this.trail.pop();
  }

  anyMissing(): boolean {
    return this.missing.size > 0;
  }

  private find(include: Include, options: HeaderOptions) {
    const { trail } = this;
    const tried = new Set<string>();
    for (const path of headerPaths(include, trail[trail.length - 1], trail[0], options)) {
      const bytes = tried.has(path) ? undefined : options.files.read(path);
      if (bytes && bytes.length <= MAX_FILE_BYTES) return { path, bytes };
      tried.add(path);
    }
    return undefined;
  }
}

/** A cache entry is the header cut down to its directives, so it does not depend on our own data structures. */
function cachedDirectives(header: Uint8Array, cache: HeaderCache): string {
  const known = cache.get(header);
  if (known !== undefined) return known;
  const tokens = new Tokens(toBytes(header), detectEncoding(header));
  const entry = outline(tokens)
    .filter((form) => form.define || isInclude(form))
    .map(({ first, last }) => `${tokens.slice(tokens.start[first], tokens.end[last])}\n`)
    .join('');
  cache.set(header, entry);
  return entry;
}
