// hullcheck gate --points double --candidate 'node adapter.js'

// Call your own hull here. This one is a monotone chain with an exact test for turns.
function hull(points) {
  const ordered = [...points].sort(([px, py], [qx, qy]) => px - qx || py - qy);
  const ring = [...chain(ordered), ...chain(ordered.reverse())];
  return ring.length > 0 ? ring : points;
}

function chain(points) {
  const kept = [];
  for (const point of points) {
    while (kept.length > 1 && !turnsLeft(kept.at(-2), kept.at(-1), point)) kept.pop();
    kept.push(point);
  }
  return kept.slice(0, -1);
}

function turnsLeft(p, q, r) {
  // Doubling is exact, and makes each number whole in the end.
  let numbers = [...p, ...q, ...r];
  while (!numbers.every(Number.isInteger)) numbers = numbers.map((number) => number * 65536);
  const [px, py, qx, qy, rx, ry] = numbers.map(BigInt);
  return (qx - px) * (ry - py) > (qy - py) * (rx - px);
}

// What your library prints goes to standard error, and so cannot spoil an answer.
const send = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

// Each line has x and y of each point. The answer is the ring, in the same form.
import("node:readline").then(async ({ createInterface }) => {
  for await (const line of createInterface({ input: process.stdin })) {
    const numbers = line.split(" ").map(Number);
    const points = numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
    send(`${hull(points).flat().join(" ")}\n`);
  }
});
