function weigh(verb) {
  switch (verb) {
    case "GET":
      return 1;
    case "PUT":
    case "POST":
      return 3;
  }
  return 0;
}
function run() {
  const verbs = ["GET", "PUT", "POST", "HEAD"];
  let log = "";
  for (let i = 0; i < 200; i++) log += `${verbs[i % 4]} /item/${i * 37} user${i % 9}@host ${i % 500}ms\n`;
  let total = 0;
  for (let round = 0; round < 1200; round++) {
    const pattern = /^(\w+) (\S+) \S+ (\d+)ms$/gm;
    const entries = [];
    for (let match; (match = pattern.exec(log));)
      entries.push({ verb: match[1], path: match[2], time: Number(match[3]) + round });
    for (const copy of JSON.parse(JSON.stringify(entries))) total += weigh(copy.verb) * copy.time + copy.path.length;
    total += log.replace(/(\w+)@(\w+)/g, "$2:$1").indexOf("host:user8") + log.match(/\d+ms/g).length;
  }
  return total;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
