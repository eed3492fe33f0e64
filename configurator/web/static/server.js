// Asking the server.

import { sharedKeys, state } from "./state.js";

function request(path, body, signal, query = {}) {
  const parameters = new URLSearchParams({ units: state.units, strict: state.strict, ...query });
  return fetch(`${path}?${parameters}`, { method: "POST", body, signal });
}

/** Resolves to the server's JSON, or to null once the signal says that the question is out of date. */
export async function ask(path, body, signal, query) {
  try {
    const answer = await (await request(path, body, signal, query)).json();
    return signal?.aborted ? null : answer;
  } catch {
    return signal?.aborted ? null : { isUnreachable: true, faults: [{ key: null, text: UNREACHABLE }] };
  }
}

export function askAboutTheDuty(path, signal, query) {
  return ask(path, JSON.stringify(state.row ? { ...state.scenario, defaults: sharedKeys() } : state.scenario), signal, query);
}

const UNREACHABLE = 'The server gives no answer. Is "configurator serve" still running? The address keeps your duty.';

/** Hands out signals, each of which puts the one before out of date. */
export function latestOnly() {
  let controller = new AbortController();
  return () => {
    controller.abort();
    controller = new AbortController();
    return controller.signal;
  };
}
