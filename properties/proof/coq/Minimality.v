(* If a linear function is greatest at a point of Q in the box, the rows of lines 38-62 bound it
   there. The paper argues by the nearest point of the hull, which need not be rational; this goes
   by the edges at that point, which it finds by wrapping. *)
From Hull Require Export Redundancy.

(* Of vectors (depth, side) that all lead down, one leans furthest to the side, and is longest. *)
Lemma wrap (depth side : point -> Q) all u : In u all -> 0 < depth u ->
  (forall r, In r all -> 0 < depth r \/ depth r == 0 /\ side r == 0) ->
  exists w, In w all /\ 0 < depth w /\ forall r, In r all ->
    side r * depth w < side w * depth r \/
    side r * depth w == side w * depth r /\ 0 <= depth r <= depth w.
Proof.
  intros U D H. destruct (best_ratio depth side all) as [N|(m & M & Dm & B)].
  { specialize (N u U). lra. }
  destruct (best (fun r => if Qeq_dec (side r * depth m) (side m * depth r) then depth r else 0)
              depth all) as [N|(w & W & Dw & L)].
  { specialize (N m M). simpl in N. destruct (Qeq_dec _ _); lra. }
  destruct (Qeq_dec _ _) as [Z|] in Dw; [|lra]. exists w. do 2 (split; auto). intros r R.
  destruct (H r R) as [Dr|[Dr Sr]]; [|right; rewrite Dr, Sr; lra].
  specialize (B r R Dr). specialize (L r R). simpl in L.
  assert (K : depth m * (side r * depth w - side w * depth r) ==
              depth w * (side r * depth m - side m * depth r)
              - depth r * (side w * depth m - side m * depth w)) by ring.
  rewrite Z in K. set (k := side r * depth w - side w * depth r) in *.
  destruct (Qeq_dec _ _) as [Y|Y] in L.
  - right. rewrite Y in K. assert (k == 0) by (clearbody k; clear - K Dm; nra). unfold k in *. lra.
  - left. assert (depth w * (side r * depth m - side m * depth r) < 0) by (clear - B Y Dw; nra).
    assert (depth m * k < 0) as J by lra.
    assert (k < 0) by (clearbody k; clear - J Dm; nra). unfold k in *. lra.
Qed.

Section Direction.
Variables (s : Q) (all : list point) (p z : point).
Hypothesis in_all : In p all.
Hypothesis boxed : in_box s p = true.
Hypothesis kept : forall e, emitted s all e -> holds e z.

(* Coordinates with the origin at p, down the function and across it, scaled by n. *)
Variables (depth side : point -> Q) (n : Q).
Hypothesis scale : 0 < n.
Hypothesis at_p : depth p == 0 /\ side p == 0.
Hypothesis highest : forall r, In r all -> 0 <= depth r.

Definition cross u v r :=
  (depth v - depth u) * (side r - side u) - (side v - side u) * (depth r - depth u).
Definition dot u v r :=
  (depth v - depth u) * (depth r - depth u) + (side v - side u) * (side r - side u).
Hypothesis cross_is : forall u v r, n * (value (connect u v) r - c (connect u v)) == cross u v r.
Hypothesis dot_is : forall u v r, n * towards u v r == dot u v r.

Lemma on_iff u v r : on u v r <-> cross u v r == 0.
Proof. rewrite <- cross_is. unfold on. split; nra. Qed.

Lemma holds_iff u v r : holds (connect u v) r <-> cross u v r <= 0.
Proof. rewrite <- cross_is. unfold holds. split; nra. Qed.

Lemma make_edge u v : In u all -> In v all -> 0 < dot u v v ->
  (forall r, In r all -> cross u v r < 0 \/ cross u v r == 0 /\ 0 <= dot u v r /\ 0 <= dot v u r) ->
  edge all u v.
Proof.
  intros U V A H. rewrite <- dot_is in A. repeat split; auto; [unfold apart; nra|].
  intros r R. destruct (H r R) as [L|(Z & X & Y)].
  - left. rewrite <- cross_is in L. nra.
  - right. rewrite on_iff. rewrite <- dot_is in X, Y. repeat split; auto; nra.
Qed.

Lemma through_p u v : edge all u v -> cross u v p == 0 -> cross u v z <= 0.
Proof. intros G O. apply holds_iff, kept, an_edge; auto. right. exists p. rewrite on_iff. auto. Qed.

