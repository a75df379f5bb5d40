// go build -o adapter adapter.go && hullcheck gate --polygons double --candidate ./adapter
package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

// Call your own library here, for each operation that it has. An operand is x y x y ..., or
// x y width height angle under --shape box.
func answer(operation string, operands [][]float64) string {
	if operation == "area" {
		return fmt.Sprint(area(operands[0]))
	}
	return "unsupported"
}

func area(ring []float64) float64 {
	sum := 0.0
	for i := 0; i < len(ring); i += 2 {
		next := (i + 2) % len(ring)
		sum += ring[i]*ring[next+1] - ring[next]*ring[i+1]
	}
	return math.Abs(sum) / 2
}

func main() {
	// What your library prints goes to standard error, and so cannot spoil an answer.
	answers := os.Stdout
	os.Stdout = os.Stderr
	for input := bufio.NewReader(os.Stdin); ; {
		line, err := input.ReadString('\n')
		if err != nil {
			return
		}
		operation, rest, _ := strings.Cut(line, " ")
		var operands [][]float64
		for _, part := range strings.Split(rest, "|") {
			var numbers []float64
			for _, word := range strings.Fields(part) {
				number, err := strconv.ParseFloat(word, 64)
				if err != nil {
					panic(err)
				}
				numbers = append(numbers, number)
			}
			operands = append(operands, numbers)
		}
		fmt.Fprintln(answers, answer(operation, operands))
	}
}
