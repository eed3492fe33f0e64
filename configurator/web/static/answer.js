// The answer, the choices and the chart. Each change puts every question before it out of date.

import { chart } from "./chart.js";
import { forgetCheck } from "./checking.js";
import { byId, download, element, fileName, refill } from "./dom.js";
import { fieldOf, showFaults, stillEmpty } from "./form.js";
import { DEFAULTS } from "./project.js";
import { askAboutTheDuty, latestOnly } from "./server.js";
import { sharedKeys, state } from "./state.js";

const nextSignal = latestOnly();
let lastFront = {};
const LIMITS = ["require.max_mass", "require.max_cost", "require.figures"]; // which a click can set, far from their fields
const OF_THE_ANSWER = ["answer", "choices", "front", "glance"];

function say(text, { isBusy = false } = {}) {
  byId("status").textContent = text;
  byId("result").setAttribute("aria-busy", isBusy);
}

/** Marks what is shown as no longer that of the form, and returns the signal for the next question. */
export function outdate() {
  for (const id of OF_THE_ANSWER) byId(id).classList.add("stale");
  for (const button of byId("downloads").children) button.disabled = true;
  forgetCheck();
  return nextSignal();
}

function showNothing(text) {
  byId("answer").replaceChildren();
  for (const id of ["downloads", "choices-box", "front-box", "check-box"]) byId(id).hidden = true;
  byId("glance").textContent = "";
  say(text);
}

function showBadInput(faults) {
  // What is missing from a form that is still being filled in is no mistake.
  const empty = state.row ? [] : stillEmpty();
  const isMistyped = (fault) => fault.message?.startsWith(`${fault.key} is "`) || !fault.message;
  const shown = empty.length || state.row === DEFAULTS ? faults.filter(isMistyped) : faults;
  const texts = showFaults(shown).map((fault) => fault.text);
  if (texts.length < shown.length) texts.unshift("Correct the marked fields.");
  if (empty.length) texts.push(`Still to enter: ${empty.join(", ").toLowerCase()}. Type units as you like.`);
  if (state.row === DEFAULTS) texts.push(FOR_ALL);
  showNothing(texts.join("\n"));
}

const FOR_ALL = "What you enter here holds for every drive of the project that does not state it itself.";

function showLimits() {
  const stated = LIMITS.filter((key) => key in state.scenario);
  const chip = (key) => {
    const value = state.scenario[key].replaceAll("_", " ");
    const text = `${fieldOf(key).label}: ${value} ${/\d$/.test(value) ? fieldOf(key).unit : ""}`.trim();
    const attributes = { type: "button", "data-changes": JSON.stringify({ [key]: null }), "aria-label": `Take out ${text}` };
    return element("button", attributes, `${text} ×`);
  };
  byId("limits").replaceChildren(...stated.map(chip));
}

export async function refreshAnswer() {
  const signal = outdate();
  showLimits();
  const isBlank = Object.keys(state.scenario).every((key) => ["tag", "site.frequency"].includes(key));
  if (!state.machine && isBlank && state.row !== DEFAULTS) {
    return showNothing("Choose the kind of machine, or start from an example. The answer follows as you type.");
  }
  say("Solving…", { isBusy: true });
  const answer = await askAboutTheDuty("/page/answer", signal);
  if (answer === null) return;
  if (answer.faults.length || state.row === DEFAULTS) return showBadInput(answer.faults);
  showFaults([]);
  // The server has made this HTML, and has escaped the user's text in it.
  refill(byId("answer"), (box) => (box.innerHTML = answer.html));
  byId("glance").classList.remove("stale");
  byId("downloads").hidden = byId("check-box").hidden = false;
  byId("sheet").disabled = byId("to-project").disabled = false;
  byId("to-project").hidden = Boolean(state.row);
  byId("enquiry").disabled = answer.parts === null;
  byId("front-box").hidden ||= answer.parts === null;
  byId("glance").textContent = `${answer.parts?.join(", ") ?? "No package fits"} ↓`;
  say("");
  if (answer.parts !== null && lastFront.question === frontQuestion()) drawChart(lastFront.front, answer.parts);
  await refreshChoices(signal);
  if (answer.parts !== null && !signal.aborted) await refreshChart(signal, answer.parts);
}

async function refreshChoices(signal) {
  const choices = await askAboutTheDuty("/page/choices", signal);
  if (choices === null) return;
  byId("choices-box").hidden = !choices.html;
  refill(byId("choices"), (box) => (box.innerHTML = choices.html ?? ""));
}

/** The chart is the same whichever of its points is picked. */
function frontQuestion() {
  return JSON.stringify({ ...state, shared: sharedKeys(), scenario: { ...state.scenario, objective: undefined, "require.max_mass": undefined } });
}

async function refreshChart(signal, parts) {
  const question = frontQuestion();
  if (lastFront.question === question) return;
  const front = await askAboutTheDuty("/page/front", signal);
  if (front === null) return;
  if (front.points) lastFront = { question, front };
  drawChart(front, parts);
}

function drawChart(front, parts) {
  byId("front-box").hidden = !front.points?.length;
  refill(byId("front"), (box) => box.replaceChildren(...(front.points?.length ? chart(front, parts) : [])));
}

export const forgetChart = () => (lastFront = {});

/** Downloads what a route makes of the duty, under the duty's name. */
export async function downloadFrom(path, ending, type) {
  const name = fileName(state.scenario.tag || state.scenario.name || "drive");
  const made = await askAboutTheDuty(path);
  if (made.faults) say(made.faults.map((fault) => fault.text).join("\n"));
  else download(`${name}${ending}`, made.text, type);
}
