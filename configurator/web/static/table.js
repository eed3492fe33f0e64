// The project's table of drives. Each is solved alone, and again only when something that it rests on has changed.

import { byId, element, items, rounded } from "./dom.js";
import { add, project, remove, store, tagOf } from "./project.js";
import { ask, latestOnly } from "./server.js";
import { state } from "./state.js";

const nextSignal = latestOnly();
const solved = new Map(); // by the drive's id: the question, and the row that answered it
let openRow, dataVersion, undo;

const questionOf = (drive) => JSON.stringify([drive.scenario, project.defaults, state.units, state.strict, dataVersion]);
const rowOf = (drive) => (solved.get(drive.id)?.question === questionOf(drive) ? solved.get(drive.id).row : undefined);

/** `open` is given the id of a drive to show in the form, and a part to check there. */
export function setUpTable(open) {
  openRow = open;
  byId("undo").addEventListener("click", () => {
    undo();
    undo = undefined;
    refreshTable();
  });
}

export const useDataVersion = (version) => (dataVersion = version);
export const pauseTable = () => nextSignal();

export async function refreshTable() {
  const signal = nextSignal();
  byId("not-stored").hidden = store();
  byId("project-box").hidden = !project.drives.length && !undo;
  byId("undo").hidden = !undo;
  byId("reply-notes").replaceChildren(...items(project.replyNotes));
  byId("project-notes").replaceChildren(...items([project.defaults.remarks, ...project.notes].filter(Boolean)));
  byId("rows").tBodies[0].replaceChildren(...project.drives.map(lineOf));
  sumUp();
  for (const drive of project.drives.filter((one) => !rowOf(one))) {
    const question = questionOf(drive);
    const defaults = { ...project.defaults, remarks: undefined }; // which stand above the table
    const row = await ask("/page/project/row", JSON.stringify({ ...drive.scenario, defaults }), signal);
    if (row === null) return;
    const reason = row.faults?.map((fault) => fault.text).join(" ");
    if (!row.isUnreachable) solved.set(drive.id, { question, row: reason ? { status: "invalid", reason } : row });
    byId(`row-${drive.id}`).replaceWith(lineOf(drive));
    sumUp(row.isUnreachable && reason);
    if (row.isUnreachable) return;
  }
}

function sumUp(trouble) {
  const rows = project.drives.map(rowOf).filter(Boolean);
  const priced = rows.filter((row) => row.parts?.length);
  const without = project.drives.filter((drive) => rowOf(drive) && !rowOf(drive).parts?.length).map(tagOf);
  const open = priced.filter((row) => row.for_user || row.for_maker).length;
  const isDone = rows.length === project.drives.length;
  Object.assign(byId("progress"), { max: project.drives.length || 1, value: rows.length, hidden: isDone });
  const total = priced.reduce((sum, row) => sum + row.cost * row.quantity, 0);
  const basis = priced.some((row) => row.is_indicative) ? " indicative" : "";
  const sentences = [
    priced.length && `${priced.reduce((sum, row) => sum + row.quantity, 0)} drives: ${rounded(total)} ${priced[0].currency}${basis}.`,
    without.length && `The total lacks ${without.slice(0, 12).join(", ")}${without.length > 12 ? " and more" : ""}.`,
    priced.length && (open ? `${open} of ${project.drives.length} rows ${open > 1 ? "have" : "has"} open points.` : !without.length && "No point is open."),
  ];
  const progress = `Solving: ${rows.length} of ${project.drives.length}`;
  byId("project-status").textContent = trouble || (isDone ? sentences.filter(Boolean).join(" ") : progress);
}

function button(text, label, act) {
  const made = element("button", { type: "button", "aria-label": label }, text);
  made.addEventListener("click", act);
  return made;
}

function lineOf(drive) {
  const [row, tag] = [rowOf(drive), tagOf(drive)];
  const hasPackage = Boolean(row?.parts?.length);
  const cell = (title, attributes, ...children) => element("td", { "data-title": title, ...attributes }, ...children);
  const machine = drive.scenario["load.application"] ?? project.defaults["load.application"] ?? "";
  const about = [drive.scenario.tag && drive.scenario.name, machine, row?.duty].filter(Boolean).join(", ");
  const actions = [
    button(row && !hasPackage ? "Repair" : "Open", `Open ${tag}`, () => openRow(drive.id)),
    button("Copy", `Copy ${tag}`, () => {
      add(drive.scenario, drive);
      refreshTable();
    }),
    button("Remove", `Remove ${tag}`, () => {
      undo = remove(drive);
      refreshTable();
    }),
  ];
  const cost = hasPackage ? `${row.quantity > 1 ? `${row.quantity} × ` : ""}${rounded(row.cost)} ${row.currency}` : "";
  return element(
    "tr",
    { id: `row-${drive.id}` },
    cell("", {}, element("b", {}, tag), element("div", { class: "small" }, about)),
    cell("", {}, ...packageOf(drive, row)),
    cell("Price", { class: "number" }, cost, element("div", { class: "small" }, hasPackage ? (row.is_indicative ? "indicative" : "") : "")),
    cell("Open points", {}, hasPackage ? openPoints(row) : ""),
    cell("", { class: "buttons" }, ...actions),
  );
}

function packageOf(drive, row) {
  if (!row) return [element("span", { class: "small" }, "Solving…")];
  const parts = (row.parts ?? []).flatMap((part, number) => [number ? ", " : "", element("span", { class: "code" }, part)]);
  const gist = parts.length ? [row.motor ? `${row.motor}: ` : "", ...parts] : [element("span", { class: "fault" }, row.reason)];
  const offered = project.instead.filter(([tag]) => tag === tagOf(drive));
  const remarks = Object.entries(row.remarks ?? {}).map(([title, text]) => `${title}: ${text.replace(row.changed, "")}`);
  return [
    ...gist,
    ...(row.changed ? [element("p", { class: "changed" }, row.changed)] : []),
    element("ul", { class: "small" }, ...items(remarks.filter((text) => !text.trim().endsWith(":")))),
    ...offered.map(([, part]) => button(`Check ${part}, offered instead`, null, () => openRow(drive.id, part))),
  ];
}

function openPoints({ for_user: forUser, for_maker: forMaker }) {
  const counts = [forUser && `${forUser} for you`, forMaker && `${forMaker} for the maker`].filter(Boolean);
  return element("span", {}, ...(counts.length ? counts.map((text) => element("div", { class: "unverified" }, text)) : ["none"]));
}
