// A non-lattice fragment. The rules gave its bounds and concept; here it is cut out of the edges.

const SMALL_FRAGMENT = 14;
const ROW_OF_BOUNDS = 5;

function parentsIn(check) {
  if (!check.parents) {
    check.parents = new Map();
    for (let at = 0; at < check.edges.length; at += 2) append(check.parents, check.edges[at], check.edges[at + 1]);
  }
  return check.parents;
}

function reached(starts, next) {
  const found = new Set(starts);
  for (const value of found) for (const each of next.get(value) ?? []) found.add(each);
  return found;
}

function classesBetween(pair, bounds, parents) {
  const children = new Map();
  for (const child of reached(bounds, parents)) {
    for (const parent of parents.get(child) ?? []) append(children, parent, child);
  }
  return reached(pair, children);
}

/** The order among some classes, as edges. One that stands for a longer path is `indirect`. */
function edgesAmong(boxes, parents) {
  const above = new Map([...boxes.keys()].map((each) => [each, reached(parents.get(each) ?? [], parents)]));
  return [...boxes].flatMap(([value, child]) => {
    const over = [...above.get(value)].filter((each) => boxes.has(each));
    return over
      .filter((upper) => !over.some((between) => above.get(between).has(upper)))
      .map((upper) => ({ child, parent: boxes.get(upper), kind: parents.get(value).includes(upper) ? "" : "indirect" }));
  });
}

function fragmentPicture(finding, first, second, bounds, whole = false) {
  const { check, row } = finding;
  const pair = [...first, ...second];
  const parents = parentsIn(check);
  const classes = classesBetween(pair, bounds, parents);
  const conceptParents = cell(check.conceptParents, check.concept[row]);
  const name = check.conceptNames[check.concept[row]];
  const fewBounds = bounds.length <= ROW_OF_BOUNDS;
  const small = fewBounds && classes.size <= SMALL_FRAGMENT;
  const drawnBounds = fewBounds || whole ? bounds : bounds.slice(0, ROW_OF_BOUNDS - 1);
  const drawn = new Set([...pair, ...conceptParents, ...drawnBounds, ...(small || whole ? classes : [])]);
  const kindOf = (value) => (pair.includes(value) ? "focus" : bounds.includes(value) ? "bound" : "");
  const boxes = new Map([...drawn].map((value) => [value, termBox(value, kindOf(value))]));
  const edges = edgesAmong(boxes, parents);
  const lower = drawnBounds.map((value) => boxes.get(value));
  if (bounds.length > lower.length) {
    lower.push(box(counted(bounds.length - lower.length, "more bound"), "", "bound", 70));
  }
  const concept = box(name || "missing concept", "", "suggested");
  for (const value of conceptParents) edges.push({ child: concept, parent: boxes.get(value), kind: "suggested" });
  for (const child of lower) edges.push({ child, parent: concept, kind: "suggested" });

  const description =
    `${pair.map(nameOf).join(" and ")} over ${figures(bounds.length)} maximal lower bounds. ` +
    `Suggested: ${name || "a concept"} under ${conceptParents.map(nameOf).join(" and ")}, and over those bounds.`;
  const toggle = () => {
    const other = fragmentPicture(finding, first, second, bounds, !whole);
    picture.replaceWith(other);
    other.querySelector("button").focus({ preventScroll: true });
  };
  const size = counted(classes.size, "class", "classes");
  const picture = figure(
    drawGraph(description, [...new Set([...boxes.values(), ...lower, concept])], edges),
    key("node", "focus", "pair"),
    key("node", "bound", "maximal lower bound"),
    key("node", "suggested", "suggested"),
    edges.some((edge) => edge.kind === "indirect") && key("edge", "indirect", "longer path"),
    name && conceptParents.some((value) => labels[value] === name) &&
      html("span", {}, "A parent has this name already, so an is-a from it may be missing instead."),
    !small && (classes.size < MOST_NODES - conceptParents.length
      ? button(whole ? "Draw the outline" : `Draw all ${size}`, toggle)
      : `An outline of ${size}`));
  return picture;
}
