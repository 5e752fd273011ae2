// Puts a document together from an element's attributes. What fails is noted in `faults`.

import { blank, configure, include, parse } from "#page";
import { read } from "./assets.js";
import { READING, SETTINGS, SOURCES, isOn } from "./attributes.js";
import { isLink, unpack } from "./link.js";
import { compile } from "./modules.js";
import { openFile } from "./formats.js";

/** @import { OpenedFile } from "./formats.js" */

/** What the removal of an attribute turns off. The other settings stay as they are. */
const WHEN_REMOVED = new Map([
  ["weak", "false"],
  ["hide", ""],
  ["modal", "false"],
]);

/**
 * The view is that of a link, as JSON. The warnings are those of the readers.
 * @typedef {{ document?: object, view?: string, warnings?: string[] }} Loaded
 */
/** @typedef {Loaded & { slot?: string, file?: OpenedFile }} Source A document, or else a file. */

/** @param {unknown} error */
export function message(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Checks the document that a script has assigned.
 * @param {object} assigned
 * @param {string[]} faults
 * @returns {Loaded}
 */
export function fromProperty(assigned, faults) {
  try {
    return whole("The document", JSON.stringify(assigned));
  } catch (error) {
    faults.push(message(error));
    return {};
  }
}

/**
 * The document that the element's sources make, if it has any.
 * @param {HTMLElement} element
 * @param {string[]} faults
 * @returns {Promise<Loaded>}
 */
export async function fromSources(element, faults) {
  const isStandalone = element.hasAttribute("standalone");
  const switches = [...READING, "modal"].filter((name) => isOn(element.getAttribute(name)));
  const inline = element.querySelector(":scope > script[type='application/json']")?.textContent;
  const sources = inline ? [Promise.resolve().then(() => whole("The document", inline))] : [];
  for (const slot of SOURCES) {
    const name =
      slot === "link" && isStandalone && isLink(location.hash)
        ? location.hash
        : element.getAttribute(slot);
    if (name) sources.push(slot === "link" ? follow(name) : load(slot, name, switches));
  }

  /** @type {Loaded} */
  const loaded = {};
  for (const source of await Promise.allSettled(sources)) {
    try {
      if (source.status === "rejected") throw source.reason;
      const {
        slot = "",
        file,
        document,
        view,
        warnings = [],
      } = /** @type {Source} */ (source.value);
      loaded.document = document ?? include(loaded.document ?? blank(), slot, file);
      loaded.warnings = [...(loaded.warnings ?? []), ...warnings];
      loaded.view ??= view;
    } catch (error) {
      faults.push(message(error));
    }
  }
  // Where nothing could be read, the whole page goes on with the user's own work.
  if (sources.length > 0 && !isStandalone) loaded.document ??= blank();
  return loaded;
}

/**
 * @param {string} name
 * @param {string} json
 * @returns {Loaded}
 */
function whole(name, json) {
  try {
    const [document, ...warnings] = parse(json);
    return { document, warnings: warnings.map((warning) => `${name}:${warning}`) };
  } catch (cause) {
    throw new Error(`${name}:${message(cause)}`, { cause });
  }
}

/** @param {string} link */
async function follow(link) {
  const { document, view } = await unpack(link);
  return { ...whole("The link", document), view };
}

/**
 * @param {string} slot
 * @param {string} name
 * @param {string[]} switches the names of those that are on
 * @returns {Promise<Source>}
 */
async function load(slot, name, switches) {
  let bytes;
  try {
    [bytes] = await Promise.all([read(new URL(name, document.baseURI)), compile("files")]);
  } catch (cause) {
    throw new Error(`${name} could not be loaded: ${message(cause)}`, { cause });
  }
  const file = await openFile(decoded(name), new Uint8Array(bytes), {
    switches,
    isUsers: false,
  });
  return { slot, file, warnings: file.warnings.map((warning) => warning.text) };
}

/**
 * An address as a person reads it, so that `#T%C3%BCr` chooses the process `Tür`.
 * @param {string} address
 */
function decoded(address) {
  const [path, ...part] = address.split("#");
  try {
    return [decodeURI(path), ...part.map(decodeURIComponent)].join("#");
  } catch {
    // A `%` that begins no escape stands for itself.
    return address;
  }
}

/**
 * The document with the element's setting attributes applied, as far as they make sense.
 * @param {object | undefined} document
 * @param {HTMLElement} element
 * @param {string[]} names the attributes to apply
 * @param {Set<string>} changed the attributes that have just been set or removed
 */
export function withSettings(document, element, names, changed) {
  for (const name of names.filter((name) => !settingFault(element, name))) {
    const removed = changed.has(name) ? WHEN_REMOVED.get(name) : undefined;
    const value = element.getAttribute(name) ?? removed;
    if (value !== undefined) document = configure(document ?? blank(), name, value);
  }
  return document;
}

/**
 * A sentence for each setting attribute that makes no sense.
 * @param {HTMLElement} element
 */
export function settingFaults(element) {
  return SETTINGS.flatMap((name) => settingFault(element, name) ?? []);
}

/**
 * @param {HTMLElement} element
 * @param {string} name
 */
function settingFault(element, name) {
  const value = element.getAttribute(name);
  try {
    if (value !== null) configure(blank(), name, value);
  } catch (error) {
    return `The attribute ${name} is ignored: ${message(error)}`;
  }
}
