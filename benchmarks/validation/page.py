"""The tables of docs/validation.md. Those of a part stand between `<!-- its_name -->` and `<!-- end -->`."""

from __future__ import annotations

import re
from typing import Iterable, Sequence

from studies.script import HOME, Refusal

PAGE = HOME / "docs" / "validation.md"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Unpadded, so that a figure that changes changes only its own line."""
    return "\n".join(f"| {' | '.join(line)} |" for line in [header, ["---"] * len(header), *rows])


def with_tables(text: str, part: str, tables: Sequence[str]) -> str:
    place = re.search(rf"^<!-- {part} -->\n((?:(?!<!--).*\n)*)<!-- end -->$", text, re.M)
    if place is None:
        raise Refusal(f"{PAGE} lacks the line <!-- {part} -->, or the line <!-- end --> after it")
    return text[: place.start(1)] + "\n" + "".join(f"{each}\n\n" for each in tables) + text[place.end(1) :]
