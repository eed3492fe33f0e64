"""One drive on the page, in a real browser."""

import json
import re
import socket

import psutil
from playwright.sync_api import expect

import configurator
from tests.browsing import MARKUP, bill_of, downloaded, visit
from tests.support import run, written

OWN_MOTOR = {"load.application": "belt conveyor", "load.power": "45 kW", "load.speed": "59", "driver.speed": "1480"}
DRUM = {"load.linear_speed": "8 m/min", "load.drum_diameter": "320", "driver.speed": "980"}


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


def test_under_us_units_a_bare_figure_is_a_us_one_and_the_mains_have_60_hz(page, server):
    page.goto(server.address)
    page.get_by_label("Units").select_option("us")
    page.get_by_label("Machine", exact=True).select_option("belt-power")
    page.get_by_label("Absorbed power (hp)").fill("10")
    page.get_by_label("Speed of the machine").fill("60")
    expected = configurator.solve(
        {"load": {"application": "belt conveyor", "power": "10 hp", "speed": 60}, "site.frequency": 60}
    )
    expect(bill_of(page)).to_contain_text(expected.package.motor.designation)
    page.get_by_label("Units").select_option("si")
    expect(page.get_by_label("Absorbed power (kW)")).to_have_value("10 hp")


def test_rows_pasted_into_the_table_of_points_become_the_cycle(page, server):
    visit(page, server, {"machine": "cycle", "load.application": "belt conveyor"})
    paste = """(box) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", "Nm\\trpm\\ts\\r\\n900\\t30\\t10\\r\\n400\\t60\\t20\\r\\n\\t\\t30\\r\\n");
      box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }"""
    page.get_by_label("Point 1, torque").evaluate(paste)
    expect(page.locator(".verdict")).to_contain_text("Points: (1) 900 N·m at 30 rpm, (2) 400 N·m at 60 rpm.")
    assert page.locator("[name='load.points']").input_value().endswith("time: 20; time: 30")


def test_a_position_is_picked_by_its_picture_and_the_drive_is_drawn_so(page, server):
    visit(page, server, {"load.application": "belt conveyor", "load.power": "3", "load.speed": "60"})
    expect(page.locator("#answer figcaption")).to_have_text("M1, upright")
    page.get_by_text("Mounting and order").click()
    page.get_by_role("button", name="M4, input up").click()
    expect(page.locator("#answer figcaption")).to_have_text("M4, input up")


def test_only_what_somebody_must_answer_is_amber_and_each_point_leads_to_its_answer(page, server):
    visit(page, server, OWN_MOTOR | {"require.series": "hyosung", "require.coupling_series": "gearex"})
    expect(page.locator(".verdict.open strong")).to_have_text(re.compile(r"^SH\w+-[\d.]+.*, [\d,]+ USD indicative$"))
    for label, text in (("driver power", "55"), ("peak torque of the driver", "200 %")):
        page.locator("#answer:not(.stale)").get_by_role("button", name=f"Enter {label}").first.click()
        page.keyboard.type(text)
    expect(page.locator("#answer:not(.stale) .verdict:not(.open)")).to_contain_text("no open point")
    expect(page.locator("#answer .points")).to_contain_text("Align within")


def test_a_makers_figure_is_typed_in_beside_its_point_and_published_figures_are_one_click(page, server):
    duty = {"load.application": "belt conveyor", "load.power": "30", "load.speed": "60"}
    visit(page, server, duty | {"require.series": "yilmaz"})
    point = page.locator("#answer details[data-name='gear.thermal']")
    point.locator("summary").click()
    point.get_by_label("Allowed").fill("31")
    point.get_by_label("by").fill("offer 5")
    page.keyboard.press("Enter")
    expect(page.locator("#answer .points")).to_contain_text("31.91 of 31 kW (offer 5)")
    visit(page, server, duty)
    page.get_by_role("button", name="Take the package on published figures").click()
    alternative = configurator.solve(duty).verified_alternative
    expect(bill_of(page).locator(".total")).to_contain_text(f"{alternative.cost:,.0f}")
    page.get_by_role("button", name=re.compile("^Take out Makers")).click()
    expect(page.get_by_role("button", name="Take the package on published figures")).to_be_visible()


def test_it_listens_on_loopback_alone_and_says_when_its_port_is_taken(server, command):
    listening = [one.laddr.ip for one in psutil.Process(server.pid).net_connections() if one.status == "LISTEN"]
    assert listening == ["127.0.0.1"]
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = command("serve", "--port", taken.getsockname()[1], "--no-open")
    assert (done.returncode, "cannot listen on port" in done.stderr) == (2, True)
