(* Algorithm.v gives the rows of Specification.v, with a linear number of steps in the scan and in the
   inner loop. Q is one point, lies on a line, or surrounds the pivot, and [run] tells which by its
   least and its greatest point. *)
From Coq Require Import Permutation.
From Hull Require Export Order Outline Reconstruction.

(* The same points, but for repeats. *)
Definition stands_for set all := incl set all /\ forall r, In r all -> exists t, In t set /\ equal r t.

Lemma make_set_spec all : stands_for (make_set all) all.
Proof.
  unfold stands_for, incl, make_set. setoid_rewrite <- (Points.members (fun p => p) all).
  induction (Points.sort _ all) as [|p rest [Sub Sup]]; [simpl; tauto|]. cbn [distinct].
  assert (Self : equal p p) by (split; reflexivity).
  destruct rest as [|r rest]; [split; [auto|intros t [<-|[]]; simpl; eauto]|].
  destruct (same p r) eqn:E; (split; [simpl in *; intuition|]); intros t [<-|T]; auto.
  - apply same_true in E. destruct (Sup r (or_introl eq_refl)) as (t & T & H). exists t.
    split; [auto|unfold equal in *; lra].
  - exists p. split; [left|]; auto.
  - destruct (Sup t T) as (u & U & H). exists u. split; [right|]; auto.
Qed.

Lemma three_on_a_row e p q r : 0 < size e -> value e p == c e -> value e q == c e -> value e r == c e ->
  orientation p q r == 0.
Proof.
  intros N P Q R. destruct (on_one_line e p q N) as (t & X & Y); [lra|].
  destruct (on_one_line e p r N) as (u & X' & Y'); [lra|]. unfold orientation. rewrite X, Y, X', Y'. ring.
Qed.

Section Run.
Variables (choice : choices) (s : Q) (set all : list point) (some : point).
Hypothesis choice_is : allowed choice.
Hypothesis same_points : stands_for set all.
Hypothesis has_a_point : In some set.
Let first := least set.
Let last := most set.
Let sorted := match pivot choice set with Some o => around choice o set | None => set end.
Let n := length sorted.
Let q := from (index_of first sorted) sorted.

Lemma ends_in : In first set /\ In last set.
Proof. split; [apply (least_spec set some)|apply (most_spec set some)]; auto. Qed.

Lemma between_the_ends r : In r all -> up_to first r = true /\ up_to r last = true.
Proof.
  intros R. apply same_points in R as (t & T & X & Y).
  pose proof (proj2 (least_spec set t T)). pose proof (proj2 (most_spec set t T)).
  unfold first, last. rewrite !up_to_true in *. lra.
Qed.

Lemma one_point : single all = same first last.
Proof.
  destruct ends_in as [F L]. apply same_points in F, L. apply eq_true_iff_eq. unfold single.
  assert (H : In (hd origin all) all) by (clear - F; destruct all; simpl in *; tauto).
  rewrite forallb_forall. setoid_rewrite same_true. split.
  - intros E. apply E in F, L. lra.
  - intros E r R. apply between_the_ends in H, R. rewrite !up_to_true in *. lra.
Qed.

Lemma point_as_specified e : same first last = true ->
  In e (as_set (rows_of_point first)) <-> In e (as_set (reconstruct s all)).
Proof.
  rewrite <- one_point. unfold reconstruct, single. intros S. rewrite S. rewrite forallb_forall in S.
  destruct (proj1 (same_true _ _) (S first (proj1 same_points _ (proj1 ends_in)))) as [X Y].
  unfold as_set. rewrite !nodup_In. apply eq_subrelation; [typeclasses eauto|]. f_equal.
  cbn [map rows_of_point]. repeat (apply (f_equal2 cons); [apply reduced_equal; cbn [a b c]; lra|]). reflexivity.
Qed.

Section Line.
Hypothesis two_points : apart first last.
Hypothesis on_a_line : off_the_line set = None.

Lemma on_the_segment r : In r all -> exists t, 0 <= t <= 1 /\ lies_at first last t r.
Proof.
  intros R. destruct (on_line first last r two_points) as (t & X & Y).
  { apply same_points in R as (u & U & X & Y). apply (find_none _ _ on_a_line), negb_false_iff, Qeq_bool_iff in U.
    unfold on, value in *. rewrite X, Y. exact U. }
  exists t. split; [|split; auto]. apply between_the_ends in R as [F L].
  pose proof (proj2 (least_spec set last (proj2 ends_in))) as O. fold first in O.
  pose proof (proj2 (same_false _ _) two_points) as N. apply not_true_iff_false in N. rewrite same_true in N.
  rewrite up_to_true in F, L, O. destruct O as [O|[E O]].
  - assert (K : x first <= x r <= x last) by lra. clear - K X O. nra.
  - assert (K : y first < y last /\ y first <= y r <= y last) by (rewrite E in *; lra). clear - K Y. nra.
