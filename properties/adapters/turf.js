// The intersection of turf. NODE_PATH says where that is installed.
const { intersect } = require("turf");

function polygon(part) {
  const numbers = part.trim().split(" ").map(Number);
  const ring = numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
  return { type: "Feature", properties: {}, geometry: { type: "Polygon", coordinates: [[...ring, ring[0]]] } };
}

require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
  if (!line.startsWith("intersect ")) return console.log("unsupported");
  const features = line.slice("intersect ".length).split("|").map(polygon);
  const common = intersect({ type: "FeatureCollection", features });
  console.log(common === null ? "" : common.geometry.coordinates.flat(Infinity).join(" "));
});
