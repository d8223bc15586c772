// @ts-check
// The controls of a form, each of which stands for one field of a request.
import { Problem } from "../core/api.js";
import { h } from "../core/dom.js";
import { ungrouped } from "../core/format.js";
import { fieldPerLine, parse } from "../core/json.js";
import { textOf } from "../seeds/seed.js";
import { field, select } from "../ui/fields.js";
/** @import { Field } from "../ui/fields.js" */

/**
 * @typedef {object} Control
 * @property {string} name The request's field.
 * @property {HTMLElement} element
 * @property {(path: string) => Field} fieldAt Where an error at that path of the request belongs.
 * @property {(value: any, request?: import("../types").Json) => void} set Undefined stands for the service's default, here and in get.
 * @property {() => any} get It may give a promise, and may throw a Problem.
 * @property {Resets} [resets] Fields that follow from this one, and so are cleared when the user changes it.
 * @property {(mode: Mode | undefined) => void} [suit] Offers only what the form's mode can use.
 */
/** @typedef {import("../types").Alphabet | "TRANSLATED"} Letters What the chosen sequences are aligned as. */
/** @typedef {Letters | "FRONT" | "LOSSLESS" | "ADAPTIVE" | "SPARSE"} Mode What decides which controls a form shows. */
/** @typedef {[value: unknown, label: string, onlyFor?: Mode[]]} Choice */
/** @typedef {{hint?: string, placeholder?: string, width?: "half" | "whole", resets?: Resets}} Options */

/** @typedef {string[] | ((earlierRequest: import("../types").Json) => string[])} Resets */

/**
 * @param {string} name
 * @param {string} label
 * @param {import("../ui/fields.js").Input} input
 * @param {Options} options
 * @param {Pick<Control, "get" | "set">} access
 * @returns {Control}
 */
function control(name, label, input, { hint, placeholder, width, resets }, access) {
  const own = field(label, input, hint);
  if (placeholder) input.setAttribute("placeholder", placeholder);
  if (width) own.element.classList.add(width);
  return { name, element: own.element, fieldAt: () => own, resets, ...access };
}

/** Until the mode is known, it is taken to be DNA. @param {Mode[]} modes @param {Control} control @returns {Control} */
export function only(modes, control) {
  return { ...control, suit: (mode = "DNA") => (control.element.hidden = !modes.includes(mode)) };
}

/** For a field that the service would take the absence of as another request. @param {Control} control @returns {Control} */
export function required(control) {
  async function get() {
    const value = await control.get();
    if (value === undefined) throw new Problem("is required for this kind of seeds", 400, control.name);
    return value;
  }
  return { ...control, get };
}

/** @param {string} name @param {string} label @param {Options} options */
export function text(name, label, options) {
  const input = h("input", { autocomplete: "off" });
  return control(name, label, input, options, {
    set: (value) => (input.value = value ?? ""),
    get: () => input.value || undefined,
  });
}

/**
 * Its limits are the service's to check.
 * @param {string} name
 * @param {string} label
 * @param {Options} options
 */
export function number(name, label, options) {
  const input = h("input", { inputmode: "decimal", autocomplete: "off" });
  function get() {
    const typed = ungrouped(input.value);
    if (typed && !Number.isFinite(Number(typed)))
      throw new Problem("must be a number, with a point before any decimals", 400, name);
    return typed ? Number(typed) : undefined;
  }
  return control(name, label, input, options, { set: (value) => (input.value = JSON.stringify(value) ?? ""), get });
}

/** @param {string} name @param {string} label @param {Options} options */
export function numberList(name, label, options) {
  const input = h("input", { autocomplete: "off" });
  function get() {
    const numbers = input.value
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(Number);
    if (!numbers.every(Number.isFinite)) throw new Problem("must be numbers, with commas between them", 400, name);
    return numbers.length ? numbers : undefined;
  }
  return control(name, label, input, options, { set: (numbers = []) => (input.value = numbers.join(", ")), get });
}

/** @param {string} name @param {string} label @param {Options} options */
export function checkbox(name, label, options) {
  const input = h("input", { type: "checkbox" });
  return control(name, label, input, options, {
    set: (value) => (input.checked = Boolean(value)),
    get: () => input.checked || undefined,
  });
}

/**
 * An optional part of a request: a checkbox, and its settings as JSON.
 * @param {string} name
 * @param {string} label
 * @param {Options} options
 * @returns {Control}
 */
export function section(name, label, options) {
  const wanted = checkbox(name, label, options);
  const settings = field(
    `Settings of ${label}`,
    h("textarea", { rows: 5, spellcheck: "false" }),
    "As JSON. Empty braces take every default.",
  );
  const details = h("details", {}, h("summary", {}, "Its settings"), settings.element);
  wanted.element.append(details);
  wanted.element.addEventListener("change", () => (details.hidden = !wanted.get()));
  return {
    ...wanted,
    fieldAt: () => settings,
    set(value) {
      wanted.set(value);
      details.hidden = !value;
      settings.input.value = fieldPerLine(value ?? {});
    },
    get: () => wanted.get() && parseObject(settings.input.value.trim() || "{}", name),
  };
}

/**
 * The first choice is the default. A value that is not on offer becomes a choice, so an earlier run loses nothing.
 * @param {string} name
 * @param {string} label
 * @param {Choice[]} choices
 * @param {Options} options
 * @returns {Control}
 */
export function choice(name, label, choices, options) {
  const input = select(choices.map(([value, caption]) => [JSON.stringify(value) ?? "", caption]));
  /** @param {unknown} value */
  function set(value) {
    const json = JSON.stringify(value) ?? input.options[0].value;
    if (![...input.options].some((option) => option.value === json))
      input.append(h("option", { value: json }, "As given before"));
    input.value = json;
  }
  /** What is chosen stays, so that the service can say why it does not suit. @param {Mode | undefined} mode */
  function suit(mode) {
    choices.forEach(([, , onlyFor], i) => {
      const option = input.options[i];
      option.hidden = option.disabled = Boolean(mode && onlyFor && !onlyFor.includes(mode)) && !option.selected;
    });
  }
  return {
    ...control(name, label, input, options, { set, get: () => (input.value ? parse(input.value) : undefined) }),
    suit,
  };
}

/** @param {string} name @param {string} label @param {Options} options */
export function seedList(name, label, options) {
  const input = h("textarea", { rows: 4, spellcheck: "false" });
  /** @param {string} line */
  function seedsOf(line) {
    // Braces also enclose positions, as in {0,1,4}.
    if (!line.startsWith("{")) return line.split(/[\s,;]+/).filter(Boolean);
    return [line.includes(":") ? parseObject(line, name) : line];
  }
  function get() {
    const seeds = input.value.split("\n").flatMap((line) => seedsOf(line.trim()));
    return seeds.length ? seeds : undefined;
  }
  return control(name, label, input, options, {
    set: (seeds = []) => (input.value = seeds.map(textOf).join("\n")),
    get,
  });
}

/** @param {string} json @param {string} name the field to blame @returns {import("../types").Json} */
export function parseObject(json, name) {
  try {
    const value = parse(json);
    if (value?.constructor === Object) return value;
  } catch (error) {
    throw new Problem(`This is not JSON: ${/** @type {Error} */ (error).message}`, 400, name);
  }
  throw new Problem("This must be a JSON object, in braces", 400, name);
}
