class Unit {
  age = 0;
  onTick = (round) => this.tick(round);
  tick(round) {
    this.age += round & 3;
    return this.age & 7;
  }
}
class Soldier extends Unit {
  get damage() {
    return this.age % 5;
  }
}
const invoke = (callback, round) => callback(round);
function run() {
  const units = [];
  for (let i = 0; i < 500; i++) units.push(i % 2 ? new Soldier() : new Unit());
  let total = 0;
  for (let round = 0; round < 40000; round++) {
    for (let i = 0; i < units.length; i++) {
      const unit = units[i];
      total += invoke(unit.onTick, round);
      if (unit instanceof Soldier) total += unit.damage;
    }
  }
  return total;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
