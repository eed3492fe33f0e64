// The duty and the settings. The address holds all of it, so that it can be bookmarked.

const SETTINGS = ["machine", "units", "strict"];

export const state = { scenario: {}, machine: "", units: "si", strict: "" };

export function readAddress() {
  const entries = [...new URLSearchParams(location.hash.slice(1))];
  const settings = Object.fromEntries(entries.filter(([key]) => SETTINGS.includes(key)));
  state.scenario = Object.fromEntries(entries.filter(([key]) => !SETTINGS.includes(key)));
  state.machine = settings.machine ?? "";
  state.units = settings.units === "us" ? "us" : "si";
  state.strict = settings.strict ? "1" : "";
}

/** A click is a step that the browser's Back undoes; a keystroke is not. */
export function writeAddress({ isStep }) {
  const settings = [["machine", state.machine], ["units", state.units === "us" ? "us" : ""], ["strict", state.strict]];
  const entries = [...settings, ...Object.entries(state.scenario)].filter(([, text]) => text);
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
