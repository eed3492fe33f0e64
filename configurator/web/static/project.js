// The project: its drives, and what they share. The browser keeps it, so that it survives a reload.

const STORED = "project";
export const DEFAULTS = "defaults"; // stands for the shared keys where a drive's id would

export const project = { defaults: {}, drives: [], notes: [], replyNotes: [], instead: [], ...stored() };

function stored() {
  try {
    return JSON.parse(localStorage.getItem(STORED)) ?? {};
  } catch {
    return {};
  }
}

/** Returns whether the browser had room for it. */
export function store() {
  try {
    localStorage.setItem(STORED, JSON.stringify(project));
    return true;
  } catch {
    return false;
  }
}

/** Takes up what another tab has stored, so that neither writes over the other's work. */
export function onChangeElsewhere(redraw) {
  window.addEventListener("storage", ({ key }) => {
    if (key !== STORED) return;
    Object.assign(project, stored());
    redraw();
  });
}

const asDrive = (scenario) => ({ id: crypto.randomUUID().slice(0, 8), scenario });
export const driveOf = (id) => project.drives.find((drive) => drive.id === id);
export const isRow = (id) => id === DEFAULTS || driveOf(id) !== undefined;
export const scenarioOf = (id) => (id === DEFAULTS ? project.defaults : driveOf(id).scenario);
export const tagOf = (drive) => drive.scenario.tag || drive.scenario.name || `drive ${project.drives.indexOf(drive) + 1}`;
export const forTheServer = () => ({ defaults: project.defaults, drives: project.drives.map((drive) => drive.scenario) });

export function startProject({ defaults, drives, notes = [] }) {
  Object.assign(project, { defaults, drives: drives.map(asDrive), notes, replyNotes: [], instead: [] });
}

/** The same drives, with what a reply has added. */
export function takeReply({ defaults, drives, instead }) {
  project.defaults = defaults;
  drives.forEach((scenario, number) => (project.drives[number].scenario = scenario));
  project.instead.push(...instead);
}

export function keep(id, scenario) {
  if (id === DEFAULTS) project.defaults = { ...scenario };
  else driveOf(id).scenario = { ...scenario };
  store();
}

/** Adds a drive under a tag that no other has. A copy takes no maker's answer along, since none was given for it. */
export function add(scenario, after = project.drives.at(-1)) {
  const tags = project.drives.map(tagOf);
  const wanted = scenario.tag || scenario.name || `D-${tags.length + 1}`;
  let tag = wanted;
  for (let number = 2; tags.includes(tag); number += 1) tag = `${wanted}-${number}`;
  const { confirmed, ...unanswered } = scenario;
  const drive = asDrive({ ...(tag === wanted ? scenario : unanswered), tag });
  project.drives.splice(project.drives.indexOf(after) + 1, 0, drive);
  return drive;
}

/** Returns what puts the drive back. */
export function remove(drive) {
  const position = project.drives.indexOf(drive);
  project.drives.splice(position, 1);
  return () => project.drives.splice(position, 0, drive);
}
