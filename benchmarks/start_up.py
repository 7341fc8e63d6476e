"""Help and version from a new process, against one column and against importing the libraries."""

import statistics

from single_case import CASE, process

ROUNDS = 5
REFERENCES = {
    "one column": ("-m", "fireclause", "run", str(CASE)),
    "the imports": ("-c", "import sympy, pint, networkx, numpy"),
}
QUICK = {words: ("-m", "fireclause", *words.split()) for words in ("--help", "--version", "batch --help")}


def main() -> None:
    calls = REFERENCES | QUICK
    rounds = [{name: process(*arguments) for name, arguments in calls.items()} for _ in range(ROUNDS)]
    seconds = {name: statistics.median(times[name] for times in rounds) for name in calls}
    print(", ".join(f"{name}: {seconds[name]:.2f} s" for name in REFERENCES))
    for name in QUICK:
        ratios = ", ".join(f"{seconds[name] / seconds[reference]:.2f} × {reference}" for reference in REFERENCES)
        print(f"{name}: {seconds[name]:.2f} s, {ratios} (limit 0.35)")


if __name__ == "__main__":
    main()
