/** What `known` holds under `key`, computed only the first time. */
export function remember<Key, Value>(known: Map<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  if (!known.has(key)) known.set(key, compute(key));
  return known.get(key) as Value;
}
