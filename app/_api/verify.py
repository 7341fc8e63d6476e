"""Checks the record in a JSON, HTML or PDF file, and the page that shows it."""

import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ..engine.declarations.annexes import is_annex_path
from ..engine.errors import InputError
from ..engine.reading.files import decode, refuse_file
from ..engine.review.audit.findings import audit
from ..engine.review.compare import MOST_COLUMNS, compare
from ..engine.review.recompute import case_in, discrepancies, same
from ..engine.version import VERSION
from ..reports.document import Document, MissingFontWarning
from ..reports.formats import Reportable, document_of, printed
from ..schema.audit import Audit
from ..schema.building import BuildingComparison, BuildingRecord
from ..schema.comparison import Comparison
from ..schema.record import Record
from ..schema.sample import SampleSummary
from ..schema.sweep import SweepRecord
from ..schema.verification import Discrepancy, Verification
from .verify_labels import misplaced_labels
from .verify_page import LISTED, PageFindings, quoted
from .verify_reading import ASK_AGAIN, Held, Study, Subject, held_in

LARGEST_REPORT = 64 * 2**20
NO_SIGNATURE = (
    "This compares the file only with its own case and with this library. It is no signature: "
    "it does not show who made the record, or that the inputs are true."
)
_OWN_FILES = "It carries clause or annex files of its maker's own, which were used as they stand."


@dataclass
class _Recomputed:
    versions: list[str]
    work: str
    """Such as '54 steps'. Empty if nothing could be recomputed."""
    steps: int = 0
    found: list[Discrepancy] = field(default_factory=list)
    not_checked: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def made_with(self) -> str:
        return next((version for version in self.versions if version != VERSION), VERSION)


def embedded_subject(content: bytes, name: str) -> Reportable:
    """The calculation that the file holds, unverified."""
    subject = held_in(content, name).subject
    if isinstance(subject, Study):
        raise refuse_file(name, "it holds a study, which has no steps to show", "Check it with 'fireclause verify'.")
    return subject


def _conclusion_differences(subject: Audit | Comparison | BuildingComparison) -> Iterator[Discrepancy]:
    again: Audit | Comparison | BuildingComparison
    if isinstance(subject, BuildingComparison):
        from ..engine.studies.building.changes import changes_between

        again = changes_between(subject.labels, subject.buildings)
    elif isinstance(subject, Audit):
        again = audit(case_in(subject.record), subject.tolerance)
    else:
        again = compare(subject.labels, subject.records)
    stored, fresh = (item.model_dump(exclude={"record", "records", "buildings"}) for item in (subject, again))
    for key in stored:
        if not same(stored[key], fresh[key]):
            yield Discrepancy(name=key, blame="record", message="does not match the recomputed one")


def _buildings_in(data: dict[str, Any], subject: Reportable) -> list[tuple[dict[str, Any], BuildingRecord]]:
    if isinstance(subject, BuildingComparison):
        return list(zip(data["buildings"], subject.buildings, strict=True))
    return [(data, subject)] if isinstance(subject, BuildingRecord) else []


def _records_in(data: dict[str, Any], subject: Reportable) -> list[tuple[dict[str, Any], Record]]:
    if isinstance(subject, Record):
        return [(data, subject)]
    if isinstance(subject, Audit):
        return [(data["record"], subject.record)]
    if isinstance(subject, Comparison):
        return list(zip(data["records"], subject.records, strict=True))
    return [
        (stored["record"], sheet.record)
        for whole, building in _buildings_in(data, subject)
        for stored, sheet in zip(whole["sheets"], building.sheets, strict=True)
    ]


def _calculations(data: dict[str, Any], subject: Reportable, name: str) -> _Recomputed:
    pairs, buildings = _records_in(data, subject), _buildings_in(data, subject)
    parts: list[Record | BuildingRecord] = [*(whole for _, whole in buildings), *(part for _, part in pairs)]
    if not parts:
        raise refuse_file(name, "it holds no record", ASK_AGAIN)
    if len(buildings or pairs) > MOST_COLUMNS:
        raise refuse_file(name, f"it compares more columns than the limit of {MOST_COLUMNS}", ASK_AGAIN)
    steps = sum(len(record.steps) for _, record in pairs)
    done = _Recomputed([part.version for part in parts], f"{steps} steps", steps)
    done.found = [item for stored, record in pairs for item in discrepancies(stored, record)]
    done.remarks += [_OWN_FILES] * any(part.case.clauses or part.annex.own for part in parts)
    if buildings:
        from .verify_building import FROM_THE_TABLE, building_discrepancies

        has_sheets, changed = isinstance(subject, BuildingRecord), any(item.blame == "library" for item in done.found)
        done.found += [item for pair in buildings for item in building_discrepancies(*pair, has_sheets, changed)]
        members = sum(len(building.members) for _, building in buildings)
        done.work = f"{members} members" + f" and {done.work}" * bool(steps)
        done.remarks.append(FROM_THE_TABLE.format(members))
    if isinstance(subject, Comparison | BuildingComparison):
        done.found += misplaced_labels(subject)
    if not done.found and not isinstance(subject, Record | BuildingRecord):
        try:
            conclusions = list(_conclusion_differences(subject))
        except InputError as error:
            conclusions = [Discrepancy(name="case", blame="record", message=f"is refused: {error}")]
        if done.made_with == VERSION:
            done.found += conclusions
        elif conclusions:
            names = ", ".join(item.name for item in conclusions)
            done.not_checked.append(f"Its conclusions ({names}), which this version does not state in the same way.")
    return done


