"""Messages in an engineer's words, for readers who never see the names of clauses."""

import re
from functools import lru_cache

from ...schema.conditions import without_logic
from ..declarations.clause import Clause
from ..library.in_force import Library

# Advice for the command line or a case file, and conditions, as a page says them.
_REWORDED = [
    (re.compile(pattern), instead)
    for pattern, instead in (
        (r"Add to the case, under given\.", "Fill in the form."),
        (r"List the names you want, as in '[^']*'\.", "Choose what to verify, or add a result."),
        (r"It is listed under accept, but", "A reason to accept it is written, but"),
        (r"Check the path and its permissions\.", "Attach the file."),
        (r"cannot be read: No such file or directory", "the file is not attached"),
        (r"State them, as in \{file: [^\n]*", "Choose the units under the name of the file."),
        (r"Write \{file: [^\n]*? with one of: [^\n]*", "Choose the column under the name of the file."),
        (r"Say which mark is decimal: \{file: [^\n]*", "Choose the decimal mark under the name of the file."),
        (r"but 'units' says", "but the unit chosen is"),
        (r"no value is written", "it is blank"),
        (r": 'fireclause [^']*' lists them", ""),
        (r" with 'fireclause [^']*'", ""),
        (r"'fireclause (?!serve)[^']*' [^.]*\.", ""),
        (r"has no value: it needs [^\n]*?; see ([\w.]*\w)", r"cannot be found with this \1"),
        (r"has no value: it needs (?=[^\n]*(?:given\(|[≠{]))[^\n]*", "cannot be found for this case"),
        (r"has no value: '[^']*' holds already at", "cannot be found: its limit is already reached at"),
        (r"\bnot given\(([\w.]+)\)", r"\1 is blank"),
        (r"\bgiven\(([\w.]+)\)", r"\1 is given"),
        (r"is one of \{([^}]*)\}", r"is one of \1"),
        (r"Such as \[([^\]]*)\]", lambda found: f"Such as {found[1].replace(',', ';')}"),
        (r" >= ", " ≥ "),
        (r" <= ", " ≤ "),
        (r" == ", " is "),
        (r" (?:!=|≠) ", " is not "),
        (r"\bdegC\b", "°C"),
    )
]
# What a user typed stands in single quotes, and stays as it is. So does the name of a file.
_KEPT = r"(?<!\w)'[^'\n]*'(?!\w)|[\w./-]+\.(?i:csv|txt|tsv|xlsx|ya?ml|json|html|pdf)\b"
_TOKEN = re.compile(
    rf"(?P<kept>{_KEPT})|(?<![\w./])(?P<name>[a-z_]+(?:_[A-Z]+)?\.[A-Za-z]\w*)|(?<![\w.])[^\W_]+(?:_[^\W_]+)+"
)
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_GREEK = {"theta": "θ", "lambda": "λ", "rho": "ρ", "psi": "ψ", "eta": "η", "mu": "μ", "alpha": "α", "gamma": "γ"}


def choice_words(clause: Clause, word: str) -> str:
    return clause.spec.words.get(word) or word.replace("_", " ")


def _bare_word(word: str, near: list[Clause]) -> str:
    """A choice of a clause that the text names, the key of a clause beside it, or else a symbol or a phrase."""
    for clause in near:
        if word in (clause.type.choices or ()):
            return choice_words(clause, word)
    for clause in near:
        if other := clause.library.find(f"{clause.group}.{word}"):
            return f"“{_lettered(other.spec.title)}”"
    base, *indices = word.split("_")
    if len(base) > 1 and base not in _GREEK:
        return word.replace("_", " ")
    return _GREEK.get(base, base) + ",".join(indices).translate(_SUBSCRIPTS)


def _lettered(title: str) -> str:
    return re.sub(r"[^\W_]+(?:_[^\W_]+)+", lambda found: _bare_word(found[0], []), title)


@lru_cache(maxsize=4096)
def _rephrased(text: str) -> tuple[str, tuple[str, ...]]:
    """The text and its tokens, each as the name it holds, if any. A form says the same again at each keystroke."""
    text = without_logic(text)
    for pattern, instead in _REWORDED:
        text = pattern.sub(instead, text)
    return text, tuple(found["name"] or "" for found in _TOKEN.finditer(text))


def in_plain_words(text: str, library: Library) -> str:
    text, names = _rephrased(text)
    if not names:
        return text.strip()
    near = [clause for name in names if name and (clause := library.find(name))]
    for clause in near:
        # A list of what is missing gives each name with its title.
        text = text.replace(f"{clause.name}: {clause.spec.title}", clause.spec.title)

    def reworded(found: re.Match[str]) -> str:
        if found["kept"]:
            return found[0]
        if not found["name"]:
            return _bare_word(found[0], near)
        clause = library.find(found[0])
        return f"“{_lettered(clause.spec.title)}”" if clause else found[0]

    return _TOKEN.sub(reworded, text).strip()
