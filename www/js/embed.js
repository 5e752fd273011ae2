// The script of embed.html: its query holds the element's attributes, and its fragment the link.

const frame = document.createElement("lts-distance");
const known = Reflect.get(frame.constructor, "observedAttributes");
for (const [name, value] of new URLSearchParams(location.search)) {
  if (known.includes(name)) frame.setAttribute(name, value);
}
// On a phone that opens this page by itself, the element gets no fixed height, so the page may
// scroll.
const isPhone = parent === window && matchMedia("(pointer: coarse) and (width < 792px)").matches;
if (isPhone) frame.style.height = "auto";
if (location.hash) frame.setAttribute("link", location.hash);
addEventListener("hashchange", () => location.reload());

for (const type of /** @type {const} */ (["result", "change", "verdict", "height"])) {
  frame.addEventListener(type, ({ detail }) =>
    parent.postMessage({ type: `ltsdist:${type}`, detail }, "*"),
  );
}
document.querySelector("main")?.append(frame);
