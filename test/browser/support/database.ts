// The extension's whole IndexedDB as JSON, without the help of the code that is being tested.

export const dumpDatabase = (user) =>
  user.inExtension(async () => {
    const settled = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await settled(indexedDB.open('gleaner'));
    const stores = {};
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const indexes = [...store.indexNames]
        .map((each) => store.index(each))
        .map(({ name, keyPath, multiEntry, unique }) => ({ name, keyPath, multiEntry, unique }));
      stores[name] = {
        keyPath: store.keyPath,
        autoIncrement: store.autoIncrement,
        indexes,
        rows: await settled(store.getAll()),
      };
    }
    return JSON.stringify({ version: database.version, stores }, (_, value) =>
      value instanceof Map ? { $map: [...value] } : value,
    );
  });

/** Puts a dump in place of the database, as an earlier release would have left it. */
export const loadDatabase = (user, dump) =>
  user.inExtension(async (json) => {
    const { version, stores } = JSON.parse(json, (_, value) => (value?.$map ? new Map(value.$map) : value));
    indexedDB.deleteDatabase('gleaner');
    const opening = indexedDB.open('gleaner', version);
    opening.onupgradeneeded = () => {
      for (const [name, { indexes, rows, ...options }] of Object.entries(stores)) {
        const store = opening.result.createObjectStore(name, options);
        for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
        for (const row of rows) store.put(row);
      }
    };
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    opening.result.close();
  }, dump);

/** Keeps every other use of a table waiting. Returns what ends that. */
export async function lockTable(user, name) {
  const holder = await user.open(`chrome-extension://${user.browser.id}/manifest.json`);
  await holder.evaluate(
    (table) =>
      new Promise((resolve) => {
        indexedDB.open('gleaner').onsuccess = ({ target }) => {
          const store = target.result.transaction(table, 'readwrite').objectStore(table);
          const keepBusy = () => store.count().addEventListener('success', () => resolve(keepBusy()));
          keepBusy();
        };
      }),
    name,
  );
  return () => holder.close();
}
