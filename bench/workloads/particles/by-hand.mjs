class Vec {
  static GRAVITY = new Vec(0, 9.8);
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  scaled(by) {
    return new Vec(this.x * by, this.y * by);
  }
  add(other) {
    this.x += other.x;
    this.y += other.y;
  }
}
class Body {
  constructor(seed) {
    this.position = new Vec(seed, 0.5);
    this.velocity = new Vec((seed % 7) + 0.5, 0.5);
  }
  get speed() {
    return Math.sqrt(this.velocity.x * this.velocity.x + this.velocity.y * this.velocity.y);
  }
  advance(time) {
    this.velocity.add(Vec.GRAVITY.scaled(time));
    this.position.add(this.velocity.scaled(time));
    if (this.position.y > 100) this.velocity.y = -Math.abs(this.velocity.y) * 0.9;
  }
}
class Balloon extends Body {
  advance(time) {
    this.velocity.y *= 0.99;
    super.advance(time);
  }
}
function run() {
  const bodies = [];
  for (let i = 0; i < 2000; i++) bodies.push(i % 3 === 0 ? new Balloon(i) : new Body(i));
  let energy = 0;
  for (let step = 0; step < 10000; step++)
    for (const body of bodies) {
      body.advance(0.01);
      energy += body.speed;
    }
  return Math.round(energy);
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
