import shutil

import pytest

import configurator
from configurator.catalog.family import load_family
from configurator.curation.audit.family_audit import audit_family
from tests.support import ROOT, edit, refusal


def test_every_finding_in_the_shipped_data_is_corrected_or_accepted():
    assert configurator.catalog_audit().open == []


def test_the_audit_finds_the_printed_misprints_without_being_told():
    findings = audit_family(load_family(ROOT / "catalog" / "hyosung", corrected=False))
    assert {"227", "3744", "1721", "94", "609", "630"} <= {finding.cell.printed for finding in findings}
    assert sum(finding.cell.heading.figure == "power" for finding in findings) >= 18


def test_no_correction_raises_a_rating_but_the_one_whose_digit_is_cut_off(library):
    cells = [
        cell for family in library.families for cell in family.cells if cell.reason and cell.heading.figure != "mass"
    ]
    assert [cell.printed for cell in cells if float(cell.used) > float(cell.printed)] == ["94"]


@pytest.mark.parametrize(
    ("family", "file", "old", "new"),
    [
        ("hyosung", "shc-power.csv", "258, 420", "516, 420"),  # a doubled rating
        ("hyosung", "shc-torque.csv", " 4441", " 8882"),
        ("hyosung", "skc-thermal.csv", "819", "1638"),
        ("hk", "hk3-torque-14-22.csv", "460, 520", "460, 1040"),
        ("hg", "torque-chc.csv", "23.56,          120", "23.56, 240"),
        ("varmec", "torque.csv", " 4.42,  574,  574", " 4.42,  574, 1148"),
        ("yilmaz", "mt-power.csv", "3.62, 0.89,", "3.62, 8.9,"),
        ("gearex", "ratings.csv", " 6500,", " 13000,"),
        ("iec-motors", "motors.csv", "4,         55,", "4, 110,"),
        ("hyosung", "solid-shafts.csv", "4120", "1420"),  # swapped digits in a weight
        ("hyosung", "hollow-weights.csv", "3790", "7390"),
        ("hk", "housings.csv", "2890", "8290"),
        (
            "hyosung",
            "shd-thermal.csv",
            "44, 61,  86, 120, 170, 218, 241, 316, 345, 409",
            "61, 86, 120, 170, 218, 241, 316, 345, 409, -",
        ),  # a shifted row
        (
            "hk",
            "hk3-torque-05-13.csv",
            "16, 11.6,    -, 21.7, 30, 35.7, 57, 64, 78, 91",
            "16, 11.6, 21.7, 30, 35.7, 57, 64, 78, 91, -",
        ),
    ],
)
def test_a_planted_error_is_found_on_its_line(tmp_path, family, file, old, new):
    folder = shutil.copytree(ROOT / "catalog" / family, tmp_path / family)
    line = edit(folder / file, old, new)
    places = {finding.cell.place for finding in audit_family(load_family(folder)) if not finding.cell.reason}
    assert (str(folder / file), line) in places


def test_an_erratum_that_no_longer_matches_its_table_is_refused(tmp_path):
    folder = shutil.copytree(ROOT / "catalog" / "hyosung", tmp_path / "hyosung")
    edit(folder / "shd-power.csv", " 227", " 228")
    assert 'the table has "228", not "227"' in refusal(load_family, folder)


def test_the_catalogues_hold_what_their_makers_print():
    units = {family.family: sum(one.units for one in family.series) for family in configurator.catalog_list().families}
    assert (units["hyosung"], units["gearex"], units["hg"], units["hb"], units["iec-motors"]) == (900, 12, 72, 1, 129)


def test_show_gives_a_figure_with_its_source_and_correction():
    weight = next(one for one in configurator.catalog_show("shb 66 20 shrink disk").figures if one.figure == "mass")
    assert (weight.value, weight.printed, weight.status) == ("7121 kg", "1721", "corrected")
    assert "Hyosung" in weight.source
