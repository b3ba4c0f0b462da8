// The counts by severity, check and hierarchy, each of which is also a filter.

const NO_FILTER = { search: "", severity: "", check: "", hierarchy: "" };
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** Builds a group of radio buttons, and gives the function that updates it. */
function choices(id, everything, options, choose) {
  const rows = [{ id: "", name: everything }, ...options].map((option) => {
    const input = html("input", { type: "radio", name: id, value: option.id });
    input.addEventListener("change", () => choose(option.id));
    const count = span("count");
    const title = `${option.name ?? option.severity} ${option.id}`.trim();
    const label = html("label", { class: `choice ${option.severity ?? ""}`, title },
      input, option.severity && span("dot"), span("name", option.name ?? option.id), " ", count);
    byId(id).append(label);
    return { input, count, label };
  });
  return (chosen, total, counts) =>
    rows.forEach(({ input, count, label }, at) => {
      input.checked = input.value === chosen;
      count.textContent = figures(at ? counts[at - 1] : total);
      label.classList.toggle("quiet", counts[at - 1] === 0);
      if (at) label.style.setProperty("--share", (counts[at - 1] / (total || 1)).toFixed(2));
    });
}

function severityButtons(choose) {
  const buttons = [["error"], ["warning"], ["info", "info"]].map(([severity, plural]) => {
    const found = sum(report.checks.filter((check) => check.severity === severity).map((check) => check.found));
    const [count, noun] = counted(found, severity, plural).split(" ");
    const toggle = (node) => choose(node.getAttribute("aria-pressed") === "true" ? "" : severity);
    return button([html("b", {}, count), ` ${noun}`], toggle, { class: severity, value: severity });
  });
  fill(byId("severities"), buttons);
  return (chosen) => buttons.forEach((each) => each.setAttribute("aria-pressed", each.value === chosen));
}

/** Builds the filters, and gives the function that shows a filter and its counts in them. */
function filterControls(change) {
  const showSeverity = severityButtons((severity) => change({ severity, check: "" }));
  const showCheck = choices("checks", "All checks", checks, (check) => change({ check, severity: "" }));
  const showHierarchy = choices("hierarchies", "All hierarchies", hierarchies, (hierarchy) => change({ hierarchy }));
  return (filter, { byCheck, byHierarchy, inAnyHierarchy }) => {
    showSeverity(filter.severity);
    showCheck(filter.check, sum(byCheck), byCheck);
    showHierarchy(filter.hierarchy, inAnyHierarchy, byHierarchy);
  };
}

function summaryTable(choose) {
  const countCell = (count, check, hierarchy) => {
    if (!count) return html("td", { class: "quiet" }, "0");
    const name = `${figures(count)} of ${check.id} in ${hierarchy?.name ?? "all"}`;
    const filter = { ...NO_FILTER, check: check.id, hierarchy: hierarchy?.id ?? "" };
    return html("td", {}, button(figures(count), () => choose(filter), { "aria-label": name }));
  };
  const rows = checks.map((check) =>
    html("tr", { class: check.severity },
      html("th", { scope: "row" }, check.id),
      html("td", {}, span("badge", check.severity)),
      countCell(check.size, check),
      select({ ...NO_FILTER, check: check.id }).byHierarchy.map((count, at) => countCell(count, check, hierarchies[at]))));
  const headings = ["check", "severity", "all", ...hierarchies.map((each) => each.name)];
  const clean = report.checks.filter((check) => !check.found).map((check) => check.id);
  return [
    html("table", {},
      html("thead", {}, html("tr", {}, headings.map((text) => html("th", { scope: "col" }, text)))),
      html("tbody", {}, rows)),
    html("p", {}, "A finding counts in each hierarchy that has its subject."),
    html("p", {}, byId("remarks").textContent),
    clean.length > 0 && html("p", {}, `Nothing found by ${counted(clean.length, "check")}: ${clean.join(", ")}.`),
  ];
}
