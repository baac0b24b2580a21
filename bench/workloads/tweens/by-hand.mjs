class Actor {
  x = 0.5;
  y = 0.5;
  opacity = 1.5;
  get alpha() {
    return this.opacity;
  }
  set alpha(value) {
    this.opacity = value;
  }
}
class Emitter {
  listeners = new Map();
  on(type, listener) {
    this.listeners.set(type, [...(this.listeners.get(type) ?? []), listener]);
  }
  emit(event) {
    event.target = this;
    for (const listener of this.listeners.get(event.type) ?? []) listener(event);
  }
}
class Tween extends Emitter {
  tracks = [];
  constructor(target, goals, ease) {
    super();
    this.target = target;
    this.ease = ease;
    for (const name in goals) this.tracks.push({ name, from: target[name], by: goals[name] - target[name] });
  }
  get count() {
    return this.tracks.length;
  }
  seek(time) {
    const ratio = this.ease.apply(null, [time, 1.5]);
    for (const track of this.tracks)
      this.target[track.name] = (this.target[track.name] + track.from + track.by * ratio) / 2;
    this.emit({ type: "change", target: null });
  }
}
function run() {
  const tweens = [],
    targets = [];
  let total = 0;
  const ease = (time, power) => time * time * power;
  const onChange = (event) => (total += event.target.count);
  for (let i = 0; i < 300; i++) {
    targets.push(i % 3 ? new Actor() : { x: 0.5, y: 0.5, alpha: 1.5 });
    const tween = new Tween(targets[i], { x: i + 0.5, y: 100 - i, alpha: 0.25 }, ease);
    tween.on("change", onChange);
    tweens.push(tween);
  }
  for (let step = 0; step < 8000; step++) for (const tween of tweens) tween.seek((step % 100) / 100);
  for (const target of targets) total += Math.round(target.x + target.y + target.alpha);
  return total;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
