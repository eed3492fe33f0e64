// An equipment list: dropped in, its columns confirmed, and made the project.

import { byId, element, endingOf, items } from "./dom.js";
import { mayReplaceProject } from "./files.js";
import { allFields } from "./form.js";
import { startProject } from "./project.js";
import { ask, latestOnly } from "./server.js";
import { refreshTable } from "./table.js";
import { usualMains } from "./units.js";

const OF_A_LIST = [
  ["keep", "Not read, only kept"], ["name", "Tag or name"], ["description", "Description of the machine"], ["remark", "Remarks"],
  ["quantity", "Quantity"], ["least speed", "Least speed"], ["supply", "Voltage and frequency"],
];
const REMEMBERED = "columns";
const nextSignal = latestOnly();
let file, content, columns;

const query = () => ({ ending: endingOf(file), columns: JSON.stringify(columns), decimal: byId("decimal").value });

function showFaults(faults) {
  // The advice on --column is for the command line; here each column has its box.
  const texts = faults.map(({ text }) => text.replace(/ (Say which with|Give one another key|Use "Tag").*/, " Say below how to read it."));
  byId("list-faults").replaceChildren(...items(texts));
}

export async function takeList(dropped) {
  [file, columns] = [dropped, {}];
  content = await dropped.arrayBuffer();
  const headings = (await readColumns())?.map(({ heading }) => heading) ?? [];
  columns = Object.fromEntries(Object.entries(rememberedColumns()).filter(([heading]) => headings.includes(heading)));
  if (Object.keys(columns).length) await readColumns();
}

// What the user said of a heading holds for the next list that has it.
const rememberedColumns = () => JSON.parse(localStorage.getItem(REMEMBERED) ?? "{}");

async function readColumns() {
  byId("list-solve").disabled = true;
  const read = await ask("/page/list/columns", content, nextSignal(), query());
  if (read === null) return;
  const focused = document.activeElement.dataset.column;
  byId("columns-box").hidden = false;
  byId("list-name").textContent = `Confirm the columns of ${file.name}`;
  byId("columns").tBodies[0].replaceChildren(...(read.columns ?? []).map(columnRow));
  byId("columns").hidden = !read.columns?.length;
  byId("list-remarks").replaceChildren(...items((read.remarks ?? []).map((text) => text.replace(/list\.\w+: | See --column\./g, ""))));
  showFaults(read.faults);
  byId("list-solve").disabled = !read.count;
  byId("list-solve").textContent = read.count ? `Solve ${read.count} drive${read.count > 1 ? "s" : ""}` : "Solve";
  if (focused !== undefined) byId("columns").querySelectorAll("select")[focused]?.focus();
  return read.columns;
}

function columnRow({ heading, key, title, sample, unit, because }, number) {
  const keys = allFields().filter(([name]) => name.includes(".")).map(([name, field]) => [name, field.label]);
  const choices = [...(key ? [] : [["", "Say which it is"]]), ...OF_A_LIST, ...keys, ["objective", "Objective"]];
  if (!choices.some(([value]) => value === key)) choices.unshift([key, title[0].toUpperCase() + title.slice(1)]);
  const options = choices.map(([value, title]) => element("option", { value, selected: value === key }, title));
  const attributes = { "aria-label": `Read ${heading} as`, "aria-invalid": String(!key), "data-column": number, disabled: !heading };
  const select = element("select", attributes, ...options);
  select.addEventListener("change", () => {
    columns[heading] = select.value;
    localStorage.setItem(REMEMBERED, JSON.stringify({ ...rememberedColumns(), [heading]: select.value }));
    readColumns();
  });
  const why = heading in columns ? "as you chose" : because;
  const small = (text) => element("td", { class: "small" }, text);
  return element("tr", {}, element("td", {}, heading), small(sample), element("td", {}, select), small([unit, why].filter(Boolean).join("; ")));
}

async function makeProject() {
  const read = await ask("/page/list/project", content, nextSignal(), query());
  if (read === null) return;
  showFaults(read.faults);
  if (read.faults.length || !mayReplaceProject()) return;
  startProject({ ...read, defaults: { project: file.name.replace(/\.\w+$/, ""), ...usualMains(), ...read.defaults } });
  byId("columns-box").hidden = true;
  byId("columns").tBodies[0].replaceChildren();
  await refreshTable();
}

export function setUpList() {
  byId("decimal").addEventListener("change", readColumns);
  byId("list-solve").addEventListener("click", makeProject);
}
