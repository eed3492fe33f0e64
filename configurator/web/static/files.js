// What goes out of a project as a file, and what comes into it as one.

import { byId, download, endingOf, fileName, items, onFiles } from "./dom.js";
import { forTheServer, project, startProject, takeReply } from "./project.js";
import { ask } from "./server.js";
import { refreshTable, useDataVersion } from "./table.js";

const DOWNLOADS = {
  workbook: ["-drives.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
  enquiries: ["-enquiries.zip", "application/zip"],
  sheets: ["-sheets.zip", "application/zip"],
  yaml: [".yaml", "application/yaml"],
};

/** Shows the faults of an answer, and returns whether it has any. */
function failed(answer, name = "") {
  const lineOf = (fault) => fault.place?.split(":")[1];
  const texts = (answer.faults ?? []).map((fault) => `${name}${lineOf(fault) && name ? `, line ${lineOf(fault)}` : ""}${name ? ": " : ""}${fault.text}`);
  byId("file-faults").replaceChildren(...items(texts));
  if (texts.length) byId("file-faults").scrollIntoView({ block: "nearest" });
  return texts.length > 0;
}

async function downloadOf(kind, button) {
  const [title, [ending, type]] = [button.textContent, DOWNLOADS[kind]];
  Object.assign(button, { disabled: true, textContent: kind === "sheets" ? "Working, for a minute or two…" : "Working…" });
  const made = await ask(`/page/project/${kind}`, JSON.stringify(forTheServer()));
  Object.assign(button, { disabled: false, textContent: title });
  if (failed(made)) return;
  const content = made.text ?? Uint8Array.from(atob(made.file), (character) => character.charCodeAt(0));
  download(fileName(project.defaults.project || "project") + ending, content, type);
}

/** Whether a new project may take the place of the one that is there. */
export const mayReplaceProject = () =>
  !project.drives.length || confirm("This replaces the drives on the page. Cancel to save them first.");

export async function openProject(file) {
  const read = await ask("/page/project/open", file);
  if (failed(read, file.name) || !mayReplaceProject()) return;
  startProject(read);
  await refreshTable();
}

function inBase64(file) {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(reader.result.split(",")[1] ?? ""));
    reader.readAsDataURL(file);
  });
}

async function readReplies(files) {
  const notes = [];
  for (const file of files) {
    const body = JSON.stringify({ ...forTheServer(), file: await inBase64(file) });
    const read = await ask("/page/project/reply", body, undefined, { ending: endingOf(file) });
    if (failed(read, file.name)) break;
    takeReply(read);
    notes.push(...read.notes.map((text) => `${file.name}: ${text.replace(/^reply\.\w+, /, "")}`));
  }
  project.replyNotes = notes;
  await refreshTable();
}

export function showOwnData({ loaded, version, notes = [] }) {
  useDataVersion(version);
  byId("own-data").replaceChildren(...items([...loaded, ...notes]));
  byId("own-count").textContent = loaded.length ? `(${loaded.length} loaded)` : "";
  byId("unload").hidden = !loaded.length;
}

/** `afterOwnData` is called once the catalogues or prices have changed. */
export function setUpFiles(afterOwnData) {
  for (const button of document.querySelectorAll("[data-download]")) {
    button.addEventListener("click", () => downloadOf(button.dataset.download, button));
  }
  onFiles("reply-files", readReplies);
  const load = async (kind, file) => {
    const listing = await ask(`/page/data/${kind}`, file, undefined, file && { ending: endingOf(file), name: file.name });
    if (failed(listing, file?.name)) return;
    showOwnData(listing);
    await afterOwnData();
  };
  for (const kind of ["prices", "catalogue"]) onFiles(`${kind}-file`, ([file]) => load(kind, file));
  byId("unload").addEventListener("click", () => load("unload"));
}
