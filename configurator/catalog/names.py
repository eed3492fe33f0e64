"""Comparing type codes whatever their letter case, spacing and punctuation."""

import re
import unicodedata
from functools import lru_cache

from configurator.catalog.index import Option

_FILLER = re.compile(r"(?<![a-z])(?:size|ratio|type|with|and|i ?=)(?![a-z])|: ?1(?!\d)")


@lru_cache(maxsize=32768)
def code_key(text: str) -> str:
    """Returns a type code in the form in which all its spellings are equal.

    >>> code_key("xy 26, ratio 28,50:1") == code_key("XY26-28.5")
    True
    """
    text = _FILLER.sub(" ", unicodedata.normalize("NFKC", text).casefold().replace("_", " "))
    text = re.sub(r"(?<=\d)[.,](\d+)", lambda match: f"\0{match[1].rstrip('0')}".rstrip("\0"), text)
    return re.sub(r"[^\w\0]", "", text).replace("\0", ".")


def short_names(option: Option, maker: str, *, with_ratio: bool) -> set[str]:
    """Returns the keys of "series size" or "series size-ratio", with and without the maker and a leading zero."""
    sizes = {str(option.size), str(option.size).zfill(2), str(option.size).lstrip("0") or "0"}
    ratio = f" {option.ratio:g}" if with_ratio else ""
    fronts = {option.series, f"{maker} {option.series}", maker if option.ratio == 1 else option.series}
    bare = {code_key(option.size)} if isinstance(option.size, str) and not with_ratio else set()
    return bare | {code_key(f"{front} {size}{ratio}") for front in fronts for size in sizes}
