import type { PostedSuggestion, Suggestion } from './comments.ts';

type Test = (posted: PostedSuggestion, wanted: Suggestion) => boolean;

/** Pairs wanted suggestions with posted ones, one to one, since a file can have the same fault twice. */
export function reconcile(
  wanted: readonly Suggestion[],
  posted: readonly PostedSuggestion[],
  headSha: string,
) {
  const unpaired = new Map<string, PostedSuggestion[]>();
  for (const comment of posted) {
    unpaired.set(comment.fingerprint, [...(unpaired.get(comment.fingerprint) ?? []), comment]);
  }
  const bestFirst: Test[] = [
    (comment, { line }) => comment.headSha === headSha && comment.originalLine === line,
    (comment, { line }) => comment.line === line,
    (comment) => comment.line !== undefined,
    () => true,
  ];
  const pairs = new Map<Suggestion, PostedSuggestion>();
  for (const matches of bestFirst) {
    for (const suggestion of wanted) {
      const candidates = pairs.has(suggestion) ? [] : (unpaired.get(suggestion.fingerprint) ?? []);
      const index = candidates.findIndex((comment) => matches(comment, suggestion));
      if (index >= 0) pairs.set(suggestion, candidates.splice(index, 1)[0]);
    }
  }
  return {
    fresh: wanted.filter((suggestion) => !pairs.has(suggestion)),
    pairs,
    stale: [...unpaired.values()].flat(),
  };
}
