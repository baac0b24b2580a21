class Signal {
  listeners = [];
  add(listener) { this.listeners.push(listener); }
  remove(listener) { this.listeners.splice(this.listeners.indexOf(listener), 1); }
  dispatch(...values) {
    for (const listener of this.listeners) listener(...values);
  }
}
class Watcher {
  heard = 0;
  hear = (x, y) => { this.heard += (x & 3) + y; };
}
function run() {
  let total = 0;
  const moved = new Signal();
  const watchers = Array.from({ length: 20 }, () => new Watcher());
  for (const watcher of watchers) moved.add(watcher.hear);
  for (let i = 0; i < 2000000; i++) {
    moved.dispatch(i, 2);
    const watcher = watchers[i % 20];
    moved.remove(watcher.hear);
    moved.add(watcher.hear);
    total += watcher.heard & 1;
  }
  return total;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
