"""A maker who fills in an enquiry's workbook."""

import openpyxl


def lines_of(sheet, heading):
    """Each row under the headings, as its cells by heading."""
    rows = list(sheet.iter_rows())
    first = next(number for number, row in enumerate(rows) if heading in [cell.value for cell in row])
    return [dict(zip((cell.value for cell in rows[first]), row, strict=True)) for row in rows[first + 1 :]]


def fill_in(source, target, price=lambda line: None, answer=lambda line: "yes", offer="Q-1"):
    """`price` and `answer` are given a line's texts by heading."""
    book = openpyxl.load_workbook(source)
    book["Prices"]["B3"] = offer
    for title, heading, reply in (("Prices", "Price each", price), ("Questions", "Your answer", answer)):
        for line in lines_of(book[title], heading) if title in book.sheetnames else ():
            line[heading].value = reply({name: cell.value for name, cell in line.items()})
    book.save(target)
    return target
