(* Simon and King's Figures 1 and 2 as functions that run. Numbers are the paper's lines, and
   Geometry.v has the small functions. Line 42 leaves the pivot out, and line 52 takes its index
   mod m. The paper does not define [scan]. *)
From Hull Require Export Sorting.

Definition by_angle E := Rows.sort (fun e => Point (angle (a e) (b e)) 0) E. (* 2 *)

Definition points_and_rays choice E i :=
  let n := length E in
  let row j := nth (j mod n) E (Row 0 0 0) in
  let e := row i in
  let d_pre := negb (less 0 (turn (row (i + n - 1)%nat) e)) in      (* 7 *)
  let d_post := negb (less 0 (turn e (row (i + 1)%nat))) in         (* 8 *)
  (if d_post then when d_pre (boundary_point choice e)              (* 12 *)
   else [intersect e (row (i + 1)%nat)],                            (* 11 *)
   when (n =? 1)%nat (unit (- a e) (- b e)) ++                      (* 4 *)
   when d_pre (unit (b e) (- a e)) ++                               (* 9 *)
   when d_post (unit (- b e) (a e))).                               (* 10 *)

Definition extreme choice E :=                                      (* 1-15 *)
  let found := map (points_and_rays choice (by_angle E)) (seq 0 (length (by_angle E))) in
  (flat_map fst found, flat_map snd found).

Fixpoint distinct sorted :=
  match sorted with
  | p :: (q :: _) as rest => if same p q then distinct rest else p :: distinct rest
  | _ => sorted
  end.
Definition make_set points := distinct (Points.sort (fun p => p) points).

Definition least all := fold_right (fun p best => if up_to p best then p else best) (hd origin all) all.
Definition most all := fold_right (fun p best => if up_to best p then p else best) (hd origin all) all.
Definition off_the_line all :=
  let line := connect (least all) (most all) in find (fun r => negb (saturates r line)) all.

Definition angle_at o p := angle (x p - x o) (y p - y o).
Definition around choice o all :=                                   (* 42 *)
  Points.sort (fun p => Point (angle_at o p) (rank choice o p)) (filter (fun p => negb (same o p)) all).

Fixpoint index_of p all :=
  match all with
  | r :: rest => if same p r then O else S (index_of p rest)
  | [] => O
  end.

(* Why an edge is kept or dropped. *)
Inductive fate := First_end | Second_end | One_dimensional | Point_in_box (j : nat) | Misses_box | No_point.
Definition keeps reason := match reason with Misses_box | No_point => false | _ => true end.

(* One round of lines 46-62, and how many it makes of lines 52-56. *)
Record side := Side { ends : nat * nat; reason : fate; rounds : nat }.

Section Indices.
(* The points q_0 to q_(n-1), where q_n is q_0 again. *)
Variables (n : nat) (q : nat -> point).

(* Pops until the way on to q_i turns left. The second result counts the turns that are tested. *)
Fixpoint pop stack i : list nat * nat :=
  match stack with
  | top :: (below :: _) as rest =>
    if less 0 (orientation (q below) (q top) (q i)) then (stack, 1%nat)
    else let '(kept, tests) := pop rest i in (kept, S tests)
  | _ => (stack, O)
  end.

Fixpoint stack_at i : list nat * nat :=
  match i with
  | O => ([O], O)
  | S before =>
    let '(stack, tests) := stack_at before in
    let '(kept, more) := pop stack i in (i :: kept, (tests + more)%nat)
  end.

Definition scan := let '(stack, tests) := stack_at n in (rev (tl stack), tests). (* 44 *)

(* Lines 52-56. The fuel only shows Coq that the loop ends: n is always enough. *)
Fixpoint walk fuel s e j last : fate * nat :=
  match fuel with
  | O => (No_point, O)
  | S fuel =>
    if (j =? last)%nat then (No_point, O)                           (* 52 *)
    else if saturates (q j) e && in_box s (q j) then (Point_in_box j, 1%nat) (* 54 *)
    else let '(found, count) := walk fuel s e ((j + 1) mod n) last in (found, S count) (* 55 *)
  end.

Definition decide choice s m first last : fate * nat :=
  let e := connect (q first) (q last) in                            (* 48 *)
  if in_box s (q first) then (First_end, O)                         (* 50 *)
  else if in_box s (q last) then (Second_end, O)
  else if (m =? 2)%nat then (One_dimensional, O)
  else if skips choice && misses_box s e then (Misses_box, O)
  else walk n s e ((first + 1) mod n) last.                         (* 51 *)

Definition side_at choice s k i :=
  let first := nth i k O in
  let last := nth ((i + 1) mod length k) k O in                     (* 47 *)
  let decision := decide choice s (length k) first last in
  Side (first, last) (fst decision) (snd decision).

Definition rows_of_side s m one :=
  let p := q (fst (ends one)) in
  let r := q (snd (ends one)) in
  when ((m =? 2)%nat && in_box s p) (cap p r) ++                    (* 57-59 *)
  when (keeps (reason one)) (connect p r).                          (* 60 *)
End Indices.

(* The values of one run, from line 36 on. *)
Record trace := Trace {
  points : list point;    (* Q *)
  order : list point;     (* q_0 to q_(n-1) *)
  tests : nat;            (* The turns that the scan tests. *)
  sides : list side;
  result : list row
}.

Definition outline choice s all n q (scanned : list nat * nat) :=   (* 45-62 *)
  let k := fst scanned in
  let found := map (side_at n q choice s k) (seq 0 (length k)) in
  Trace all (map q (seq 0 n)) (snd scanned) found (flat_map (rows_of_side q s (length k)) found).

Definition from start sorted i := nth ((start + i) mod length sorted) sorted origin.

(* The scan starts at the least point, which is a vertex. On one line no turn tells the two ends,
   which are the least point and the greatest. Errata.v shows that both rules are needed. *)
Definition run choice s all :=
  let first := least all in
  let last := most all in
  if same first last then Trace all [] 0 [] (rows_of_point first) else (* 38 *)
  let sorted := match pivot choice all with Some o => around choice o all | None => all end in (* 40, 42 *)
  let n := length sorted in
  let q := from (index_of first sorted) sorted in
  outline choice s all n q match off_the_line all with
    | Some _ => scan n q
    | None => ([O; index_of last (map q (seq 0 n))], O)
    end.

Definition traced_hull choice E1 E2 :=
  match E1, E2 with
  | [], _ | _, [] => Trace [] [] 0 [] []                            (* 27 *)
  | _, _ =>
    let '(P1, R1) := extreme choice E1 in                           (* 28 *)
    let '(P2, R2) := extreme choice E2 in                           (* 29 *)
    let s := box_size (P1 ++ P2) in                                 (* 30, 32 *)
    run choice s (make_set (translated choice s (P1 ++ P2) (R1 ++ R2))) (* 31, 35, 36 *)
  end.

Definition hull choice E1 E2 := as_set (result (traced_hull choice E1 E2)).
