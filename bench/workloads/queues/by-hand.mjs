class Maze {
  exits = [];
  constructor(side) {
    for (let cell = 0; cell < side * side; cell++) {
      const near = [];
      if (cell % side > 0) near.push(cell - 1);
      if (cell % side < side - 1) near.push(cell + 1);
      if (cell >= side && cell % 3 !== 0) near.push(cell - side);
      if (cell < side * (side - 1) && cell % 5 !== 0) near.push(cell + side);
      this.exits.push(near);
    }
  }
  search(queue) {
    const from = new Int32Array(this.exits.length);
    from[queue[0]] = -1;
    while (queue.length > 0) {
      const cell = queue.shift();
      for (const next of this.exits[cell]) {
        if (from[next] !== 0) continue;
        from[next] = cell + 1;
        queue.push(next);
      }
    }
    const path = [];
    for (let cell = this.exits.length - 1; cell >= 0; cell = from[cell] - 1) path.push(cell);
    return path;
  }
}
function run() {
  let total = 0;
  const maze = new Maze(96);
  for (let round = 0; round < 1200; round++) {
    const path = maze.search([round % 96]);
    while (path.length > 0) total += path.pop() & 15;
  }
  return total;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
