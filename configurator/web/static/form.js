// The form: the fields of the kind of machine, and those that all kinds share.

import { entryList, pointsTable, positionPictures } from "./controls.js";
import { byId, element } from "./dom.js";
import { DEFAULTS } from "./project.js";
import { change, sharedKeys, state } from "./state.js";
import { asShown, asStated, defaultOf, unitOf } from "./units.js";

const APPLICATION = "load.application";
const POINTS = "load.points";
const POSITION = "require.position";
const OF_MAKERS = ["confirmed", "quoted"];
const PROSE = ["remarks", "hold"];
const WORDS = { true: "yes", false: "no" };
const GREATEST_MASS = "require.max_mass"; // which a point of the chart sets for one machine
let form;
let example = {}; // the scenario that the form was started from, if that was an example
let setAside = {}; // what was typed for another kind of machine

export const useFields = (definition) => (form = definition);

export function setUpForm(definition) {
  useFields(definition);
  const options = (prompt, entries) => [["", prompt], ...entries].map(([value, title]) => element("option", { value }, title));
  byId("machine").append(...options("Choose the kind of machine", Object.entries(form.machines).map(([name, one]) => [name, one.title])));
  byId("example").append(...options("Choose an example", form.examples.map((one, number) => [number, one.title])));
}

export const fieldOf = (key) => (Object.hasOwn(form.fields, key) ? form.fields[key] : undefined);
export const allFields = () => Object.entries(form.fields);
const machineOf = (name) => (Object.hasOwn(form.machines, name) ? form.machines[name] : undefined);

/** Takes a whole scenario, and the kind of machine whose fields it fills best. */
export function loadScenario(scenario) {
  state.scenario = { ...scenario };
  example = {};
  setAside = {};
  const named = (scenario[APPLICATION] ?? "").toLowerCase();
  const fit = ([name, { application, needed }]) => {
    const isNamed = application && named ? application.includes(named) || named.includes(application) : application === named;
    const missing = needed.filter((key) => !(key in scenario)).length;
    if (name === "other") return missing ? -1 : 1.3;
    return (isNamed ? 2 : application ? -3 : 0) - 2 * missing + needed.length / 10;
  };
  const [best] = Object.entries(form.machines).sort((first, second) => fit(second) - fit(first));
  state.machine = Object.keys(scenario).some((key) => key.startsWith("load.")) && state.row !== DEFAULTS ? best[0] : "";
}

export function loadExample(number) {
  loadScenario(form.examples[number].scenario);
  example = form.examples[number].scenario;
}

/** Sets aside what only the machine before had, and takes up what was set aside for this one. */
export function chooseMachine(name) {
  const [before, after] = [machineOf(state.machine), machineOf(name)];
  const kept = after ? [...after.needed, ...after.further] : [];
  const dropped = before ? [...before.needed, ...before.further].filter((key) => !kept.includes(key)) : [];
  for (const key of dropped) setAside[key] = state.scenario[key];
  const ofTheExample = Object.keys(example).filter((key) => state.scenario[key] === example[key] && !kept.includes(key));
  change(Object.fromEntries([...dropped, ...ofTheExample, ...(before ? [GREATEST_MASS] : [])].map((key) => [key, null])));
  change(Object.fromEntries(kept.map((key) => [key, state.scenario[key] ?? setAside[key]])));
  example = {};
  if (after?.application || before?.application) change({ [APPLICATION]: after?.application });
  state.machine = name;
}

/** The labels of the machine's own fields that are still empty. */
export function stillEmpty() {
  const needed = machineOf(state.machine)?.needed ?? [];
  return needed.filter((key) => !(key in state.scenario || key in sharedKeys())).map((key) => form.fields[key].label);
}

export function drawForm() {
  const machine = machineOf(state.machine);
  byId("machine").value = machine ? state.machine : "";
  byId("example").value = "";
  const unfolded = [...byId("fields").querySelectorAll("details[open]")].map((one) => one.dataset.name);
  const isOfAll = state.row === DEFAULTS;
  byId("kinds").hidden = isOfAll;
  const first = "hold" in state.scenario ? ["hold"] : [];
  const ofTheMachine = machine ? [...first, ...machine.needed, ...machine.further, "quantity", "objective"] : [];
  const own = isOfAll ? ["project", "revision", "site.ambient", "site.altitude", "site.frequency", "site.voltage"] : ofTheMachine;
  const groups = machine || isOfAll ? form.groups.map(({ title, keys }) => ({ title, keys: keys.filter((key) => !own.includes(key)) })) : [];
  // Whatever else is stated has a field too, so that nothing bears on the answer unseen.
  const placed = [...own, ...groups.flatMap((group) => group.keys)];
  const others = Object.keys(state.scenario).filter((key) => !placed.includes(key));
  const folds = groups.map(({ title, keys }) => {
    const summary = element("summary", {}, title, " ", element("span", { class: "count" }));
    return element("details", { "data-name": title, open: unfolded.includes(title) }, summary, fields(keys, []));
  });
  byId("fields").replaceChildren(fields([...own, ...others], machine?.needed ?? []), ...folds);
  countStated();
}

