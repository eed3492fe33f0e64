// Fields that are more than a box of text. Each keeps its key's text in a hidden input, as a box would.

import { element } from "./dom.js";
import { asShown, asStated, unitOf } from "./units.js";

const LOADS = ["torque", "power", "force", "lifted_mass"];
const SPEEDS = ["speed", "linear_speed"];
const TIME = { unit: "s or %", us_unit: "" };
const SPARE_ROWS = 1;
const LEAST_ROWS = 3;

function hiddenInput(attributes, text) {
  const input = element("input", { ...attributes, type: "hidden", value: text });
  const set = (value) => {
    input.value = value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  };
  return [input, set];
}

function pointsIn(text) {
  const pairOf = (field) => field.split(/[:=](.*)/s).slice(0, 2).map((half) => half.trim());
  const fieldsOf = (point) => point.trim().replace(/^\{|\}$/g, "").split(/,\s*(?=[A-Za-z_ ]+[:=])/);
  return text.split(";").filter((point) => point.trim()).map((point) => Object.fromEntries(fieldsOf(point).map(pairOf)));
}

/** Operating points, one to a row. Rows that are copied from a spreadsheet can be pasted into any cell. */
export function pointsTable(attributes, text, fieldOf) {
  const [input, set] = hiddenInput(attributes, text);
  const points = pointsIn(text);
  const used = [...new Set(points.flatMap(Object.keys))];
  const usedOf = (names) => (used.some((name) => names.includes(name)) ? used.filter((name) => names.includes(name)) : [names[0]]);
  const names = [...new Set([...usedOf(LOADS), ...usedOf(SPEEDS), "time", ...used])];
  const specOf = (name) => (name === "time" ? TIME : (fieldOf(`load.${name}`) ?? { unit: "", us_unit: "" }));
  const titleOf = (name) => `${name.replace("_", " ")}, ${unitOf(specOf(name))}`;
  const body = element("tbody");
  const boxesOf = (row) => [...row.querySelectorAll("input")];
  const addRow = (point = {}) => {
    const box = (name) => element("input", { value: asShown(point[name] ?? "", specOf(name)), "aria-label": `Point ${body.rows.length + 1}, ${name}` });
    body.append(element("tr", {}, ...names.map((name) => element("td", {}, box(name)))));
  };
  const changed = () => {
    const fieldsOf = (row) => boxesOf(row).flatMap(({ value }, number) => (value.trim() ? [`${names[number]}: ${asStated(value, specOf(names[number]))}`] : []));
    if (fieldsOf(body.lastChild).length) addRow();
    set([...body.rows].map((row) => fieldsOf(row).join(", ")).filter(Boolean).join("; "));
  };
  const heading = (name, number) => {
    const others = [LOADS, SPEEDS].find((kind) => kind.includes(name));
    if (!others) return element("th", {}, titleOf(name));
    const options = others.map((value) => element("option", { value, selected: value === name }, titleOf(value)));
    const select = element("select", { "aria-label": `Column ${number + 1} holds` }, ...options);
    select.addEventListener("change", () => {
      names[number] = select.value;
      changed();
    });
    return element("th", {}, select);
  };
  for (let number = 0; number < Math.max(LEAST_ROWS, points.length + SPARE_ROWS); number += 1) addRow(points[number]);
  body.addEventListener("input", changed);
  body.addEventListener("paste", (event) => {
    const pasted = event.clipboardData.getData("text").replace(/\s+$/, "");
    if (!/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    const lines = pasted.split(/\r?\n/).filter((line, number) => number || /^\s*[\d.,]/.test(line)); // but for headings
    const [top, left] = [event.target.closest("tr").sectionRowIndex, event.target.closest("td").cellIndex];
    lines.forEach((line, down) => {
      if (top + down >= body.rows.length) addRow();
      const boxes = boxesOf(body.rows[top + down]).slice(left);
      const cells = line.split("\t");
      // What is beyond the last column stays in it, where it is refused and not lost.
      boxes.forEach((box, across) => (box.value = across < boxes.length - 1 ? (cells[across] ?? box.value) : cells.slice(across).join(" ") || box.value));
    });
    changed();
  });
  const help = element("p", { class: "help" }, "Type or paste rows. A pause has just its time.");
  return [input, element("table", { class: "entry" }, element("thead", {}, element("tr", {}, ...names.map(heading))), body), help];
}

/** One picture for each mounting position. The server has drawn them. */
export function positionPictures(attributes, text, pictures) {
  const [input, set] = hiddenInput(attributes, text);
  const buttons = Object.entries(pictures).map(([code, { title, picture }]) => {
    const button = element("button", { type: "button", title, "aria-label": `${code}, ${title}`, "aria-pressed": String(code === text.toUpperCase()) });
    button.innerHTML = picture;
    button.append(`${code}, ${title}`);
    button.addEventListener("click", () => {
      const isChosen = input.value.toUpperCase() !== code;
      for (const other of buttons) other.setAttribute("aria-pressed", isChosen && other === button);
      set(isChosen ? code : "");
    });
    return button;
  });
  return [input, element("div", { class: "pictures", role: "group", "aria-label": "Mounting position" }, ...buttons)];
}

export function entriesIn(text) {
  try {
    return [JSON.parse(text ?? "[]")].flat();
  } catch {
    return [];
  }
}

/** The makers' answers or prices, each of which can be taken out. */
export function entryList(attributes, text) {
  const [input, set] = hiddenInput(attributes, text);
  let entries = entriesIn(text || "[]");
  const lines = entries.map((entry) => {
    const said = `${[entry.part, entry.check].filter(Boolean).join(", ")}: ${entry.allowed ?? entry.price} (${entry.by})`;
    const button = element("button", { type: "button", "aria-label": `Take out ${said}` }, "×");
    const line = element("li", {}, button, said);
    button.addEventListener("click", () => {
      entries = entries.filter((other) => other !== entry);
      line.remove();
      set(entries.length ? JSON.stringify(entries) : "");
    });
    return line;
  });
  return [input, lines.length ? element("ul", { class: "entry" }, ...lines) : element("p", { class: "help" }, "None yet.")];
}
