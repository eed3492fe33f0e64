// Cheapest against lightest. Picking a point sets the limit on mass under which its package is the cheapest.

import { drawn, element, rounded } from "./dom.js";

const [LEFT, RIGHT, TOP, BOTTOM] = [70, 700, 26, 190];

/** Round figures that take in the values, and the position of a value between two ends. */
function scale(values, start, end) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || most / 10 || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough);
  const [first, last] = [Math.floor(least / step - 0.1), Math.ceil(most / step + 0.1)];
  const ticks = Array.from({ length: last - first + 1 }, (_, number) => (first + number) * step);
  return { ticks, at: (value) => start + ((value / step - first) / (last - first)) * (end - start) };
}

export function chart({ points, currency, unit }, currentParts) {
  const described = (point) => `${point.parts.join(", ")}: ${rounded(point.cost)} ${currency}, ${rounded(point.mass)} ${unit}`;
  if (points.length === 1) return [element("p", {}, `One package is both the cheapest and the lightest. ${described(points[0])}.`)];
  const x = scale(points.map((point) => point.mass), LEFT, RIGHT);
  const y = scale(points.map((point) => point.cost), BOTTOM, TOP);
  const caption = element("p", {}, "Each point is the cheapest package of its mass. Pick one to take it.");
  const tick = (value) => value.toLocaleString("en-US", { maximumFractionDigits: 2 });
  const spots = points.map((point, number) => {
    const spot = drawn("circle", {
      cx: x.at(point.mass), cy: y.at(point.cost), r: 7, role: "button", tabindex: 0,
      "aria-label": described(point),
      "aria-pressed": String(point.parts.join() === currentParts.join()),
      "data-focus": `point ${number}`,
      "data-changes": JSON.stringify({ objective: null, "require.max_mass": number ? point.max_mass : null }),
    });
    for (const event of ["focus", "pointerenter"]) spot.addEventListener(event, () => (caption.textContent = described(point)));
    return spot;
  });
  const plot = drawn(
    "svg",
    { viewBox: "0 0 720 226", role: "group", "aria-label": "Cost against mass" },
    drawn("path", { class: "axis", d: `M${LEFT} ${TOP} V${BOTTOM} H${RIGHT}` }),
    drawn("polyline", { class: "steps", points: points.map((point) => `${x.at(point.mass)},${y.at(point.cost)}`).join(" ") }),
    ...x.ticks.map((value) => drawn("text", { x: x.at(value), y: BOTTOM + 15, "text-anchor": "middle" }, tick(value))),
    ...y.ticks.map((value) => drawn("text", { x: LEFT - 6, y: y.at(value) + 4, "text-anchor": "end" }, tick(value))),
    drawn("text", { x: (LEFT + RIGHT) / 2, y: 222, "text-anchor": "middle" }, `Mass (${unit})`),
    drawn("text", { x: LEFT, y: 12, "text-anchor": "middle" }, `Cost (${currency})`),
    ...spots,
  );
  return [plot, caption];
}
