"""A list as a project. Its drives stand by themselves there, and state just what their rows did."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from configurator.errors import BadValueError, InputError, Place
from configurator.library import Library
from configurator.lists.equipment import Drive, EquipmentList
from configurator.scenario.draft import Draft, KeyText
from configurator.scenario.kinds import Number
from configurator.scenario.labels import in_words
from configurator.scenario.model import KEYS, as_text
from configurator.scenario.project import Project
from configurator.scenario.reader import read_entry


def project_of(equipment: EquipmentList, library: Library) -> Project:
    """Returns the drives of the inputs with their defaults, and with what the makers have replied."""
    defaults = equipment.shared_by_all or Draft("defaults", Place("defaults"))
    drives = list(equipment.without_what_all_share())
    site, cautions = _of_every_row(drives) if equipment.tables else ({}, [])
    remarks = " ".join([defaults.texts.get("remarks", ""), *map(in_words, cautions)]).strip()
    site |= {"remarks": KeyText(remarks, defaults.place)} if remarks else {}
    drafts = [_standing_alone(drive, defaults, library, shared=(*site, *cautions)) for drive in drives]
    return Project(replace(defaults, entries={**defaults.entries, **site}), drafts)


def _of_every_row(drives: Sequence[Drive]) -> tuple[dict[str, KeyText], list[str]]:
    """What the rows all say of the site, as the list's notes make them, goes to the defaults. So do their cautions."""
    first, *others = drives
    site = {
        key: KeyText(text, first.place)
        for key, text in first.draft.texts.items()
        if key.startswith("site.") and "," not in text and all(one.draft.texts.get(key) == text for one in others)
    }
    cautions = [text for text in first.cautions if all(text in other.cautions for other in others)]
    return (site, cautions) if others else ({}, [])


def _standing_alone(drive: Drive, defaults: Draft, library: Library, shared: Collection[str]) -> Draft:
    """How a row was read becomes its remarks. What refuses the row, but no key of it, puts the drive on hold."""
    place = drive.draft.place
    texts = {key: _in_any_file(key, entry, library) for key, entry in drive.draft.entries.items()}
    texts["tag"] = drive.tag
    if texts.get("name") == drive.tag:
        del texts["name"]
    cautions = [text for text in drive.cautions if text not in shared]
    texts["remarks"] = " ".join([texts.get("remarks", ""), *map(in_words, cautions)]).strip()
    entries = {key: KeyText(text, place) for key, text in texts.items() if text}
    faults = [fault.message for fault in drive.draft.faults]
    if not faults and not _faults_of(Draft(drive.tag, place, entries).over(defaults), library):
        faults = _faults_of(drive.draft.over(defaults), library)
    entries = {key: entry for key, entry in entries.items() if key == "remarks" or key not in shared}
    return Draft(drive.tag, place, entries | ({"hold": KeyText(" ".join(faults), place)} if faults else {}))


def _in_any_file(key: str, entry: KeyText, library: Library) -> str:
    """A figure whose reading rests on its list's decimal mark is written with a point, in the key's own unit."""
    text, kind = str(entry), KEYS[key].kind
    if not isinstance(kind, Number):
        return text
    try:
        value = read_entry(key, entry, library.vocabulary)
    except BadValueError:
        return text
    try:
        if "," not in text and read_entry(key, KeyText(text, entry.place), library.vocabulary) == value:
            return text
    except BadValueError:
        pass  # so it is written anew
    written = as_text(value)
    return f"{written} {kind.unit}".strip() if written[-1].isdigit() else written


def _faults_of(draft: Draft, library: Library) -> list[str]:
    try:
        library.read(draft)
    except InputError as error:
        return [fault.message for fault in error.faults]
    return []
