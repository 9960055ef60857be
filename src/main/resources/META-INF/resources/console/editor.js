// The page on which peaks are corrected by hand. Every area and result on it comes from the service's preview.
import { EditorPlot } from "./editor-plot.js";
import { Draft, OTHER, valueAt } from "./edits.js";

const editor = document.getElementById("editor");
const one = (selector, within = editor) => within.querySelector(selector);
const all = (selector, within = editor) => [...within.querySelectorAll(selector)];
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const minutes = new Intl.NumberFormat(document.documentElement.lang, { minimumFractionDigits: 3, maximumFractionDigits: 3, useGrouping: false });
const handles = all(".handle");
const form = one("#save");
const PAUSE_MS = 200;

async function load(address, options) {
  // A lapsed login is a redirect to a page, which is no answer.
  const answer = await fetch(address, { ...options, redirect: "error" });
  if (!answer.ok) throw new Error(`${address} answered ${answer.status}`);
  return answer.json();
}

function object(messages) {
  one("#objections").replaceChildren(...messages.map((textContent) => element("li", { textContent })));
  one("#objections").hidden = messages.length === 0;
}

const data = await load(editor.dataset.peaks).catch((failure) => {
  object([editor.dataset.failed]);
  throw failure;
});
const earlier = [];
let draft = new Draft(data, editor.dataset.draft ? JSON.parse(editor.dataset.draft) : data.edits);
/** The service's answer for the edits as they are now. It is absent while one is awaited. */
let preview;
let plot;
let pause;

// The state

/** `from` is the draft that one step back returns to. */
function change(next, from = draft) {
  const edited = next.edits !== draft.edits;
  if (from && next.edits !== from.edits) earlier.push(from);
  draft = next;
  if (edited) askForPreview();
  render();
}

function select(key) {
  change(draft.select(key));
  const { row } = draft;
  const channel = draft.channelOf(row);
  if (channel && channel !== plot.channel) showChannel(channel);
  if (!plot || row.time === undefined) return;
  const [from, to] = plot.view;
  if (row.time < from || row.time > to) plot.show([row.time - (to - from) / 2, row.time + (to - from) / 2]);
}

/** The same for the same edits, in any order of them or of their keys. */
const fingerprint = (edits) =>
  edits.map((edit) => JSON.stringify(edit, Object.keys({ ...edit, ...edit.baseline }).sort())).sort().join();

function askForPreview() {
  const { edits } = draft;
  preview = undefined;
  one("#edits").replaceChildren(...edits.map((edit) => element("input", { type: "hidden", name: "edit", value: JSON.stringify(edit) })));
  clearTimeout(pause);
  pause = setTimeout(async () => {
    const failed = { problems: [{ message: editor.dataset.failed }], peaks: [], rows: [], notes: [] };
    const answer = await load(editor.dataset.preview, { method: "POST", body: new URLSearchParams(new FormData(form)) }).catch(() => failed);
    if (edits !== draft.edits) return;
    preview = answer;
    renderOutcome();
    render();
  }, PAUSE_MS);
}

/** A row's peak as the service measured and named it. A drawn one has none until the preview comes. */
function measured({ automatic, line, wavelengthNm }) {
  const same = automatic
    ? (peak) => peak.retentionMin === automatic.peak.retentionMin && peak.area === automatic.peak.area
    : (peak) => peak.manual && peak.baseline?.startMin === line.startMin;
  return preview?.peaks.find(({ peak }) => peak.wavelengthNm === wavelengthNm && same(peak)) ?? automatic;
}

// The page

