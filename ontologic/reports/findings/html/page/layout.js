// Places a graph in layers, parents above children. Nodes bring their `width` and `height`.

const LAYER_GAP = 46;
const NODE_GAP = 16;
const SWEEPS = 8;

/** Gives each node its `layer`. An edge that closes a cycle is marked `back`. */
function assignLayers(nodes, edges) {
  const upward = new Map();
  for (const edge of edges) append(upward, edge.child, edge);
  const open = new Set();
  const visit = (node) => {
    if (node.layer !== undefined) return;
    open.add(node);
    let layer = 0;
    for (const edge of upward.get(node) ?? []) {
      edge.back = open.has(edge.parent);
      if (edge.back) continue;
      visit(edge.parent);
      layer = Math.max(layer, edge.parent.layer + 1);
    }
    open.delete(node);
    node.layer = layer;
  };
  nodes.forEach(visit);
  for (const node of nodes.filter((each) => each.layer === 0)) {
    const below = edges.filter((edge) => edge.parent === node && !edge.back);
    if (below.length) node.layer = Math.min(...below.map((edge) => edge.child.layer)) - 1;
  }
}

/** Moves a layer's nodes as near to their `wanted` places as their order and widths allow. */
function spread(layer) {
  const blocks = [];
  let offset = 0;
  layer.forEach((node, at) => {
    if (at) offset += (layer[at - 1].width + node.width) / 2 + NODE_GAP;
    node.x = offset;
    let block = { sum: node.wanted - offset, size: 1 };
    while (blocks.length && blocks.at(-1).sum / blocks.at(-1).size > block.sum / block.size) {
      const before = blocks.pop();
      block = { sum: before.sum + block.sum, size: before.size + block.size };
    }
    blocks.push(block);
  });
  let at = 0;
  for (const { sum, size } of blocks) for (let n = 0; n < size; n++) layer[at++].x += sum / size;
}

/** Gives nodes `x` (centre) and `y` (top), and edges a `route` of stops from top to bottom. */
function layOut(nodes, edges) {
  assignLayers(nodes, edges);
  const layers = [];
  const place = (node) => {
    (layers[node.layer] ??= []).push(Object.assign(node, { above: [], below: [], x: 0 }));
    return node;
  };
  nodes.forEach(place);
  for (const edge of edges) {
    const [top, bottom] = edge.back ? [edge.child, edge.parent] : [edge.parent, edge.child];
    edge.route = [top];
    for (let layer = top.layer + 1; layer < bottom.layer; layer++) {
      edge.route.push(place({ layer, width: edge.room ?? -NODE_GAP / 2, height: 0 }));
    }
    if (bottom !== top) edge.route.push(bottom);
    edge.route.slice(1).forEach((stop, at) => {
      stop.above.push(edge.route[at]);
      edge.route[at].below.push(stop);
    });
  }
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    for (const layer of sweep % 2 ? layers.toReversed() : layers) {
      for (const node of layer) {
        const near = sweep % 2 ? node.below : node.above;
        node.wanted = near.length ? near.reduce((sum, each) => sum + each.x, 0) / near.length : node.x;
      }
      spread(layer.sort((a, b) => a.wanted - b.wanted));
    }
  }
  const all = layers.flat();
  const left = all.reduce((least, node) => Math.min(least, node.x - Math.abs(node.width) / 2), Infinity);
  let y = 0;
  for (const layer of layers) {
    const height = Math.max(...layer.map((node) => node.height));
    for (const node of layer) Object.assign(node, { x: node.x - left, y, height });
    y += height + LAYER_GAP;
  }
  const width = all.reduce((most, node) => Math.max(most, node.x + Math.abs(node.width) / 2), 0);
  return { width, height: y - LAYER_GAP };
}
