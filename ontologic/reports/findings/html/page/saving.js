// The filtered list as a file, with the columns and cells of `check --format tsv`.

const COLUMNS = ["rule", "severity", "subject", "label", "message", "file", "line"];

/** A spreadsheet would take a cell that starts like this for a formula, unless a quote comes first. */
const asText = (text) => (/^([=+@"]|-(?!\d+(\.\d+)?$))/.test(text) ? `'${text}` : text);

function plainMessage({ check, get }) {
  const word = (value, labelled) => (labelled && labels[value] ? `${texts[value]} "${labels[value]}"` : texts[value]);
  const worded = ({ column, labelled }) =>
    get(column).map((value) => word(value, labelled)).join(check.columns[column].separator);
  return check.message.map((part) => (part.column ? worded(part) : part)).join("");
}

function savedRow(number) {
  const finding = findingAt(number);
  const { check, row, subject, file } = finding;
  return [check.id, check.severity, texts[subject], labels[subject], plainMessage(finding), file, `${check.line[row] || ""}`];
}

function save(numbers) {
  // Tabs and line ends are already spelt out in the page's data.
  const lines = [COLUMNS, ...numbers.map(savedRow)].map((cells) => `${cells.map(asText).join("\t")}\n`);
  const href = URL.createObjectURL(new Blob([lines.join("")], { type: "text/tab-separated-values" }));
  html("a", { href, download: "findings.tsv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
