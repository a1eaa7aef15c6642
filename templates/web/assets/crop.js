// The picture of a scan: every point by its label. A region dragged over it becomes an exclusion.

import { Scatter } from "./scatter.js";

// Each label's words and colour. The strong colours are Okabe and Ito's, for colour-blind eyes.
const LABELS = {
  wall: ["Wall", [0, 114, 178]],
  face: ["Face", [0, 158, 115]],
  chamfer: ["Chamfer", [86, 180, 233]],
  hole: ["Hole", [230, 159, 0]],
  outer: ["Outside", [190, 180, 150]],
  other: ["Other surface", [150, 158, 170]],
  air: ["In the air", [120, 70, 20]],
  outlier: ["Outlier", [0, 0, 0]],
  unexplained: ["Unexplained", [213, 60, 0]],
  excluded: ["Excluded", [204, 121, 167]],
  unlabelled: ["Points", [70, 80, 95]],
};
// For a deviation: standing proud of the fitted shape, on it, and sunk into the material.
const [PROUD, TRUE, SUNK] = [[5, 60, 150], [195, 195, 185], [175, 10, 30]];
const PER_METRE = { mm: 1e3, in: 1 / 0.0254 };
const TURN = 360;

const part = (name) => document.getElementById(`crop-${name}`);
const dialog = document.getElementById("crop");
const hiddenLabels = new Set();
const plots = ["section", "unrolled"].map((name) => new Scatter(part(name), scene, ask));

let scan = null; // The points in view, in `lengths` and degrees.
let key, lengths; // How the names of the scan's controls begin, and the form's unit of length.
let selection = null; // The region for which a reason is being asked.
let revisionShown;
let loads = 0;

addEventListener("click", ({ target }) => {
  if (target.id !== "crop-open") return;
  ({ key, lengths } = target.dataset);
  scan = null;
  part("plots").hidden = part("note").hidden = true;
  part("legend").replaceChildren();
  dialog.showModal();
  load();
});
part("close").addEventListener("click", () => dialog.close());
dialog.addEventListener("close", () => part("question").reset());
part("colours").addEventListener("change", showLegend);

part("question").addEventListener("reset", () => ask(null));
part("question").addEventListener("submit", (event) => {
  event.preventDefault();
  const boxes = { reason: part("reason").value, origin: "throat", lengths };
  // The region is kept by its distance from the throat, which is the same on the next item.
  const z = selection.z?.map((end) => Number((end - scan.throat).toFixed(lengths === "mm" ? 4 : 5)));
  for (const [axis, range] of Object.entries({ ...selection, z })) {
    if (range) [boxes[`${axis}.from`], boxes[`${axis}.to`]] = range;
  }
  part("question").reset();
  send("add", JSON.stringify(boxes));
});

// The form says when it has been saved, and the picture follows it.
new MutationObserver(() => {
  const words = document.getElementById("status").textContent;
  if (!dialog.open) return;
  const refusal = words.startsWith("Not saved") ? words : "";
  if (refusal || document.getElementById("revision").value !== revisionShown) load(refusal);
}).observe(document.getElementById("status"), { childList: true });

// A change goes through the form's own queue of saves, as if one of its buttons had been pressed.
function send(command, value) {
  wait();
  revisionShown = document.getElementById("revision").value;
  Object.assign(part("send"), { name: `${key}exclude.${command}`, value }).click();
}

function wait() {
  dialog.ariaBusy = "true";
  part("regions").replaceChildren();
  part("help").textContent = "Fitting the scan…";
}

async function load(refusal = "") {
  const own = ++loads;
  revisionShown = document.getElementById("revision").value;
  wait();
  const fresh = await fetchScan().catch(() => ({ note: "The scan could not be fetched. Close this and try again.", groups: [], regions: [] }));
  if (own !== loads) return;
  const keepsView = Boolean(scan);
  scan = fresh;
  dialog.ariaBusy = null;
  show(refusal, keepsView);
}

// The answer is one line of JSON, and then each column as float32 in SI units.
async function fetchScan() {
  const answer = await fetch(`${location.pathname}/points`);
  const bytes = new Uint8Array(await answer.arrayBuffer());
  const start = bytes.indexOf(10) + 1;
  const { note, counts, columns: names, throat, regions } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, start)));
  const numbers = new Float32Array(bytes.buffer.slice(start));
  let total = 0;
  const groups = counts.map(([label, count]) => ({ label, start: total, end: (total += count) }));
  const factorOf = (name) => ({ angle: 180 / Math.PI, deviation: 1e3 * PER_METRE[lengths] })[name] ?? PER_METRE[lengths];
  const columns = {};
  names.forEach((name, n) => {
    const [values, factor] = [numbers.subarray(n * total, (n + 1) * total), factorOf(name)];
    for (let i = 0; i < total; i++) values[i] *= factor;
    columns[name] = values;
  });
  for (const region of regions) {
    for (const name of ["z", "r", "angle"]) region[name] &&= region[name].map((end) => end * factorOf(name));
  }
  return { note, groups, columns, regions, throat: throat * PER_METRE[lengths], isFitted: "r" in columns };
}

function show(refusal, keepsView) {
  const { groups, isFitted } = scan;
  const unfitted = groups.length && !isFitted ? "The points are shown as the file gives them, and no region can be placed among them." : "";
  part("note").textContent = [refusal, scan.note, unfitted].join(" ").trim();
  part("note").hidden = !part("note").textContent;
  part("plots").hidden = !groups.length;
  part("help").textContent = groups.length ? "Zoom with the wheel or with two fingers. The arrow keys move a picture." : "";
  for (const label of dialog.querySelectorAll(".fitted")) label.hidden = !isFitted;
  part("regions").replaceChildren(...scan.regions.map(lineOf));
  if (groups.length) viewsOf(scan).forEach(([title, ...columns], n) => plots[n].show(title, columns, keepsView));
  showLegend();
}

