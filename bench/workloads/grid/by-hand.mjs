const SIDE = 256;
function advance(from, to) {
  for (let y = 1; y < SIDE - 1; y++) {
    for (let x = 1; x < SIDE - 1; x++) {
      const at = y * SIDE + x;
      const near =
        from[at - 1] +
        from[at + 1] +
        from[at - SIDE] +
        from[at + SIDE] +
        from[at - SIDE - 1] +
        from[at - SIDE + 1] +
        from[at + SIDE - 1] +
        from[at + SIDE + 1];
      to[at] = near === 3 || near + from[at] === 3 ? 1 : 0;
    }
  }
}
function run() {
  let cells = new Int32Array(SIDE * SIDE),
    next = new Int32Array(SIDE * SIDE),
    seed = 1,
    hash = 0;
  for (let i = 0; i < cells.length; i++) {
    seed = (seed * 1103 + 12345) >>> 0;
    cells[i] = (seed >>> 20) & 1;
  }
  for (let round = 0; round < 800; round++) {
    advance(cells, next);
    [cells, next] = [next, cells];
  }
  for (const cell of cells) hash = (hash * 31 + cell) >>> 0;
  return hash;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
