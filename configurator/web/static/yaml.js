// The duty as YAML, out of the form and into it.

import { downloadFrom } from "./answer.js";
import { byId, onFiles } from "./dom.js";
import { ask, latestOnly } from "./server.js";
import { state } from "./state.js";

const nextSignal = latestOnly();
let takeScenario, takeProject;

/** With `keepsFaulty`, a text that could not be read stays for its owner to correct. */
export async function refreshYaml({ keepsFaulty = false } = {}) {
  const signal = nextSignal();
  if (!byId("yaml-box").open || (keepsFaulty && byId("yaml-faults").textContent && byId("yaml").value.trim())) return;
  const written = await ask("/page/yaml", JSON.stringify(state.scenario), signal);
  if (written?.text === undefined) return;
  byId("yaml").value = written.text;
  byId("yaml-faults").textContent = "";
}

/** Reads a text or a file into the form. A file's text is then shown too. */
export async function readYaml(source) {
  const found = await ask("/page/from-yaml", source, nextSignal());
  if (found === null) return;
  if (found.is_project) return takeProject(source instanceof File ? source : new File([source], "the text"));
  const line = (fault) => fault.place?.split(":")[1];
  const texts = found.faults.map((fault) => `${line(fault) ? `Line ${line(fault)}: ` : ""}${fault.message ?? fault.text}`);
  byId("yaml-faults").textContent = texts.length ? [...texts, "The form is left as it was."].join("\n") : "";
  if (texts.length) {
    byId("yaml-box").open = true;
    return;
  }
  takeScenario(found.scenario);
  if (source instanceof File) await refreshYaml();
  if (found.notes.length) byId("yaml-box").open = true;
  byId("yaml-faults").textContent = found.notes.join("\n");
}

/** `take` is given the scenario of each text that can be read, and `openProject` a file that is a project. */
export function setUpYaml(take, openProject) {
  [takeScenario, takeProject] = [take, openProject];
  let timer;
  byId("yaml").addEventListener("input", () => {
    nextSignal();
    clearTimeout(timer);
    timer = setTimeout(() => readYaml(byId("yaml").value), 400);
  });
  onFiles("yaml-file", ([file]) => readYaml(file));
  byId("yaml-box").addEventListener("toggle", () => byId("yaml-faults").textContent || refreshYaml());
  byId("yaml-save").addEventListener("click", () => downloadFrom("/page/yaml", ".yaml", "application/yaml"));
}
