// Making elements. Text is only ever set as text.

export const byId = (id) => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children);
  return node;
}

export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

export function drawn(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export const items = (texts) => texts.map((text) => element("li", {}, text));
export const endingOf = (file) => file.name.match(/\.\w+$/)?.[0] ?? "";
export const fileName = (text) => text.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60);

/** Hands over the files that are chosen in an input, which can then take the same ones again. */
export function onFiles(id, take) {
  byId(id).addEventListener("change", async ({ target }) => {
    if (target.files.length) await take([...target.files]);
    target.value = "";
  });
}

export const rounded = (value) => value.toLocaleString("en-US", { maximumFractionDigits: value < 100 ? 1 : 0 });

/** Replaces what a box holds, and keeps the keyboard's place and what was unfolded. */
export function refill(box, fill) {
  const focused = box.contains(document.activeElement) ? (document.activeElement.dataset.focus ?? "") : null;
  const unfolded = [...box.querySelectorAll("details[open]")].map((one) => one.dataset.name);
  fill(box);
  for (const one of box.querySelectorAll("details")) one.open = unfolded.includes(one.dataset.name);
  box.classList.remove("stale");
  if (focused !== null) {
    const same = [...box.querySelectorAll("[data-focus]")].find((one) => one.dataset.focus === focused);
    (same ?? byId("result")).focus({ preventScroll: true });
  }
}

export function download(name, content, type) {
  const address = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
