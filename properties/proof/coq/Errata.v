(* The paper calls [scan] and does not define it. Two textbook readings give a wrong hull, as these
   computed runs show. Each run has the paper's pivot, and differs from [run] in line 44 alone. *)
From Hull Require Export Choices.

Definition with_the_stack_from (start : list point -> nat) E1 E2 :=
  let all := points (traced_hull printed E1 E2) in
  let s := box_size (fst (extreme printed E1) ++ fst (extreme printed E2)) in
  let sorted := around printed (mean all) all in
  let n := length sorted in
  let q := from (start sorted) sorted in
  as_set (result (outline printed s all n q (scan n q))).

Definition has E p := forallb (fun e => Qle_bool (value e p) (c e)) E.

(* The scan must start at a vertex, since it never pops its first point. Here the first by angle is
   (1, 0), inside the triangle, and the result loses the triangle's own vertex (-1, -6). *)
Example from_the_first_angle :
  let triangle := [Row 8 (-7) 34; Row 1 6 18; Row (-2) (-1) 8] in
  let inner := rows_of_point (Point 1 0) in
  map (fun E => has E (Point (-1) (-6)))
    [triangle; hull printed triangle inner; with_the_stack_from (fun _ => O) triangle inner]
  = [true; true; false].
Proof. vm_compute. reflexivity. Qed.

(* On one line no turn is to the left, so the stack keeps one point. Two points give the plane. *)
Example on_one_line_by_the_stack :
  with_the_stack_from (fun sorted => index_of (least sorted) sorted)
    (rows_of_point (Point 0 0)) (rows_of_point (Point 2 0)) = [Row 0 0 0].
Proof. vm_compute. reflexivity. Qed.
