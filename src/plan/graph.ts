/** The strongly connected components of a graph, each after those that it depends on (Tarjan's, without recursion). */
export function components<T>(nodes: Iterable<T>, edgesOf: (node: T) => Iterable<T>): T[][] {
  const found: T[][] = [];
  const order = new Map<T, number>();
  const settled = new Set<T>();
  const pending: T[] = [];
  const path: { node: T; edges: Iterator<T>; lowest: number }[] = [];
  const enter = (node: T): void => {
    path.push({ node, edges: edgesOf(node)[Symbol.iterator](), lowest: order.size });
    order.set(node, order.size);
    pending.push(node);
  };
  for (const root of nodes) {
    if (!order.has(root)) enter(root);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const edge = step.edges.next();
      if (!edge.done) {
        if (!order.has(edge.value)) enter(edge.value);
        else if (!settled.has(edge.value)) step.lowest = Math.min(step.lowest, order.get(edge.value)!);
        continue;
      }
      path.pop();
      if (step.lowest < order.get(step.node)!) {
        path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, step.lowest);
        continue;
      }
      const component = pending.splice(pending.lastIndexOf(step.node));
      for (const member of component) settled.add(member);
      found.push(component);
    }
  }
  return found;
}
