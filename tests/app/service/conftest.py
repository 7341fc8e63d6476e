import os
import shutil

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright
from serving import serving

QUIET = [
    "--disable-gpu",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    (folder / "secret.yaml").write_text("annex: S\ntitle: Secret\n")
    (folder / "secret.csv").write_text("t [min],theta [degC]\n0,20\n99,777\n")
    with serving(cwd=folder) as found:
        yield found


@pytest.fixture
def client(address):
    with httpx.Client(base_url=f"{address}/v1", timeout=120, trust_env=False) as opened:
        yield opened


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium-headless-shell") or shutil.which(
        "chromium"
    )  # The first does a third of the work.
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "The page's tests need chromium-headless-shell or chromium."
        )
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def page(browser, address):
    """Every test also shows that the page asks nothing of another origin and logs no error."""
    with browser.new_context(viewport={"width": 1280, "height": 800}) as context:
        opened, errors, requests = context.new_page(), [], []
        opened.on("console", lambda message: message.type == "error" and errors.append(message.text))
        opened.on("pageerror", lambda error: errors.append(str(error)))
        opened.on("request", lambda request: requests.append(request.url))
        opened.goto(address)
        yield opened
        assert errors == []
        assert [url for url in requests if not url.removeprefix("blob:").startswith(f"{address}/")] == []
