// cc -O2 adapter.c -o adapter -lm && hullcheck gate --polygons double --candidate ./adapter
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { most_numbers = 10000 };

typedef struct {
  size_t count;
  double numbers[most_numbers];
} Operand;

static double area(const Operand* ring) {
  const double* const v = ring->numbers;
  double sum = 0;
  for (size_t i = 0; i < ring->count; i += 2) {
    const size_t next = (i + 2) % ring->count;
    sum += v[i] * v[next + 1] - v[next] * v[i + 1];
  }
  return fabs(sum) / 2;
}

// Call your own library here, for each operation that it has. An operand is x y x y ..., or
// x y width height angle under --shape box.
static void answer(const char* operation, const Operand* operands, FILE* answers) {
  if (strcmp(operation, "area") == 0) {
    fprintf(answers, "%.17g\n", area(&operands[0]));
  } else {
    fputs("unsupported\n", answers);
  }
}

int main(void) {
  // What your library prints goes to standard error, and so cannot spoil an answer.
  FILE* const answers = fdopen(dup(STDOUT_FILENO), "w");
  if (answers == NULL || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return 1;
  static Operand operands[2];
  char* line = NULL;
  for (size_t room = 0; getline(&line, &room, stdin) > 0; fflush(answers)) {
    const char* const operation = strtok(line, " \n");
    Operand* operand = operands;
    operands[0].count = operands[1].count = 0;
    for (const char* word = strtok(NULL, " \n"); word != NULL; word = strtok(NULL, " \n")) {
      if (operand->count == most_numbers) abort();
      if (*word == '|') {
        operand = &operands[1];
      } else {
        operand->numbers[operand->count++] = strtod(word, NULL);
      }
    }
    answer(operation, operands, answers);
  }
  free(line);
  return 0;
}
