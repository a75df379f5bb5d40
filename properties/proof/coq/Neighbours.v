(* Lines 2-14: in the sorted rows, the neighbours of a row are those of the specification. No two
   needed rows have one angle, so the angles ascend strictly, and the rest is linear in them. *)
From Coq Require Import Lia Permutation.
From Hull Require Export Angles.

Lemma mod_once i n : (i < n + n -> i mod n = if i <? n then i else i - n)%nat.
Proof.
  intros B. destruct (Nat.ltb_spec i n); [apply Nat.mod_small; auto|].
  symmetry. apply (Nat.mod_unique _ _ 1); lia.
Qed.

Definition angle_of e := angle (a e) (b e).

Lemma one_row_for_an_angle E e f : satisfiable E -> non_redundant E -> In e E -> In f E ->
  angle_of e == angle_of f -> e = f.
Proof.
  intros S M I J A. destruct (same_angle _ _ _ _ (has_normal E S M e I) (has_normal E S M f J) A)
    as (k & K & U & V).
  destruct (proj2 M e I) as (p & Np & Hp), (proj2 M f J) as (q & Nq & Hq).
  destruct (Hp f J) as [|P]; [auto|]. destruct (Hq e I) as [|R]; [auto|exfalso].
  assert (W : forall r, value f r == k * value e r) by (intros; open; rewrite U, V; ring).
  unfold holds in *. rewrite W in *. nra.
Qed.

Section Sorted.
Variable E : list row.
Hypothesis sat : satisfiable E.
Hypothesis minimal : non_redundant E.
Let n := length E.
Let row_at i := nth i E (Row 0 0 0).
Hypothesis ascending : forall i j, (i <= j < n)%nat -> angle_of (row_at i) <= angle_of (row_at j).

Lemma row_in i : (i < n)%nat -> In (row_at i) E.
Proof. apply nth_In. Qed.

Lemma two_rows i j : (i < n)%nat -> (j < n)%nat ->
  let d := angle_of (row_at j) - angle_of (row_at i) in
  has_sign (turn (row_at i) (row_at j)) d /\ -4 < d < 4 /\ ((i < j)%nat -> 0 < d).
Proof.
  intros I J. pose proof (has_normal E sat minimal _ (row_in i I)) as N.
  pose proof (has_normal E sat minimal _ (row_in j J)) as M. split; [apply angle_sign; auto|].
  apply angle_range in N, M. split; [unfold angle_of; lra|]. intros L.
  pose proof (ascending i j ltac:(lia)). destruct (Qeq_dec (angle_of (row_at i)) (angle_of (row_at j))) as [A|]; [|lra].
  apply (one_row_for_an_angle E) in A; auto using row_in.
  apply (NoDup_nth E (Row 0 0 0)) in A; [lia|apply minimal|auto..].
Qed.

(* Three rows in their order around the circle: if the outer two turn left, so do all. *)
Lemma in_a_turn i j k : (i < n /\ j < n /\ k < n)%nat -> (i < j < k \/ j < k < i \/ k < i < j)%nat ->
  0 < turn (row_at i) (row_at k) -> 0 < turn (row_at i) (row_at j) /\ 0 < turn (row_at j) (row_at k).
Proof.
  intros (I & J & K) C T. destruct (two_rows i k I K) as ((_ & N & Z) & R & _).
  set (t := fun i => angle_of (row_at i)).
  assert (D : 0 < t k - t i < 2 \/ -4 < t k - t i < -2) by (unfold t; lra). clear N Z R.
  assert (L : forall i j, (i < j < n)%nat -> 0 < t j - t i < 4).
  { clear - ascending sat minimal. intros i j B. destruct (two_rows i j) as (_ & R & L); try lia.
    specialize (L (proj1 B)). unfold t. lra. }
  assert (O : t i < t j < t k /\ t k - t i < 4 \/ t j < t k < t i /\ t i - t j < 4 \/
              t k < t i < t j /\ t j - t k < 4).
  { destruct C as [C|[C|C]].
    - pose proof (L i j ltac:(lia)). pose proof (L j k ltac:(lia)). pose proof (L i k ltac:(lia)). lra.
    - pose proof (L j k ltac:(lia)). pose proof (L k i ltac:(lia)). pose proof (L j i ltac:(lia)). lra.
    - pose proof (L k i ltac:(lia)). pose proof (L i j ltac:(lia)). pose proof (L k j ltac:(lia)). lra. }
  split; [apply (two_rows i j I J)|apply (two_rows j k J K)]; clear - D O; unfold t in *; lra.
Qed.

Lemma no_turn e : ~ 0 < turn e e.
Proof. open. lra. Qed.

Section Row.
Variable i : nat.
Hypothesis bound : (i < n)%nat.
Let e := row_at i.
Let next := row_at ((i + 1) mod n).
Let previous := row_at ((i + n - 1) mod n).