function render() {
  renderPeaks();
  one("#outcome").ariaBusy = String(!preview);
  one("button", form).disabled = !preview || preview.problems.length > 0 || fingerprint(draft.edits) === fingerprint(data.edits);
  one("#back").disabled = earlier.length === 0;
  one("#clear").disabled = draft.edits.length === 0;
  for (const input of all("#shape input")) {
    input.disabled = !draft.shaped;
    if (input !== document.activeElement) input.value = draft.shaped ? Number(draft.row.line[input.name].toPrecision(6)) : "";
  }
  for (const button of all("[data-shape]:not([data-shape=add])")) button.disabled = !draft.shaped || (button.dataset.shape === "join" && !draft.next);
  one("[data-view=peak]").disabled = draft.row?.time === undefined;
  if (!plot) return;
  plot.peaks = rowsInView().map((row) => {
    const { label, doubt } = measured(row) ?? {};
    return { line: row.line, time: row.time, label, kind: doubt ? "doubted" : row.edit ? "manual" : "plain", selected: row === draft.row };
  });
  plot.redraw();
}

function rowsInView() {
  const nm = plot.channel.wavelengthNm;
  return draft.rows.filter((row) => !row.edit?.removed && (row.wavelengthNm ?? nm) === (nm ?? row.wavelengthNm));
}

/** The rows are filled in place, so that the keyboard's focus stays where it is. */
function renderPeaks() {
  const body = one("#peaks tbody");
  while (body.rows.length > draft.rows.length) body.lastElementChild.remove();
  draft.rows.forEach((row, i) => {
    const tr = body.rows[i] ?? body.appendChild(one("#peak-row").content.firstElementChild.cloneNode(true));
    const { peak, label, size, doubt } = measured(row) ?? {};
    const { edit } = row;
    const part = (name) => one(`[data-part=${name}]`, tr);
    const names = one("select", tr);
    const automatic = names.options[0];
    const chosen = edit?.otherCompound ? OTHER : (edit?.name ?? "");
    tr.className = row === draft.row ? "selected" : edit?.removed ? "unused" : "";
    one("input", tr).checked = row === draft.row;
    part("time").textContent = (row.time === undefined ? "—" : minutes.format(row.time)) + (data.channels.length > 1 && row.wavelengthNm ? ` (${row.wavelengthNm})` : "");
    part("area").textContent = size ?? "…";
    part("doubt").textContent = doubt ?? "";
    const marks = { manual: edit && !edit.removed, removed: edit?.removed, clipped: peak?.clipped, cut: peak?.cut, doubt };
    Object.entries(marks).forEach(([name, shown]) => (part(name).hidden = !shown));
    const unedited = chosen ? row.automatic?.peak.name : label;
    const text = chosen || label ? `${unedited ?? ""} ${automatic.dataset.automatic}`.trim() : automatic.dataset.unnamed;
    if (automatic.text !== text) automatic.text = text;
    names.value = chosen;
    names.disabled = Boolean(edit?.removed);
    one("[data-do=restore]", tr).hidden = !edit;
    one("[data-do=remove]", tr).hidden = Boolean(edit?.removed);
  });
}

function renderOutcome() {
  const { problems, rows, notes } = preview;
  // An analyst knows a peak by its time, and not by its place in a list of edits.
  const place = (field) => {
    const edit = draft.edits[/edits\[(\d+)]/.exec(field)?.[1] ?? -1];
    const time = draft.rows.find((row) => edit && row.edit === edit)?.time ?? edit?.atMin;
    return time === undefined ? "" : `${minutes.format(time)} ${editor.dataset.minutes} · `;
  };
  object(problems.map(({ field, message }) => (field ? `${place(field)}${field.split(".").at(-1)}: ${message}` : message)));
  // In a new tab, since leaving the page would lose the edits.
  const linked = ({ parts }) => parts.map(({ text, link }) => (link ? element("a", { className: "code", href: link, target: "_blank", textContent: text }) : text));
  const reading = ([first, ...rest], className) => {
    const cell = element("td", { className });
    cell.append(...linked(first));
    for (const more of rest) cell.appendChild(element("div", { className: "soft" })).append(...linked(more));
    return cell;
  };
  const line = (...cells) => {
    const tr = element("tr");
    tr.append(...cells);
    return tr;
  };
  one("#preview").hidden = rows.length === 0;
  one("#preview tbody").replaceChildren(
    ...rows.flatMap(({ subject, what, before, after }, i) => [
      ...(subject === rows[i - 1]?.subject ? [] : [line(element("th", { colSpan: 3, className: "subject", textContent: subject }))]),
      line(element("td", { textContent: what }), reading(before, ""), reading(after, JSON.stringify(before) === JSON.stringify(after) ? "" : "changed")),
    ]),
  );
  one("#remarks").replaceChildren(...notes.map((textContent) => element("p", { className: "banner", textContent })));
}

