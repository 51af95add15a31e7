/** Remembers what was made for the last `size` keys in use. */
export function mostRecent<Key, Value>(size: number): (key: Key, make: () => Value) => Value {
  const values = new Map<Key, Value>();
  return (key, make) => {
    const value = values.get(key) ?? make();
    values.delete(key);
    values.set(key, value);
    const [leastRecent] = values.keys();
    if (values.size > size) values.delete(leastRecent);
    return value;
  };
}
