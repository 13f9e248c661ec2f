/** @import { Replies } from "./types.js" */

/** Stopped is the error when the program no longer answers. */
export class Stopped extends Error {
  constructor() {
    super("rfexhibit has stopped. Start it again and open this product: your unsaved work up to that moment will be offered back.");
  }
}

/**
 * @param {string} address
 * @param {BodyInit} body
 */
async function post(address, body) {
  const response = await fetch(address, { method: "POST", body }).catch(() => {
    throw new Stopped();
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

/**
 * @template {keyof Replies} Name
 * @param {Name} name
 * @param {object} request
 * @returns {Promise<Replies[Name]>}
 */
export function ask(name, request = {}) {
  return post(`api/${name}`, JSON.stringify(request));
}

/**
 * @param {"upload" | "profile" | "drop"} route
 * @param {File} file
 * @param {number} mostMiB
 * @returns {Promise<{name: string, id: string}>}
 */
function send(route, file, mostMiB) {
  if (file.size > mostMiB << 20) { // the server would break off, which looks as if it had stopped
    throw new Error(`${file.name} is larger than ${mostMiB} MiB, which is the limit; save it smaller.`);
  }
  return post(`api/${route}?name=${encodeURIComponent(file.name)}`, file);
}

/**
 * Copies a file into the product's folder, and gives its name there.
 * @param {File} file
 */
export async function upload(file) {
  return (await (isProfile(file) ? send("profile", file, 4) : send("upload", file, 32))).name;
}

/** @param {File} file */
export function isProfile(file) {
  return /\.toml$/i.test(file.name);
}

/**
 * Hands over a table or an exhibit to be read, and gives its ID. It is not copied into the folder.
 * @param {File} file
 */
export async function hold(file) {
  return (await send("drop", file, 64)).id;
}

/** @param {string} text */
export function pastedCells(text) {
  return new File([text], "the pasted cells");
}
