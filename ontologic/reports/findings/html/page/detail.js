// One finding in words, and the pane that shows it in full.

const LONGEST_LIST = 6;

function term(value, labelled = true) {
  const href = iriOf(value);
  const name = (kind) =>
    href ? html("a", { class: kind, href, target: "_blank", rel: "noreferrer" }, texts[value]) : span(kind, texts[value]);
  return labelled && labels[value] ? [span("label", labels[value]), " ", name("id")] : name("text");
}

/** The message. `word` shows a value, and `more` stands for the end of a long list. */
function message({ check, get }, word, more) {
  return html("p", { class: "message" }, check.message.map((part) => {
    if (!part.column) return part;
    const { separator } = check.columns[part.column];
    const values = get(part.column);
    const worded = (some) => some.map((value, at) => [at > 0 && separator, word(value, part.labelled)]);
    const rest = values.length > LONGEST_LIST + 1 ? values.splice(LONGEST_LIST) : [];
    return [worded(values), rest.length > 0 && [separator, more(`${figures(rest.length)} more`, () => worded(rest))]];
  }));
}

function briefMessage(finding) {
  const word = (value, labelled) => (labelled && labels[value] ? span("label", labels[value]) : span("text", texts[value]));
  return message(finding, word, (text) => text);
}

function expander(text, content) {
  const expand = (node) => {
    const rest = html("span", { tabindex: -1 }, content());
    node.replaceWith(rest);
    rest.focus({ preventScroll: true });
  };
  return button(text, expand, { class: "more" });
}

const meta = ({ check, place }, brief) =>
  html("div", { class: `meta ${check.severity}` },
    span("badge", check.severity), " ", span("quiet", check.id), " ",
    html("span", { class: "place", title: place }, brief ? place.split(/[\\/]/).at(-1) : shortPath(place)));

function paragraph(text) {
  const pieces = text.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1)).split("`");
  return html("p", {}, pieces.map((piece, at) => (at % 2 ? html("code", {}, piece) : piece)));
}

function showDetail(number) {
  const pane = byId("detail");
  pane.scrollTop = 0;
  if (number === undefined) return fill(pane);
  const finding = findingAt(number);
  const { check, row, subject } = finding;
  return fill(pane,
    meta(finding),
    html("h2", {}, term(subject)),
    message(finding, term, expander),
    pictureOf(finding),
    check.proofs[row] && [html("h3", {}, "Proof"), html("pre", {}, check.proofs[row].join("\n"))],
    Object.entries(check.about).map(([heading, text]) => [html("h3", {}, heading), paragraph(text)]));
}