function showChannel(channel) {
  plot?.destroy();
  plot = new EditorPlot(one("#trace"), channel, editor.dataset.minutes, { drawn: placeHandles, picked });
  plot.chart.over.append(...handles);
  one("#channel").selectedIndex = data.channels.indexOf(channel);
  showStandard();
  render();
}

function placeHandles(chart) {
  for (const handle of handles) {
    const line = draft.shaped && draft.channelOf(draft.row) === plot.channel ? draft.row.line : undefined;
    const x = line && chart.valToPos(line[`${handle.dataset.end}Min`], "x");
    const y = line && chart.valToPos(line[`${handle.dataset.end}Value`], "y");
    const { clientWidth, clientHeight } = chart.over;
    // One that is out of view waits at the edge, so that it keeps the focus.
    handle.hidden = !line;
    handle.classList.toggle("beyond", x < 0 || x > clientWidth || y < 0 || y > clientHeight);
    Object.assign(handle.style, { left: `${Math.max(0, Math.min(clientWidth, x))}px`, top: `${Math.max(0, Math.min(clientHeight, y))}px` });
  }
}

/** Of the peaks at that time the narrowest, which is a rider's only chance. */
function picked(time) {
  const rows = rowsInView().filter((row) => row.time !== undefined);
  const width = ({ line }) => line.endMin - line.startMin;
  const around = rows.filter(({ line }) => line && line.startMin <= time && time <= line.endMin).sort((a, b) => width(a) - width(b));
  const row = around[0] ?? rows.sort((a, b) => Math.abs(a.time - time) - Math.abs(b.time - time))[0];
  if (!row) return;
  change(draft.select(row.key));
  const tr = one("#peaks .selected");
  tr.closest(".scrolls").scrollTop = tr.offsetTop - 3 * tr.offsetHeight;
}

async function showStandard() {
  const address = one("#standard")?.value;
  const plots = address ? await load(address).catch(() => (object([editor.dataset.failed]), [])) : [];
  if (address !== one("#standard")?.value) return;
  plot.overlay = { plot: plots.length > 1 ? plots.find((it) => it.yLabel === plot.channel.label) : plots[0], fit: one("#fit")?.checked };
  plot.redraw();
}

// The controls

const VIEWS = {
  whole: () => plot.show(plot.whole, 1),
  peak: (from, to) => {
    const { line, time } = draft.row;
    const [start, end] = line ? [line.startMin, line.endMin] : [time - (to - from) / 40, time + (to - from) / 40];
    plot.show([start - (end - start), end + (end - start)], 1);
  },
  in: (from, to) => plot.show([from + (to - from) / 4, to - (to - from) / 4]),
  out: (from, to) => plot.show([from - (to - from) / 2, to + (to - from) / 2]),
  earlier: (from, to) => plot.show([from - (to - from) / 4, to - (to - from) / 4]),
  later: (from, to) => plot.show([from + (to - from) / 4, to + (to - from) / 4]),
  taller: () => plot.enlarge(3),
  lower: () => plot.enlarge(1 / 3),
};
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const on = (selector, type, act) => all(selector).forEach((target) => target.addEventListener(type, (event) => act(target, event)));
const rowOf = (target) => draft.rows[target.closest("tr").sectionRowIndex];

