function countDigits(text) {
  let digits = 0;
  for (let i = 0; i < text.length; i++) {
    const letter = text[i];
    if (letter >= "0" && letter <= "9") digits++;
    else if (text.charCodeAt(i) === 59) digits += 2;
  }
  return digits;
}
function run() {
  let total = 0;
  for (let round = 0; round < 250; round++) {
    let text = "";
    for (let i = 0; i < 1000; i++) text += "Item" + i + "," + ((i * 37 + round) % 1000) + "," + i / 4 + ";";
    total += countDigits(text);
    const rows = text.split(";");
    for (let i = 0; i < rows.length - 1; i++) {
      const fields = rows[i].split(",");
      const name = fields[0];
      total += Math.trunc(parseInt(fields[1]) + Number(fields[2]) + Number(name.slice(4)));
      if (name.toUpperCase().includes("M1")) total += fields.join("-").replace(/\d+/g, "#").length;
      total += (i * 7).toString(16).length;
    }
  }
  return total;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
