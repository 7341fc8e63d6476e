"""An audit as a document: the findings, each error worked through, and then the calculation from the givens."""

from dataclasses import replace

from ...schema.audit import Audit, Finding, FindingStatus
from ...schema.notation import utilisation_text, value_text
from ...schema.record import Scalar
from ..document import Block, Document, Paragraph, Row, Section, StepBlock, Table, Tone, VerdictBlock, Words
from .calculation import outline
from .context import Context, in_a_sentence, symbol
from .derivation import workings

_STATUS: dict[FindingStatus, tuple[str, Tone]] = {
    "agrees": ("agrees", "good"),
    "error": ("ERROR", "bad"),
    "inherited": ("inherited", "caution"),
}
_LEGEND = (
    "Local is the clause evaluated from the nearest claimed values upstream; exact comes from the givens alone. "
    "An error does not follow from the calculation's own numbers. An inherited one does, but they hold an error. "
    "Differences within rounding, or under {tolerance}, raise no alarm."
)


def _shown(value: Scalar, finding: Finding, context: Context) -> str:
    """A utilisation keeps as many decimals as the claim that it is set against."""
    coarse = not finding.unit and len(finding.written.partition(".")[2]) <= 2
    if isinstance(value, float) and finding.name in context.utilisations and coarse:
        return utilisation_text(value)
    return context.word(value, finding.name) if isinstance(value, str) else value_text(value, finding.unit)


def _cited(finding: Finding, context: Context) -> str:
    number = context.number(finding.name)
    return in_a_sentence(finding.title) + f" (step {number})" * bool(number)


def audit_verdict(audit: Audit) -> VerdictBlock:
    errors, inherited = (sum(f.status == status for f in audit.findings) for status in ("error", "inherited"))
    parts = [f"{len(audit.findings)} claimed, {errors} in error, {inherited} inherited"]
    if unsafe := sum(finding.on_unsafe_side for finding in audit.findings):
        parts.append(f"{unsafe} on the UNSAFE side of what the givens lead to")
    right, submitted = (verdict.replace("_", " ") for verdict in (audit.verdict, audit.submitted_verdict))
    if audit.verdict_survives:
        parts.append(f"the verdict ({right}) survives")
    elif audit.verdict_survives is not None:
        parts.append(f"the verdict ({submitted}) does NOT survive: from the givens it is {right}")
    elif audit.verdict == "outside_scope":
        parts.append("the calculation is outside scope")
    if errors:
        return VerdictBlock("fail", "ERROR FOUND" if errors == 1 else "ERRORS FOUND", "; ".join(parts), "bad")
    sound = not unsafe and audit.verdict_survives is not False and audit.verdict in ("pass", "none")
    return VerdictBlock("pass", "NO ERROR FOUND", "; ".join(parts), "good" if sound else "caution")


def _status(finding: Finding) -> Words:
    word, tone = _STATUS[finding.status]
    if finding.on_unsafe_side:
        return Words(f"{word}, unsafe side", "caution")
    return Words(f"{word}, safe rounding" if finding.safely_rounded else word, tone)


def _remarks(audit: Audit, context: Context) -> list[Block]:
    """Those on errors stand with the errors."""
    places: dict[str, list[str]] = {}
    for finding in audit.findings:
        if finding.remark and finding.status != "error":
            number = context.number(finding.name)
            places.setdefault(finding.remark, []).append(f"step {number}" if number else in_a_sentence(finding.title))
    return [Paragraph([Words(f"On {', '.join(steps)}. ", "strong"), remark]) for remark, steps in places.items()]


def _findings(audit: Audit, context: Context) -> list[Block]:
    common, differ = f"{100 * audit.tolerance:g} %", any(finding.tolerance for finding in audit.findings)
    rows = [
        Row(
            [
                [context.link(finding.name)],
                [context.name(finding.name, finding.title)],
                [symbol(finding.symbol)] if finding.symbol else [],
                [finding.written],
                *[[f"± {finding.tolerance or common}" * isinstance(finding.claimed, float)]] * differ,
                [_shown(finding.local, finding, context)],
                [_shown(finding.exact, finding, context)],
                [_status(finding)],
            ]
        )
        for finding in audit.findings
    ]
    header = [
        ["Step"],
        ["Quantity"],
        ["Symbol"],
        ["Claimed"],
        *[["Tolerance"]] * differ,
        ["Local"],
        ["Exact"],
        ["Finding"],
    ]
    legend = _LEGEND.format(tolerance="the claim's tolerance" if differ else common)
    return [Table(header, rows), *_remarks(audit, context), Paragraph([legend], "quiet")]


def _error(finding: Finding, audit: Audit, context: Context) -> StepBlock:
    blocks: list[Block] = []
    if finding.step:
        blocks += [Paragraph(["With the calculation's own numbers:"], "quiet"), *workings(finding.step, context)]
    claim = f"Claimed: {finding.written}."
    if isinstance(finding.claimed, float) and isinstance(finding.local, float) and finding.local:
        share = 100 * (finding.claimed / finding.local - 1)
        claim = f"Claimed: {finding.written}, which is {abs(share):.1f} % {'higher' if share > 0 else 'lower'}."
    blocks.append(Paragraph([claim], "bad"))
    if finding.local_range:
        low, high = (_shown(end, finding, context) for end in finding.local_range)
        blocks.append(Paragraph([f"Rounding upstream allows {low} to {high}."], "quiet"))
    blocks += [Paragraph([finding.remark])] * bool(finding.remark)
    blocks += [Paragraph([Words("Possible cause: ", "strong"), cause]) for cause in finding.causes]
    if heirs := [
        _cited(f, context) for f in audit.findings if f.status == "inherited" and finding.name in f.errors_upstream
    ]:
        blocks.append(Paragraph([f"Inherited by {'; '.join(heirs)}."], "quiet"))
    name, number = finding.name if context.full else "", context.number(finding.name)
    return StepBlock(finding.title, name, context.ref(finding.ref), f"error--{finding.name}", blocks, number)


def audit_outline(audit: Audit, short: bool = False, full: bool = False) -> Document:
    context = Context.of(audit.record, full)
    exact = outline(context, short)
    errors = [_error(finding, audit, context) for finding in audit.findings if finding.status == "error"]
    kept = [block for section in exact.summary if section.title != "Results" for block in section.blocks]
    return replace(
        exact,
        title=f"Audit: {exact.title}",
        verdict=audit_verdict(audit),
        summary=[Section("Findings", _findings(audit, context)), *[Section("Errors", errors)] * bool(errors)],
        body=[Section("The calculation from the givens alone", [exact.verdict, *kept]), *exact.body],
    )
