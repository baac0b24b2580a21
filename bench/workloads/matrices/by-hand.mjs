const SIDE = 4;
const STEPS = 1024;
const SINES = Array.from({ length: STEPS }, (_, i) => Math.sin((i * 2 * Math.PI) / STEPS));
class Matrix4 {
  constructor(cells) {
    this.cells = cells;
  }
  static rotation(step) {
    const sin = SINES[step % STEPS];
    const cos = SINES[(step + STEPS / 4) % STEPS];
    return new Matrix4([cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  }
  times(other) {
    // oxlint-disable-next-line no-new-array
    const product = new Array(SIDE * SIDE).fill(0);
    for (let row = 0; row < SIDE; row++)
      for (let column = 0; column < SIDE; column++)
        for (let k = 0; k < SIDE; k++)
          product[row * SIDE + column] += this.cells[row * SIDE + k] * other.cells[k * SIDE + column];
    return new Matrix4(product);
  }
  spread(points) {
    let widest = 0;
    for (let at = 0; at < points.length; at += SIDE) {
      let x = 0;
      for (let k = 0; k < SIDE; k++) x += this.cells[k] * points[at + k];
      widest = Math.max(widest, Math.abs(x));
    }
    return widest;
  }
}
function run() {
  let sum = 0;
  const points = [];
  for (let i = 0; i < 40; i++) points.push(i * 0.5, i * 0.25, 1.5, 1);
  for (let round = 0; round < 200000; round++) {
    const matrix = Matrix4.rotation(round).times(Matrix4.rotation(round * 7));
    sum += matrix.spread(points) + matrix.cells[0] ** 3;
  }
  return Math.round(sum / 100);
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
