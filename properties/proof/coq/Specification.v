(* The algorithm with each sort, and the scan, replaced by what it is for, in a form that is slow and
   plain. The geometry is proved of this, and Procedure.v shows that Algorithm.v gives the same rows.
   - Line 2: the row after e is the one that turns least from it ([after]).
   - Lines 40-47: consecutive vertices are the two ends of an edge of conv(Q) ([is_edge]).
   - m = 2 holds if the vertex after the next is the first again.
   - Lines 50-56 ask for a point of the edge that is in the box. *)
From Hull Require Export Geometry.

(* The last of [first :: rest] to have the greatest key. *)
Definition greatest {A} (key : A -> Q) first rest :=
  fold_right (fun u best => if less (key best) (key u) then u else best) first rest.

(* The row after e, unless the gap is π or more. The key is the cotangent of the turn. *)
Definition after E e :=
  match filter (fun f => less 0 (turn e f)) E with
  | [] => None
  | f :: rest => Some (greatest (fun f => (a e * a f + b e * b f) / turn e f) f rest)
  end.

Definition d_pre E e := negb (existsb (fun f => less 0 (turn f e)) E).  (* 7 *)
Definition d_post E e := negb (existsb (fun f => less 0 (turn e f)) E). (* 8 *)

Definition extreme_rays E := flat_map (fun e =>
  when (Nat.eqb (length E) 1) (unit (- a e) (- b e)) ++  (* 4 *)
  when (d_pre E e) (unit (b e) (- a e)) ++               (* 9 *)
  when (d_post E e) (unit (- b e) (a e))) E.             (* 10 *)

Definition extreme_points choice E := flat_map (fun e =>
  match after E e with
  | Some f => [intersect e f]                            (* 11 *)
  | None => when (d_pre E e) (boundary_point choice e)   (* 12 *)
  end) E.

(* Positive if r lies beyond p, in the direction of q. *)
Definition towards p q r := (x q - x p) * (x r - x p) + (y q - y p) * (y r - y p).

(* Each point is left of the way from p to q, or on that way. *)
Definition is_edge all p q := let e := connect p q in
  negb (same p q) && forallb (fun r => less (value e r) (c e) ||
    saturates r e && Qle_bool 0 (towards p q r) && Qle_bool 0 (towards q p r)) all.

Definition rows_of_edge s all p q :=
  let e := connect p q in                                (* 48 *)
  let m_is_2 := is_edge all q p in
  let add := m_is_2 || existsb (fun r => saturates r e && in_box s r) all in (* 50-56 *)
  when (m_is_2 && in_box s p) (cap p q) ++ when add e.   (* 57-60 *)

Definition reconstruct s all :=
  let p := hd origin all in
  if forallb (same p) all then rows_of_point p           (* 38 *)
  else flat_map (fun p => flat_map (fun q =>             (* 46 *)
    if is_edge all p q then rows_of_edge s all p q else []) all) all.

Definition specified_hull choice E1 E2 :=
  match E1, E2 with
  | [], _ | _, [] => []                                  (* 27 *)
  | _, _ =>
    let P := extreme_points choice E1 ++ extreme_points choice E2 in (* 28-30 *)
    let s := box_size P in                               (* 32 *)
    as_set (reconstruct s (translated choice s P (extreme_rays E1 ++ extreme_rays E2)))
  end.