Lemma next_is_first g : In g E -> 0 < turn e g -> g = next \/ 0 < turn e next /\ 0 < turn next g.
Proof.
  intros G T. destruct (In_nth _ _ (Row 0 0 0) G) as (k & K & <-). fold n in K. fold (row_at k) in T |- *.
  destruct (Nat.eq_dec k i) as [->|]; [destruct (no_turn _ T)|]. unfold next. rewrite mod_once by lia.
  destruct (Nat.ltb_spec (i + 1) n); [destruct (Nat.eq_dec k (i + 1)) as [->|]|
    destruct (Nat.eq_dec k (i + 1 - n)) as [->|]]; auto; right; apply in_a_turn; auto; lia.
Qed.

Lemma previous_is_last g : In g E -> 0 < turn g e -> 0 < turn previous e.
Proof.
  intros G T. destruct (In_nth _ _ (Row 0 0 0) G) as (k & K & <-). fold n in K. fold (row_at k) in T |- *.
  destruct (Nat.eq_dec k i) as [->|]; [destruct (no_turn _ T)|]. unfold previous. rewrite mod_once by lia.
  destruct (Nat.ltb_spec (i + n - 1) n); [destruct (Nat.eq_dec k (i + n - 1)) as [<-|]|
    destruct (Nat.eq_dec k (i + n - 1 - n)) as [<-|]]; auto; apply (in_a_turn k); auto; lia.
Qed.

Lemma neighbour_in j : In (row_at (j mod n)) E.
Proof. apply row_in, Nat.mod_upper_bound. lia. Qed.

Lemma after_is_next : after E e = if less 0 (turn e next) then Some next else None.
Proof.
  pose proof (after_spec E e) as S. pose proof (neighbour_in (i + 1)) as I. fold next in I.
  destruct (after E e) as [f|].
  - destruct S as (F & T & L). destruct (next_is_first f F T) as [->|[U V]].
    + apply less_true in T as ->. reflexivity.
    + specialize (L next I U). lra.
  - apply S, less_false in I as ->. reflexivity.
Qed.

Lemma d_post_is_next : d_post E e = negb (less 0 (turn e next)).
Proof.
  apply eq_true_iff_eq. unfold d_post. rewrite none_positive, negb_true_iff, less_false.
  split; [intros H; apply H, neighbour_in|]. intros N g G.
  destruct (Qlt_le_dec 0 (turn e g)) as [T|]; auto. destruct (next_is_first g G T) as [->|]; lra.
Qed.

Lemma d_pre_is_previous : d_pre E e = negb (less 0 (turn previous e)).
Proof.
  apply eq_true_iff_eq. unfold d_pre. rewrite none_positive, negb_true_iff, less_false.
  split; [intros H; apply H, neighbour_in|]. intros N g G.
  destruct (Qlt_le_dec 0 (turn g e)) as [T|]; auto. apply previous_is_last in T; auto. lra.
Qed.
End Row.

Lemma flat_map_by_index {A B C} (part : B -> list C) (f : nat -> B) (g : A -> list C) default l :
  (forall i, (i < length l)%nat -> part (f i) = g (nth i l default)) ->
  flat_map part (map f (seq 0 (length l))) = flat_map g l.
Proof.
  revert f. induction l as [|u l IH]; intros f H; simpl; auto. rewrite (H O) by (simpl; lia). f_equal.
  rewrite <- seq_shift, map_map. apply IH. intros i I. apply (H (S i)). simpl. lia.
Qed.

Lemma found_as_specified choice : let found := map (points_and_rays choice E) (seq 0 n) in
  (flat_map fst found, flat_map snd found) = (extreme_points choice E, extreme_rays E).
Proof.
  simpl. unfold extreme_points, extreme_rays. f_equal; apply (flat_map_by_index _ _ _ (Row 0 0 0)); intros i I; fold (row_at i);
    rewrite ?after_is_next, ?d_post_is_next, d_pre_is_previous by auto;
    unfold points_and_rays; rewrite (Nat.mod_small i) by auto; unfold row_at, n; cbn [fst snd]; auto.
  destruct (less 0 (turn (nth i E _) _)); reflexivity.
Qed.
End Sorted.

Lemma inside_sorted E p : inside (by_angle E) p <-> inside E p.
Proof. unfold inside, by_angle. setoid_rewrite Rows.members. reflexivity. Qed.

Lemma sorted_operand E : satisfiable E -> non_redundant E ->
  satisfiable (by_angle E) /\ non_redundant (by_angle E).
Proof.
  intros [p I] [D N]. split; [exists p; apply inside_sorted, I|split].
  - apply (Permutation_NoDup (Rows.permutes _ E) D).
  - unfold by_angle. setoid_rewrite Rows.members. exact N.
Qed.

Lemma sorted_has_rows E : E <> [] -> by_angle E <> [].
Proof. intros N Z. apply N, Permutation_nil. rewrite <- Z. symmetry. apply Rows.permutes. Qed.

Lemma extreme_as_specified choice E : satisfiable E -> non_redundant E ->
  extreme choice E = (extreme_points choice (by_angle E), extreme_rays (by_angle E)).
Proof.
  intros S M. destruct (sorted_operand E S M). apply found_as_specified; auto.
  apply (Rows.ascends (fun e => Point (angle_of e) 0)).
Qed.
