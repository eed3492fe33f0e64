// The duty and the settings. The address holds all of it, so that it can be bookmarked.

import { DEFAULTS, isRow, keep, project, scenarioOf } from "./project.js";

const SETTINGS = ["machine", "units", "strict", "view", "row"];

// `row` is the id of the project's drive that is in the form, if one is.
export const state = { scenario: {}, machine: "", units: "si", strict: "", view: "", row: "" };

/** The keys that the project gives the drive in the form. */
export const sharedKeys = () => (state.row && state.row !== DEFAULTS ? project.defaults : {});

export function readAddress() {
  const entries = [...new URLSearchParams(location.hash.slice(1))];
  const settings = Object.fromEntries(entries.filter(([key]) => SETTINGS.includes(key)));
  state.scenario = Object.fromEntries(entries.filter(([key]) => !SETTINGS.includes(key)));
  state.machine = settings.machine ?? "";
  state.units = settings.units === "us" ? "us" : "si";
  state.strict = settings.strict ? "1" : "";
  state.view = settings.view === "project" ? "project" : "";
  state.row = isRow(settings.row) ? settings.row : "";
  if (state.row) state.scenario = { ...scenarioOf(state.row) };
}

/** A click is a step that the browser's Back undoes; a keystroke is not. */
export function writeAddress({ isStep }) {
  const settings = [["machine", state.machine], ["units", state.units === "us" ? "us" : ""], ["strict", state.strict]];
  settings.push(["view", state.view], ["row", state.row]);
  // A drive of the project is kept there, and not in the address.
  if (isRow(state.row)) keep(state.row, state.scenario);
  const entries = [...settings, ...(state.row ? [] : Object.entries(state.scenario))].filter(([, text]) => text);
  const address = entries.length ? `#${new URLSearchParams(entries)}` : location.pathname;
  history[isStep ? "pushState" : "replaceState"](null, "", address);
}

/** An empty text or null takes a key out. */
export function change(changes) {
  for (const [key, text] of Object.entries(changes)) {
    if (text?.trim()) state.scenario[key] = text;
    else delete state.scenario[key];
  }
}
