"""A report in headless Chromium, used as a reader would use it."""

import os
import shutil
from pathlib import Path

QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --disable-dev-shm-usage --window-size=1440,900"
)


def start_browser(profile):
    from selenium import webdriver

    os.environ.update(SE_OFFLINE="true", SE_AVOID_STATS="true")
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    for flag in [*QUIET.split(), f"--user-data-dir={profile}", *["--no-sandbox"] * as_root]:
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver")))


class Page:
    def __init__(self, browser, path, view=""):
        self.browser = browser
        browser.get("about:blank")
        browser.get(f"{Path(path).resolve().as_uri()}#{view}")

    def each(self, selector, expression):
        script = f"return [...document.querySelectorAll(arguments[0])].map((e) => {expression})"
        return self.browser.execute_script(script, selector)

    def texts(self, selector):
        return self.each(selector, "e.textContent")

    def text(self, selector):
        (text,) = self.texts(selector)
        return text

    def press(self, *keys):
        from selenium.webdriver import ActionChains

        ActionChains(self.browser, duration=0).send_keys(*keys).perform()

    def click(self, selector):
        self.browser.find_element("css selector", selector).click()

    def focused(self):
        return self.browser.execute_script(
            "const e = document.activeElement; return e.id || e.name"
        )

    def counts(self, group):
        names, counts = self.texts(f"#{group} .name"), self.texts(f"#{group} .count")
        return {n: int(c.replace(",", "")) for n, c in zip(names[1:], counts[1:], strict=True)}

    def boxes(self, kind=""):
        return sorted(self.texts(f".canvas .node{kind} title"))

    def arrows(self, kind=""):
        """What is seen: the last words of the boxes at each arrow's tail and head."""
        return sorted(map(tuple, self.browser.execute_script(_ARROWS, kind)))


_ARROWS = """
const nodes = [...document.querySelectorAll(".canvas .node")];
const nameAt = ({x, y}) => nodes.find((node) => {
  const box = node.querySelector("rect").getBBox();
  return x >= box.x && x <= box.x + box.width && y >= box.y - 8 && y <= box.y + box.height + 8;
}).querySelector("title").textContent.split(/[ :]/).at(-1);
return [...document.querySelectorAll(`.canvas .edge${arguments[0]}`)].map((edge) => {
  const line = edge.querySelector(".line");
  const ends = [0, line.getTotalLength()].map((length) => nameAt(line.getPointAtLength(length)));
  const head = nameAt(edge.querySelector(".head").getPointAtLength(0));
  return [ends[0] === head ? ends[1] : ends[0], head];
});
"""
