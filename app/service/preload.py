"""Imported once before workers are forked, so that each starts with the library read and compiled."""

import gc


def _load() -> None:
    from ..engine.library.dependencies import whole_graph
    from ..engine.resolving.case_library import open_library
    from ..reports.printers import html  # noqa: F401
    from . import building_jobs, jobs, page_building_inputs, page_building_results, page_jobs  # noqa: F401

    whole_graph(open_library())


# Nearly all that is loaded stays, so looking for garbage meanwhile is wasted.
gc.disable()
try:
    _load()
finally:
    gc.freeze()
    gc.set_threshold(50_000)
    gc.enable()
