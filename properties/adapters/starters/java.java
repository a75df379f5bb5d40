// hullcheck gate --points double --candidate 'java Adapter.java'
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Scanner;

class Adapter {
  // Call your own hull here. This one is a monotone chain with an exact test for turns.
  static List<double[]> hull(List<double[]> points) {
    if (points.size() == 1) return points;
    // Adding 0.0 turns -0.0 into 0.0, which would otherwise be sorted after it.
    points.sort(Comparator.<double[]>comparingDouble(p -> p[0] + 0.0).thenComparingDouble(p -> p[1] + 0.0));
    List<double[]> ring = chain(points);
    Collections.reverse(points);
    ring.addAll(chain(points));
    return ring;
  }

  static List<double[]> chain(List<double[]> points) {
    List<double[]> kept = new ArrayList<>();
    for (double[] point : points) {
      for (int n = kept.size(); n > 1 && !turnsLeft(kept.get(n - 2), kept.get(n - 1), point); n--) {
        kept.remove(n - 1);
      }
      kept.add(point);
    }
    kept.remove(kept.size() - 1);
    return kept;
  }

  static boolean turnsLeft(double[] p, double[] q, double[] r) {
    BigDecimal left = minus(q[0], p[0]).multiply(minus(r[1], p[1]));
    return left.compareTo(minus(q[1], p[1]).multiply(minus(r[0], p[0]))) > 0;
  }

  static BigDecimal minus(double a, double b) {
    return new BigDecimal(a).subtract(new BigDecimal(b));
  }

  // Each line has x and y of each point. The answer is the ring, in the same form.
  public static void main(String[] arguments) {
    // What your library prints goes to standard error, and so cannot spoil an answer.
    PrintStream answers = System.out;
    System.setOut(System.err);
    for (Scanner input = new Scanner(System.in); input.hasNextLine(); ) {
      String[] words = input.nextLine().split(" ");
      List<double[]> points = new ArrayList<>();
      for (int i = 0; i < words.length; i += 2) {
        points.add(new double[] {Double.parseDouble(words[i]), Double.parseDouble(words[i + 1])});
      }
      StringBuilder answer = new StringBuilder();
      for (double[] point : hull(points)) answer.append(point[0] + " " + point[1] + " ");
      answers.println(answer);
    }
  }
}
