// @ts-check
// A form that submits a job. Fields that have no control of their own are edited as JSON.
import { call } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { fieldPerLine, same } from "../core/json.js";
import { isAbort } from "../core/time.js";
import { blame, field } from "../ui/fields.js";
import { failure } from "../ui/notices.js";
import { parseObject } from "./controls.js";
/** @import { Json, Kind } from "../types" */
/** @import { Control } from "./controls.js" */

/**
 * @typedef {object} Layout
 * @property {string} verb
 * @property {Control[]} main
 * @property {Control[]} more
 * @property {() => import("./controls.js").Mode | undefined} [mode] Undefined while it is not known.
 * @property {string[]} [byMode] The fields of an earlier run that are cleared when the mode changes.
 */

const OTHER_FIELDS = "other fields";

/**
 * @param {Kind} kind
 * @param {Layout} layout
 * @param {Json} initial
 * @param {Json} changes to make at once, as if by the user
 * @param {AbortSignal} signal
 */
export function requestForm(kind, { verb, main, more, mode = () => undefined, byMode = [] }, initial, changes, signal) {
  const controls = [...main, ...more];
  const others = field(
    "Other fields",
    h("textarea", { spellcheck: "false" }),
    "Any other field of the request, as JSON. The API page describes them all.",
  );
  const troubles = h("div", { class: "slot" });
  const cleared = h("p", { class: "hint", role: "status" });
  const submit = h("button", { class: "primary" }, verb);
  /** The fields that the user has changed, and those that were cleared for them. */
  const [edited, dropped] = [new Set(), new Set()];
  const readOthers = () => parseObject(others.input.value.trim() || "{}", OTHER_FIELDS);

  /** @param {Json} fields */
  function writeOthers(fields) {
    others.input.value = fieldPerLine(fields);
    others.input.setAttribute("rows", String(Math.min(14, Object.keys(fields).length + 2)));
  }

  /** @type {ReturnType<typeof mode>} */
  let current;
  let modeChanged = false;

  /** @param {Control} changed */
  function afterChange(changed) {
    edited.add(changed.name);
    clear(typeof changed.resets === "function" ? changed.resets(initial) : (changed.resets ?? []));
    const before = current;
    current = mode() ?? current;
    if (current !== before) {
      modeChanged = true;
      clear(byMode);
    }
    suitControls();
  }

  const suitControls = () => controls.forEach((control) => control.suit?.(current));

  /**
   * An earlier run has every default filled in, and those would override the user's change.
   * @param {string[]} names
   */
  function clear(names) {
    const stale = names.filter((name) => name in initial && !edited.has(name));
    for (const control of controls.filter(({ name }) => stale.includes(name))) {
      control.set(undefined);
      dropped.add(control.name);
    }
    try {
      const fields = readOthers();
      for (const name of stale.filter((name) => same(fields[name], initial[name]))) {
        delete fields[name];
        dropped.add(name);
      }
      writeOthers(fields);
    } catch {
      // JSON that is half typed stays as it is, and is reported when the form is sent.
    }
    if (dropped.size) cleared.textContent = `Your change put these back at their defaults: ${[...dropped].join(", ")}.`;
  }

  /** @param {Error & {field?: string}} problem */
  function report(problem) {
    const path = problem.field ?? "";
    const root = path.split(/[.[]/)[0];
    const control = controls.find(({ name, element }) => name === root && !element.hidden);
    if (path === OTHER_FIELDS || (root && others.input.value.includes(`"${root}"`)))
      blame(others, new Error(problem.message));
    else if (control) blame(control.fieldAt(path), problem);
    else fill(troubles, failure(problem));
  }

  async function request() {
    /** @type {Json} */
    const fields = {};
    // The sequences come first, since those still on their way decide which other controls apply.
    for (const { name, element, get } of controls) {
      if (!element.hidden) fields[name] = await get();
      // An unchanged form repeats its run, even in what it does not show.
      else if (!modeChanged && !dropped.has(name) && !(name in fields)) fields[name] = initial[name];
    }
    return { ...fields, ...readOthers() };
  }

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    if (submit.ariaDisabled === "true") return;
    submit.ariaDisabled = "true";
    fill(troubles);
    [others, ...controls.map((control) => control.fieldAt(""))].forEach(({ setError }) => setError(""));
    try {
      const job = await call(`${kind}s`, { method: "POST", body: await request(), signal });
      location.hash = `#/runs/${job.id}`;
    } catch (error) {
      if (!isAbort(error)) report(/** @type {Error} */ (error));
    } finally {
      submit.ariaDisabled = null;
    }
  }

  for (const control of controls) {
    control.set(initial[control.name], initial);
    control.element.addEventListener("change", () => afterChange(control));
  }
  writeOthers(
    Object.fromEntries(Object.entries(initial).filter(([name]) => !controls.some((control) => control.name === name))),
  );
  current = mode();
  suitControls();
  const changed = controls.filter(({ name, element }) => Object.hasOwn(changes, name) && !element.hidden);
  for (const control of changed) {
    control.set(changes[control.name]);
    control.element.classList.add("changed");
    afterChange(control);
  }

  /** @param {Control[]} some @param {HTMLElement[]} rest */
  const grid = (some, ...rest) =>
    h(
      "div",
      { class: "fields" },
      some.map(({ element }) => element),
      rest,
    );
  return h(
    "form",
    { class: "card roomy", novalidate: true, onsubmit },
    grid(main),
    h(
      "details",
      { open: more.some((control) => changed.includes(control)) },
      h("summary", {}, "More settings"),
      grid(more, h("details", { class: "whole" }, h("summary", {}, "The rest, as JSON"), others.element)),
    ),
    cleared,
    troubles,
    h("div", { class: "row" }, submit),
  );
}