function viewsOf({ columns, isFitted }) {
  const length = (name, words) => ({ name, title: `${words} (${lengths})`, values: columns[name] });
  if (!isFitted) {
    const [x, y, z] = ["x", "y", "z"].map((name) => length(name, `${name} in the file`));
    return [["Seen along y", z, x], ["Seen along z", x, y]];
  }
  const z = length("z", "Position");
  const angle = { name: "angle", title: "Angle (°)", values: columns.angle, period: TURN };
  return [["Section", z, length("r", "Radius")], ["Unrolled wall", z, angle]];
}

function lineOf({ number, reason }) {
  const remove = element("button", { type: "button", ariaLabel: `Remove region ${number}` }, "Remove");
  remove.addEventListener("click", () => send("remove", number));
  return element("li", {}, `Region ${number}: ${reason}`, remove);
}

function scene() {
  return {
    groups: scan?.groups.filter(({ label }) => !hiddenLabels.has(label)) ?? [],
    regions: scan?.isFitted ? [...scan.regions, selection].filter(Boolean) : [],
    isSelecting: scan?.isFitted && part("tool").value === "exclude",
  };
}

// Gives each group its colours, and lists them with a box to hide each.
function showLegend() {
  if (!scan) return;
  const order = Object.keys(LABELS);
  const groups = [...scan.groups].sort((a, b) => order.indexOf(a.label) - order.indexOf(b.label));
  part("legend").replaceChildren(...groups.map((group) => {
    const [words, colour] = LABELS[group.label];
    const box = element("input", { type: "checkbox", checked: !hiddenLabels.has(group.label) });
    box.addEventListener("change", () => {
      hiddenLabels[box.checked ? "delete" : "add"](group.label);
      for (const plot of plots) plot.draw();
    });
    group.pixels = pixelOf(colour);
    const line = element("label", {}, box, swatch(colour, colour), `${words} ${counted(group.end - group.start)}`);
    if (group.label === "wall" && part("colours").value === "deviation") colourByDeviation(group, line);
    return line;
  }));
  for (const plot of plots) plot.draw();
}

function colourByDeviation(wall, line) {
  const deviations = scan.columns.deviation.subarray(wall.start, wall.end);
  const largest = Math.abs(deviations.at(-1)) || 1; // The server has sorted them by size.
  const steps = 64;
  const palette = Uint32Array.from({ length: 2 * steps + 1 }, (_, n) => {
    const share = n / steps - 1;
    return pixelOf(TRUE.map((own, c) => own + Math.abs(share) * ((share < 0 ? PROUD : SUNK)[c] - own)));
  });
  wall.pixels = new Uint32Array(deviations.length);
  for (let i = 0; i < deviations.length; i++) wall.pixels[i] = palette[Math.round(steps * (1 + deviations[i] / largest))];
  const size = `${Number(largest.toPrecision(2))} ${lengths === "mm" ? "µm" : "thou"}`;
  line.querySelector("i").remove();
  line.className = "scale";
  line.append(`: ${size} proud`, swatch(PROUD, TRUE, SUNK), `${size} deep`);
}

// Asks for the reason of a dragged region, and says what it holds. With null, it stops asking.
function ask(region) {
  if (region?.r) region.r = region.r.map((end) => Math.max(end, 0));
  if (region?.r?.[1] === 0) return; // The box lies wholly below the axis.
  selection = region;
  part("question").hidden = !region;
  for (const plot of plots) plot.draw(true);
  if (!region) return;
  const ranges = [["z", "Position", ` ${lengths}`], ["r", "radius", ` ${lengths}`], ["angle", "angle", "°"]]
    .filter(([name]) => region[name])
    .map(([name, words, unit]) => `${words} ${region[name].join(" to ")}${unit}`);
  const held = scan.groups
    .map((group) => [LABELS[group.label][0].toLowerCase(), countIn(region, group)])
    .filter(([, count]) => count)
    .map(([words, count]) => `${counted(count)} ${words}`);
  const reach = `${region.r ? "" : ", at any radius"}${region.angle ? "" : ", all round the axis"}`;
  part("selection").textContent = `${ranges.join(", ")}${reach}. Points in it: ${held.join(", ") || "none"}.`;
  part("reason").focus();
}

function countIn(region, { start, end }) {
  const { z, r, angle } = scan.columns;
  const within = (value, range) => !range || (value >= range[0] && value <= range[1]);
  const past = (value) => (value - region.angle[0] + TURN) % TURN;
  let count = 0;
  for (let i = start; i < end; i++) {
    count += within(z[i], region.z) && within(r[i], region.r) && (!region.angle || past(angle[i]) <= past(region.angle[1]));
  }
  return count;
}

function counted(count) {
  return count.toLocaleString("en");
}

// A colour as the one number that stands for it in a canvas's memory.
function pixelOf(colour) {
  return new Uint32Array(Uint8ClampedArray.of(...colour, 255).buffer)[0];
}

function swatch(...colours) {
  const own = element("i");
  own.style.background = `linear-gradient(to right, ${colours.map((colour) => `rgb(${colour})`)})`;
  return own;
}

function element(name, properties = {}, ...children) {
  const own = Object.assign(document.createElement(name), properties);
  own.append(...children);
  return own;
}
