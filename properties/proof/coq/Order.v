(* Lines 40-42: the sorted points, read from the least, go once around the pivot, and leave no gap of
   π. Past the end of the list an angle counts 4 more. A gap would put all points on one side of a line
   through the pivot. *)
From Hull Require Export Neighbours Sides.

Lemma least_spec all p : In p all -> In (least all) all /\ up_to (least all) p = true.
Proof.
  intros P. assert (H : In (hd origin all) all) by (destruct all; simpl in *; tauto). unfold least.
  assert (K : forall d l, let w := fold_right (fun p best => if up_to p best then p else best) d l in
    (w = d \/ In w l) /\ forall r, In r l -> up_to w r = true); [|destruct (K (hd origin all) all) as [[->|]]; auto].
  clear. induction l as [|u l [I M]]; simpl in *; [tauto|]. set (w := fold_right _ _ _) in *.
  destruct (up_to u w) eqn:U; [|apply not_true_iff_false in U]; (split; [tauto|]);
    intros r [<-|R]; try apply M in R; rewrite up_to_true in *; lra.
Qed.

Lemma most_spec all p : In p all -> In (most all) all /\ up_to p (most all) = true.
Proof.
  intros P. assert (H : In (hd origin all) all) by (destruct all; simpl in *; tauto). unfold most.
  assert (K : forall d l, let w := fold_right (fun p best => if up_to best p then p else best) d l in
    (w = d \/ In w l) /\ forall r, In r l -> up_to r w = true); [|destruct (K (hd origin all) all) as [[->|]]; auto].
  clear. induction l as [|u l [I M]]; simpl in *; [tauto|]. set (w := fold_right _ _ _) in *.
  destruct (up_to w u) eqn:U; [|apply not_true_iff_false in U]; (split; [tauto|]);
    intros r [<-|R]; try apply M in R; rewrite up_to_true in *; lra.
Qed.

Lemma index_of_spec p all : In p all -> (index_of p all < length all)%nat /\ equal p (nth (index_of p all) all origin).
Proof.
  induction all as [|r all IH]; simpl; [tauto|]. destruct (same p r) eqn:E.
  - apply same_true in E. split; [lia|auto].
  - intros [->|I]; [rewrite (proj2 (same_true p p)) in E by lra; discriminate|].
    destruct (IH I). split; [lia|auto].
Qed.

Lemma in_around choice o all p : In p (around choice o all) <-> In p all /\ apart o p.
Proof. unfold around. rewrite Points.members, filter_In, negb_true_iff, same_false. tauto. Qed.

Section From.
Variables (sorted : list point) (start : nat).
Hypothesis bound : (start < length sorted)%nat.

Lemma from_in i : In (from start sorted i) sorted.
Proof. apply nth_In, Nat.mod_upper_bound. lia. Qed.

Lemma from_start : from start sorted O = nth start sorted origin.
Proof. unfold from. rewrite Nat.add_0_r, Nat.mod_small; auto. Qed.

Lemma from_reaches p : In p sorted -> exists i, (i < length sorted)%nat /\ from start sorted i = p.
Proof.
  intros I. destruct (In_nth _ _ origin I) as (k & K & <-).
  exists (if start <=? k then k - start else k + length sorted - start)%nat. unfold from.
  destruct (Nat.leb_spec start k); (split; [lia|]); rewrite mod_once by lia;
    match goal with |- context [?u <? ?w] => destruct (Nat.ltb_spec u w) end; f_equal; lia.
Qed.
End From.

Section Around.
Variables (choice : choices) (all : list point) (o some : point).
Hypothesis has_a_point : In some all.
Hypothesis middle : surrounded all o.
Let sorted := around choice o all.
Let n := length sorted.
Let start := index_of (least all) sorted.
Let q := from start sorted.

Lemma least_is_left : x (least all) < x o.
Proof.
  enough (value (Row (-1) 0 (- x (least all))) o < - x (least all)) by (open; lra).
  apply (middle (Row _ _ _)); [reflexivity|]. intros r R. apply least_spec in R as [_ R].
  apply up_to_true in R. open. lra.
Qed.

Lemma start_spec : (start < n)%nat /\ equal (least all) (q O).
Proof.
  destruct (index_of_spec (least all) sorted) as [B E].
  - apply in_around. split; [apply (least_spec all some has_a_point)|]. pose proof least_is_left.
    apply same_false, not_true_iff_false. rewrite same_true. lra.
  - unfold q. rewrite from_start; auto.
Qed.

Lemma start_is_left : x (q O) < x o.
Proof. destruct start_spec as (_ & <- & _). apply least_is_left. Qed.