(* Line 54: the greatest value is taken along an edge. *)
Lemma along_an_edge w : In w all -> depth w == 0 -> ~ side w == 0 -> 0 <= depth z.
Proof.
  intros W Dw Sw. destruct at_p as [Dp Sp].
  destruct (best_by_two (fun r => - depth r) (fun r => - side r) all p in_all) as (u & U & Mu).
  destruct (best_by_two (fun r => - depth r) side all p in_all) as (v & V & Mv).
  pose proof (highest u U). pose proof (highest v V).
  assert (depth u == 0 /\ depth v == 0 /\ side u < side v) as (Du & Dv & S).
  { pose proof (Mu p in_all). pose proof (Mu w W). pose proof (Mv p in_all). pose proof (Mv w W).
    simpl in *. lra. }
  assert (K : cross u v z <= 0).
  { apply through_p; [apply make_edge; auto|]; unfold cross, dot; rewrite ?Du, ?Dv, ?Dp; try nra.
    intros r R. specialize (Mu r R). specialize (Mv r R). simpl in *. rewrite Du, Dv.
    destruct (Qlt_le_dec 0 (depth r)); [left; clear Mu Mv; nra|right].
    pose proof (highest r R). assert (depth r == 0) as Dr by lra.
    assert (side u <= side r <= side v) as B by lra. rewrite Dr. clear - B. repeat split; nra. }
  unfold cross in K. rewrite Du, Dv in K. nra.
Qed.

Lemma within w r : 0 < depth w -> side r * depth w == side w * depth r -> 0 <= depth r <= depth w ->
  0 <= dot p w r /\ 0 <= dot w p r.
Proof.
  intros D Z B. destruct at_p as [Dp Sp]. destruct (quotient (depth r) (depth w)) as [t T]; [lra|].
  assert (S : side r == t * side w) by (apply (Qmult_inj_r _ _ (depth w)); [lra|rewrite Z, <- T; ring]).
  assert (0 <= t <= 1) as U by (clear - T B D; nra).
  assert (0 <= depth w * depth w + side w * side w) as N by (clear; nra).
  unfold dot. rewrite Dp, Sp, S, <- T. clear - U N. split; nra.
Qed.

(* Lines 50 and 57: it is taken at a vertex alone. *)
Lemma at_a_vertex u : In u all -> 0 < depth u ->
  (forall r, In r all -> 0 < depth r \/ depth r == 0 /\ side r == 0) -> 0 <= depth z.
Proof.
  intros U Du H. destruct at_p as [Dp Sp].
  destruct (wrap depth side all u U Du H) as (w & W & Dw & Mw).
  destruct (wrap depth (fun r => - side r) all u U Du) as (v & V & Dv & Mv).
  { intros r R. specialize (H r R). lra. }
  assert (Out : edge all p w).
  { apply make_edge; auto; [unfold dot; rewrite Dp, Sp; clear - Dw; nra|]. intros r R.
    unfold cross. rewrite Dp, Sp. destruct (Mw r R) as [|[Z B]]; [left; lra|right].
    split; [lra|apply within; auto]. }
  assert (Back : edge all v p).
  { apply make_edge; auto; [unfold dot; rewrite Dp, Sp; clear - Dv; nra|]. intros r R.
    unfold cross. rewrite Dp, Sp. destruct (Mv r R) as [|[Z B]]; [left; lra|right].
    split; [lra|apply and_comm, within; auto; lra]. }
  set (gap := side w * depth v - side v * depth w).
  assert (Sum : forall r, depth v * cross p w r + depth w * cross v p r == - gap * depth r)
    by (intros; unfold cross, gap; rewrite Dp, Sp; ring).
  assert (Zw : cross p w z <= 0) by (apply through_p; auto; unfold cross; ring).
  assert (Zv : cross v p z <= 0) by (apply through_p; auto; unfold cross; ring).
  assert (0 <= gap) as Gap by (destruct (Mw v V); unfold gap; lra). clearbody gap.
  destruct (Qlt_le_dec 0 gap) as [Pos|Zero].
  { specialize (Sum z). assert (0 <= gap * depth z) as K by (clear - Sum Zw Zv Dw Dv; nra).
    clear - K Pos. nra. }
  assert (Line : forall r, cross p w r <= 0 -> cross v p r <= 0 -> on p w r).
  { intros r X Y. apply on_iff. specialize (Sum r). assert (gap == 0) as K by lra. rewrite K in Sum.
    clear - X Y Sum Dw Dv. nra. }
  assert (Cap : holds (cap p w) z).
  { apply kept, a_cap; auto. intros r R. apply Line; apply holds_iff, (edge_holds all); auto. }
  destruct Out as (_ & _ & A & _). destruct (on_line p w z A (Line z Zw Zv)) as (t & L).
  unfold holds in Cap. rewrite (value_at _ _ _ _ _ L), cap_first in Cap.
  pose proof (cap_second p w A) as Second. assert (T : 0 <= t) by (clear - Cap Second; nra).
  assert (Dot : 0 <= dot p w z).
  { rewrite <- dot_is. destruct L as [X Y].
    assert (towards p w z == t * towards p w w) as -> by (open; rewrite X, Y; ring).
    unfold apart in A. apply Qmult_le_0_compat; [lra|apply Qmult_le_0_compat; lra]. }
  pose proof (proj1 (on_iff _ _ _) (Line z Zw Zv)) as Cross.
  assert (K : depth z * (depth w * depth w + side w * side w) ==
              depth w * dot p w z - side w * cross p w z) by (unfold dot, cross; rewrite Dp, Sp; ring).
  rewrite Cross in K. assert (0 < depth w * depth w + side w * side w) as N by (clear - Dw; nra).
  set (k := _ + _) in K, N. clearbody k. assert (0 <= depth z * k) as J by (clear - K Dot Dw; nra).
  clear - J N. nra.
