// Joins the form, the address and the answer.

import { downloadFrom, outdate, refreshAnswer } from "./answer.js";
import { byId } from "./dom.js";
import { chooseMachine, countStated, drawForm, loadExample, loadScenario, setUpForm, textOf } from "./form.js";
import { setUpList, takeList } from "./list.js";
import { change, readAddress, state, writeAddress } from "./state.js";
import { readYaml, refreshYaml, setUpYaml } from "./yaml.js";

const PAUSE_IN_TYPING_MS = 250;
let timer;

function drawAll({ keepsYaml = false } = {}) {
  clearTimeout(timer);
  byId("units").value = state.units;
  byId("strict").checked = Boolean(state.strict);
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

function show(view) {
  for (const name of ["drive", "list"]) {
    byId(name).hidden = name !== view;
    byId(`show-${name}`).setAttribute("aria-pressed", name === view);
  }
}

function dropped(event) {
  event.preventDefault();
  byId("drop").classList.remove("over");
  const [file] = event.dataTransfer.files;
  if (!file) return;
  const isScenario = /\.ya?ml$/i.test(file.name);
  show(isScenario ? "drive" : "list");
  if (isScenario) readYaml(file);
  else takeList(file);
}

function fromTheAddress() {
  readAddress();
  if (!state.machine) loadScenario(state.scenario);
  drawAll();
}

const on = (id, event, handle) => byId(id).addEventListener(event, handle);

setUpForm(await (await fetch("/page/form")).json());
setUpYaml((scenario) => step(() => loadScenario(scenario), { keepsYaml: true }));
setUpList();
on("fields", "input", typed);
on("form", "submit", (event) => event.preventDefault());
on("machine", "change", ({ target }) => step(() => chooseMachine(target.value)));
on("example", "change", ({ target }) => {
  const number = target.value;
  if (!number) return;
  step(() => loadExample(number));
  target.value = number; // so that the arrow keys go on from here
});
on("clear", "click", () => step(() => loadScenario({})));
on("units", "change", ({ target }) => step(() => (state.units = target.value)));
on("strict", "change", ({ target }) => step(() => (state.strict = target.checked ? "1" : "")));
on("result", "click", picked);
on("front", "keydown", (event) => {
  if (event.key !== "Enter" && event.key !== " ") return;
  event.preventDefault();
  picked(event);
});
on("sheet", "click", () => downloadFrom("/page/sheet", "-sheet.html", "text/html"));
on("enquiry", "click", () => downloadFrom("/page/enquiry", "-enquiry.txt", "text/plain"));
on("show-drive", "click", () => show("drive"));
on("show-list", "click", () => show("list"));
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
