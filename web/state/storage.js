// This tab's memory across a reload. Small values are written at once to sessionStorage; large ones
// go to IndexedDB, where they are deleted after a week. Without either, the page still works.

const PREFIX = `doubledist 1 ${location.pathname} `;
const SMALL = 1e6;
const WEEK = 7 * 24 * 3600 * 1000;

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
const done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @type {Promise<IDBDatabase> | undefined} */
let database;

async function large() {
  if (!database) {
    const request = indexedDB.open("doubledist");
    request.onupgradeneeded = () => request.result.createObjectStore("large");
    database = done(request);
  }
  return (await database).transaction("large", "readwrite").objectStore("large");
}

/** @param {string} name @param {unknown} value */
export async function remember(name, value) {
  try {
    const text = JSON.stringify(value);
    const old = Number(sessionStorage.getItem(PREFIX + name)?.match(/^@(.*)/)?.[1]);
    const key = Date.now() + Math.random();
    sessionStorage.setItem(PREFIX + name, text.length <= SMALL ? text : `@${key}`);
    if (!old && text.length <= SMALL) return;
    const store = await large();
    store.delete(IDBKeyRange.upperBound(key - WEEK));
    if (old) store.delete(old);
    if (text.length > SMALL) store.put(text, key);
  } catch {
    // Storage is switched off or full.
  }
}

/** @param {string} name @returns {Promise<any>} */
export async function recall(name) {
  try {
    const text = sessionStorage.getItem(PREFIX + name) ?? "null";
    return JSON.parse(
      text[0] === "@" ? await done((await large()).get(Number(text.slice(1)))) : text,
    );
  } catch {
    return null;
  }
}
