// All that the bot remembers is in hidden markers at the end of what it posts:
//
//   <!-- efmt-bot:suggestion:1 FINGERPRINT HEAD LINE -->
//   <!-- efmt-bot:reply:1 COMMENT_ID_OR_HEAD -->
//   <!-- efmt-bot:sweep:1 COMMIT_OR_STATE -->
//
// They stay on GitHub for good. A release may add fields at the end and raise the version, but the fields
// above keep their place and meaning, so that every release reads the markers of every other.
export type MarkerKind = 'suggestion' | 'reply' | 'sweep';

// Only at the very end, where no quoted code can be.
const MARKER = /<!-- efmt-bot:(\w+):\d+((?: \w+)+) -->\s*$/;

export function marker(kind: MarkerKind, ...fields: (string | number)[]): string {
  return `<!-- efmt-bot:${kind}:1 ${fields.join(' ')} -->`;
}

/** The fields of the marker that ends `body`. None if it has no marker of this kind. */
export function markerFields(kind: MarkerKind, body: string | null | undefined): string[] {
  const [, found, fields] = MARKER.exec(body ?? '') ?? [];
  return found === kind ? fields.trim().split(' ') : [];
}
