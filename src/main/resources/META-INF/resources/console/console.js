// Keeps a page up to date without disturbing its reader, and helps the forms.
import { drawPlots } from "./plots.js";

const live = () => document.getElementById("live");
const stale = (lost) => (document.getElementById("stale").hidden = !lost);
let shown = live()?.outerHTML;
let restore = () => {};

const forms = () => [...live().querySelectorAll("form")];
const address = (form) => form.getAttribute("action");
const whole = (form) => form.closest("details") ?? form;
const ticks = () => [...live().querySelectorAll(".findings input[type=checkbox]")];
const ticked = (box) => `${box.name}=${box.value}`;

const touched = (field) => (field.type === "checkbox" ? field.checked !== field.defaultChecked : field.value && field.type !== "search");

function begun(form) {
  const fields = [...form.querySelectorAll("input:not([type=hidden]), textarea")];
  return whole(form).open || whole(form).contains(document.activeElement) || fields.some(touched);
}

function remember() {
  const folds = [...live().querySelectorAll("details[id]")].map((fold) => [fold.id, fold.open]);
  const focused = document.activeElement;
  const link = live().contains(focused) && focused.getAttribute("href");
  const fold = focused.matches("summary") && focused.parentElement.id;
  const kept = forms().filter(begun);
  const seen = new Set(ticks().map(ticked));
  return () => {
    // A form that was begun stays as it is, with the revision that its analyst saw.
    for (const form of kept) {
      const fresh = forms().find((it) => address(it) === address(form));
      if (fresh) whole(fresh).replaceWith(whole(form));
    }
    // An answer must not cover an alert that came or changed after the page was opened, unless its analyst ticks it.
    ticks().forEach((box) => (box.checked &&= seen.has(ticked(box))));
    (fold ? document.getElementById(fold)?.firstElementChild : focused)?.focus({ preventScroll: true });
    folds.forEach(([id, open]) => document.getElementById(id)?.toggleAttribute("open", open));
    if (link) live().querySelector(`[href="${CSS.escape(link)}"]`)?.focus({ preventScroll: true });
  };
}

document.addEventListener("htmx:beforeRequest", (event) => document.hidden && event.preventDefault());
document.addEventListener("htmx:afterRequest", (event) => stale(!event.detail.successful));
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const next = new DOMParser().parseFromString(detail.serverResponse, "text/html").getElementById("live")?.outerHTML;
  detail.shouldSwap &&= Boolean(next) && next !== shown;
  if (detail.shouldSwap) [shown, restore] = [next, remember()];
});
document.addEventListener("htmx:afterSwap", () => {
  drawPlots();
  restore();
});
drawPlots();

function prepare(form) {
  const { at, offset, role, method } = form.elements;
  const two = (number) => String(number).padStart(2, "0");
  const minutesEast = () => -new Date(at.value || Date.now()).getTimezoneOffset();
  const followClock = () => {
    const east = minutesEast();
    offset.value = `${east < 0 ? "-" : "+"}${two(Math.floor(Math.abs(east) / 60))}:${two(Math.abs(east) % 60)}`;
  };
  if (!offset.value) {
    followClock();
    at.addEventListener("change", followClock);
    offset.addEventListener("input", () => at.removeEventListener("change", followClock));
  }
  if (!at.value && "now" in at.dataset) {
    at.value = new Date(Date.now() + minutesEast() * 60000).toISOString().slice(0, 19);
  }
  const showFields = () => {
    for (const part of form.querySelectorAll("[data-for]")) {
      const kind = method.selectedOptions[0].dataset.kind ?? "preparation";
      part.hidden = !part.dataset.for.split(" ").includes(role.value) || (part.dataset.kind ?? kind) !== kind;
      part.querySelectorAll("input, select").forEach((field) => (field.disabled = part.hidden));
    }
  };
  form.addEventListener("change", showFields);
  showFields();
}

document.querySelectorAll("form[action^='/enter/']").forEach(prepare);
