// hullcheck gate --polygons double --candidate 'node adapter.js'

// Call your own library here, for each operation that it has. An operand is x y x y ..., or
// x y width height angle under --shape box.
function answer(operation, operands) {
  if (operation === "area") return area(operands[0]);
  return "unsupported";
}

function area(ring) {
  let sum = 0;
  for (let i = 0; i < ring.length; i += 2) {
    const next = (i + 2) % ring.length;
    sum += ring[i] * ring[next + 1] - ring[next] * ring[i + 1];
  }
  return Math.abs(sum) / 2;
}

// What your library prints goes to standard error, and so cannot spoil an answer.
const send = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

import("node:readline").then(async ({ createInterface }) => {
  for await (const line of createInterface({ input: process.stdin })) {
    const [operation] = line.split(" ", 1);
    const parts = line.slice(operation.length + 1).split(" | ");
    send(`${answer(operation, parts.map((part) => part.split(" ").map(Number)))}\n`);
  }
});
