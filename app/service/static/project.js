// The title, the project's fields, and the files that a case names.

import { carry } from "./attached.js";
import { $, el, fill, say } from "./dom.js";
import { ask } from "./service.js";
import { changed, put, state } from "./state.js";

const FIELDS = { name: "Project", job: "Job", client: "Client", made_by: "Made by", checked_by: "Checked by", revision: "Revision", date: "Date" };

const writeTo = (key) => (event) => {
  state.case[key] = event.target.value;
  changed();
};

/** Keeps the text of a table, curve or annex in the case. It resolves to the name that the case knows it by. */
export async function attachFile(file) {
  const into = state.case;
  carry(into, file.name, await ask(`page/attach?name=${encodeURIComponent(file.name)}`, file));
  showProject();
  changed();
  return file.name;
}

async function attach(event) {
  for (const file of [...event.target.files]) await attachFile(file).catch((error) => say(`${file.name}: ${error.message}`));
}

function fileRow(name) {
  const remove = () => {
    carry(state.case, name);
    changed();
    showProject();
  };
  return el("div.asked", {}, name, el("button.remove", { "aria-label": `Remove ${name}`, onclick: remove }, "×"));
}

export function showProject() {
  Object.assign($("#title"), { value: state.case.title, oninput: writeTo("title") });
  fill($("#project div"),
    Object.entries(FIELDS).map(([key, label]) =>
      el("label", {}, label, el("input", { value: state.case.project[key] ?? "", oninput: (event) => put("project", key, event.target.value) }))),
    el("label", {}, "Notes", el("textarea", { rows: 4, value: state.case.notes ?? "", oninput: writeTo("notes") })),
    el("label", { title: "A loading table, a curve or an annex file that the case names" }, "Attach files", el("input", { type: "file", multiple: "", onchange: attach })),
    Object.keys(state.case.files ?? {}).map(fileRow));
}
