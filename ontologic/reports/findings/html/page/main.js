// Joins the parts. The filter and the selection live in the address, so a view can be linked to.

const filter = { ...NO_FILTER };
const showFilter = filterControls(change);
let addressTimer;

const list = new FindingList((number) => {
  showDetail(number);
  const state = Object.entries({ ...filter, finding: list.at && number + 1 }).filter(([, value]) => value);
  // Browsers refuse a burst of changes to the history, such as a held key makes.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", `#${new URLSearchParams(state)}`), 200);
});

function change(changes, wanted) {
  Object.assign(filter, changes);
  if (byId("search").value !== filter.search) byId("search").value = filter.search;
  const selection = select(filter);
  showFilter(filter, selection);
  list.show(selection.numbers, wanted);
}

function readAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  const known = (name, options) => options.find((each) => each.id === given.get(name))?.id ?? "";
  const [check, hierarchy] = [known("check", checks), known("hierarchy", hierarchies)];
  const [search, severity] = [given.get("search") ?? "", given.get("severity") ?? ""];
  change({ search, severity, check, hierarchy }, given.get("finding") - 1);
}

function openSummary() {
  const dialog = byId("summary");
  const choose = (chosen) => {
    dialog.close();
    change(chosen);
    list.node.focus();
  };
  if (!dialog.querySelector("table")) filled(dialog, {}, summaryTable(choose));
  dialog.showModal();
}

function offerTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const isDark = () => (dataset.theme ? dataset.theme === "dark" : system.matches);
  const name = () => (byId("theme").textContent = isDark() ? "Light" : "Dark");
  byId("theme").addEventListener("click", () => {
    dataset.theme = isDark() ? "light" : "dark";
    name();
  });
  system.addEventListener("change", name);
  name();
}

function pressAnywhere(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || byId("summary").open) return;
  const searching = event.target === byId("search");
  if (event.key === "/" && !searching) {
    byId("search").focus();
    byId("search").select();
  } else if (searching ? ["Enter", "ArrowDown"].includes(event.key) : event.key === "Escape") {
    list.node.focus();
  } else return;
  event.preventDefault();
}

const total = sum(report.checks.map((check) => check.found));
if (findingCount < total) {
  byId("remarks").append(` Because of --limit, this page lists ${figures(findingCount)} of ${counted(total, "finding")}.`);
}
byId("none").textContent = total ? "No finding matches." : "The checks found nothing.";
byId("search").addEventListener("input", (event) => change({ search: event.target.value }));
byId("reset").addEventListener("click", () => change(NO_FILTER));
byId("save").addEventListener("click", () => save(list.numbers));
byId("open-summary").addEventListener("click", openSummary);
byId("close-summary").addEventListener("click", () => byId("summary").close());
document.addEventListener("keydown", pressAnywhere);
window.addEventListener("hashchange", readAddress);
offerTheme();
readAddress();
