// Unsaved edits, kept in the browser. The tab's own state is in sessionStorage, for a reload. A copy of unsaved edits is in
// localStorage, for when the tab is closed. A tab holds a lock on its copy, so that no other lists or overwrites it.
let prefix, id, unlock, letGo, state, sent, isKept = true;

function get(storage, key) {
  try {
    return JSON.parse(window[storage].getItem(prefix + key));
  } catch {
    return null;
  }
}

const isDirty = () => !!state?.name && state.text !== state.saved;

// The page before a reload may take a moment to let go. A duplicated tab never gets the lock.
const lock = (key, patience) => new Promise(granted => navigator.locks
  .request(prefix + key, patience ? { signal: AbortSignal.timeout(patience) } : {}, () => new Promise(release => granted(release)))
  .catch(() => granted(null)));

function takeNewId() {
  letGo = unlock?.then(release => release?.()).then(() => new Promise(done => setTimeout(done)));
  id = crypto.randomUUID();
  unlock = lock(id);
}

function store() {
  try {
    sessionStorage.setItem(prefix + "tab", JSON.stringify({ id, state }));
    localStorage.setItem("shaftline units", state.units);
    if (isDirty()) localStorage.setItem(prefix + id, JSON.stringify({ ...state, time: Date.now() }));
    else localStorage.removeItem(prefix + id);
    isKept = true;
  } catch {
    isKept = false;
  }

  document.getElementById("unkept").hidden = isKept || !isDirty();
}

export async function resume(folder) {
  prefix = `shaftline ${folder}\n`;
  const tab = get("sessionStorage", "tab");
  if (tab && await (unlock = lock(tab.id, 500))) id = tab.id;
  else takeNewId();
  try {
    return tab?.state ?? { text: "", units: Number(localStorage.getItem("shaftline units")) };
  } catch {
    return null;
  }
}

// When another model is opened, the edits to the last one stay behind under the old id.
export function keep(next, isAnotherModel) {
  if (isAnotherModel) takeNewId();
  state = sent = next;
  store();
}

// Text that is typed is kept at once, since it may never reach the server.
export function keepTyped(text) {
  state = { ...state, text: state.text.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text };
  store();
}

export const isAheadOfServer = () => isKept && state?.text !== sent?.text;
export const read = key => get("localStorage", key);

export function discard(key) {
  if (isKept) localStorage.removeItem(prefix + key);
}

export async function list() {
  try {
    await letGo;
    const held = (await navigator.locks.query()).held.map(each => each.name);
    return Object.keys(localStorage).filter(key => key.startsWith(prefix) && key !== prefix + id && !held.includes(key))
      .map(key => key.slice(prefix.length)).map(key => ({ ...read(key), id: key })).filter(draft => draft.name).sort((a, b) => b.time - a.time)
      .map(draft => ({ id: draft.id, name: draft.name, when: new Date(draft.time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" }) }));
  } catch {
    return [];
  }
}

addEventListener("beforeunload", event => isDirty() && !isKept && event.preventDefault());