export function countStated() {
  for (const fold of byId("fields").querySelectorAll("details")) {
    const count = [...fold.querySelectorAll("[name]")].filter((input) => input.name in state.scenario).length;
    fold.querySelector(".count").textContent = count ? `(${count} stated)` : "";
  }
}

function fields(keys, needed) {
  return element("div", { class: "fields" }, ...keys.map((key) => field(key, needed.includes(key))));
}

function field(key, isNeeded) {
  const spec = fieldOf(key) ?? { label: key, help: "", unit: "", default: "", example: "", words: [] };
  const id = `field-${key}`;
  const unit = spec.unit ? [" ", element("span", { class: "unit" }, `(${unitOf(spec)})`)] : [];
  const attributes = { id, name: key, title: spec.help, "aria-describedby": `fault-${key}`, "aria-required": isNeeded && "true" };
  const isWide = [APPLICATION, POINTS, POSITION, "name", "economics.exchange_rates", ...OF_MAKERS, ...PROSE].includes(key);
  return element(
    "div",
    { class: `field${isNeeded ? " needed" : ""}${isWide ? " wide" : ""}` },
    element("label", { for: id }, spec.label, ...unit),
    ...control(key, spec, attributes),
    element("p", { class: "fault", id: `fault-${key}` }),
  );
}

function control(key, spec, attributes) {
  const text = state.scenario[key] ?? "";
  const spoken = (word) => WORDS[word] ?? word.replaceAll("_", " ");
  const shared = sharedKeys()[key];
  if (key === POINTS) return pointsTable(attributes, text, fieldOf);
  if (OF_MAKERS.includes(key)) return entryList(attributes, text);
  if (PROSE.includes(key)) return [element("textarea", { ...attributes, rows: 4, class: "prose" }, text)];
  if (key === POSITION && (!text || text.toUpperCase() in form.positions)) return positionPictures(attributes, text, form.positions);
  if (spec.is_choice) {
    const words = [...new Set([...spec.words, text].filter(Boolean))];
    const options = words.map((word) => element("option", { value: word, selected: word === text }, spoken(word)));
    const usual = shared ? `${spoken(shared)} (project)` : spec.default ? `${spoken(spec.default)} (default)` : "not stated";
    return [element("select", attributes, element("option", { value: "" }, usual), ...options)];
  }
  const example = spec.example && unitOf(spec) === spec.unit ? `e.g. ${spec.example}` : defaultOf(spec);
  const placeholder = shared ? `${asShown(shared, spec)} (project)` : example;
  const list = spec.words.length ? `words-${key}` : null;
  const input = element("input", { ...attributes, value: asShown(text, spec), placeholder, list, spellcheck: "false" });
  return list ? [input, element("datalist", { id: list }, ...spec.words.map((value) => element("option", { value })))] : [input];
}

/** What a field holds, as the scenario takes it. */
export const textOf = (input) => asStated(input.value, fieldOf(input.name) ?? {});

/** Unfolds a key's field, and puts the cursor there. */
export function goToField(key) {
  const input = byId(`field-${key}`);
  input?.closest("details")?.setAttribute("open", "");
  const target = input?.type === "hidden" ? input.parentElement.querySelector("button, input:not([type=hidden])") : input;
  target?.scrollIntoView({ block: "center" });
  target?.focus();
}

/** Shows each fault beside its field, and returns those that have none. */
export function showFaults(faults) {
  const inputs = [...byId("fields").querySelectorAll("[name]")];
  for (const input of inputs) {
    const texts = faults.filter((fault) => fault.key === input.name).map((fault) => fault.text);
    byId(`fault-${input.name}`).textContent = texts.join("\n");
    input.setAttribute("aria-invalid", texts.length > 0);
    if (texts.length) input.closest("details")?.setAttribute("open", "");
  }
  return faults.filter((fault) => !inputs.some((input) => input.name === fault.key));
}
