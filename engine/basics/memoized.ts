/** Calls `compute` once for each key. A failure is remembered too, and the same error thrown again. */
export function memoized<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, { value: Value } | { error: unknown }>();
  return (key) => {
    let outcome = known.get(key);
    if (!outcome) {
      try {
        outcome = { value: compute(key) };
      } catch (error) {
        outcome = { error };
      }
      known.set(key, outcome);
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  };
}
