"""A project on the page, in a real browser: from a firm's list to sheets with no open point."""

import io
import json
import re
import zipfile

import openpyxl
from playwright.sync_api import expect

import configurator
from tests.browsing import MARKUP, bill_of, downloaded
from tests.replying import fill_in
from tests.support import DATA, run, written

FIRMS_LIST = DATA / "list-with-two-bad-rows.csv"


def open_list(page, server, path, count):
    page.goto(server.address)
    page.get_by_role("button", name="Project", exact=True).click()
    page.locator("#list-file").set_input_files(path)
    page.get_by_role("button", name=f"Solve {count} drives").click()


def row_of(page, tag):
    return page.locator("#rows tbody tr").filter(has=page.get_by_role("button", name=f"Open {tag}", exact=True))


def reply_to_the_enquiries(page, folder, answer):
    folder.mkdir()
    with zipfile.ZipFile(downloaded(page, "Download the enquiries")) as archive:
        files = [fill_in(io.BytesIO(archive.read(name)), folder / name, answer=answer) for name in archive.namelist()]
    page.locator("#reply-files").set_input_files(files)
    expect(page.locator("#reply-notes")).to_contain_text(files[-1].name)
    expect(page.locator("#project-status")).to_contain_text("drives:")


def test_from_a_list_with_two_bad_rows_to_sheets_with_no_open_point(page, server, tmp_path):
    open_list(page, server, FIRMS_LIST, 4)
    expect(page.locator("#project-status")).to_contain_text("The total lacks SC-104, BE-105.")
    expect(page.locator("#project-notes")).to_contain_text("BN-101")
    for tag, label, text in (("SC-104", "Absorbed power", "3.2"), ("BE-105", "Lift", "24")):
        page.get_by_role("button", name=f"Open {tag}").click()
        expect(page.locator("[aria-invalid=true]")).to_have_count(1)
        page.get_by_label(label).first.fill(text)
        expect(bill_of(page)).to_be_visible()
        page.get_by_role("button", name="Back to the project").click()
    page.reload()
    expect(page.locator("#project-status")).to_have_text(re.compile(r"^5 drives: [\d,]+ USD indicative\. \d of 4 rows"))
    before = row_of(page, "CV-102").locator(".code").all_inner_texts()

    def too_weak(line):
        is_that = line["Tag"] == "CV-102" and line["Our reference"].startswith("gear.peak")
        return 0.9 * line["Our figure"] if is_that else "yes"

    reply_to_the_enquiries(page, tmp_path / "first", too_weak)
    expect(row_of(page, "CV-102").locator(".changed")).to_contain_text('fails "Peak load"')
    assert row_of(page, "CV-102").locator(".code").all_inner_texts() != before
    reply_to_the_enquiries(page, tmp_path / "second", lambda line: "yes")
    expect(page.locator("#project-status")).to_contain_text("No point is open.")

    saved = written(tmp_path / "project.yaml", downloaded(page, "Save the project").read_text(encoding="utf-8"))
    rows = [json.loads(line) for line in run("batch", saved, "--json", "--reports", tmp_path).stdout.splitlines()]
    for row in rows:
        parts = [row["package"][place]["designation"] for place in row["package"]["places"] if row["package"][place]]
        assert row_of(page, row["tag"]).locator(".code").all_inner_texts() == parts
    with zipfile.ZipFile(downloaded(page, "Download all sheets")) as archive:
        sheet = archive.read("sheets/0001-CV-102.html")
        assert "Spares" in openpyxl.load_workbook(io.BytesIO(archive.read("sharing-spares/drives.xlsx"))).sheetnames
    assert sheet == (tmp_path / "0001-CV-102.html").read_bytes()
    assert b"no open point" in sheet and b'class="verdict open"' not in sheet


def test_columns_are_confirmed_rows_copied_and_removed_and_users_text_stays_text(page, server, tmp_path):
    rows = f"Tag,Service,Power,Duty,Output RPM\n{MARKUP},belt conveyor,2.1,16,59\n=1+1,crusher,x,8,59"
    page.goto(f"{server.address}#view=project")
    page.locator("#list-file").set_input_files(written(tmp_path / "plant.csv", rows))
    expect(page.locator("#list-faults")).to_contain_text('"Duty" is ambiguous')
    expect(page.locator("#list-solve")).to_be_disabled()
    page.get_by_label("Read Duty as").select_option(label="Hours a day")
    page.get_by_role("button", name="Solve 2 drives").click()
    expect(page.locator("#project-status")).to_contain_text("The total lacks =1+1.")
    assert page.locator("#rows tbody b").first.inner_text() == MARKUP
    with downloaded(page, "Download the workbook").open("rb") as file:
        book = openpyxl.load_workbook(file)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value == "=1+1"} == {"s"}
    assert [cell.value for cell in cells if "/tmp" in str(cell.value)] == []
    page.get_by_role("button", name=f"Copy {MARKUP}").click()
    page.get_by_role("button", name="Remove =1+1").click()
    expect(page.locator("#project-status")).to_have_text(re.compile(r"^2 drives: "))
    page.get_by_role("button", name="Put back the removed drive").click()
    expect(page.locator("#rows tbody tr")).to_have_count(3)
    page.locator("#list-file").set_input_files(tmp_path / "plant.csv")
    expect(page.get_by_label("Read Duty as")).to_have_value("load.hours_per_day")


def test_what_all_drives_share_own_data_and_a_part_offered_instead(page, server, tmp_path):
    project = written(tmp_path / "p.yaml", "drives:\n- {tag: A, load: {application: auger, power: 20, speed: 50}}")
    page.goto(server.address)
    page.locator("#list-file").set_input_files(project)
    page.get_by_role("button", name="What all drives share").click()
    page.get_by_label("Ambient temperature").fill("45")
    page.get_by_role("button", name="Back to the project").click()
    hot = {"load": {"application": "auger", "power": 20, "speed": 50}, "site.ambient": 45}
    expect(row_of(page, "A")).to_contain_text(f"{configurator.solve(hot).package.cost:,.0f} USD")
    page.get_by_text("Your own prices and catalogues").click()
    page.locator("#prices-file").set_input_files(written(tmp_path / "bad.csv", "item,cost\nA,1"))
    expect(page.locator("#file-faults")).to_contain_text("bad.csv: Has no columns headed item and price")
    prices = written(tmp_path / "p.csv", "item,price [USD]\nSHC26-28,1")
    page.locator("#prices-file").set_input_files(prices)
    expect(row_of(page, "A")).to_contain_text(f"{configurator.solve(hot, prices=prices).package.cost:,.0f} USD")
    page.locator("#catalogue-file").set_input_files(DATA / "backstops.csv")
    expect(page.locator("#own-data")).to_contain_text("Catalogue: backstops.csv")
    page.get_by_role("button", name="Take them out").click()
    page.get_by_role("button", name="Open A").click()
    expect(page.get_by_label("Ambient temperature")).to_have_attribute("placeholder", "45 (project)")
    page.get_by_label("Designation").fill("HG30P-B590-24.99")
    page.get_by_role("button", name="Check it").click()
    expect(page.locator("#checked .verdict.bad")).to_contain_text("FAILS")