on("[data-view]", "click", (button) => VIEWS[button.dataset.view](...plot.view));
on("[data-shape]", "click", ({ dataset: { shape } }) => change(shape === "add" ? draft.add(plot.channel, plot.view) : draft[shape]()));
on("#channel", "change", (list) => showChannel(data.channels[list.selectedIndex]));
on("#standard, #fit", "change", showStandard);
on("#back", "click", () => change(earlier.pop(), null));
on("#clear", "click", () => change(new Draft(data, [], draft.selected)));
on("#peaks", "change", (_, { target }) => {
  const { key } = rowOf(target);
  if (target.matches("select")) change(draft.select(key).name(target.value));
  else select(key);
});
on("#peaks", "click", (_, { target }) => {
  if (!target.dataset.do) return;
  const tr = target.closest("tr");
  change(draft.select(rowOf(target).key)[target.dataset.do]());
  if (target.hidden) one("[data-do]:not([hidden])", tr).focus();
});
on("#shape input", "change", ({ name, valueAsNumber }) => {
  if (Number.isNaN(valueAsNumber)) return;
  const end = name.startsWith("start") ? "start" : "end";
  const line = { ...draft.row.line, [name]: valueAsNumber };
  change(draft.move(end, line[`${end}Min`], line[`${end}Value`]));
});
on("#shape input", "blur", render);
on(".handle", "keydown", ({ dataset: { end } }, event) => {
  if (!(event.key in ARROWS)) return;
  event.preventDefault();
  const [right, up] = ARROWS[event.key].map((steps) => steps * (event.shiftKey ? 10 : 1));
  const { line } = draft.row;
  const { over, scales } = plot.chart;
  const time = line[`${end}Min`] + right * Math.max(draft.trace.stepMin, (scales.x.max - scales.x.min) / over.clientWidth);
  change(draft.move(end, time, valueAt(line, time) + (up * (scales.y.max - scales.y.min)) / over.clientHeight), event.repeat ? null : draft);
});
on(".handle", "pointerdown", (handle, press) => {
  // Or the plot would take it for the start of a zoom.
  press.preventDefault();
  handle.focus();
  handle.setPointerCapture(press.pointerId);
  const { end } = handle.dataset;
  const { chart } = plot;
  const start = draft;
  const { line } = start.row;
  const [left, top] = [parseFloat(handle.style.left), parseFloat(handle.style.top)];
  handle.onpointermove = ({ clientX, clientY, shiftKey }) => {
    const [right, down] = [clientX - press.clientX, clientY - press.clientY];
    if (draft === start && Math.hypot(right, down) < 2) return;
    const time = right === 0 ? line[`${end}Min`] : chart.posToVal(left + right, "x");
    change(start.move(end, time, shiftKey || down === 0 ? valueAt(line, time) : chart.posToVal(top + down, "y")), draft === start ? start : null);
  };
  handle.onlostpointercapture = () => (handle.onpointermove = null);
});
addEventListener("beforeunload", (event) => earlier.length > 0 && event.preventDefault());
form.addEventListener("submit", () => (earlier.length = 0));

one("#channel").append(...data.channels.map(({ label }) => element("option", { textContent: label })));
one("#channel").hidden = data.channels.length < 2;
one("#canvas").hidden = data.channels.length === 0;
const first = draft.rows.find((row) => row.automatic?.doubt && row.automatic.label) ?? draft.rows.find((row) => row.edit ?? row.automatic.label) ?? draft.rows[0];
draft = draft.select(first?.key);
if (data.channels.length > 0) showChannel((first && draft.channelOf(first)) ?? data.channels[0]);
const times = draft.rows.flatMap(({ line }) => (line ? [line.startMin, line.endMin] : []));
const margin = (Math.max(...times) - Math.min(...times)) / 4;
if (plot && times.length > 0) plot.show([Math.min(...times) - margin, Math.max(...times) + margin]);
askForPreview();
render();
