// hullcheck gate --polygons double --candidate 'java Adapter.java'
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;

class Adapter {
  // Call your own library here, for each operation that it has. An operand is x y x y ..., or
  // x y width height angle under --shape box.
  static String answer(String operation, List<double[]> operands) {
    if (operation.equals("area")) return Double.toString(area(operands.get(0)));
    return "unsupported";
  }

  static double area(double[] ring) {
    double sum = 0;
    for (int i = 0; i < ring.length; i += 2) {
      int next = (i + 2) % ring.length;
      sum += ring[i] * ring[next + 1] - ring[next] * ring[i + 1];
    }
    return Math.abs(sum) / 2;
  }

  public static void main(String[] arguments) {
    // What your library prints goes to standard error, and so cannot spoil an answer.
    PrintStream answers = System.out;
    System.setOut(System.err);
    for (Scanner input = new Scanner(System.in); input.hasNextLine(); ) {
      String[] request = input.nextLine().split(" ", 2);
      List<double[]> operands = new ArrayList<>();
      for (String part : request[1].split(" \\| ")) {
        operands.add(Arrays.stream(part.split(" ")).mapToDouble(Double::parseDouble).toArray());
      }
      answers.println(answer(request[0], operands));
    }
  }
}