Lemma member j : In (q j) all /\ apart o (q j).
Proof. apply (in_around choice), from_in, start_spec. Qed.

Lemma all_are_listed : lists all o n q.
Proof.
  split; [apply member|]. intros r R. destruct (same o r) eqn:E.
  - left. apply same_true in E. unfold equal. lra.
  - right. destruct (from_reaches sorted start (proj1 start_spec) r) as (j & J & <-).
    + apply in_around. rewrite <- same_false. auto.
    + exists j. split; [auto|split; reflexivity].
Qed.

Definition unwound i := angle_at o (q i) + (if (start + i <? n)%nat then 0 else 4).

Lemma angles i j : (i <= j <= n)%nat -> let d := angle_at o (q j) - angle_at o (q i) in
  -4 < d < 4 /\ (0 <= d /\ unwound j - unwound i == d \/ d <= 0 /\ unwound j - unwound i == d + 4).
Proof.
  intros B. pose proof (angle_range _ _ (proj2 (member i))). pose proof (angle_range _ _ (proj2 (member j))).
  split; [unfold angle_at; lra|]. destruct start_spec as [S _].
  assert (A : forall i j, (i <= j < n)%nat -> angle_at o (nth i sorted origin) <= angle_at o (nth j sorted origin))
    by apply (Points.ascends (fun p => Point (angle_at o p) (rank choice o p))).
  unfold unwound, q, from. fold n. rewrite !mod_once by lia.
  destruct (Nat.ltb_spec (start + i) n), (Nat.ltb_spec (start + j) n); [left|right|lia|left];
    (split; [|ring]).
  - specialize (A (start + i) (start + j) ltac:(lia))%nat. lra.
  - specialize (A (start + j - n) (start + i) ltac:(lia))%nat. lra.
  - specialize (A (start + i - n) (start + j - n) ltac:(lia))%nat. lra.
Qed.

Lemma sorted_goes_around : once_around o n q unwound.
Proof.
  destruct start_spec as (S & X & Y). split.
  - assert (E : q n = q O).
    { unfold q, from. fold n. rewrite !mod_once by lia.
      destruct (Nat.ltb_spec (start + n) n), (Nat.ltb_spec (start + 0) n); f_equal; lia. }
    split; auto. unfold unwound. rewrite E.
    destruct (Nat.ltb_spec (start + n) n), (Nat.ltb_spec (start + 0) n); lia || ring.
  - intros i j B. pose proof (angles i j B). simpl in *. lra.
  - intros i j B. pose proof (angles i j B) as A.
    pose proof (angle_sign _ _ _ _ (proj2 (member i)) (proj2 (member j))) as H.
    fold (angle_at o (q i)) (angle_at o (q j)) (orientation o (q i) (q j)) in H.
    unfold has_sign in H. simpl in *. lra.
  - intros i j B E. pose proof (angles i j B) as A. apply same_angle; try apply member.
    unfold angle_at in A. simpl in A. lra.
  - intros i. destruct (least_spec all _ (proj1 (member i))) as [_ L]. rewrite up_to_true in *. lra.
Qed.

Lemma no_gap_of_pi i : (i < n)%nat -> unwound (S i) - unwound i < 2.
Proof.
  intros I. destruct (Qlt_le_dec (unwound (S i) - unwound i) 2) as [|Gap]; [auto|exfalso].
  pose proof sorted_goes_around as R. pose proof (proj2 (closes _ _ _ _ R)) as Full.
  assert (Right : forall j, (j < n)%nat -> orientation o (q i) (q j) <= 0).
  { intros j J. pose proof (ascends _ _ _ _ R) as A. destruct (Nat.le_gt_cases j i).
    - pose proof (signs _ _ _ _ R j i ltac:(lia)) as H'. pose proof (A O j ltac:(lia)).
      pose proof (A j i ltac:(lia)). pose proof (A (S i) n ltac:(lia)). rewrite swapped. simpl in H'. lra.
    - pose proof (signs _ _ _ _ R i j ltac:(lia)) as H'. pose proof (A O i ltac:(lia)).
      pose proof (A (S i) j ltac:(lia)). pose proof (A j n ltac:(lia)). simpl in H'. lra. }
  assert (K : value (connect (q i) o) o < c (connect (q i) o)); [|clear - K; open; lra].
  apply middle; [pose proof (proj2 (member i)) as A; clear - A; unfold apart, size in *; open; lra|].
  intros r I'. destruct (proj2 all_are_listed r I') as [[X Y]|(j & J & X & Y)].
  - clear - X Y. open. rewrite X, Y. lra.
  - specialize (Right j J). clear - X Y Right. open. rewrite X, Y. lra.
Qed.
End Around.
