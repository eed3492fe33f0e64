"""A list as a project. Its drives stand by themselves there, and state just what their rows did."""

from dataclasses import replace

from configurator.errors import BadValueError, InputError, Place
from configurator.library import Library
from configurator.lists.equipment import Drive, EquipmentList
from configurator.scenario.draft import Draft, KeyText
from configurator.scenario.kinds import Number
from configurator.scenario.model import KEYS, as_text
from configurator.scenario.project import Project
from configurator.scenario.reader import read_entry


def project_of(equipment: EquipmentList, library: Library) -> Project:
    """Returns the drives of the inputs with their defaults, and with what the makers have replied."""
    defaults = equipment.shared_by_all or Draft("defaults", Place("defaults"))
    drives = [_standing_alone(drive, defaults, library) for drive in equipment.without_what_all_share()]
    return Project(defaults, drives)


def _standing_alone(drive: Drive, defaults: Draft, library: Library) -> Draft:
    """How a row was read becomes its remarks. What refuses the row, but no key of it, puts the drive on hold."""
    place = drive.draft.place
    texts = {key: _in_any_file(key, entry, library) for key, entry in drive.draft.entries.items()}
    texts["tag"] = drive.tag
    if texts.get("name") == drive.tag:
        del texts["name"]
    texts["remarks"] = " ".join([texts.get("remarks", ""), *drive.cautions]).strip()
    alone = Draft(drive.tag, place, {key: KeyText(text, place) for key, text in texts.items() if text})
    faults = [fault.message for fault in drive.draft.faults]
    if not faults and not _faults_of(alone.over(defaults), library):
        faults = _faults_of(drive.draft.over(defaults), library)
    if not faults:
        return alone
    return replace(alone, entries={**alone.entries, "hold": KeyText(" ".join(faults), place)})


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