def _study(study: Study) -> _Recomputed:
    from .verify_studies import not_drawn_again, size_of, study_discrepancies

    done = _Recomputed([study.version], size_of(study), found=study_discrepancies(study))
    done.remarks += [_OWN_FILES] * (bool(study.case.clauses) or any(map(is_annex_path, study.case.files)))
    if names := not_drawn_again(study):
        done.work = ""
        done.not_checked.append(
            f"The samples and their statistics. The distribution of {', '.join(names)} was a Python object, which the "
            "record only describes. Ask for a report with the distributions written in the case."
        )
    elif done.found and study.version != VERSION:
        done.remarks.append(
            "A study's record holds no hashes of its clauses, so a changed rule cannot be told from an edited value. "
            "Run its case again."
        )
    return done


def _documents(subject: Subject, colophons: str) -> Iterator[Document]:
    """The forms that the page may be in, the likeliest first."""
    if isinstance(subject, SweepRecord):
        from ..reports.outlines.sweep import sweep_outline

        yield sweep_outline(subject)
    elif isinstance(subject, SampleSummary):
        from ..reports.outlines.sample import sample_outline

        yield sample_outline(subject)
    else:
        words = "".join(colophons.split())
        forms = [(True, False)] * (",shortform" in words) + [(False, True)] * (",fullform" in words)
        yield from (document_of(subject, short, full) for short, full in [*forms, (False, False)])


def _against_fresh_prints(held: Held, content: bytes, name: str) -> Iterator[PageFindings]:
    if held.ending == ".html":
        from .verify_html import html_findings

        text = decode(content, name)
        for document in _documents(held.subject, text):
            yield html_findings(text, printed(document, held.subject, ".html").decode())
        return
    from ..reports.printers.pdf import needs_machine_fonts
    from .verify_pdf import first_sheet_text, pdf_findings

    for document in _documents(held.subject, first_sheet_text(content)):
        with warnings.catch_warnings(action="ignore", category=MissingFontWarning):
            fresh = printed(document, held.subject, ".pdf")
        yield pdf_findings(content, fresh, fresh != content and needs_machine_fonts(document))


def _page(held: Held, done: _Recomputed, content: bytes, name: str) -> PageFindings:
    if held.ending == ".json":
        return PageFindings()
    if done.made_with == VERSION and not done.found:
        tried = []
        for page in _against_fresh_prints(held, content, name):
            if not page.changes:
                return page
            tried.append(page)
        return tried[0]
    page = PageFindings()
    if held.ending == ".pdf":
        from .verify_pdf import pdf_findings

        page = pdf_findings(content, None)
    why = f"The page: only version {done.made_with} can print it again, and this is {VERSION}."
    page.not_checked.insert(0, why if done.made_with != VERSION else "The page, since its record is in doubt.")
    page.compared = False
    return page


def _headline(done: _Recomputed, page: PageFindings, has_page: bool) -> str:
    unseen = "" if page.compared else " The page was not compared."
    if done.found and all(item.blame == "library" for item in done.found) and not page.changes:
        return f"NOT consistent with this library, which is not the one that it was made with.{unseen}"
    if done.found:
        return f"NOT consistent.{unseen}"
    if page.changes:
        return "NOT consistent: the page does not show what its record holds."
    if not done.work:
        return f"ONLY PARTLY CHECKED: the numbers were not recomputed.{unseen}"
    recomputed = f"{done.work} recomputed"
    if not page.compared:
        how = "NOT compared" if done.made_with != VERSION else "NOT compared in full"
        return f"ONLY PARTLY CHECKED: the page was {how}. The record agrees: {recomputed}."
    if done.not_checked:
        return f"ONLY PARTLY CHECKED: {recomputed}, but not its conclusions."
    if page.not_checked:
        return f"ONLY PARTLY CHECKED: the page has additions. What fireclause printed agrees: {recomputed}."
    if done.made_with != VERSION:
        return f"Consistent in its values: {recomputed}. Its wording, of version {done.made_with}, was not compared."
    return f"Consistent: {recomputed}{', and the page shows them' * has_page}."


def _first(texts: list[str], more: str) -> list[str]:
    return texts[: 2 * LISTED] + [more.format(len(texts) - 2 * LISTED)] * (len(texts) > 2 * LISTED)


def verify_content(content: bytes, name: str) -> Verification:
    held = held_in(content, name)
    subject, has_page = held.subject, held.ending != ".json"
    done = _study(subject) if isinstance(subject, Study) else _calculations(held.data, subject, name)
    done.found += [Discrepancy(name="record", blame="record", message=fault) for fault in held.faults]
    page = _page(held, done, content, name)
    changes = _first(page.changes, "differs in {} more ways")
    found = done.found + [Discrepancy(name="page", blame="page", message=change) for change in changes]
    not_checked = done.not_checked + _first(page.not_checked, "{} more additions.")
    remarks = page.remarks + done.remarks
    if done.made_with != VERSION:
        remarks.insert(0, f"It was made with version {done.made_with}, so its wording and notes were not compared.")
    if held.attachments:
        remarks.append(f"Other attachments were not looked at: {', '.join(map(quoted, held.attachments[:LISTED]))}.")
    return Verification(
        consistent=not found and not not_checked,
        outcome="inconsistent" if found else "partly_checked" if not_checked else "consistent",
        headline=_headline(done, page, has_page),
        page="differs" if changes else "not_compared" if not page.compared else "same" if has_page else "none",
        made_with=done.made_with,
        checked_with=VERSION,
        steps_checked=done.steps,
        discrepancies=found,
        not_checked=not_checked,
        remarks=[*remarks, NO_SIGNATURE],
    )
