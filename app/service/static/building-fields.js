// The fields that the values for all members and those for a group share.

import { carry } from "./attached.js";
import { el, fill, say } from "./dom.js";
import { editor } from "./editors.js";
import { ask } from "./service.js";
import { job } from "./building-service.js";
import { groups, inTable, isOfProtection, state } from "./building-state.js";

const SIZES = ["protection.thicknesses", "protection.layers", "protection.d_p", "protection.product"];
const WAYS = {
  none: ["None: bare steel", [], []],
  material: ["A named material", ["protection.material", "protection.kind"], SIZES],
  own: ["My own values", ["protection.kind", "protection.lambda_p", "protection.rho_p", "protection.c_p"], SIZES],
  table: ["A maker's loading table", ["protection.table", "protection.kind"],
    ["protection.table_sections", "protection.table_members", "protection.table_sides", "protection.solids", ...SIZES]],
};
const HINTS = {
  "protection.thicknesses": "Such as 12.5; 15; 20. The thinnest build-up that passes is chosen. Without them, the least thickness is found.",
  "protection.d_p": "Only to verify a thickness that is already settled.",
};
export const PROTECTION = [...new Set(Object.values(WAYS).flatMap(([, needed, more]) => [...needed, ...more]))];
const known = {};

export const fieldOf = (name) => known[name];
export const titleOf = (name) => known[name]?.title ?? name;

export async function describe(names) {
  const all = [...names, ...inTable(), ...[state.case, ...groups()].flatMap(({ given }) => Object.keys(given ?? {}))];
  const given = Object.fromEntries(all.filter((name) => name && !known[name]).map((name) => [name, ""]));
  const { files, clauses } = state.case;
  if (Object.keys(given).length) Object.assign(known, await job("fields", { format: 1, given, files, clauses }));
}

export function valueText(name, value) {
  if (Array.isArray(value)) return value.map((item) => valueText(name, item)).join(", ");
  if (typeof value === "object") return valueText(name, Object.values(value));
  if (known[name]?.choices?.[value] === undefined) return String(value);
  return known[name].words?.[value] ?? value.replaceAll("_", " ");
}

function tableFile(value, report, attributes) {
  const name = el("small", {}, value && `In use: ${value}`);
  async function attach({ target: { files: [file] } }) {
    const read = await ask(`../page/attach?name=${encodeURIComponent(file.name)}`, file);
    // Another group may use a different table of the same name.
    let own = file.name;
    for (let n = 2; (state.case.files?.[own] ?? read.text) !== read.text; n++) own = `${n}-${file.name}`;
    carry(state.case, own, read);
    name.textContent = `In use: ${own}`;
    report(own);
  }
  const onchange = (event) => event.target.files.length && attach(event).catch((error) => (name.textContent = error.message));
  return el("span", {}, el("input", { type: "file", ...attributes, onchange }), name);
}

function control(field, value, report, attributes) {
  if (field.form === "table") return tableFile(value, report, attributes);
  if (field.name !== "protection.thicknesses") return editor(field, value, report, attributes);
  const sizes = Array.isArray(value) ? value.map((item) => item.d ?? item) : value;
  return editor({ form: "pair", unit: "mm", choices: {} }, sizes, report, { ...attributes, placeholder: "" });
}

let rows = 0;

export function labelled(title, makeControl, help = "") {
  const id = `value-${++rows}`;
  return el("div.value", {}, el("label", { for: id }, title), makeControl(id), el("small", {}, help));
}

/** Edits `given[name]`. A field that must be filled in, or that leaves a value as it is, shows no default. */
export function valueRow(name, given, onEdit, { needed = false, keeps = false, without = "" } = {}) {
  if (!known[name]) return null;
  const choices = Object.fromEntries(Object.entries(known[name].choices ?? {}).filter(([word]) => word !== without));
  const field = { ...known[name], choices, required: needed, ...(needed || keeps ? { default: "", default_words: "" } : {}) };
  const mark = () => row.classList.toggle("needed", needed && !(name in given));
  const report = (value) => {
    if (value === "") delete given[name];
    else given[name] = value;
    mark();
    onEdit();
  };
  const row = labelled(field.title, (id) => control(field, given[name] ?? "", report, { id, "data-name": name }), HINTS[name] ?? field.help);
  if (keeps) {
    row.querySelector('option[value=""]')?.replaceChildren("as it is");
    row.querySelector("input")?.setAttribute("placeholder", "as it is");
  }
  mark();
  return row;
}

function wayOf(given) {
  if (given["protection.kind"] === "none") return "none";
  if (given["protection.table"]) return "table";
  return given["protection.material"] ? "material" : Object.keys(given).some(isOfProtection) ? "own" : "";
}

/** One way of describing the protection at a time: a value left from another would take precedence unseen. */
export function protectionRows(given, onEdit, { blank, needed, supplied = [] }) {
  const inner = el("div");
  const show = (way) => {
    const [, musts = [], more = []] = WAYS[way] ?? [];
    const stated = Object.keys(given).filter((name) => isOfProtection(name) && (way !== "none" || name !== "protection.kind"));
    const isNeeded = (name) => musts.includes(name) && !supplied.includes(name) && !(way === "own" && given["protection.lambda_p_curve"]);
    fill(inner, [...new Set([...musts, ...more, ...stated])].map((name) => valueRow(name, given, onEdit, { needed: isNeeded(name), without: "none" })));
    choice.classList.toggle("needed", needed && !way);
  };
  const onchange = ({ target }) => {
    for (const name of Object.keys(given).filter(isOfProtection)) delete given[name];
    if (target.value === "none") given["protection.kind"] = "none";
    show(target.value);
    onEdit();
  };
  const select = el("select", { onchange }, el("option", { value: "" }, blank), Object.entries(WAYS).map(([way, [words]]) => el("option", { value: way }, words)));
  const choice = labelled("Protection", (id) => el("span.entry", {}, Object.assign(select, { id })), "A member that holds without protection gets none, unless you give it a thickness.");
  select.value = wayOf(given);
  show(select.value);
  return el("div", {}, choice, inner);
}

export const unfilled = (within) => [...within.querySelectorAll(".needed:not([hidden]) > label")].map((label) => label.textContent);
export const reporting = (action) => async (...given) => {
  try {
    await action(...given);
  } catch (error) {
    say(error.message);
  }
};
