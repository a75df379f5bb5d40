// rustc -O adapter.rs && hullcheck gate --points double --candidate ./adapter
use std::io::{BufRead, Write};
use std::os::unix::io::FromRawFd;

extern "C" {
    fn dup(stream: i32) -> i32;
    fn dup2(stream: i32, onto: i32) -> i32;
}

type Point = (f64, f64);

// Call your own hull here. This one is a monotone chain with an exact test for turns.
fn hull(mut points: Vec<Point>) -> Vec<Point> {
    if points.len() == 1 {
        return points;
    }
    points.sort_by(|p, q| p.partial_cmp(q).unwrap());
    let mut ring = chain(&points);
    points.reverse();
    ring.extend(chain(&points));
    ring
}

fn chain(points: &[Point]) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::new();
    for &point in points {
        while kept.len() > 1 && !turns_left(kept[kept.len() - 2], kept[kept.len() - 1], point) {
            kept.pop();
        }
        kept.push(point);
    }
    kept.pop();
    kept
}

// Adds up six products, and keeps each rounding error as a part of the sum.
fn turns_left(p: Point, q: Point, r: Point) -> bool {
    let mut parts: Vec<f64> = Vec::new();
    for &(a, b) in &[(p.0, q.1), (-p.1, q.0), (q.0, r.1), (-q.1, r.0), (r.0, p.1), (-r.1, p.0)] {
        for &term in &[a.mul_add(b, -(a * b)), a * b] {
            let mut carry = term;
            for part in parts.iter_mut() {
                let sum = *part + carry;
                let taken = sum - *part;
                *part = (*part - (sum - taken)) + (carry - taken);
                carry = sum;
            }
            parts.push(carry);
        }
    }
    parts.iter().rev().find(|part| **part != 0.0).map_or(false, |part| *part > 0.0)
}

// Each line has x and y of each point. The answer is the ring, in the same form.
fn main() {
    // What your library prints goes to standard error, and so cannot spoil an answer.
    let mut answers = unsafe { std::fs::File::from_raw_fd(dup(1)) };
    unsafe { dup2(2, 1) };
    for line in std::io::stdin().lock().lines() {
        let numbers: Vec<f64> = line.unwrap().split(' ').map(|word| word.parse().unwrap()).collect();
        let ring = hull(numbers.chunks(2).map(|pair| (pair[0], pair[1])).collect());
        let words: Vec<String> = ring.iter().map(|(x, y)| format!("{:?} {:?}", x, y)).collect();
        writeln!(answers, "{}", words.join(" ")).unwrap();
    }
}
