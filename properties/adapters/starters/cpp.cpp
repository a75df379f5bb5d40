// c++ -O2 adapter.cpp -o adapter && hullcheck gate --points double --candidate ./adapter
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

using Point = std::pair<double, double>;

// Adds up six products, and keeps each rounding error as a part of the sum.
bool turns_left(const Point& p, const Point& q, const Point& r) {
  std::vector<double> parts;
  const auto add_product = [&parts](double a, double b) {
    const volatile double product = a * b;
    for (double carry : {std::fma(a, b, -product), double{product}}) {
      for (double& part : parts) {
        const double sum = part + carry;
        const double taken = sum - part;
        part = (part - (sum - taken)) + (carry - taken);
        carry = sum;
      }
      parts.push_back(carry);
    }
  };
  for (const auto& edge : {std::make_pair(p, q), std::make_pair(q, r), std::make_pair(r, p)}) {
    add_product(edge.first.first, edge.second.second);
    add_product(-edge.first.second, edge.second.first);
  }
  while (parts.size() > 1 && parts.back() == 0) parts.pop_back();
  return parts.back() > 0;
}

// Call your own hull here. This one is a monotone chain with an exact test for turns.
std::vector<Point> hull(std::vector<Point> points) {
  if (points.size() == 1) return points;
  std::sort(points.begin(), points.end());
  std::vector<Point> ring;
  for (int half = 0; half < 2; ++half) {
    const std::size_t start = ring.size();
    for (const Point& next : points) {
      while (ring.size() > start + 1 && !turns_left(ring.end()[-2], ring.back(), next))
        ring.pop_back();
      ring.push_back(next);
    }
    ring.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return ring;
}

// Each line has x and y of each point. The answer is the ring, in the same form.
int main() {
  // What your library prints goes to standard error, and so cannot spoil an answer.
  FILE* const answers = fdopen(dup(STDOUT_FILENO), "w");
  if (answers == nullptr || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return 1;
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream numbers(line);
    std::vector<Point> points;
    for (Point point; numbers >> point.first >> point.second;) points.push_back(point);
    for (const Point& point : hull(points))
      std::fprintf(answers, "%.17g %.17g ", point.first, point.second);
    std::fputc('\n', answers);
    std::fflush(answers);
  }
}
