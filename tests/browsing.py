"""What the tests in a browser share."""

from urllib.parse import urlencode

from playwright.sync_api import expect

MARKUP = "<img src=x onerror=alert(1)></textarea><script>alert(2)</script>"
expect.set_options(timeout=30_000)


def visit(page, server, scenario):
    page.goto(f"{server.address}#{urlencode(scenario)}")


def downloaded(page, name):
    with page.expect_download() as started:
        page.get_by_role("button", name=name).click()
    return started.value.path()


def bill_of(page):
    return page.locator("#answer:not(.stale) #bill")
