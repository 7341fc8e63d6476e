"""A case run for samples of its uncertain inputs."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..engine.reading.files import refuse_file
from ..engine.reading.python_data import as_text
from ..engine.resolving.case import Case, CaseSource, flattened, read_case
from ..engine.studies.batch.columns import Column
from ..engine.studies.batch.headings import read_heading
from ..engine.studies.batch.runners import Runner
from ..reports.formats import ENDINGS
from ..reports.printers.spreadsheet import TABLE_ENDINGS
from ..reports.printers.text import document_text
from ..schema.sample import Probability, SampleSummary
from ..schema.sample_sizes import DEFAULT_SAMPLES, DEFAULT_SEED
from .batch import Batch, Progress
from .functions import names_in, runner_for
from .output import check_destination, ending_of, require_extra, write
from .results import as_quantity

if TYPE_CHECKING:
    from ..engine.studies.sample.drawing import Draws

PICTURE_ENDINGS = (".svg", ".png")


def checked_ending(path: Path, inputs: Iterable[Path]) -> str:
    ending = ending_of(path, (*TABLE_ENDINGS, *PICTURE_ENDINGS, *ENDINGS))
    check_destination(path, inputs)
    if ending == ".docx":
        require_extra("docx", "docx", "Word reports")
    return ending


def _column(case: Case, name: str, values: np.ndarray) -> Column:
    kind = case.library.clause(name).type
    if kind.form == "number":
        return Column(values, kind.unit.text)
    # A constant in place of a curve carries its own unit.
    return Column([f"{value} {kind.unit.text}".strip() for value in values.tolist()])


class Sample(Batch):
    """A batch whose rows were drawn from distributions. `record` holds everything that `sample --json` prints."""

    def __init__(
        self, case: Case, draws: "dict[str, Draws]", seed: int, runner: Runner, progress: Progress | None = None
    ) -> None:
        from ..engine.studies.sample.statistics import summarise

        columns = {name: _column(case, name, drawn.values) for name, drawn in draws.items()}
        outcomes = runner.run_columns(case, columns, progress)
        super().__init__(case, {read_heading(name, case): column for name, column in columns.items()}, outcomes)
        self._draws = draws
        self.record: SampleSummary = summarise(case, draws, outcomes, int(seed))

    @property
    def inputs(self) -> dict[str, Any]:
        """What was drawn: for each input a pint array, or an array of words."""
        return {
            name: drawn.values
            if drawn.values.dtype.kind != "f"
            else as_quantity(drawn.values, self._case.library.clause(name).type.unit.text)
            for name, drawn in self._draws.items()
        }

    @property
    def failure_probability(self) -> Probability | None:
        """With `least`, `most` and the 95 % `interval`. None if the case has no check."""
        return self.record.failure_probability

    def percentile(self, name: str, percent: float | Sequence[float]) -> Any:
        """Of a number, over the samples within scope; NaN if there are none. A time never reached is infinite."""
        result = self[name]
        if isinstance(result, np.ndarray):
            raise KeyError(f"{name} is a word, so it has no percentiles. Its shares are in record.results")
        values = result.magnitude[~self._outcomes.outside_scope & ~np.isnan(result.magnitude)]
        found = np.percentile(values if len(values) else [np.nan], percent, method="inverted_cdf")
        return as_quantity(found, result.units)

    def to_json(self) -> str:
        return self.record.as_json()

    def save(self, path: str | Path) -> None:
        """Writes every sample (.csv, .xlsx), a cumulative distribution (.svg, .png), or a report in any format."""
        from ..reports.formats import printed
        from ..reports.outlines.sample import sample_outline

        path, inputs = Path(path), self._case.files.paths
        ending = checked_ending(path, inputs)
        if ending in TABLE_ENDINGS:
            super().save(path)
        elif ending in PICTURE_ENDINGS:
            write(path, self._picture(path, ending), inputs)
        else:
            write(path, printed(sample_outline(self.record), self.record, ending), inputs)

    def _picture(self, path: Path, ending: str) -> str | bytes:
        from ..reports.drawings.plots import plot_svg
        from ..reports.outlines.sample import cumulative_plots
        from ..reports.printers.png import plot_png

        plots = cumulative_plots(self.record)
        if not plots:
            cause = "there is nothing to plot: no number varies among the samples within scope"
            raise refuse_file(path, cause, "Ask for a number that depends on the sampled inputs.")
        return plot_svg(plots[0], "plot-") if ending == ".svg" else plot_png(plots[0])

    def __str__(self) -> str:
        from ..reports.outlines.sample import sample_outline

        return document_text(sample_outline(self.record, short=True))

    def _repr_html_(self) -> str:
        from ..reports.outlines.sample import sample_outline
        from ..reports.printers.html import fragment_html

        return fragment_html(sample_outline(self.record))

    def __repr__(self) -> str:
        return f"<Sample of {len(self)}: {self.record.verdicts}>"


def names_given(given: Mapping[str, Any] | None) -> set[str]:
    return {name for name, _, _ in flattened(as_text(given or {}), ())}


def sample(
    case: CaseSource,
    distributions: Mapping[str, Any] | None = None,
    *,
    n: int = DEFAULT_SAMPLES,
    seed: int = DEFAULT_SEED,
    annex: str | Path | None = None,
    given: Mapping[str, Any] | None = None,
    find: str | Sequence[str] | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
) -> Sample:
    """Runs a case for a Latin hypercube of `n` samples.

    `distributions` adds to the case's own or changes them. Each is a dict as in a case file, or a frozen scipy.stats
    distribution under a name with its unit, such as "column.L [m]". A name in `given` is held fixed.
    """
    from ..engine.studies.sample.drawing import draw

    read = read_case(case, None if annex is None else str(annex), given, names_in(find))
    draws = draw(read, distributions or {}, names_given(given), n, seed)
    return Sample(read, draws, seed, runner_for(workers, scheduler))
