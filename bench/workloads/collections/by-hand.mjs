class Item {
  price = 0;
  constructor(id) {
    this.id = id;
    this.name = "item" + id;
    this.kind = "kind" + (id % 100);
  }
}
function addTo(groups, item) {
  if (!(item.kind in groups)) groups[item.kind] = [];
  groups[item.kind].push(item);
}
function countKeys(groups) {
  let count = 0;
  for (const kind in groups) count += kind.length + groups[kind].length;
  return count;
}
const byId = (a, b) => (b.id % 50) - (a.id % 50) || a.id - b.id;
function run() {
  let total = 0;
  const items = [];
  for (let i = 0; i < 600; i++) items.push(new Item(i));
  for (let round = 0; round < 1000; round++) {
    const groups = {};
    const ranks = new Map(),
      byName = new Map();
    for (const item of items) {
      item.price = (item.id * 7919 + round * 31) % 10007;
      addTo(groups, item);
      ranks.set(item, item.price & 7);
      byName.set(item.name, item);
    }
    for (const group of Object.values(groups)) for (const item of group) total += item.price & 3;
    total += countKeys(groups);
    for (const key of ranks.keys()) total += ranks.get(key);
    for (const item of byName.values()) if (byName.get(item.name) === item) total++;
    const sorted = items.slice(0, 200).sort((a, b) => a.price - b.price);
    const queue = [];
    for (const item of sorted) if (!queue.includes(item)) queue.push(item);
    queue.sort(byId);
    while (queue.length > 20) total += queue.shift().id + queue.pop().id + queue.splice(3, 1)[0].id;
  }
  return total;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
