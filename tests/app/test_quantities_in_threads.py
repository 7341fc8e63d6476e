"""The first quantities may be asked for by several threads at once."""

from concurrent.futures import ThreadPoolExecutor

import pint

from fireclause._api.results import as_quantity


def test_threads_do_not_meet_a_half_loaded_registry():
    before = pint.get_application_registry().get()
    pint.set_application_registry(pint.LazyRegistry())
    try:
        with ThreadPoolExecutor(4) as pool:
            found = list(pool.map(as_quantity, range(4), ["degC"] * 4))
        assert [quantity.m_as("K") for quantity in found] == [273.15, 274.15, 275.15, 276.15]
    finally:
        pint.set_application_registry(before)
