"""Writing the enquiries to a folder."""

from pathlib import Path

from configurator.errors import error_at
from configurator.files.writing import write_sheets
from configurator.ordering.enquiries import Enquiries
from configurator.ordering.reply_tables import is_filled_in


def check_folder(folder: Path) -> None:
    """Raises an input error if writing the enquiries there could lose a maker's reply."""
    if folder.is_file() or folder.suffix.lower() in (".xlsx", ".txt", ".csv"):
        raise error_at(str(folder), "would be a file. Name a folder, since each maker gets a workbook.")
    for path in (path for path in sorted(folder.glob("enquiry-*.xlsx")) if is_filled_in(path)):
        raise error_at(str(path), "is filled in, and would be lost. Name another folder for the enquiries.")


def write_enquiries(enquiries: Enquiries, folder: Path) -> None:
    """Writes a workbook for each maker."""
    for name, sheets in enquiries.workbooks():
        write_sheets(folder / name, sheets)
