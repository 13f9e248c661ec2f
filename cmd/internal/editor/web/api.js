/** @import { Replies } from "./types.js" */

/** Stopped is the error when the program no longer answers. */
export class Stopped extends Error {
  constructor() {
    super("rfexhibit has stopped, so nothing can be saved. The TOML tab holds your work up to that moment: copy it, and start the program again.");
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

const largestUpload = 32 << 20;

/**
 * Copies a file into the product's folder, and gives its name there.
 * @param {File} file
 * @returns {Promise<string>}
 */
export async function upload(file) {
  if (file.size > largestUpload) { // the server would break off, which looks as if it had stopped
    throw new Error(`${file.name} is larger than 32 MiB, which is the limit; save it smaller.`);
  }
  const reply = await post(`api/upload?name=${encodeURIComponent(file.name)}`, file);
  return reply.name;
}
