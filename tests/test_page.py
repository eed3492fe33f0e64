"""The page in a real browser, served by the real command. CONFIGURATOR_SERVES can name an installed one."""

import json
import os
import re
import socket
import subprocess
from http.client import HTTPConnection
from urllib.parse import urlencode, urlsplit

import openpyxl
import psutil
import pytest
from playwright.sync_api import expect

import configurator
from benchmarks.timing import write_equipment_list
from tests.support import COMMAND, ROOT, run, written

MARKUP = "<img src=x onerror=alert(1)></textarea><script>alert(2)</script>"
OWN_MOTOR = {"load.application": "belt conveyor", "load.power": "45 kW", "load.speed": "59", "driver.speed": "1480"}
DRUM = {"load.linear_speed": "8 m/min", "load.drum_diameter": "320", "driver.speed": "980"}
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    installed = os.environ.get("CONFIGURATOR_SERVES")
    command, folder = ([installed], tmp_path_factory.mktemp("elsewhere")) if installed else (COMMAND, ROOT)
    arguments = [*command, "serve", "--port", "0", "--no-open"]
    with subprocess.Popen(arguments, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        process.address = process.stdout.readline().strip()
        yield process
        process.terminate()
        assert "Traceback" not in process.stderr.read()


@pytest.fixture
def page(browser, server):
    """A test fails on any console message, dialog or request to the outside."""
    page, events = browser.new_page(), []
    for name in ("console", "pageerror", "dialog"):
        page.on(name, lambda event: events.append(str(event)))
    page.on("request", lambda request: request.url.startswith(server.address) or events.append(request.url))
    yield page
    page.close()
    assert events == []


def visit(page, server, scenario):
    page.goto(f"{server.address}#{urlencode(scenario)}")


def downloaded(page, name):
    with page.expect_download() as started:
        page.get_by_role("button", name=name).click()
    return started.value.path()


def bill_of(page):
    return page.locator("#answer:not(.stale) #bill")


def test_from_an_empty_form_to_a_downloaded_sheet_by_keyboard(page, server, tmp_path):
    page.goto(server.address)
    expect(page.locator("#status")).to_contain_text("Choose the kind of machine")
    page.get_by_label("Machine", exact=True).focus()
    page.keyboard.press("ArrowDown")
    expect(page.get_by_label("Mass at the hook")).to_have_count(0)
    page.keyboard.press("Tab")
    for text in ("60 N", "59 rpm"):
        page.keyboard.press("Tab")
        page.keyboard.type(text)
    expect(page.locator("[id='fault-load.power']")).to_contain_text('"60 N", a force')
    page.get_by_label("Absorbed power").fill("60 hp")
    expected = configurator.solve({"load": {"application": "belt conveyor", "power": "60 hp", "speed": 59}})
    expect(bill_of(page)).to_contain_text(expected.package.gear_unit.designation)
    expect(page.locator(".bars tr").first).to_contain_text("governs")
    expect(page.locator("svg.train")).to_be_visible()
    configurator.write_report(expected, tmp_path / "sheet.html")
    assert downloaded(page, "calculation sheet").read_bytes() == (tmp_path / "sheet.html").read_bytes()
    assert "Questions" in downloaded(page, "enquiry").read_text(encoding="utf-8")


def test_what_was_typed_comes_back_with_its_machine_and_an_examples_figures_do_not_follow(page, server):
    visit(page, server, {"load.application": "hoist", "load.lifted_mass": "8 t", "load.crane_class": "M5"} | DRUM)
    machine = page.get_by_label("Machine", exact=True)
    expect(machine).to_have_value("hoist")
    for name in ("screw", "hoist"):
        machine.select_option(name)
    expect(page.get_by_label("Mass at the hook")).to_have_value("8 t")
    page.select_option("#example", label="Slurry agitator")
    machine.select_option("hoist")
    assert page.url.endswith("#machine=hoist&load.application=crane+hoist")


def test_a_dead_end_is_repaired_by_one_click_and_back_undoes_it(page, server):
    visit(page, server, {**OWN_MOTOR, "require.series": "SHB", "require.max_length": "500"})
    expect(page.locator(".verdict")).to_contain_text("no package fits", ignore_case=True)
    page.get_by_role("button", name=re.compile("^Allow a length of 890 mm")).click()
    expect(bill_of(page)).to_contain_text("SHB22-25")
    assert page.locator("[name='require.max_length']").input_value() == "890 mm"
    page.go_back()
    expect(page.locator(".repairs")).to_be_visible()


def test_a_choice_shows_its_price_or_its_rule_and_a_point_of_the_chart_can_be_picked(page, server):
    page.set_viewport_size({"width": 768, "height": 1024})
    visit(page, server, OWN_MOTOR)
    base, angled = (
        configurator.solve(OWN_MOTOR, overrides=more).package for more in ({}, {"require.layout": "right_angle"})
    )
    choices = page.locator("#choices:not(.stale)")
    coil, right_angle = (choices.get_by_role("button", name=re.compile(f"^{name}")) for name in ("coil", "right angle"))
    expect(coil).to_contain_text("needs cooling water")
    expect(coil).to_be_disabled()
    expect(right_angle).to_contain_text(f"+{angled.cost - base.cost:,.0f} USD")
    lightest = configurator.solve(OWN_MOTOR, objective="mass").package
    page.locator("#front:not(.stale) circle").last.press("Enter")
    expect(bill_of(page)).to_contain_text(lightest.input_coupling.designation)
    expect(bill_of(page).locator(".total")).to_contain_text(f"{lightest.cost:,.0f}")
    page.locator("#front:not(.stale) circle").first.click()
    right_angle.click()
    expect(bill_of(page)).to_contain_text(angled.gear_unit.designation)
    assert page.evaluate("document.documentElement.scrollWidth") <= 768


def test_the_address_and_the_yaml_hold_the_duty_and_markup_stays_text(page, server, tmp_path):
    load = "load: {service_factor: 1.5, points: [{torque: 900, speed: 30}, {torque: 400, speed: 60}]}"
    text = f"name: '{MARKUP}'\n{load}\n"
    page.goto(server.address)
    page.get_by_text("YAML", exact=True).click()
    page.locator("#yaml-file").set_input_files(written(tmp_path / "typo.yaml", "load: {powr: 3}"))
    expect(page.locator("#yaml-faults")).to_contain_text('Line 1: "load.powr" is not a key')
    page.locator("#yaml").fill(text + "driver: {speed: 1450, power: 7.5}")
    expect(bill_of(page)).to_be_visible()
    saved = written(tmp_path / "saved.yaml", downloaded(page, "Download YAML").read_text(encoding="utf-8"))
    result = json.loads(run("solve", saved, "--json").stdout)
    assert (result["name"], len(result["duty"]["points"])) == (MARKUP, 2)
    page.reload()
    expect(bill_of(page)).to_contain_text(result["package"]["gear_unit"]["designation"])
    assert page.locator("[name=name]").input_value() == MARKUP
    page.locator("[name='load.application']").fill(MARKUP)
    expect(page.locator("[id='fault-load.application']")).to_contain_text("<img src=x")
    assert page.locator("main img, main script").count() == 0


def test_a_stale_answer_never_replaces_a_newer_one(page, server):
    # The first answer arrives last, and giving up its request has no effect on it.
    page.add_init_script("""
        const send = fetch;
        const held = new Promise((resolve) => (window.release = resolve));
        window.fetch = async (address, options) => {
          if (!options?.body?.includes("45 kW")) return send(address, options);
          const text = await (await send(address, { ...options, signal: null })).text();
          window.isHeld = true;
          await held;
          return { json: async () => JSON.parse(text) };
        };""")
    visit(page, server, OWN_MOTOR)
    page.wait_for_function("() => window.isHeld")
    page.get_by_label("Absorbed power").fill("3 kW")
    expect(page.locator(".verdict")).to_contain_text("Duty: 3 kW")
    page.evaluate("async () => { window.release(); await new Promise((resolve) => setTimeout(resolve)); }")
    assert "Duty: 3 kW" in page.inner_text(".verdict")


def test_a_list_is_confirmed_solved_and_downloaded(page, server, tmp_path):
    rows = (
        f"Tag,Service,Power,Duty,Output RPM,Motor speed\n{MARKUP},belt conveyor,22,16,59,1480\n=1+1,crusher,x,8,59,1480"
    )
    page.goto(server.address)
    page.get_by_role("button", name="Equipment list").click()
    page.locator("#list-file").set_input_files(written(tmp_path / "plant.csv", rows))
    expect(page.locator("#list-faults")).to_contain_text('"Duty" is ambiguous')
    expect(page.locator("#list-solve")).to_be_disabled()
    page.get_by_label("Read Duty as").select_option(label="Hours a day")
    page.get_by_role("button", name="Solve 2 drives").click()
    expect(page.locator("#list-status")).to_have_text("2 of 2; 1 without a package")
    assert page.locator("#rows tbody td").first.inner_text() == MARKUP
    with downloaded(page, "workbook").open("rb") as file:
        sheet = openpyxl.load_workbook(file)["Drives"]
    configurator.batch(tmp_path / "plant.csv", columns={"Duty": "load.hours_per_day"}, out=tmp_path / "out.xlsx")
    expected = list(openpyxl.load_workbook(tmp_path / "out.xlsx")["Drives"].values)
    assert list(sheet.values)[:2] == expected[:2]
    assert (sheet["A3"].data_type, any(str(cell.value).startswith("list.csv:3: ") for cell in sheet[3])) == ("s", True)
    page.get_by_label("Verified checks only").check()
    expect(page.locator("#workbook")).to_be_hidden(timeout=5000)


def test_a_long_list_does_not_hold_up_a_solve(server, tmp_path):
    slow, quick = (HTTPConnection(urlsplit(server.address).netloc) for _ in range(2))
    slow.request("POST", "/page/list/solve?ending=.csv", write_equipment_list(tmp_path / "l.csv", 5000).read_bytes())
    rows = slow.getresponse()
    assert json.loads(rows.readline())["done"] == 1
    quick.request("POST", "/api/solve", json.dumps(OWN_MOTOR))
    assert json.load(quick.getresponse())["status"] == "optimal"
    assert json.loads(rows.readline())["done"] == 2  # and it is still under way: 5000 take minutes
    rows.close()
    slow.close()


def test_it_listens_on_loopback_alone_and_says_when_its_port_is_taken(server, command):
    listening = [one.laddr.ip for one in psutil.Process(server.pid).net_connections() if one.status == "LISTEN"]
    assert listening == ["127.0.0.1"]
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = command("serve", "--port", taken.getsockname()[1], "--no-open")
    assert (done.returncode, "cannot listen on port" in done.stderr) == (2, True)
