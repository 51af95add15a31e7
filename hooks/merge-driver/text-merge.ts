// Three-way merges of text, all done by git.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../engine/text/encoding.ts';
import { withTemporaryFolder } from '../../local/disk/temporary.ts';
import { Git, gitFailure } from '../../local/git/run.ts';

/** In the order in which `git merge-file` takes them. */
export const SIDES = ['ours', 'base', 'theirs'] as const;

export type Side = (typeof SIDES)[number];
export type Party = Exclude<Side, 'base'>;
export type Sides<T> = Readonly<Record<Side, T>>;

/** One character per byte, so that any encoding passes through unharmed. */
export type ByteText = string;

export interface Merged {
  readonly text: ByteText;
  readonly isClean: boolean;
}

export interface Markers {
  readonly size: number;
  readonly labels: Sides<string>;
}

export const toText = (bytes: Uint8Array): ByteText => decode(bytes, 'latin1');
export const toBytes = (text: ByteText): Buffer => Buffer.from(text, 'latin1');

export function mapSides<T, U>({ base, ours, theirs }: Sides<T>, map: (side: T) => U): Sides<U> {
  return { base: map(base), ours: map(ours), theirs: map(theirs) };
}

/** Conflicts come in the user's `merge.conflictStyle`. */
export function mergeWithMarkers(sides: Sides<ByteText>, { size, labels }: Markers): Merged {
  const labelling = SIDES.flatMap((side) => ['-L', labels[side]]);
  return mergeFile(sides, ['merge-file', `--marker-size=${size}`, ...labelling]);
}

/** Every conflict goes to one side. */
export function mergeFavouring(sides: Sides<ByteText>, favoured: Party): ByteText {
  return mergeFile(sides, ['merge-file', `--${favoured}`]).text;
}

const TRIAL_MARKER_SIZE = 97;
const TRIAL_CONFLICT = new RegExp(`^<{${TRIAL_MARKER_SIZE}}.*([^]*?)^>{${TRIAL_MARKER_SIZE}}`, 'gm');

/** `disputed` is how much code is in conflict, whitespace aside. */
export function tryMerge(sides: Sides<ByteText>): Merged & { readonly disputed: number } {
  const { base, ours, theirs } = sides;
  if (base === ours) return { text: theirs, isClean: true, disputed: 0 };
  if (base === theirs || ours === theirs) return { text: ours, isClean: true, disputed: 0 };
  const command = ['-c', 'merge.conflictStyle=merge', 'merge-file', `--marker-size=${TRIAL_MARKER_SIZE}`];
  const merged = mergeFile(sides, command);
  const conflicts = [...merged.text.matchAll(TRIAL_CONFLICT)].map((match) => match[1]).join('');
  return {
    ...merged,
    disputed: withoutBlanks(conflicts.replaceAll('='.repeat(TRIAL_MARKER_SIZE), '')).length,
  };
}

export function withoutBlanks(text: ByteText): ByteText {
  return text.replace(/[ \t\r\n\f]+/g, '');
}

function mergeFile(sides: Sides<ByteText>, command: readonly string[]): Merged {
  return withTemporaryFolder((folder) => {
    const paths = SIDES.map((side) => {
      writeFileSync(join(folder, side), toBytes(sides[side]));
      return join(folder, side);
    });
    const { status, stdout, stderr } = new Git(process.cwd()).attempt([...command, '--stdout', ...paths]);
    // Up to 127, the status counts conflicts.
    if (status === null || status > 127) throw gitFailure(['merge-file'], stderr);
    return { text: toText(stdout), isClean: status === 0 };
  });
}
