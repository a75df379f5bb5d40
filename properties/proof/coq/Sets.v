(* The words in which the statements are made. *)
From Hull Require Export Algorithm.

Definition holds e p := value e p <= c e.

(* p is in ⟦E⟧. *)
Definition inside E p := forall e, In e E -> holds e p.

Definition satisfiable E := exists p, inside E p.

(* No row comes twice, and for each there is a point that it alone shuts out. *)
Definition non_redundant E :=
  NoDup E /\ forall e, In e E -> exists p, ~ holds e p /\ forall f, In f E -> f = e \/ holds f p.

Definition between p t q := Point (x p + t * (x q - x p)) (y p + t * (y q - y p)).

(* The point is in conv(P) + cone(R ∪ {0}). *)
Inductive spanned (P R : list point) : point -> Prop :=
| a_point p : In p P -> spanned P R p
| a_mixture p q t : spanned P R p -> spanned P R q -> 0 <= t <= 1 -> spanned P R (between p t q)
| along_a_ray p r t : spanned P R p -> In r R -> 0 <= t -> spanned P R (moved p t r)
| equal_fractions p q : spanned P R p -> x p == x q -> y p == y q -> spanned P R q.

Definition collinear all := forall p q r, In p all -> In q all -> In r all -> orientation p q r == 0.

(* The point is in conv(all) and not on its boundary, where a segment has its two ends for that. *)
Definition strictly_inside all o := forall e, (forall r, In r all -> holds e r) ->
  (forall r, In r all -> value e r == c e) \/ value e o < c e.

(* Any point of the boundary, any step that leaves the box, and any pivot strictly inside. Points on
   one line need none. Nothing is asked of the order at one angle, or of the skip. *)
Record allowed choice := {
  on_the_boundary e : 0 < a e * a e + b e * b e -> value e (boundary_point choice e) == c e;
  out_of_the_box s p r : in_box s p = true -> 1 <= Qabs (x r) \/ 1 <= Qabs (y r) ->
    0 < step choice s p r /\ in_box s (moved p (step choice s p r) r) = false;
  in_the_middle all : match pivot choice all with Some o => strictly_inside all o | None => collinear all end
}.

Definition operand E := satisfiable E /\ non_redundant E.

(* With n points sorted and m vertices, the scan tests at most 2n turns, and the inner loop makes at
   most n - m rounds for all edges together. *)
Definition linear run := let n := length (order run) in
  (n <= length (points run) /\ tests run <= 2 * n /\
   list_sum (map rounds (sides run)) <= n - length (sides run))%nat.
