// Users' text reaches the page only through these functions, as text nodes and attribute values.

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const span = (kind, ...children) => html("span", { class: kind }, children);
const byId = (id) => document.getElementById(id);

function fill(node, ...children) {
  node.replaceChildren();
  return filled(node, {}, children);
}

function button(content, action, attributes = {}) {
  const node = html("button", { type: "button", ...attributes }, content);
  node.addEventListener("click", () => action(node));
  return node;
}

const figures = new Intl.NumberFormat("en").format;
const counted = (count, noun, plural = `${noun}s`) =>
  `${figures(count)} ${count === 1 ? noun : plural}`;

function append(lists, key, item) {
  if (!lists.has(key)) lists.set(key, []);
  lists.get(key).push(item);
}
