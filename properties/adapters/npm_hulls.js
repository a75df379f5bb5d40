// A package from npm, by the name under which it is installed. NODE_PATH says where that is.
const name = process.argv[2];
const library = require(name);

function ringOf(points) {
  if (name.startsWith("delaunator")) return `indices ${library.from(points).hull.join(" ")}`;
  if (name.startsWith("monotone")) return `indices ${library(points).join(" ")}`;
  const scan = new library();
  for (const [x, y] of points) scan.addPoint(x, y);
  return scan.getHull().flatMap(({ x, y }) => [x, y]).join(" ");
}

require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const numbers = line.split(" ").map(Number);
  console.log(ringOf(numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []))));
});
