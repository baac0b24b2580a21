const SIDE = 96;
const MOVES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
function mix(hash, value) {
  hash ^= value + 0x9e3779b9 + (hash << 6) + (hash >>> 2);
  return ((hash << 13) | (hash >>> 19)) >>> 0;
}
function makeMaze(seed) {
  const rows = [];
  for (let y = 0; y < SIDE; y++) {
    rows[y] = [];
    for (let x = 0; x < SIDE; x++) rows[y][x] = (seed = mix(seed, x + y)) % 5 === 0 ? -1 : 0;
  }
  return rows;
}
function search(maze) {
  const open = [{ x: 0, y: 0, cost: 1 }];
  for (let next = 0; next < open.length; next++) {
    const node = open[next];
    if (node.x === SIDE - 1 && node.y === SIDE - 1) return node.cost;
    for (const move of MOVES) {
      const x = node.x + move[0],
        y = node.y + move[1];
      if (Math.min(x, y) < 0 || Math.max(x, y) >= SIDE || maze[y][x] !== 0) continue;
      maze[y][x] = node.cost;
      open.push({ x, y, cost: node.cost + 1 });
    }
  }
  throw new Error("no way through");
}
function run() {
  let total = 0;
  for (let round = 0; round < 400; round++) {
    try {
      total = mix(total, search(makeMaze(round)));
    } catch (error) {
      total = (total + error.message.length) >>> 0;
    }
  }
  return total;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
