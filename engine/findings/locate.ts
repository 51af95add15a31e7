// Which file of the repository a tool meant. It may have run in another folder or on another machine.

import { memoized } from '../basics/memoized.ts';
import { ABSOLUTE, joinPath } from '../syntax/headers/search.ts';
import type { ToolMessage } from './message.ts';

export interface Checkout {
  /** Every Erlang file, changed or not, so that a message is not pinned on a namesake. */
  readonly paths: Iterable<string>;
  /** The absolute path of the root, if there is a clone here. */
  readonly root?: string;
  /** The current folder from the root, with a final `/` unless it is the root. */
  readonly prefix?: string;
}

// rebar3 links or copies each application, ours or not, to _build/PROFILE/lib/NAME.
const BUILT = /^(?:.*\/)?_build\/[^/]+\/(?:extras|(?:lib|checkouts|plugins)\/(?<app>[^/]+))\/(?<rest>.+)/;
// The folder of a fetched or an installed application.
const FOREIGN_APP = /\/((deps|_checkouts)\/[^/]+|lib\/\w+-\d[\w.]*)\/$/;

/** By path from the root. Repeats are dropped: a header's warning comes with each module that includes it. */
export function messagesByPath(
  messages: readonly ToolMessage[],
  checkout: Checkout,
): Map<string, ToolMessage[]> {
  const locate = memoized(locator(checkout));
  const byPath = new Map<string, ToolMessage[]>();
  const seen = new Set<string>();
  for (const found of messages) {
    const paths = locate(found.file);
    const doubt = paths.length > 1 ? `\nThis may be about another file named ${found.file}.` : '';
    for (const path of paths) {
      const key = [path, found.line, found.column, found.message.replace(/\s/g, '')].join('\0');
      if (seen.has(key)) continue;
      seen.add(key);
      append(byPath, path, { ...found, message: found.message + doubt });
    }
  }
  return byPath;
}

function locator({ paths, root, prefix = '' }: Checkout): (printed: string) => string[] {
  const all = new Set(paths);
  const byName = new Map<string, string[]>();
  for (const path of all) append(byName, baseName(path), path);
  const top = root && normalised(root).replace(/\/?$/, '/');

  const firstOf = (...choices: string[]) => choices.filter((path) => all.has(path)).slice(0, 1);
  const endingIn = (tail: string) => {
    const found = (byName.get(baseName(tail)) ?? []).filter((path) => `/${path}`.endsWith(`/${tail}`));
    const near = found.filter((path) => path.startsWith(prefix));
    return near.length > 0 ? near : found;
  };
  const inApp = (app: string, rest: string) => {
    const resource = `src/${app}.app.src`;
    const homes = endingIn(resource).map((path) => path.slice(0, -resource.length));
    return homes.length > 0 ? homes.flatMap((home) => firstOf(home + rest)) : endingIn(`${app}/${rest}`);
  };
  const fromOtherRoot = (path: string) => {
    for (let cut = path.indexOf('/') + 1; cut > 0; cut = path.indexOf('/', cut) + 1) {
      const found = firstOf(prefix + path.slice(cut), path.slice(cut));
      if (found.length > 0) return FOREIGN_APP.test(path.slice(0, cut)) ? [] : found;
    }
    return [];
  };
  const fromAnyFolder = (path: string) => {
    const exact = firstOf(normalised(prefix + path), path);
    return exact.length > 0 ? exact : endingIn(path.replace(/^(\.\.\/)+/, ''));
  };

  return (printed) => {
    const path = normalised(printed);
    const inRoot = top && path.startsWith(top) ? path.slice(top.length) : undefined;
    const { app, rest } = BUILT.exec(inRoot ?? path)?.groups ?? {};
    if (rest) return app ? inApp(app, rest) : fromAnyFolder(rest);
    if (inRoot) return firstOf(inRoot);
    return ABSOLUTE.test(path) ? fromOtherRoot(path) : fromAnyFolder(path);
  };
}

/** With `/`, without `.`, and with `..` only at the start. */
function normalised(path: string): string {
  // Erlang prints a drive letter in lower case, and git in upper case.
  return joinPath('.', path.replaceAll('\\', '/')).replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function append<T>(lists: Map<string, T[]>, key: string, value: T): void {
  const list = lists.get(key) ?? [];
  list.push(value);
  lists.set(key, list);
}
