/** Calls `compute` once for each key. A failure is remembered too, and the same error thrown again. */
export function memoized<Value, Key extends string = string>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const known = new Map<Key, { value: Value } | { error: unknown }>();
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
