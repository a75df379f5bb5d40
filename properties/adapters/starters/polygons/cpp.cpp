// c++ -O2 adapter.cpp -o adapter && hullcheck gate --polygons double --candidate ./adapter
#include <unistd.h>

#include <cmath>
#include <cstdio>
#include <iostream>
#include <limits>
#include <sstream>
#include <string>
#include <vector>

using Operand = std::vector<double>;

double area(const Operand& ring) {
  double sum = 0;
  for (std::size_t i = 0; i < ring.size(); i += 2) {
    const std::size_t next = (i + 2) % ring.size();
    sum += ring[i] * ring[next + 1] - ring[next] * ring[i + 1];
  }
  return std::fabs(sum) / 2;
}

// Call your own library here, for each operation that it has. An operand is x y x y ..., or
// x y width height angle under --shape box.
std::string answer(const std::string& operation, const std::vector<Operand>& operands) {
  std::ostringstream text;
  text.precision(std::numeric_limits<double>::max_digits10);
  if (operation == "area") {
    text << area(operands[0]);
  } else {
    text << "unsupported";
  }
  return text.str();
}

int main() {
  // What your library prints goes to standard error, and so cannot spoil an answer.
  FILE* const answers = fdopen(dup(STDOUT_FILENO), "w");
  if (answers == nullptr || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return 1;
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream words(line);
    std::string operation;
    words >> operation;
    std::vector<Operand> operands(1);
    for (std::string word; words >> word;) {
      if (word == "|") {
        operands.emplace_back();
      } else {
        operands.back().push_back(std::stod(word));
      }
    }
    std::fprintf(answers, "%s\n", answer(operation, operands).c_str());
    std::fflush(answers);
  }
}
