// cc -O2 adapter.c -o adapter -lm && hullcheck gate --points double --candidate ./adapter
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct {
  double x, y;
} Point;

// Adds up six products, and keeps each rounding error as a part of the sum.
static int turns_left(Point p, Point q, Point r) {
  enum { products = 6 };
  const Point factors[products] = {{p.x, q.y},  {-p.y, q.x}, {q.x, r.y},
                                   {-q.y, r.x}, {r.x, p.y},  {-r.y, p.x}};
  double parts[2 * products];
  for (int count = 0; count < 2 * products; ++count) {
    const Point f = factors[count / 2];
    const volatile double product = f.x * f.y;
    double carry = count % 2 == 0 ? product : fma(f.x, f.y, -product);
    for (int i = 0; i < count; ++i) {
      const double sum = parts[i] + carry;
      const double taken = sum - parts[i];
      parts[i] = (parts[i] - (sum - taken)) + (carry - taken);
      carry = sum;
    }
    parts[count] = carry;
  }
  int last = 2 * products - 1;
  while (last > 0 && parts[last] == 0) --last;
  return parts[last] > 0;
}

static int compare(const void* first, const void* second) {
  const Point* p = first;
  const Point* q = second;
  return p->x != q->x ? (p->x > q->x) - (p->x < q->x) : (p->y > q->y) - (p->y < q->y);
}

// Call your own hull here. This one is a monotone chain with an exact test for turns. It fills
// `ring`, which has room for twice `count` points, and returns its size.
static size_t hull(Point* points, size_t count, Point* ring) {
  qsort(points, count, sizeof(Point), compare);
  size_t size = 0;
  for (int is_upper = 0; is_upper < 2; ++is_upper, --size) {
    for (size_t start = size, i = 0; i < count; ++i) {
      const Point next = points[is_upper ? count - 1 - i : i];
      while (size > start + 1 && !turns_left(ring[size - 2], ring[size - 1], next)) --size;
      ring[size++] = next;
    }
  }
  return count == 1 ? 1 : size;
}

// Each line has x and y of each point. The answer is the ring, in the same form.
int main(void) {
  // What your library prints goes to standard error, and so cannot spoil an answer.
  FILE* const answers = fdopen(dup(STDOUT_FILENO), "w");
  if (answers == NULL || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return 1;
  enum { most_points = 100000 };
  static Point points[most_points];
  static Point ring[2 * most_points];
  for (size_t count = 0; scanf("%lf %lf", &points[count].x, &points[count].y) == 2;) {
    if (++count == most_points) return 1;
    if (getchar() == ' ') continue;
    const size_t size = hull(points, count, ring);
    for (size_t i = 0; i < size; ++i) fprintf(answers, "%.17g %.17g ", ring[i].x, ring[i].y);
    fputc('\n', answers);
    fflush(answers);
    count = 0;
  }
  return 0;
}
