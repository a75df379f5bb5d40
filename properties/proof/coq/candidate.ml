(* Answers each line of requests with the extracted functions. The argument says how: `printed` and
   `engine` give the hull by those choices, and `steps` the trace by the engine's. *)
open Extracted

let rec rows (numbers : string list) : row list =
  let number text = { qnum = Big_int_Z.big_int_of_string text; qden = Big_int_Z.unit_big_int } in
  match numbers with
  | a :: b :: c :: rest -> { a = number a; b = number b; c = number c } :: rows rest
  | _ -> []

let rec to_int : nat -> int = function O -> 0 | S n -> 1 + to_int n
let array (one : 'a -> string) (all : 'a list) : string = "[" ^ String.concat ", " (Stdlib.List.map one all) ^ "]"
let number (n : q) : string =
  Big_int_Z.(Printf.sprintf {|"%s/%s"|} (string_of_big_int n.qnum) (string_of_big_int n.qden))
let point (p : point) : string = array number [ p.x; p.y ]
let row (e : row) : string = array number [ e.a; e.b; e.c ]

let side (one : side) : string =
  let reason =
    match one.reason with
    | First_end -> {|"first end"|}
    | Second_end -> {|"second end"|}
    | One_dimensional -> {|"m = 2"|}
    | Point_in_box j -> string_of_int (to_int j)
    | Misses_box -> {|"misses the box"|}
    | No_point -> {|"no point"|}
  in
  Printf.sprintf "[%d, %d, %s]" (to_int (fst one.ends)) (to_int (snd one.ends)) reason

let steps (run : trace) : string =
  Printf.sprintf {|{"Q": %s, "order": %s, "edges": %s, "rows": %s}|} (array point run.points)
    (array point run.order) (array side run.sides) (array row run.result)

let answer (first : row list) (second : row list) : string =
  let by choice = {|{"inequalities": |} ^ array row (hull choice first second) ^ "}" in
  match Sys.argv with
  | [| _; "printed" |] -> by printed
  | [| _; "engine" |] -> by engine
  | [| _; "steps" |] -> steps (traced_hull engine first second)
  | _ -> failwith "say printed, engine or steps"

(* A request's numbers follow the key of their operand. *)
let serve (request : string) : string =
  let operand text = rows (Str.split (Str.regexp "[^-0-9]+") text) in
  match Str.split_delim (Str.regexp_string "inequalities") request with
  | [ _; first; second ] -> answer (operand first) (operand second)
  | _ -> failwith "a request has two operands of rows"

let () = try while true do print_endline (serve (read_line ())) done with End_of_file -> ()
