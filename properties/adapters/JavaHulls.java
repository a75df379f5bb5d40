// JTS or Commons Math, as the argument says.
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class JavaHulls {
  static void jts(List<Vector2D> points, StringBuilder ring) {
    Coordinate[] all = points.stream().map(p -> new Coordinate(p.getX(), p.getY())).toArray(Coordinate[]::new);
    for (Coordinate p : new ConvexHull(all, new GeometryFactory()).getConvexHull().getCoordinates()) {
      ring.append(p.x + " " + p.y + " ");
    }
  }

  static void commonsMath(List<Vector2D> points, StringBuilder ring) {
    for (Vector2D p : new MonotoneChain().generate(points).getVertices()) {
      ring.append(p.getX() + " " + p.getY() + " ");
    }
  }

  public static void main(String[] arguments) {
    for (Scanner input = new Scanner(System.in); input.hasNextLine(); ) {
      String[] words = input.nextLine().split(" ");
      List<Vector2D> points = new ArrayList<>();
      for (int i = 0; i < words.length; i += 2) {
        points.add(new Vector2D(Double.parseDouble(words[i]), Double.parseDouble(words[i + 1])));
      }
      StringBuilder ring = new StringBuilder();
      if (arguments[0].equals("jts")) {
        jts(points, ring);
      } else {
        commonsMath(points, ring);
      }
      System.out.println(ring);
    }
  }
}
