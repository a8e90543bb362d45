/** Pages choose some of the keys, so a cache starts afresh rather than growing for ever. */
const MAX_KEYS = 2000;

export function memoise<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, { value: Value }>();
  return (key) => {
    let entry = cache.get(key);
    if (!entry) {
      if (cache.size >= MAX_KEYS) cache.clear();
      entry = { value: compute(key) };
      cache.set(key, entry);
    }
    return entry.value;
  };
}
