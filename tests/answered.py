"""Waits for the web page cheaply: each failing poll of `expect` reads the whole sheet, for its message."""

from playwright.sync_api import expect


def wait_until(page, condition):
    page.wait_for_function(f"() => {condition}", polling=20)


def expect_answered(locator):
    """`expect`, once no calculation is pending and the element is there."""
    wait_until(locator.page, "document.body.dataset.state !== 'pending'")
    locator.first.wait_for(state="attached")
    return expect(locator)
