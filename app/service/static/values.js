// Every value of the calculation, with a field for the value that someone else submitted.

import { $, arrange, el, fill, kept, markup, nameButton, steadily } from "./dom.js";
import { editor } from "./editors.js";
import { was } from "./results.js";
import { sentence } from "./service.js";
import { put, state } from "./state.js";

const VERDICT = { name: "verdict", title: "Verdict", unit: "", claimable: true, form: "word", choices: { pass: "", fail: "", outside_scope: "" }, main: true };
// "575 ± 10" and "575 ± 2 %" are in the field's unit, as a bare number is.
const BEFORE_TOLERANCE = /^([-+−]?[\d.,]+)\s*((?:±|\+\/?-).*)$/;
const rows = new Map();

function withUnits(text, unit) {
  const [, number, tolerance] = (unit && text.match(BEFORE_TOLERANCE)) || [];
  return number ? `${number} ${unit} ${tolerance}${/\d$/.test(tolerance) ? ` ${unit}` : ""}` : text;
}

export function resetValues() {
  rows.clear();
  fill($("#values"));
  fill($("#audit"));
}

function makeRow(step) {
  const { name } = step;
  const report = (value) => put("claimed", name, withUnits(value, step.unit));
  const entry = editor({ form: "number", ...step }, state.case.claimed[name] ?? "", report, { "aria-label": `Submitted: ${step.title}` });
  return el("tr", { "data-value": name },
    el("td", { title: step.ref }, step.title),
    el("td", {}, markup(step.symbol_html)),
    el("td.computed", {}, step.ref == null ? el("span") : nameButton(name), el("span")),
    el("td", {}, entry),
    el("td.computed.finding"));
}

function explanation(finding, { findings }) {
  const titleOf = (name) => `“${findings.find((one) => one.name === name)?.title ?? name}”`;
  if (finding.status === "agrees") return [finding.remark];
  if (finding.status === "inherited") return [`From ${finding.errors_upstream.map(titleOf).join(", ")}.`, finding.remark];
  return [finding.local && `Its own numbers give ${finding.local}.`, finding.remark, ...finding.causes.map((cause) => `Possible cause: ${cause}`)];
}

function updateRow(step, view) {
  // The unit is part of the key: the editor appends it to a bare number.
  const row = kept(rows, `${step.name} ${step.unit}`, () => makeRow(step));
  const [, , value, claim, verdict] = row.cells;
  const finding = view.audit?.findings.find((one) => one.name === step.name);
  const problems = view.claim_problems?.filter((problem) => problem.name === step.name) ?? [];
  const mark = was(view.changes, step.name);
  value.firstChild.textContent = step.shown ?? "";
  fill(value.lastChild, step.origin === "given" && el("span.tag", {}, step.override ? "override" : "given"), mark);
  claim.firstChild.hidden = !step.claimable && !(step.name in state.case.claimed);
  row.classList.toggle("changed", Boolean(mark));
  // A row stays while its submitted value is being retyped.
  const wanted = step.main || step.asked || step.figure || mark || step.name in state.case.claimed || row.contains(document.activeElement);
  row.classList.toggle("minor", !wanted);
  row.dataset.status = finding?.status ?? "";
  fill(verdict, finding && [el("b", {}, finding.status), explanation(finding, view.audit).map((text) => text && el("small", {}, text))], problems.map((problem) => el("p.problem", {}, sentence(problem))));
  return row;
}

function summary({ audit, claim_problems: problems }) {
  if (problems) return el("span.problem", {}, `No audit: ${problems[0].titles[problems[0].name]}: ${sentence(problems[0])}`);
  if (!audit) return "To check someone else's calculation, type its values beside ours, with the figures it prints. A reading from a chart may take a tolerance: 575 +- 10.";
  const having = (status) => audit.findings.filter((finding) => finding.status === status);
  const jump = ({ name, title }) => el("button.link", { onclick: () => $(`[data-value="${CSS.escape(name)}"] :is(input, select)`).focus() }, title);
  const survival = { true: " The submitted verdict stands.", false: " The submitted verdict does not stand." };
  return [
    el("b", {}, ["agrees", "error", "inherited"].map((status) => `${status}: ${having(status).length}`).join(" · "), "."),
    survival[audit.verdict_survives],
    having("error").map((finding, at) => [at ? ", " : " Go to ", jump(finding)]),
  ];
}

export function showValues(view) {
  $("[data-download=audit]").hidden = !view.audit;
  $("[data-download=pdf]").hidden = Boolean(view.audit);
  if (!view.result) return;
  const steps = [...view.result.steps, { ...VERDICT, shown: view.result.verdict }];
  const names = new Set(steps.map((step) => step.name));
  const strays = Object.keys(state.case.claimed).filter((name) => !names.has(name));
  steadily($("#values-tab"), () => {
    fill($("#audit"), summary(view));
    const listed = [...steps, ...strays.map((name) => ({ name, title: name, unit: "", shown: "not in this calculation" }))];
    arrange($("#values"), listed.map((step) => updateRow(step, view)));
  });
}