Qed.

Lemma segment_is_an_edge p r : In p all -> In r all -> equal first p -> equal last r ->
  edge all p r /\ flat all p r.
Proof.
  intros P R [X Y] [X' Y'].
  assert (A : apart p r) by (unfold apart, towards; rewrite <- X, <- Y, <- X', <- Y'; exact two_points).
  enough (H : forall u, In u all -> on p r u /\ 0 <= towards p r u /\ 0 <= towards r p u)
    by (split; [repeat split; auto|intros u U; apply H, U]).
  intros u U. destruct (on_the_segment u U) as (t & T & Xu & Yu). rewrite X, X' in Xu. rewrite Y, Y' in Yu.
  assert (on p r u /\ towards p r u == t * towards p r r /\ towards r p u == (1 - t) * towards p r r)
    as (On & -> & ->) by (clear - Xu Yu; unfold on; open; rewrite Xu, Yu; repeat split; ring).
  split; [auto|]. clear - A T. unfold apart in A. nra.
Qed.

(* The row across the line at an end holds all, so the pivot is not that end. *)
Lemma ends_are_sorted : In first sorted /\ In last sorted /\ incl sorted set.
Proof.
  destruct ends_in as [F L]. pose proof (in_the_middle _ choice_is set) as M. unfold sorted, incl.
  destruct (pivot choice set) as [o|]; [|auto]. setoid_rewrite in_around.
  assert (End : forall p r, edge all p r -> flat all p r -> In r set -> apart o p).
  { intros p r G Flat R. pose proof (cap_second p r (proj1 (proj2 (proj2 G)))) as V.
    destruct (M (cap p r)) as [On|Less].
    - intros t T. apply (cap_holds all); auto. apply same_points, T.
    - specialize (On r R). lra.
    - apply same_false, not_true_iff_false. rewrite same_true. intros [X Y].
      rewrite <- cap_first in Less. unfold value in Less. rewrite X, Y in Less. lra. }
  destruct (segment_is_an_edge first last) as [G Flat]; try (apply same_points; auto); try (split; reflexivity).
  assert (G' : edge all last first) by (apply is_edge_spec; try apply G; apply reversed_edge; auto).
  assert (flat all last first) by (apply reversed_edge, is_edge_spec; auto; apply G).
  repeat split; eauto. tauto.
Qed.

Lemma on_a_line_as_specified :
  as_specified s all (outline choice s set n q ([O; index_of last (map q (seq 0 n))], O)).
Proof.
  destruct ends_are_sorted as (F & L & Sub). destruct (index_of_spec first sorted F) as [B E].
  assert (Member : forall j, In (q j) all) by (intros; apply same_points, Sub, from_in, B).
  destruct (index_of_spec last (map q (seq 0 n))) as [B' E'].
  { destruct (from_reaches sorted _ B last L) as (j & J & <-). apply in_map, in_seq. unfold n. lia. }
  rewrite (nth_indep _ _ (q O)), map_nth in E' by auto. rewrite map_length, seq_length in B'.
  rewrite seq_nth in E' by auto. rewrite <- from_start in E by auto.
  apply line_as_specified; apply segment_is_an_edge; auto.
Qed.
End Line.

Lemma in_the_plane_as_specified r : off_the_line set = Some r ->
  as_specified s all (outline choice s set n q (scan n q)).
Proof.
  intros Off. apply find_some in Off as [R Off]. apply negb_true_iff, Qeq_bool_neq in Off.
  assert (Turn : ~ orientation first last r == 0) by (rewrite <- slack; unfold first, last; lra).
  destruct ends_in as [F L]. pose proof (in_the_middle _ choice_is set) as M. unfold q, n, sorted.
  destruct (pivot choice set) as [o|]; [|destruct Turn; auto].
  assert (Middle : surrounded set o).
  { intros e N H. destruct (M e H) as [On|]; [|auto]. destruct Turn. apply (three_on_a_row e); auto. }
  destruct (all_are_listed choice set o some has_a_point Middle) as [Sub Sup].
  apply (polygon_as_specified _ _ _ _ o _ _ (unwound choice set o)).
  - apply (sorted_goes_around _ _ _ some); auto.
  - apply (no_gap_of_pi _ _ _ some); auto.
  - apply (start_is_left _ _ _ some); auto.
  - split; [intros; apply same_points, Sub|]. intros t T. apply same_points in T as (u & U & X & Y).
    unfold equal. setoid_rewrite X. setoid_rewrite Y. apply Sup, U.
  - intros e N H. apply Middle; auto. intros t T. apply H, same_points, T.
Qed.

Lemma sorted_is_no_longer : (n <= length set)%nat.
Proof.
  unfold n, sorted, around. destruct (pivot choice set); [|auto]. rewrite <- Points.permutes.
  clear. induction set; simpl; [auto|]. destruct (negb _); simpl; lia.
Qed.

Lemma run_as_specified :
  (forall e, In e (as_set (result (run choice s set))) <-> In e (as_set (reconstruct s all))) /\
  linear (run choice s set).
Proof.
  unfold run. fold first last sorted n q. destruct (same first last) eqn:One.
  { split; [intros; apply point_as_specified, One|]. unfold linear. simpl. lia. }
  set (scanned := match off_the_line set with Some _ => _ | None => _ end).
  assert (as_specified s all (outline choice s set n q scanned) /\ (snd scanned <= 2 * n)%nat) as [[Rows C] T].
  { unfold scanned. destruct (off_the_line set) eqn:Off.
    - split; [eapply in_the_plane_as_specified, Off|apply scan_counted].
    - split; [apply on_a_line_as_specified; [apply same_false|]; auto|simpl; lia]. }
  split.
  - intros e. rewrite Rows, in_set. rewrite <- one_point in One.
    setoid_rewrite (fun f => reconstruct_spec s all f One). reflexivity.
  - split; [|split; [|exact C]]; cbn [outline order tests points]; rewrite map_length, seq_length;
      auto using sorted_is_no_longer.
Qed.
End Run.

Lemma hull_as_specified choice E1 E2 : allowed choice -> operand E1 -> operand E2 ->
  (forall e, In e (hull choice E1 E2) <-> In e (specified_hull choice (by_angle E1) (by_angle E2))) /\
  linear (traced_hull choice E1 E2).
Proof.
  intros A [S1 M1] [S2 M2]. unfold hull, traced_hull, specified_hull.
  destruct E1 as [|e1 rest1]; [split; [reflexivity|unfold linear; simpl; lia]|].
  destruct E2 as [|e2 rest2]; [destruct (by_angle (_ :: _)); (split; [reflexivity|unfold linear; simpl; lia])|].
  rewrite !extreme_as_specified by auto.
  pose proof (sorted_has_rows (e1 :: rest1) ltac:(discriminate)) as N1.
  pose proof (sorted_has_rows (e2 :: rest2) ltac:(discriminate)) as N2.
  destruct (sorted_operand _ S1 M1) as [S M]. destruct (covers_operand choice A _ N1 S M) as [[p P] _].
  destruct (by_angle (e1 :: rest1)), (by_angle (e2 :: rest2)); try congruence.
  set (all := translated _ _ _ _). destruct (proj2 (make_set_spec all) p) as (t & T & _).
  { apply in_or_app. left. apply in_or_app. auto. }
  apply (run_as_specified _ _ _ _ t); auto using make_set_spec.
Qed.

(* So what is proved of the specification holds of the algorithm. *)
Lemma extreme_generates choice E : allowed choice -> E <> [] -> satisfiable E -> non_redundant E ->
  let '(P, R) := extreme choice E in forall p, inside E p <-> spanned P R p.
Proof.
  intros A N S M. rewrite extreme_as_specified by auto. intros p. rewrite <- inside_sorted.
  destruct (sorted_operand E S M). split; eauto using inside_spanned, spanned_inside, sorted_has_rows.
Qed.

Lemma rows_that_hold choice E1 E2 h : allowed choice -> operand E1 -> operand E2 ->
  (forall p, inside (hull choice E1 E2) p -> holds h p) <-> (forall p, inside E1 p \/ inside E2 p -> holds h p).
Proof.
  intros A O1 O2. destruct (hull_as_specified choice E1 E2 A O1 O2) as [Same _].
  destruct O1 as [S1 M1], O2 as [S2 M2], (sorted_operand E1 S1 M1), (sorted_operand E2 S2 M2).
  setoid_rewrite <- (inside_sorted E1). setoid_rewrite <- (inside_sorted E2).
  rewrite <- (hull_spec choice A) by auto. unfold inside. setoid_rewrite Same. reflexivity.
Qed.

Lemma no_row_can_go choice E1 E2 : allowed choice -> operand E1 -> operand E2 ->
  non_redundant (hull choice E1 E2).
Proof.
  intros A O1 O2. split; [apply NoDup_nodup|]. setoid_rewrite (proj1 (hull_as_specified choice E1 E2 A O1 O2)).
  destruct (by_angle E1), (by_angle E2); try (intros ? []). apply reconstruct_non_redundant.
Qed.
