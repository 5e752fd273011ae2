// The outside of <lts-distance>: its attributes, its property and its events.

import { Page, configure } from "./core.js";
import { loadCore } from "./core-module.js";
import { Solver } from "./solver.js";

const SETTINGS = ["distance", "game", "lambda", "labels"];

export function defineElement() {
  if (customElements.get("lts-distance")) return;
  customElements.define("lts-distance", class extends HTMLElement {
    #root = this.attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
    #solver = new Solver();
    async connectedCallback() {
      await loadCore();
      new Page(this.#root, {
        tell: (json) => { this.#solver.cancel(); return this.#solver.run({ name: "tell", args: [json] }); },
        cancel: () => this.#solver.cancel(),
        emit: () => {},
      }, undefined, true);
    }
  });
}
