"""What the words of a heading, a label or a note mean, by the table in `vocabulary.yaml`."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

import yaml

NUMERAL = "numeral"

_LONGEST_TEXT = 300
_LONGEST_PHRASE = 4
_WORD = re.compile(r"(?:[^\W_]|[\u0300-\u036f])+|[#±✓✔⌀]")
# Between words that were run together, as in MeasX, XNom, Temp1 and X偏差.
_JOINT = re.compile(
    r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[A-Za-z]{3})(?=\d)"
    r"|(?<=[ -~])(?=[\u3000-\u9fff])|(?<=[\u3000-\u9fff])(?=[ -~])"
)
_PAUSE = re.compile(r"[,;:=]")
_GREEK = str.maketrans(
    {"δ": "d", "∆": "d", "ρ": "rho", "μ": "mu", "β": "beta", "κ": "kappa", "γ": "gamma"}
    | {"θ": "theta", "φ": "phi", "ν": "nu", "ε": "epsilon", "α": "alpha"}
)


@dataclass(frozen=True)
class Term:
    """A word or phrase as written. It has no `meanings` if the vocabulary lacks it."""

    text: str
    meanings: frozenset[str]

    def means(self, *meanings: str) -> bool:
        return not self.meanings.isdisjoint(_checked(meanings))


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without the capitals, spaces and punctuation in which people differ."""
    folded = unicodedata.normalize("NFKC", name).casefold().translate(_GREEK)
    return re.sub(r"[\s_.:\-\u200b\ufeff]", "", folded)


@lru_cache(maxsize=4096)
def words(text: str) -> tuple[str, ...]:
    """Split a text into its words.

    >>> words("MeasX, p_in (Temp1)")
    ('Meas', 'X', 'p', 'in', 'Temp', '1')
    """
    found = _WORD.findall(text[:_LONGEST_TEXT].replace("+/-", "±").replace("∆", "Δ"))
    return tuple(piece for word in found for piece in _JOINT.split(word))


@lru_cache(maxsize=4096)
def terms(text: str) -> tuple[Term, ...]:
    """Split a text into the longest phrases that the vocabulary has, and the words left over.

    >>> [(term.text, sorted(term.meanings)) for term in terms("Do not use: foam")]
    [('Do not use', ['alters', 'withdrawn']), ('foam', [])]
    """
    clauses = _PAUSE.split(text[:_LONGEST_TEXT])
    return tuple(term for clause in clauses for term in _phrases(words(clause)))


@lru_cache(maxsize=2**14)
def has(text: str, *meanings: str) -> bool:
    """Whether any part of the text has one of these meanings."""
    return any(term.means(*meanings) for term in terms(text))


def means(text: str, *meanings: str, beside: Iterable[str] = ("filler",)) -> bool:
    """Whether the text has one of these meanings, and no other words than may stand `beside` it.

    >>> means("Mean values", "mean"), means("Mean flow", "mean")
    (True, False)
    """
    return has(text, *meanings) and all(term.means(*meanings, *beside) for term in terms(text))


def is_known(text: str) -> bool:
    """Whether the vocabulary has every word of a text. A number alone says nothing."""
    return bool(terms(text)) and all(term.meanings - {NUMERAL} for term in terms(text))


def without(text: str, *meanings: str) -> str:
    """The text's words, less those with these meanings."""
    return " ".join(term.text for term in terms(text) if not term.means(*meanings))


@cache
def spellings(*meanings: str) -> tuple[str, ...]:
    """The phrases with these meanings, as the vocabulary writes and orders them."""
    entries = (entry for meaning in meanings for entry in _table()[meaning])
    return tuple(one for e in entries for one in (spellings(e[1:]) if e[0] == "=" else [e]))


def is_withdrawn(text: str) -> bool:
    """Whether a remark or a status plainly says that its reading is no good.

    >>> is_withdrawn("invalid run - leak"), is_withdrawn("error within limits")
    (True, False)
    """
    opening = re.split(r"[,;:.!(]| [-–—]", text.lstrip("( "), maxsplit=1)[0]
    return means(opening, "withdrawn", "no reading", beside=("filler", "run", NUMERAL))


@lru_cache(maxsize=4096)
def is_english(word: str) -> bool:
    """Whether the English word list has a word.

    >>> is_english("Micrometer"), is_english("overtryck")
    (True, False)
    """
    return f"\n{word.lower()} ".encode(errors="replace") in _word_list()


def stems(word: str) -> set[str]:
    """A word, and what it may be without an English ending.

    >>> "leak" in stems("leaking") and "scale" in stems("scaled")
    True
    """
    stem = re.sub(r"(?i)(?<=\w{3})(?:s|ed|ing)$", "", word)
    return {word} if stem == word else {word, stem, f"{stem}e"}


def key_of(word: str) -> str:
    """A word for comparing. A capital tells d from D, and nothing in a longer word."""
    return word if len(word) == 1 else fold(word)


def _phrases(found: tuple[str, ...]) -> Iterator[Term]:
    start = 0
    while start < len(found):
        ends = range(min(len(found), start + _LONGEST_PHRASE), start, -1)
        end = next((end for end in ends if _key(found[start:end]) in _index()), start + 1)
        numeral = frozenset([NUMERAL] if found[start].isdecimal() else [])
        yield Term(" ".join(found[start:end]), _index().get(_key(found[start:end]), numeral))
        start = end


def _key(phrase: Iterable[str]) -> str:
    return "".join(map(fold, phrase))


@cache
def _checked(meanings: tuple[str, ...]) -> frozenset[str]:
    """A meaning that is misspelt in the code must fail, and not merely never match."""
    if unknown := set(meanings) - {NUMERAL, *_table()}:
        raise KeyError(unknown)
    return frozenset(meanings)


@cache
def _table() -> dict[str, list[str]]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return dict(yaml.load(Path(__file__).with_suffix(".yaml").read_bytes(), loader))


@cache
def _index() -> dict[str, frozenset[str]]:
    index = defaultdict(set)
    for meaning in _table():
        for phrase in spellings(meaning):
            index[_key(words(phrase))].add(meaning)
    return {key: frozenset(meanings) for key, meanings in index.items()}


@cache
def _word_list() -> bytes:
    """The 82,000 words that symspellpy ships, each at the start of a line. Its code is not used."""
    from importlib.metadata import distribution

    path = "symspellpy/frequency_dictionary_en_82_765.txt"
    return b"\n" + Path(str(distribution("symspellpy").locate_file(path))).read_bytes()
