// rustc -O adapter.rs && hullcheck gate --polygons double --candidate ./adapter
use std::io::{BufRead, Write};
use std::os::unix::io::FromRawFd;

extern "C" {
    fn dup(stream: i32) -> i32;
    fn dup2(stream: i32, onto: i32) -> i32;
}

// Call your own library here, for each operation that it has. An operand is x y x y ..., or
// x y width height angle under --shape box.
fn answer(operation: &str, operands: &[Vec<f64>]) -> String {
    match operation {
        "area" => format!("{:?}", area(&operands[0])),
        _ => "unsupported".to_string(),
    }
}

fn area(ring: &[f64]) -> f64 {
    let mut sum = 0.0;
    for i in (0..ring.len()).step_by(2) {
        let next = (i + 2) % ring.len();
        sum += ring[i] * ring[next + 1] - ring[next] * ring[i + 1];
    }
    f64::abs(sum) / 2.0
}

fn main() {
    // What your library prints goes to standard error, and so cannot spoil an answer.
    let mut answers = unsafe { std::fs::File::from_raw_fd(dup(1)) };
    unsafe { dup2(2, 1) };
    for line in std::io::stdin().lock().lines() {
        let line = line.unwrap();
        let (operation, rest) = line.split_once(' ').unwrap();
        let numbers = |part: &str| part.split(' ').map(|word| word.parse().unwrap()).collect();
        let operands: Vec<Vec<f64>> = rest.split(" | ").map(numbers).collect();
        writeln!(answers, "{}", answer(operation, &operands)).unwrap();
    }
}
