// Joins the form, the address, the answer and the project.

import { downloadFrom, forgetChart, outdate, refreshAnswer } from "./answer.js";
import { checkPart, setUpChecking } from "./checking.js";
import { entriesIn } from "./controls.js";
import { byId, onFiles } from "./dom.js";
import { openProject, setUpFiles, showOwnData } from "./files.js";
import { chooseMachine, countStated, drawForm, goToField, loadExample, loadScenario, setUpForm, textOf, useFields } from "./form.js";
import { setUpList, takeList } from "./list.js";
import { DEFAULTS, add, driveOf, onChangeElsewhere, scenarioOf, tagOf } from "./project.js";
import { change, readAddress, state, writeAddress } from "./state.js";
import { pauseTable, refreshTable, setUpTable } from "./table.js";
import { usualMains } from "./units.js";
import { readYaml, refreshYaml, setUpYaml } from "./yaml.js";

const PAUSE_IN_TYPING_MS = 250;
let timer;

function drawAll({ keepsYaml = false } = {}) {
  clearTimeout(timer);
  byId("units").value = state.units;
  byId("strict").checked = Boolean(state.strict);
  const showsProject = state.view === "project";
  byId("drive").hidden = showsProject;
  byId("list").hidden = !showsProject;
  byId("show-drive").setAttribute("aria-pressed", !showsProject && !state.row);
  byId("show-list").setAttribute("aria-pressed", showsProject || Boolean(state.row));
  if (showsProject) {
    outdate();
    refreshTable();
    return;
  }
  pauseTable();
  byId("in-project").hidden = !state.row;
  byId("row-title").textContent = state.row === DEFAULTS ? "What all drives share" : state.row && tagOf(driveOf(state.row));
  drawForm();
  refreshAnswer();
  if (!keepsYaml) refreshYaml();
}

/** Makes a change to the state one step in the browser's history. */
function step(alter, options) {
  alter();
  writeAddress({ isStep: true });
  drawAll(options);
}

function typed({ target }) {
  if (!target.name) return;
  change({ [target.name]: textOf(target) });
  if (state.row) writeAddress({ isStep: false }); // which keeps it in the project at once
  countStated();
  outdate();
  clearTimeout(timer);
  timer = setTimeout(() => {
    writeAddress({ isStep: false });
    refreshAnswer();
    refreshYaml({ keepsFaulty: true });
  }, PAUSE_IN_TYPING_MS);
}

/** A choice, a suggested change or a point of the chart. One that is out of date or shut out does nothing. */
function picked({ target }) {
  const source = target.closest("[data-changes]");
  if (!source || source.closest(".stale") || source.getAttribute("aria-disabled") === "true") return;
  step(() => {
    change(JSON.parse(source.dataset.changes));
    if ("lenient" in source.dataset) state.strict = "";
  });
}

/** A maker's answer, typed in beside its open point. A bare figure is in the unit shown, and a yes is to our figure. */
function answered(event) {
  const { confirms, unit, ours } = event.target.dataset;
  if (!confirms) return;
  event.preventDefault();
  const { allowed, by } = Object.fromEntries(new FormData(event.target));
  const figure = /\d$/.test(allowed.trim()) ? `${allowed.trim()} ${unit}`.trim() : allowed;
  const entry = { ...JSON.parse(confirms), allowed: ours && /^\s*yes\s*$/i.test(allowed) ? ours : figure, by };
  const others = entriesIn(state.scenario.confirmed).filter((one) => one.check !== entry.check || one.part !== entry.part);
  step(() => change({ confirmed: JSON.stringify([...others, entry]) }));
}

/** A drive of the project stays in it, so the form is then empty. */
function show(view) {
  step(() => {
    if (state.row) Object.assign(state, { row: "", scenario: usualMains(), machine: "" });
    state.view = view;
  });
}

