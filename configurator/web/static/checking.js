// Checking a part that a maker offers in place of the one asked for, against the duty in the form.

import { byId } from "./dom.js";
import { askAboutTheDuty, latestOnly } from "./server.js";

const nextSignal = latestOnly();

/** What was checked was checked for another duty. */
export function forgetCheck() {
  nextSignal();
  byId("checked").replaceChildren();
  byId("check-faults").textContent = "";
}

export async function checkPart(designation) {
  forgetCheck();
  byId("check-part").value = designation;
  if (!designation.trim()) return;
  const checked = await askAboutTheDuty("/page/check", nextSignal(), { part: designation });
  if (checked === null) return;
  byId("check-faults").textContent = checked.faults.map((fault) => fault.text).join("\n");
  byId("checked").innerHTML = checked.html ?? ""; // the server has escaped the user's text in it
  byId("check-box").scrollIntoView({ block: "nearest" });
}

export function setUpChecking() {
  byId("check-form").addEventListener("submit", (event) => {
    event.preventDefault();
    checkPart(byId("check-part").value);
  });
}
