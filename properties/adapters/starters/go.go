// go build -o adapter adapter.go && hullcheck gate --points double --candidate ./adapter
package main

import (
	"bufio"
	"fmt"
	"math/big"
	"os"
	"sort"
	"strconv"
	"strings"
)

type point struct{ x, y float64 }

// Call your own hull here. This one is a monotone chain with an exact test for turns.
func hull(points []point) []point {
	if len(points) == 1 {
		return points
	}
	less := func(p, q point) bool { return p.x < q.x || p.x == q.x && p.y < q.y }
	sort.Slice(points, func(i, j int) bool { return less(points[i], points[j]) })
	lower := chain(points)
	sort.Slice(points, func(i, j int) bool { return less(points[j], points[i]) })
	return append(lower, chain(points)...)
}

func chain(points []point) []point {
	var kept []point
	for _, p := range points {
		for len(kept) > 1 && !turnsLeft(kept[len(kept)-2], kept[len(kept)-1], p) {
			kept = kept[:len(kept)-1]
		}
		kept = append(kept, p)
	}
	return kept[:len(kept)-1]
}

func turnsLeft(p, q, r point) bool {
	left, right := minus(q.x, p.x), minus(q.y, p.y)
	return left.Mul(left, minus(r.y, p.y)).Cmp(right.Mul(right, minus(r.x, p.x))) > 0
}

func minus(a, b float64) *big.Rat {
	return new(big.Rat).Sub(new(big.Rat).SetFloat64(a), new(big.Rat).SetFloat64(b))
}

func number(word string) float64 {
	value, err := strconv.ParseFloat(word, 64)
	if err != nil {
		panic(err)
	}
	return value
}

// Each line has x and y of each point. The answer is the ring, in the same form.
func main() {
	// What your library prints goes to standard error, and so cannot spoil an answer.
	answers := os.Stdout
	os.Stdout = os.Stderr
	for input := bufio.NewReader(os.Stdin); ; {
		line, err := input.ReadString('\n')
		if err != nil {
			return
		}
		var points []point
		for words := strings.Fields(line); len(words) > 1; words = words[2:] {
			points = append(points, point{number(words[0]), number(words[1])})
		}
		var answer strings.Builder
		for _, p := range hull(points) {
			fmt.Fprint(&answer, p.x, p.y, " ")
		}
		fmt.Fprintln(answers, answer.String())
	}
}
