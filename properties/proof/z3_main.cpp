// `hullcheck-z3 EFFORT SCRIPT` prints sat, unsat or unknown. It is a program of its own so that
// nothing else needs Z3's shared library.
#include <z3++.h>

#include <iostream>

int main(int argc, char** argv) try {
  if (argc != 3) throw std::invalid_argument("this program is for `hullcheck paper`");
  z3::context context;
  // The default solver does not finish even Lemma 3.1.
  z3::solver solver = z3::tactic(context, "qfnra-nlsat").mk_solver();
  solver.set("rlimit", static_cast<unsigned>(std::stoul(argv[1])));
  solver.add(context.parse_string(argv[2]));
  std::cout << solver.check();
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what();
  return 2;
}