function openRow(id, partToCheck) {
  step(() => {
    Object.assign(state, { view: "", row: id });
    loadScenario(scenarioOf(id));
  });
  window.scrollTo(0, 0);
  if (partToCheck) checkPart(partToCheck);
}

/** Whatever replaces the form's content leaves a drive of the project its tag. */
function replaceScenario(load) {
  const tag = state.row ? state.scenario.tag : undefined;
  load();
  change({ ...(state.row ? {} : usualMains()), ...state.scenario, tag: state.scenario.tag ?? tag });
}

/** US units bring 60 Hz to a new duty. One that has a load keeps its mains, and so its answer. */
function chooseUnits(units) {
  const hasUsualMains = state.scenario["site.frequency"] === usualMains()["site.frequency"];
  const isNew = !Object.keys(state.scenario).some((key) => key.startsWith("load."));
  state.units = units;
  if (hasUsualMains && isNew && !state.row) change({ "site.frequency": usualMains()["site.frequency"] });
}

function takeFile(file) {
  if (/\.ya?ml$/i.test(file.name)) {
    show("");
    readYaml(file);
  } else {
    show("project");
    takeList(file);
  }
}

function dropped(event) {
  event.preventDefault();
  byId("drop").classList.remove("over");
  const [file] = event.dataTransfer.files;
  if (file) takeFile(file);
}

function fromTheAddress() {
  readAddress();
  if (!state.machine) loadScenario(state.scenario);
  drawAll();
}

const on = (id, event, handle) => byId(id).addEventListener(event, handle);

const definition = async () => (await fetch("/page/form")).json();
const first = await definition();
setUpForm(first);
showOwnData(first.own_data);
setUpYaml(
  (scenario) => step(() => loadScenario(scenario), { keepsYaml: true }),
  (file) => {
    show("project");
    openProject(file);
  },
);
setUpList();
setUpTable(openRow);
setUpChecking();
setUpFiles(async () => {
  useFields(await definition());
  forgetChart();
  drawAll();
});
onChangeElsewhere(fromTheAddress);
onFiles("list-file", ([file]) => takeFile(file));
on("fields", "input", typed);
on("form", "submit", (event) => event.preventDefault());
on("machine", "change", ({ target }) => step(() => chooseMachine(target.value)));
on("example", "change", ({ target }) => {
  const number = target.value;
  if (!number) return;
  step(() => replaceScenario(() => loadExample(number)));
  target.value = number; // so that the arrow keys go on from here
});
on("clear", "click", () => step(() => replaceScenario(() => loadScenario({}))));
on("units", "change", ({ target }) => step(() => chooseUnits(target.value)));
on("strict", "change", ({ target }) => step(() => (state.strict = target.checked ? "1" : "")));
on("result", "click", picked);
on("result", "click", ({ target }) => target.dataset.field && goToField(target.dataset.field));
on("answer", "submit", answered);
on("front", "keydown", (event) => {
  if (event.key !== "Enter" && event.key !== " ") return;
  event.preventDefault();
  picked(event);
});
on("sheet", "click", () => downloadFrom("/page/sheet", "-sheet.html", "text/html"));
on("enquiry", "click", () => downloadFrom("/page/enquiry", "-enquiry.txt", "text/plain"));
on("show-drive", "click", () => show(""));
for (const id of ["show-list", "back"]) on(id, "click", () => show("project"));
on("shared", "click", () => openRow(DEFAULTS));
on("add-drive", "click", () => openRow(add({}).id));
on("to-project", "click", () => {
  state.row = add(state.scenario).id;
  show("project");
});
on("glance", "click", () => byId("result").scrollIntoView());
on("skip", "click", (event) => {
  event.preventDefault(); // the address holds the duty
  byId("result").focus();
});
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  byId("drop").classList.add("over");
});
document.addEventListener("dragleave", () => byId("drop").classList.remove("over"));
document.addEventListener("drop", dropped);
window.addEventListener("popstate", fromTheAddress);
document.body.inert = false; // until now a click would have been lost
fromTheAddress();
