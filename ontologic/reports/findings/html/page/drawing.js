// Boxes, arrows and whole figures, in SVG.

const LINE = 16;
const MOST_LINES = 7;
const MOST_NODES = 300;
const SMALLEST_SCALE = 0.72;
const ruler = document.createElement("canvas").getContext("2d");

function wrapped(text, width, font) {
  ruler.font = font;
  const lines = [];
  let line = "";
  for (const piece of text.match(/[^\s-]{1,24}[\s-]?|[\s-]/gu) ?? []) {
    if (line && ruler.measureText((line + piece).trimEnd()).width > width) {
      lines.push(line);
      line = "";
    }
    line += piece;
  }
  return [...lines, line].map((each) => each.trimEnd()).filter(Boolean)
    .map((each) => ({ text: each, width: ruler.measureText(each).width }));
}

/** A box with a name over a smaller note, measured but not yet placed. */
function box(name, note, kind, room = 136, mostLines = MOST_LINES) {
  const style = getComputedStyle(document.body);
  const lines = wrapped(name, room, `13px ${style.fontFamily}`);
  if (lines.splice(mostLines).length) lines.at(-1).text += "…";
  const notes = wrapped(note, room, `11px ${style.getPropertyValue("--mono")}`).slice(0, MOST_LINES);
  lines.push(...notes.map((line) => ({ ...line, kind: "id" })));
  const width = Math.max(40, ...lines.map((line) => line.width)) + 22;
  return { title: `${name} ${note}`.trim(), kind, lines, width, height: lines.length * LINE + 14 };
}

const termBox = (value, kind = "", room = undefined) =>
  box(nameOf(value), labels[value] ? texts[value] : "", kind, room);

function drawBox({ title, kind, lines, x, y, width, height }) {
  const first = y + (height - lines.length * LINE) / 2 + 12;
  return svg("g", { class: `node ${kind}` },
    svg("title", {}, title),
    svg("rect", { x: x - width / 2, y, width, height, rx: 7 }),
    lines.map((line, at) => svg("text", { x, y: first + at * LINE, class: line.kind ?? "" }, line.text)));
}

/** `heading` is 1 for an arrowhead that points down at (x, y), and -1 for one that points up. */
const arrow = (kind, path, x, y, heading) =>
  svg("g", { class: `edge ${kind}` },
    svg("path", { class: "line", d: path }),
    svg("path", { class: "head", d: `M${x} ${y}l-4 ${-8 * heading}h8z` }));

/** Where each edge meets a box: side by side, in the order of the directions they leave in. */
function assignPorts(edges) {
  for (const [port, end, next] of [["topX", 0, 1], ["bottomX", -1, -2]]) {
    const meeting = new Map();
    for (const edge of edges) if (edge.route.length > 1) append(meeting, edge.route.at(end), edge);
    for (const [node, own] of meeting) {
      own.sort((a, b) => a.route.at(next).x - b.route.at(next).x);
      const step = Math.min(26, (node.width - 16) / own.length);
      own.forEach((edge, at) => (edge[port] = node.x + (at - (own.length - 1) / 2) * step));
    }
  }
}

function drawEdge({ route, kind = "", back, topX, bottomX }) {
  const [top, bottom] = [route[0], route.at(-1)];
  if (top === bottom) {
    const corner = top.x - top.width / 2 + 7;
    return arrow(kind, `M${corner} ${top.y}v-8c0 -20 16 -20 16 0`, corner + 16, top.y, 1);
  }
  let [x, y] = [topX, top.y + top.height + 7];
  let path = `M${x} ${back ? y - 7 : y}V${y}`;
  for (const stop of route.slice(1)) {
    const [toX, toY] = stop === bottom ? [bottomX, stop.y - 7 * back] : [stop.x, stop.y];
    const bend = (toY - y) * 0.45;
    path += `C${x} ${y + bend} ${toX} ${toY - bend} ${toX} ${toY}`;
    [x, y] = [toX, toY + stop.height];
    if (stop !== bottom) path += `V${y}`;
  }
  return back ? arrow(kind, path, bottomX, bottom.y, 1) : arrow(kind, path, topX, top.y + top.height, -1);
}

function canvas(description, width, height, shapes, headroom = 2) {
  const [outerWidth, outerHeight] = [width + 4, height + headroom + 2];
  const viewBox = `-2 ${-headroom} ${outerWidth} ${outerHeight}`;
  const picture = svg("svg", { viewBox, width: outerWidth, role: "img", "aria-label": description }, shapes);
  picture.style.minWidth = `${outerWidth * SMALLEST_SCALE}px`;
  return html("div", { class: "canvas", tabindex: 0, role: "group", "aria-label": "Picture" }, picture);
}

function drawGraph(description, nodes, edges) {
  if (nodes.length > MOST_NODES) {
    return html("p", { class: "empty" }, `${figures(nodes.length)} classes are too many to draw.`);
  }
  const { width, height } = layOut(nodes, edges);
  assignPorts(edges);
  const loops = edges.some((edge) => edge.child === edge.parent);
  return canvas(description, width, height, [edges.map(drawEdge), nodes.map(drawBox)], loops ? 28 : 2);
}

function key(shape, kind, meaning) {
  const sample = shape === "node"
    ? svg("rect", { x: 1, y: 1, width: 22, height: 12, rx: 3 })
    : svg("path", { class: "line", d: "M1 7h22" });
  const attributes = { width: 24, height: 14, class: `${shape} ${kind}`, "aria-hidden": true };
  return html("span", {}, svg("svg", attributes, sample), meaning);
}

const figure = (picture, ...caption) => html("figure", {}, picture, html("figcaption", {}, caption));
