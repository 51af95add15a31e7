/**
 * Lets items share one write. The first goes at once, and those that come while a write is under way go
 * together in the next. Each caller's promise is that of the write that holds its item.
 */
export function inBatches<T>(write: (items: T[]) => Promise<void>): (item: T) => Promise<void> {
  let last: Promise<unknown> = Promise.resolve();
  let next: { readonly items: T[]; readonly written: Promise<void> } | undefined;
  return (item) => {
    if (!next) {
      const items: T[] = [];
      const written = last.then(() => {
        next = undefined;
        return write(items);
      });
      next = { items, written };
      last = written.catch(() => {});
    }
    next.items.push(item);
    return next.written;
  };
}