Qed.

Lemma bounded_there u : In u all -> apart p u -> 0 <= depth z.
Proof.
  intros U A. destruct at_p as [Dp Sp].
  destruct (Exists_dec (fun r => depth r == 0 /\ ~ side r == 0) all) as [X|X].
  { intros r. destruct (Qeq_dec (depth r) 0), (Qeq_dec (side r) 0); tauto. }
  - apply Exists_exists in X as (w & W & D & S). apply (along_an_edge w); auto.
  - assert (H : forall r, In r all -> 0 < depth r \/ depth r == 0 /\ side r == 0).
    { intros r R. pose proof (highest r R).
      destruct (Qeq_dec (depth r) 0), (Qeq_dec (side r) 0); try lra.
      exfalso. apply X, Exists_exists. eauto. }
    apply (at_a_vertex u); auto. destruct (H u U) as [|[D S]]; [auto|exfalso].
    pose proof (dot_is p u u) as K. unfold dot in K. rewrite D, S, Dp, Sp in K. unfold apart in A. nra.
Qed.

End Direction.

Lemma two_points all p : single all = false -> exists u, In u all /\ apart p u.
Proof.
  intros S. destruct (best (fun u => towards p u u) (fun _ => 0) all) as [N|(u & U & A & _)]; [|eauto].
  assert (H : forall u, In u all -> same p u = true).
  { intros u U. specialize (N u U). destruct (same p u) eqn:F; auto. apply same_false in F.
    unfold apart in F. simpl in N. lra. }
  assert (single all = true); [|congruence]. apply forallb_forall. intros u U.
  assert (In (hd origin all) all) as F by (destruct all; simpl in *; auto).
  apply H, same_true in U. apply H, same_true in F. apply same_true. lra.
Qed.

Lemma reconstruct_is_tight s all h p z : In p all -> in_box s p = true ->
  (forall r, In r all -> value h r <= value h p) -> inside (reconstruct s all) z ->
  value h z <= value h p.
Proof.
  intros P B M Z. destruct (single all) eqn:S.
  - unfold single in S. unfold reconstruct in Z. rewrite S in Z. set (q := hd _ _) in *.
    rewrite forallb_forall in S. apply S, same_true in P. apply Forall_forall in Z.
    repeat (apply Forall_cons_iff in Z as [? Z]). open.
    assert (x z == x p) as -> by lra. assert (y z == y p) as -> by lra. lra.
  - destruct (zero_or_normal h) as [[X Y]|N]; [open; rewrite X, Y; lra|].
    destruct (two_points all p S) as (u & U & A).
    enough (0 <= value h p - value h z) by lra.
    apply (bounded_there s all p z P B) with (depth := fun r => value h p - value h r) (n := size h)
      (side := fun r => a h * (y r - y p) - b h * (x r - x p)) (u := u); auto.
    + intros e E. apply Z, reconstruct_spec; auto.
    + lra.
    + intros r R. specialize (M r R). lra.
    + intros. unfold cross, size. open. ring.
    + intros. unfold dot, size. open. ring.
Qed.
