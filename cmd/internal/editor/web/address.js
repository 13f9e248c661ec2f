// Each screen has an address of its own and is loaded afresh, so that the browser's Back works and asks about unsaved work.

/** @param {string} name of a file; empty for the start page */
export function addressOf(name) {
  return `?file=${encodeURIComponent(name)}`;
}

/** Gives the file that the address names, or null if it is the editor's first. */
export function addressedFile() {
  return new URLSearchParams(location.search).get("file");
}

/** @param {string} name */
export function goTo(name) {
  location.assign(addressOf(name));
}

/** @param {string} id of a dropped file */
export function goToDropped(id) {
  location.assign(`?dropped=${encodeURIComponent(id)}`);
}

export function addressedDrop() {
  return new URLSearchParams(location.search).get("dropped");
}
