// The list holds one page of findings at a time. The selection moves across pages.

const PAGE = 50;

class FindingList {
  constructor(onSelect) {
    this.onSelect = onSelect;
    this.node = byId("list");
    this.node.addEventListener("keydown", (event) => this.press(event));
    for (const [id, step] of [["previous", -PAGE], ["next", PAGE]]) {
      byId(id).addEventListener("click", () => {
        if (this.numbers[this.start + step] !== undefined) this.moveTo(this.start + step);
      });
    }
  }

  /** Selects the `wanted` finding if it is among the numbers, or else the first. */
  show(numbers, wanted) {
    this.numbers = numbers;
    this.start = undefined;
    this.node.hidden = !numbers.length;
    byId("none").hidden = numbers.length > 0;
    this.moveTo(numbers.indexOf(wanted));
  }

  moveTo(position) {
    this.at = Math.max(0, Math.min(position, this.numbers.length - 1));
    const start = this.at - (this.at % PAGE);
    if (start !== this.start) this.turnTo(start);
    this.node.querySelector('[aria-selected="true"]')?.setAttribute("aria-selected", false);
    const item = this.node.children[this.at - start];
    this.node.setAttribute("aria-activedescendant", item?.id ?? "");
    item?.setAttribute("aria-selected", true);
    this.onSelect(this.numbers[this.at]);
    if (item) this.reveal(item);
  }

  /** Scrolls the list alone: on a narrow screen, scrollIntoView would move the page too. */
  reveal(item) {
    const [inner, outer] = [item.getBoundingClientRect(), this.node.getBoundingClientRect()];
    this.node.scrollTop += Math.min(0, inner.top - outer.top) + Math.max(0, inner.bottom - outer.bottom);
  }

  turnTo(start) {
    this.start = start;
    const total = this.numbers.length;
    const end = Math.min(total, start + PAGE);
    fill(this.node, this.numbers.slice(start, end).map((number, at) => this.item(number, start + at)));
    byId("status").textContent = total
      ? `${figures(start + 1)}–${figures(end)} of ${counted(total, "finding")}`
      : "0 findings";
    byId("previous").setAttribute("aria-disabled", start === 0);
    byId("next").setAttribute("aria-disabled", end === total);
  }

  item(number, position) {
    const finding = findingAt(number);
    const attributes = {
      id: `finding-${number}`,
      class: finding.check.severity,
      role: "option",
      "aria-selected": false,
      "aria-posinset": position + 1,
      "aria-setsize": this.numbers.length,
    };
    const item = html("li", attributes, meta(finding, true), briefMessage(finding));
    item.addEventListener("click", () => {
      this.moveTo(position);
      // On a narrow screen the details lie below the list, perhaps out of sight.
      byId("detail").querySelector("h2").scrollIntoView({ block: "nearest" });
    });
    return item;
  }

  press(event) {
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE, Home: -Infinity, End: Infinity };
    if (event.key === "Enter") byId("detail").focus();
    else if (event.key in steps) this.moveTo(this.at + steps[event.key]);
    else return;
    event.preventDefault();
  }
}
