// The findings stay in columns. A value is a position in `texts`, and a finding is a number.

const report = JSON.parse(byId("data").textContent);
const { texts, labels } = report;
const checks = report.checks.filter((check) => check.size);
const nameOf = (value) => labels[value] || texts[value];
const shortPath = (path) => (path.startsWith(report.folder) && path.slice(report.folder.length)) || path;

/** The address of a term on the web. Other values have none. */
function iriOf(value) {
  const [name, iri] = report.starts[report.link[value] - 1] ?? [];
  return iri && iri + texts[value].slice(name.length);
}

let findingCount = 0;
for (const check of checks) {
  check.first = findingCount;
  findingCount += check.size;
}

function findingAt(number) {
  const check = checks.findLast((each) => each.first <= number);
  const row = number - check.first;
  const get = (name) => cell(check.columns[name], row);
  const file = check.files[check.file[row] ?? 0];
  const place = check.line[row] ? `${file}:${check.line[row]}` : file;
  return { check, row, get, file, place, subject: get(check.subject)[0] };
}

function startsOf(column) {
  if (!column.starts) {
    const rows = (column.sizes ?? column.values).length;
    const starts = (column.starts = new Uint32Array(rows + 1));
    for (let row = 0; row < rows; row++) starts[row + 1] = starts[row] + (column.sizes?.[row] ?? 1);
  }
  return column.starts;
}

const cell = (column, row) => column.values.slice(startsOf(column)[row], startsOf(column)[row + 1]);

const NAMED_HIERARCHIES = 40;

/** The hierarchies, those with most findings first, and for each value those that it is in. */
function sortIntoHierarchies() {
  const weight = new Uint32Array(texts.length);
  for (const check of checks) for (const value of check.columns[check.subject].values) weight[value]++;
  const { subjects, tops } = report.hierarchies;
  const totals = new Map();
  tops.forEach((top, at) => totals.set(top, (totals.get(top) ?? 0) + weight[subjects[at]]));
  const ranked = [...totals.keys()].sort((a, b) => totals.get(b) - totals.get(a) || a - b);
  const named = ranked.slice(0, NAMED_HIERARCHIES);
  const all = named.map((top) => ({ id: texts[top], name: nameOf(top) }));
  const rest = ranked.length - named.length;
  if (rest) all.push({ id: "(others)", name: counted(rest, "other") });
  const position = new Map(named.map((top, at) => [top, at]));
  const within = new Array(texts.length).fill(null);
  subjects.forEach((subject, at) => {
    const hierarchy = position.get(tops[at]) ?? named.length;
    if (!(within[subject] ??= []).includes(hierarchy)) within[subject].push(hierarchy);
  });
  const outside = [all.length];
  if (weight.some((count, value) => count && !within[value])) {
    all.push({ id: "(none)", name: "in no hierarchy" });
  }
  return [all, within.map((each) => each ?? outside)];
}

const [hierarchies, hierarchiesOf] = sortIntoHierarchies();
let searchable;

/** For each finding, whether its subject, message, check or file has this text. */
function having(word) {
  searchable ??= texts.map((text, value) => `${text}\n${labels[value]}`.toLowerCase());
  const inValue = searchable.map((text) => text.includes(word));
  const has = (text) => typeof text === "string" && text.toLowerCase().includes(word);
  const found = new Uint8Array(findingCount);
  for (const check of checks) {
    const own = found.subarray(check.first, check.first + check.size);
    if (has(check.id) || check.message.some(has) || check.files.every(has)) own.fill(1);
    const inFile = check.files.map(has);
    check.file.forEach((file, row) => (own[row] |= inFile[file]));
    for (const name of [check.subject, ...check.message.flatMap((part) => part.column ?? [])]) {
      const { values } = check.columns[name];
      const starts = startsOf(check.columns[name]);
      for (let row = 0; row < check.size; row++) {
        for (let at = starts[row]; at < starts[row + 1] && !own[row]; at++) own[row] = inValue[values[at]];
      }
    }
  }
  return found;
}

/** The findings that pass a filter, and how many would pass with another check or hierarchy. */
function select(filter) {
  const words = [...filter.search.toLowerCase().matchAll(/"([^"]+)"?|[^\s"]+/g)];
  const masks = words.map((word) => having(word[1] ?? word[0]));
  const hierarchy = hierarchies.findIndex((each) => each.id === filter.hierarchy);
  const numbers = [];
  const byCheck = checks.map(() => 0);
  const byHierarchy = hierarchies.map(() => 0);
  let inAnyHierarchy = 0;
  checks.forEach((check, at) => {
    if (filter.severity && check.severity !== filter.severity) return;
    const chosen = !filter.check || check.id === filter.check;
    check.columns[check.subject].values.forEach((subject, row) => {
      const number = check.first + row;
      for (const mask of masks) if (!mask[number]) return;
      if (chosen) {
        inAnyHierarchy++;
        for (const each of hierarchiesOf[subject]) byHierarchy[each]++;
      }
      if (hierarchy >= 0 && !hierarchiesOf[subject].includes(hierarchy)) return;
      byCheck[at]++;
      if (chosen) numbers.push(number);
    });
  });
  return { numbers, byCheck, byHierarchy, inAnyHierarchy };
}
