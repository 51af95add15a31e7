/** The value at a dotted `path` in JSON of unknown shape. */
export function valueAt(json: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce((value, key) => (typeof value === 'object' && value ? Reflect.get(value, key) : undefined), json);
}

export function textAt(json: unknown, path: string): string | undefined {
  const value = valueAt(json, path);
  return typeof value === 'string' ? value : undefined;
}

/** A positive whole number, written as a number or as digits. */
export function idAt(json: unknown, path: string): number | undefined {
  const value = String(valueAt(json, path));
  return /^[1-9]\d{0,14}$/.test(value) ? Number(value) : undefined;
}
