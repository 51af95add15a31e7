// The list of commits that `git blame` and GitHub's blame view look past.

export const IGNORE_REVS_PATH = '.git-blame-ignore-revs';

const FULL_HASH = /^(?:[0-9a-f]{40}|[0-9a-f]{64})(?=\s*(?:#|$))/i;

export function listedRevisions(file: Uint8Array | undefined): string[] {
  const lines = new TextDecoder().decode(file).split('\n');
  return lines.flatMap((line) => FULL_HASH.exec(line.trim())?.[0].toLowerCase() ?? []);
}

/** `file` with `commit` listed at its end. What it held stays byte for byte, and sets the line ends. */
export function withRevision(file: Uint8Array | undefined, commit: string): Uint8Array {
  if (file && listedRevisions(file).includes(commit)) return file;
  const old = file ?? new Uint8Array();
  const oldText = new TextDecoder().decode(old);
  const lineEnd = oldText.includes('\r\n') ? '\r\n' : '\n';
  const lead =
    oldText === '' ? ['# Commits that changed only formatting'] : oldText.endsWith('\n') ? [] : [''];
  const added = new TextEncoder().encode([...lead, commit, ''].join(lineEnd));
  const joined = new Uint8Array(old.length + added.length);
  joined.set(old);
  joined.set(added, old.length);
  return joined;
}
