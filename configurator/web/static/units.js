// Under US units a bare figure in the form is a US one. The scenario always holds it with its unit, so that it means
// the same in a file.

import { state } from "./state.js";

const BARE = /^[-+]?[\d.,]+(?: \d+)?(?:\/\d+)?(?: ?to ?[\d.,]+)?$/;
const isConverted = (spec) => state.units === "us" && Boolean(spec.us_unit);

export const unitOf = (spec) => (isConverted(spec) ? spec.us_unit : spec.unit);
export const defaultOf = (spec) => (isConverted(spec) ? spec.us_default : spec.default);

/** The mains that go with the units, for a duty that is started under them. */
export const usualMains = () => (state.units === "us" ? { "site.frequency": "60" } : {});

/** What is typed, as the scenario takes it. */
export const asStated = (text, spec) => (isConverted(spec) && BARE.test(text.trim()) ? `${text.trim()} ${spec.us_unit}` : text);

/** What the scenario holds, as a field shows it under its label's unit. */
export function asShown(text, spec) {
  if (!isConverted(spec)) return text;
  if (BARE.test(text.trim())) return `${text.trim()} ${spec.unit}`;
  const bare = text.slice(0, -spec.us_unit.length).trim();
  return text.endsWith(` ${spec.us_unit}`) && BARE.test(bare) ? bare : text;
}
