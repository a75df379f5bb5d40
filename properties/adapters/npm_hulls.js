// A package from npm, by the name under which it is installed. NODE_PATH says where that is.
const name = process.argv[2];

function ringOf(library, points) {
  if (name.startsWith("delaunator")) return `indices ${library.from(points).hull.join(" ")}`;
  if (name.startsWith("monotone")) return `indices ${library(points).join(" ")}`;
  const scan = new library();
  for (const [x, y] of points) scan.addPoint(x, y);
  return scan.getHull().flatMap(({ x, y }) => [x, y]).join(" ");
}

import(require.resolve(name)).then(({ default: library }) => {
  require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
    const numbers = line.split(" ").map(Number);
    const points = numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
    console.log(ringOf(library, points));
  });
});
