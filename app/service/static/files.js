// Opening a file, by the button or by a drop.

import { $, el, fill, say, showDialog } from "./dom.js";
import { attachFile } from "./project.js";
import { ask } from "./service.js";
import { replaceCase } from "./state.js";

const TABLE = /\.(csv|tsv|txt|xlsx|xls|ods)$/i;
const DIFFERENCES_SHOWN = 5;

function sendToBuilding(text, ...others) {
  showDialog("This belongs on the Building page", [
    el("p.advice", {}, text),
    el("div.actions", {}, el("a.button.primary", { href: "static/building.html" }, "Go to the Building page"), others),
  ]);
}

function offerTable(file) {
  const attach = () => {
    $("#dialog").close();
    attachFile(file).then(() => ($("#project").open = true), (error) => say(`${file.name}: ${error.message}`));
  };
  sendToBuilding(`${file.name} is a table. If it lists members, open it on the Building page. This page verifies one member at a time.`,
    el("button", { onclick: attach }, "It is a loading table or a curve: attach it"));
}

function listed(differences) {
  const more = differences.length - DIFFERENCES_SHOWN;
  return differences.length > 0 && el("ul", {}, differences.slice(0, DIFFERENCES_SHOWN).map((text) => el("li", {}, text)), more > 0 && el("li", {}, `and ${more} more`));
}

function showVerification(name, { consistent, outcome, headline, steps_checked: steps, differences, remarks }) {
  Object.assign($("#verified").dataset, { consistent, outcome });
  $("#verified").hidden = false;
  fill($("#verified div"),
    consistent
      ? [el("b", {}, `${name} is consistent.`), ` Its ${steps} steps were calculated again, and agree.`]
      : outcome === "partly_checked"
        ? [el("b", {}, `${name}: ${headline}`), " The results below are calculated afresh from its inputs."]
        : [el("b", {}, `${name} is ${headline}`), " Do not rely on it. The results below are calculated afresh from its inputs."],
    listed(differences),
    el("small", {}, remarks.join(" ")));
}

// In a dialog, so that it cannot seem to speak of the member on the page.
function showBuildingVerified(name, { outcome, headline, differences, remarks }) {
  showDialog(`${name}: the report of a building`, [
    el("p.advice", {}, el("b", {}, headline), outcome === "inconsistent" && " Do not rely on it."),
    listed(differences),
    el("p", {}, el("small", {}, remarks.join(" "))),
  ]);
}

async function openFile(file) {
  if (TABLE.test(file.name)) return offerTable(file);
  $("#open").setAttribute("aria-busy", "true");
  try {
    const opened = await ask(`page/open?name=${encodeURIComponent(file.name)}`, file);
    if (opened.is_building) return showBuildingVerified(file.name, opened.verification);
    replaceCase(opened.case);
    if (opened.verification) showVerification(file.name, opened.verification);
  } catch (error) {
    say(`${file.name} cannot be opened: ${error.message}`);
  } finally {
    $("#open").removeAttribute("aria-busy");
  }
}

export function startFiles() {
  const dismiss = () => ($("#verified").hidden = true);
  const isOurs = (event) => event.dataTransfer.types.includes("Files") && !event.defaultPrevented && !event.target.matches?.("input[type=file]");
  $("#open").onclick = () => $("#file").click();
  $("#file").onchange = async ({ target }) => {
    if (target.files.length) await openFile(target.files[0]);
    target.value = "";
  };
  $("#verified button").onclick = dismiss;
  document.addEventListener("case-replaced", dismiss);
  // Once the inputs differ from the file's, its approval must not seem to cover them.
  document.addEventListener("case-edited", () => $("#verified").dataset.consistent === "true" && dismiss());
  document.addEventListener("dragover", (event) => isOurs(event) && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!isOurs(event)) return;
    event.preventDefault();
    if (event.dataTransfer.files.length === 1) openFile(event.dataTransfer.files[0]);
    else say("Drop one file at a time.");
  });
}
