(* Points and rows over the rationals, the paper's small functions, and what it leaves open. Numbers
   are the paper's lines. *)
From Coq Require Export QArith Qabs Qminmax List Bool.
Export ListNotations.

Record point := Point { x : Q; y : Q }.
(* a x + b y <= c *)
Record row := Row { a : Q; b : Q; c : Q }.

(* Sets.v says which of these are [allowed]. *)
Record choices := Choices {
  boundary_point : row -> point;        (* 12 *)
  step : Q -> point -> point -> Q;      (* 36: how far, from s, the point and the ray *)
  pivot : list point -> option point;   (* 40 *)
  rank : point -> point -> Q;           (* 42: orders points at one angle, from the pivot and the point *)
  skips : bool                          (* Whether an edge that misses the box skips lines 51-56. *)
}.

Definition origin := Point 0 0.
Definition value e p := a e * x p + b e * y p.
Definition moved p t r := Point (x p + t * x r) (y p + t * y r).
Definition less p q := negb (Qle_bool q p).
Definition same p q := Qeq_bool (x p) (x q) && Qeq_bool (y p) (y q).
Definition when {A} (condition : bool) (u : A) := if condition then [u] else [].

(* By x, and then by y. *)
Definition up_to p q := less (x p) (x q) || Qeq_bool (x p) (x q) && Qle_bool (y p) (y q).

(* Positive if θ(f) follows θ(e) by less than π. *)
Definition turn e f := a e * b f - b e * a f.

(* Positive if r is left of the way from p to q. *)
Definition orientation p q r := (x q - x p) * (y r - y p) - (y q - y p) * (x r - x p).

(* Stands for the angle of (u, v). It grows by 1 in each quadrant, from over -1 to 3. *)
Definition angle u v :=
  let t := v / (Qabs u + Qabs v) in
  if less 0 u || Qeq_bool u 0 && less 0 v then t else 2 - t.

(* The paper's rays have length 1, which takes a square root. These have maximum norm 1. *)
Definition unit u v := let k := Qmax (Qabs u) (Qabs v) in Point (u / k) (v / k).

Definition intersect e f :=
  Point ((c e * b f - c f * b e) / turn e f) ((a e * c f - a f * c e) / turn e f).

Definition connect p q :=                                (* 17 *)
  Row (y q - y p) (x p - x q) ((y q - y p) * x p + (x p - x q) * y p).
Definition saturates p e := Qeq_bool (value e p) (c e).  (* 20 *)
Definition in_box s p := less (Qabs (x p)) s && less (Qabs (y p)) s. (* 23 *)
Definition misses_box s e := Qle_bool ((Qabs (a e) + Qabs (b e)) * s) (Qabs (c e)).

Definition box_size P :=                                 (* 32 *)
  fold_right (fun p s => Qmax (Qmax (Qabs (x p)) (Qabs (y p))) s) 0 P + 1.

Definition translated choice s P R :=                    (* 35, 36 *)
  P ++ flat_map (fun p => map (fun r => moved p (step choice s p r) r) R) P.

Definition rows_of_point p :=                            (* 38 *)
  [Row 1 0 (x p); Row 0 1 (y p); Row (-1) 0 (- x p); Row 0 (-1) (- y p)].

Definition sgn t := if less t 0 then -1 else 1.

Definition cap p q :=
  if Qeq_bool (y p) (y q)
  then Row (sgn (x p - x q)) 0 (sgn (x p - x q) * x p)   (* 58 *)
  else Row 0 (sgn (y p - y q)) (sgn (y p - y q) * y p).  (* 59 *)

Definition total (f : point -> Q) all := fold_right (fun p sum => Qred (f p + sum)) 0 all.
Definition mean all :=                                   (* 40 *)
  Point (total x all / total (fun _ => 1) all) (total y all / total (fun _ => 1) all).

(* The result is a set: rows with equal numbers count once. *)
Definition reduced e := Row (Qred (a e)) (Qred (b e)) (Qred (c e)).
Definition identical (e f : row) : {e = f} + {e <> f}.
Proof. repeat decide equality. Defined.
Definition as_set E := nodup identical (map reduced E).
