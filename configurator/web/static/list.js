// An equipment list: dropped in, its columns confirmed, its drives solved, its workbook downloaded.

import { byId, download, element, rounded } from "./dom.js";
import { allFields } from "./form.js";
import { UNREACHABLE, ask, latestOnly, request } from "./server.js";
import { state } from "./state.js";

const OF_A_LIST = [
  ["keep", "Not read, only kept"], ["name", "Tag or name"], ["description", "Description of the machine"], ["remark", "Remarks"],
  ["quantity", "Quantity"], ["least speed", "Least speed"], ["supply", "Voltage and frequency"],
];
const REMEMBERED = "columns";
const POUNDS_PER_KG = 2.20462;
const nextSignal = latestOnly();
let file, content, columns, workbook;

const query = () => ({ ending: file.name.match(/\.\w+$/)?.[0] ?? "", columns: JSON.stringify(columns), decimal: byId("decimal").value });
const items = (texts) => texts.map((text) => element("li", {}, text));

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
  byId("list-solve").disabled = byId("rows-box").hidden = true;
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

function remarksOf(row) {
  return element("ul", { class: "small" }, ...items(Object.entries(row.remarks).map(([title, text]) => `${title}: ${text}`)));
}

function driveRow(row) {
  const cell = (text) => element("td", { class: "number" }, text);
  if (row.mass_kg === null) {
    const reason = row.reason.replace(/list\.\w+:(\d+):/g, "Row $1:");
    return element("tr", {}, element("td", {}, row.name), element("td", { colspan: 4, class: "fault" }, reason, remarksOf(row)));
  }
  const parts = row.parts.flatMap((part, number) => [number ? ", " : "", element("span", { class: "code" }, part)]);
  const mass = state.units === "us" ? `${rounded(row.mass_kg * POUNDS_PER_KG)} lb` : `${rounded(row.mass_kg)} kg`;
  const cost = `${rounded(row.cost)} ${row.currency}`;
  return element("tr", {}, element("td", {}, row.name), element("td", {}, ...parts, remarksOf(row)), cell(mass), cell(cost), cell(row.unverified));
}

async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (rest + piece.value).split("\n");
    rest = lines.pop();
    yield* lines;
  }
  if (rest) yield rest;
}

async function solveList() {
  const signal = nextSignal();
  const rows = byId("rows").tBodies[0];
  rows.replaceChildren();
  byId("progress").value = 0;
  byId("list-status").textContent = "Solving…";
  byId("rows-box").hidden = byId("list-stop").hidden = false;
  byId("workbook").hidden = true;
  byId("rows-box").scrollIntoView();
  let without = 0;
  try {
    for await (const line of linesOf(await request("/page/list/solve", content, signal, query()))) {
      if (signal.aborted) return;
      const news = JSON.parse(line);
      if (news.row) {
        without += news.row.mass_kg === null;
        rows.append(driveRow(news.row));
        Object.assign(byId("progress"), { max: news.count, value: news.done });
        byId("list-status").textContent = `${news.done} of ${news.count}${without ? `; ${without} without a package` : ""}`;
      }
      if (news.faults) showFaults(news.faults);
      if (news.workbook) workbook = Uint8Array.from(atob(news.workbook), (character) => character.charCodeAt(0));
      byId("workbook").hidden = !news.workbook;
    }
  } catch {
    if (signal.aborted) return;
    byId("list-status").textContent = UNREACHABLE;
  }
  byId("list-stop").hidden = true;
}

export function setUpList() {
  byId("list-file").addEventListener("change", async ({ target }) => {
    if (target.files.length) await takeList(target.files[0]);
    target.value = "";
  });
  byId("decimal").addEventListener("change", readColumns);
  // Drives that were solved under other settings are no answer to these.
  for (const id of ["strict", "units"]) byId(id).addEventListener("change", () => file && readColumns());
  byId("list-solve").addEventListener("click", solveList);
  byId("list-stop").addEventListener("click", () => {
    nextSignal();
    byId("list-status").textContent += "; stopped";
    byId("list-stop").hidden = true;
  });
  byId("workbook").addEventListener("click", () => {
    const type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    download(`${file.name.replace(/\.\w+$/, "")}-drives.xlsx`, workbook, type);
  });
}
