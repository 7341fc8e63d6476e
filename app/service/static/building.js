// The building's page: its steps, and the files that start it.

import { carry } from "./attached.js";
import { $, all, say } from "./dom.js";
import { send } from "./service.js";
import { reopenSigns, showColumns, undecided } from "./building-columns.js";
import { reporting } from "./building-fields.js";
import { forget, isCurrent, run, showStatus, startSchedule } from "./building-schedule.js";
import { bytesOf, cancel, download, job, longJob } from "./building-service.js";
import { blank, changed, finishedCase, groups, listed, restore, save, state, takeCase } from "./building-state.js";
import { showValues, stillNeeded } from "./building-values.js";

function showFrame() {
  const reached = { file: true, columns: state.proposal, values: state.confirmed, schedule: state.confirmed };
  for (const button of all("[data-step]")) {
    const { step } = button.dataset;
    Object.assign(button, { disabled: !reached[step], ariaCurrent: step === state.step });
    $(`#${step}-step`).hidden = step !== state.step;
  }
  $("#source").textContent = [state.case.title, state.file?.name].filter(Boolean).join(" · ");
  $("#waiting").textContent = state.isExample ? "" : state.file ? `A new table takes the place of ${state.file.name}. Your values and groups are kept.`
    : state.isOpened ? "The case is open. Now add its table of forces." : "";
  $("#save").disabled = !state.confirmed;
  showStatus();
}

const goTo = reporting(async (wanted) => {
  if (wanted === "columns") await showColumns({ confirm: confirmColumns, readSheet });
  if (wanted === "values" || wanted === "schedule") await showValues(runAll);
  state.step = wanted === "schedule" && stillNeeded().length ? "values" : wanted;
  save();
  showFrame();
  if (state.step === "schedule" && !isCurrent()) await run();
});
const runAll = () => goTo("schedule");

const readSheet = reporting((sheet) => {
  say("");
  return takeTable(state.file, sheet).finally(() => goTo("columns"));
});

function confirmColumns() {
  state.confirmed = !undecided().length;
  goTo("values");
}

const headingsOf = (proposal) => JSON.stringify([proposal?.sheet, proposal?.columns.map(({ heading }) => heading)]);

/** The decisions on columns stay if they came with a case, or if the new table has the headings of the old one. */
async function takeTable(file, sheet, content) {
  const brought = content ?? (state.isOpened && !state.proposal ? state.case : null);
  // A copy, since a file on disk may change or go.
  const copy = new File([await file.arrayBuffer()], file.name);
  const asked = { sheet: sheet ?? listed(brought?.table?.sheet)[0] ?? "", encoding: (brought ?? state.case).encoding ?? "" };
  const proposal = await longJob("table", asked, copy);
  if (!proposal) return;
  const isLikeTheLast = !content && headingsOf(proposal) === headingsOf(state.proposal);
  const groupsOf = !brought && groups().length ? state.file?.name : "";
  Object.assign(state, { file: copy, proposal, groupsOf, confirmed: false });
  if (content) takeCase(content);
  const { table } = state.case;
  const isMapped = brought && (proposal.program || table.columns || table.member);
  if (!isMapped && !isLikeTheLast) state.case.table = { ...structuredClone(proposal.table), groups: groups(), ...(brought && table) };
  if (!isMapped) reopenSigns();
  forget();
  await goTo("columns");
}

const takeFiles = reporting(async (files) => {
  say("");
  const cases = files.filter(({ name }) => /\.(ya?ml|json)$/i.test(name));
  const content = cases.length ? await job("open", cases[0]) : null;
  const isNamed = ({ name }) => content && JSON.stringify([content.given, content.table]).includes(JSON.stringify(name));
  const tables = files.filter((file) => !cases.includes(file) && !isNamed(file));
  if (cases.length > 1 || tables.length > 1) throw new Error("Drop one table of forces, with at most one case file and the files that it names.");
  for (const file of files.filter(isNamed)) {
    carry(content, file.name, await (await send(`../page/attach?name=${encodeURIComponent(file.name)}`, file)).json());
  }
  // The example's made-up products must not find their way into a real building.
  if (state.isExample && tables.length) {
    Object.assign(state, blank());
    changed();
  }
  const table = tables[0] ?? state.file;
  if (table) return takeTable(table, undefined, content);
  takeCase(content);
  return goTo("file");
});

const mayDiscard = () => !state.confirmed || confirm("Close this building? Download its case first if you want to keep it.");

$("#new").onclick = () => {
  if (!mayDiscard()) return;
  Object.assign(state, blank());
  say("");
  forget();
  changed();
};
$("#example").onclick = reporting(async () => {
  if (!mayDiscard()) return;
  const { case: content, table } = await job("example", {});
  await takeTable(new File([bytesOf(table.base64)], table.name), "", content);
  state.isExample = state.file?.name === table.name;
  save();
});
$("#choose").onclick = () => $("#file").click();
$("#file").onchange = async ({ target }) => {
  if (target.files.length) await takeFiles([...target.files]);
  target.value = "";
};
for (const type of ["dragover", "dragleave", "drop"]) {
  addEventListener(type, (event) => {
    if (event.target.type === "file" || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") takeFiles([...event.dataTransfer.files]);
  });
}
$("#save").onclick = reporting(async () => download(await (await send("../page/save", finishedCase())).blob(), ".yaml"));
$("#message button").onclick = () => say("");
$("#progress button").onclick = cancel;
for (const button of all("[data-step]")) button.onclick = () => goTo(button.dataset.step);
document.addEventListener("building-edited", () => {
  cancel();
  showFrame();
});
startSchedule({
  run: runAll,
  offer(names) {
    state.offered = [...new Set([...state.offered, ...names])];
    goTo("values");
  },
});
await restore();
goTo(state.step);
