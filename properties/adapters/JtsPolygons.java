// JTS's operations on polygons.
import java.util.Arrays;
import java.util.Scanner;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class JtsPolygons {
  static Geometry built(String operand) {
    double[] numbers = Arrays.stream(operand.trim().split(" ")).mapToDouble(Double::parseDouble).toArray();
    Coordinate[] ring = new Coordinate[numbers.length / 2 + 1];
    Arrays.setAll(ring, i -> new Coordinate(numbers[2 * i % numbers.length], numbers[(2 * i + 1) % numbers.length]));
    return numbers.length == 2 ? new GeometryFactory().createPoint(ring[0]) : new GeometryFactory().createPolygon(ring);
  }

  static String spelled(Coordinate... points) {
    return Arrays.stream(points).map(p -> p.x + " " + p.y).collect(Collectors.joining(" "));
  }

  static String circle(Geometry polygon) {
    MinimumBoundingCircle circle = new MinimumBoundingCircle(polygon);
    return spelled(circle.getCentre()) + " " + circle.getRadius();
  }

  static Object answer(String operation, Geometry p, Geometry q) {
    return switch (operation) {
      case "intersect" -> spelled(p.intersection(q).getCoordinates());
      case "includes", "contains" -> p.covers(q);
      case "equal" -> p.equalsTopo(q);
      case "overlaps" -> p.intersects(q);
      case "area" -> p.getArea();
      case "distance" -> p.distance(q);
      case "enclosing-circle" -> circle(p);
      default -> "unsupported";
    };
  }

  public static void main(String[] arguments) {
    for (Scanner input = new Scanner(System.in); input.hasNextLine(); ) {
      String[] request = input.nextLine().split(" ", 2);
      String[] operands = request[1].split("\\|");
      System.out.println(answer(request[0], built(operands[0]), built(operands[operands.length - 1])));
    }
  }
}
