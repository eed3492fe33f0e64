import re

import pytest

import configurator
from configurator.report.measures import percent
from tests.support import HB_EXAMPLE, HOT, PUMP, SCENARIOS

MARKUP = "<script>document.title='run'</script><img src=x onerror=alert(1)> & $x^2$ </title></style>"
NAMED = {"name": MARKUP}
STUDIES = {
    "solve": lambda: configurator.solve(SCENARIOS / "belt-conveyor.yaml", overrides=NAMED, top=2),
    "adapter": lambda: configurator.solve(SCENARIOS / "packaging-conveyor.yaml", overrides=NAMED),
    "direct": lambda: configurator.solve(HOT, overrides={**NAMED, "load.speed": 1800}),
    "infeasible": lambda: configurator.solve(PUMP, overrides={**NAMED, "load.speed_tolerance": 1}),
    "check": lambda: configurator.check(SCENARIOS / "quoted-mixer.yaml", "SHB18-25", overrides=NAMED),
    "compare": lambda: configurator.compare(SCENARIOS / "agitator.yaml", overrides=NAMED),
    "sweep": lambda: configurator.sweep(HOT, {"site.ambient": "20:60:10"}, overrides=NAMED),
    "two keys": lambda: configurator.sweep(HOT, {"site.ambient": "20,60", "name": [MARKUP, "b"]}),
}


def pages_in(pdf):
    return len(re.findall(rb"/Type /Page\b", pdf))


@pytest.mark.parametrize("study", STUDIES)
def test_a_report_opens_without_errors_or_requests_and_markup_stays_text(browser, tmp_path, study):
    path = tmp_path / "report.html"
    configurator.write_report(STUDIES[study](), path)
    page, events = browser.new_page(viewport={"width": 695, "height": 1000}), []  # the printed width of A4
    for name in ("console", "pageerror", "dialog"):
        page.on(name, lambda event: events.append(str(event)))
    page.on("request", lambda request: events.append(request.url))
    page.goto(path.as_uri())
    assert events == [path.as_uri()]
    assert page.inner_text("h1") == MARKUP
    assert page.locator("script, img").count() == 0
    pictures = {"infeasible": 0, "direct": 1, "compare": 3, "sweep": 3, "two keys": 3}  # train, position, chart
    assert page.locator("svg:not(.bar)").count() == pictures.get(study, 2)
    page.emulate_media(media="print")
    assert page.evaluate("document.documentElement.scrollWidth") <= 695
    assert 1 <= pages_in(page.pdf(format="Letter")) <= 6
    page.close()


def opened(browser, result, path):
    configurator.write_report(result, path)
    page = browser.new_page(viewport={"width": 703, "height": 1000})  # the printed width of A4
    page.goto(path.as_uri())
    page.emulate_media(media="print")
    return page


def test_the_sheet_shows_the_hb_example_as_it_is_printed(browser, tmp_path):
    result = configurator.solve(HB_EXAMPLE)
    page = opened(browser, result, tmp_path / "hb.html")
    assert page.locator("[data-rule]").count() == len(result.checks)
    assert "70.21 kW≤PG·f4·f6·f8·f9=70.7·0.88·1·1·1.194" in page.text_content("[data-rule='gear.thermal']")
    source = "H/B, table 1; machine: Conveyors: belt, up to 150 kW; hours a day up to 24"
    assert f"f1=1.3 {source}" in page.text_content("[data-symbol=f_1]")
    assert "estimated" in page.inner_text("#data")


def test_page_one_stands_alone_and_the_belt_conveyor_takes_three_pages(browser, tmp_path):
    block = {"project": "Quarry 2", "tag": "CV-101", "revision": "B"}
    result = configurator.solve(SCENARIOS / "belt-conveyor.yaml", overrides=block)
    page = opened(browser, result, tmp_path / "sheet.html")
    assert [pages_in(page.pdf(format=paper)) for paper in ("A4", "Letter")] == [3, 3]
    assert not re.search(r"\b(load|driver|require|site|gear|motor)\.[a-z]|\w_\w|first\(|\?", page.inner_text("body"))
    page.evaluate("document.querySelectorAll('.summary ~ *').forEach(later => later.remove())")
    assert pages_in(page.pdf(format="Letter")) == 1
    wanted = [*block.values(), "Signature", "24 kN", "SHB22-25", "governs", "Input coupling: peak torque"]
    assert [text for text in wanted if text not in page.inner_text("body")] == []


def test_us_units_convert_the_results(tmp_path):
    configurator.write_report(configurator.solve(PUMP), tmp_path / "us.html", units="us")
    text = (tmp_path / "us.html").read_text(encoding="utf-8")
    assert all(
        figure in text for figure in ("100.6 hp", "211,312 lb-in", "1609 lb", "4.724 in")
    )  # 75 kW, 23,875 N·m, 730 kg, 120 mm


def test_the_same_input_gives_the_same_file(tmp_path):
    for name in "ab":
        configurator.write_report(STUDIES["compare"](), tmp_path / name)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()


def test_a_failure_is_never_shown_as_100_percent():
    assert (percent(1), percent(1.0002)) == ("100 %", "100.1 %")
