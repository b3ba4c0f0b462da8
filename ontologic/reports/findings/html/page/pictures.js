// The picture of a finding, by the kind that its check declares. After the finding, each function
// gets a list of values for each argument of the declaration.

function shortcutPicture(finding, path) {
  if (path.length < 2) return null;
  const nodes = path.map((value, at) => termBox(value, at % (path.length - 1) ? "" : "focus", 260));
  const edges = nodes.slice(1).map((parent, at) => ({ child: nodes[at], parent }));
  edges.push({ child: nodes[0], parent: nodes.at(-1), kind: "fault", room: 150 });
  const description = `The edge from ${nameOf(path[0])} to ${nameOf(path.at(-1))}, beside the path ` +
    path.map(nameOf).join(", ");
  return figure(drawGraph(description, nodes, edges),
    key("edge", "fault", `redundant ${report.edge}`), key("edge", "", "the path that implies it"));
}

function cyclePicture({ check, subject }, members) {
  const boxes = new Map(members.map((value) => [value, termBox(value, value === subject ? "focus" : "", 200)]));
  const edges = members.flatMap((value) =>
    (parentsIn(check).get(value) ?? [])
      .filter((parent) => boxes.has(parent))
      .map((parent) => ({ child: boxes.get(value), parent: boxes.get(parent), kind: "fault", room: 90 })));
  return figure(drawGraph(`A cycle through ${members.map(nameOf).join(", ")}`, [...boxes.values()], edges),
    key("edge", "fault", `${report.edge}, pointing to the parent`),
    "The layout does not tell which edge is wrong.");
}

function edgePicture(finding, ...columns) {
  const ends = columns.flat();
  const [child, parent] = ends.map((value) => termBox(value, "focus", 260));
  return figure(drawGraph(ends.map(nameOf).join(" may be a "), [child, parent], [{ child, parent, kind: "suggested" }]),
    key("edge", "suggested", `suggested ${report.edge}`));
}

/** The axioms in a column, joined on one line that leads to what they entail together. */
function justificationPicture({ check, row }, [subject]) {
  const justification = check.justifications[row];
  if (!justification) {
    return html("p", { class: "quiet" }, "This page has no justification of this class. Run ",
      html("code", {}, `ontologic explain FILE ${texts[subject]} owl:Nothing`), " for one.");
  }
  const { axioms, steps, unique } = justification;
  const boxes = axioms.map(({ text, place }, at) => box(text, `axiom ${at + 1} · ${shortPath(place)}`, "", 480, Infinity));
  const verdict = box(`${nameOf(subject)} can have no members`, `${texts[subject]} SubClassOf owl:Nothing`, "fault", 480);
  const width = Math.max(verdict.width, ...boxes.map((each) => each.width));
  let y = 0;
  for (const each of boxes) {
    Object.assign(each, { x: width / 2, y, width });
    y += each.height + 8;
  }
  Object.assign(verdict, { x: width / 2, y: y + 34, width });
  const joins = boxes.map((each) => `M${width} ${each.y + each.height / 2}h12q10 0 10 10V${y}`).join("");
  const path = `${joins}M${width + 22} ${y}q0 10 -10 10H${width / 2 + 10}q-10 0 -10 10v7`;
  const description = `These axioms make ${nameOf(subject)} unsatisfiable: ${axioms.map((each) => each.text).join("; ")}`;
  const shapes = [arrow("fault", path, width / 2, verdict.y, 1), [...boxes, verdict].map(drawBox)];
  return [
    figure(canvas(description, width + 24, verdict.y + verdict.height, shapes),
      `A minimal justification of ${counted(axioms.length, "axiom")}. `,
      unique ? "It is the only one." : "There are others."),
    html("h3", {}, "Reasoning"),
    html("ol", {}, steps.map(({ text, axiom }) =>
      html("li", {}, text, axiom !== null && span("quiet", ` (axiom ${axiom + 1})`)))),
  ];
}

const PICTURES = {
  shortcut: shortcutPicture,
  cycle: cyclePicture,
  fragment: fragmentPicture,
  edge: edgePicture,
  justification: justificationPicture,
};

function pictureOf(finding) {
  const { picture } = finding.check;
  const columns = picture?.arguments.map(finding.get);
  return columns?.every((values) => values.length) ? PICTURES[picture.kind](finding, ...columns) : null;
}
