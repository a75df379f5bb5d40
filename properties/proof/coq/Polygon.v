(* The last stack is a convex polygon: any three of its members turn left. Within less than π of the
   pivot that follows from their neighbours, by induction. Where such an arc passes the start, it is
   cut there, and the start turns left because it is the least point. *)
From Hull Require Export Scan.

Lemma turns_add_up o p q r s : 0 < orientation o p q -> 0 < orientation o q r -> 0 < orientation o r s ->
  0 < orientation o p r -> 0 < orientation o q s -> 0 < orientation p q r -> 0 < orientation q r s ->
  0 < orientation p q s /\ 0 < orientation p r s.
Proof.
  intros PQ QR RS PR QS A B. split; apply (Qmult_lt_l _ _ _ QR).
  - assert (orientation o q r * orientation p q s ==
            orientation o q s * orientation p q r + orientation o p q * orientation q r s) as -> by (open; ring).
    pose proof (Qmult_lt_0_compat _ _ QS A). pose proof (Qmult_lt_0_compat _ _ PQ B). lra.
  - assert (orientation o q r * orientation p r s ==
            orientation o r s * orientation p q r + orientation o p r * orientation q r s) as -> by (open; ring).
    pose proof (Qmult_lt_0_compat _ _ RS A). pose proof (Qmult_lt_0_compat _ _ PR B). lra.
Qed.

Lemma least_is_a_corner o p q r : up_to q p = true -> up_to q r = true -> x q < x o ->
  0 < orientation o p q -> 0 < orientation o q r -> 0 < orientation p q r.
Proof.
  rewrite !up_to_true. intros P R O A B. destruct (Qlt_le_dec 0 (orientation p q r)) as [|D]; [auto|exfalso].
  assert (Z : orientation o q r * (x p - x q) + orientation o p q * (x r - x q) == orientation p q r * (x o - x q))
    by (open; ring).
  assert (x p == x q /\ x r == x q) as [Xp Xr].
  { assert (x q <= x p /\ x q <= x r) as K by lra. revert Z A B D.
    generalize (orientation o q r) (orientation o p q) (orientation p q r). clear - K O. intros u v w Z A B D.
    assert (0 <= u * (x p - x q)) by (clear Z; nra). assert (0 <= v * (x r - x q)) by (clear Z; nra).
    assert (w * (x o - x q) <= 0) by (clear Z; nra).
    assert (u * (x p - x q) == 0 /\ v * (x r - x q) == 0) as [U V] by lra. clear - U V A B. split; nra. }
  assert (y q <= y p /\ y q <= y r) as K by lra. open. rewrite Xp in A. rewrite Xr in B. clear - A B K O. nra.
Qed.

Lemma rotated p q r : orientation p q r == orientation q r p.
Proof. open. ring. Qed.
Lemma swapped o p q : orientation o q p == - orientation o p q.
Proof. open. ring. Qed.

(* The indices v_0 to v_m are a stack from its bottom, when the scan has come round. *)
Record last_stack o n q φ m (v : nat -> nat) := {
  from_0_to_n : v O = O /\ v m = n;
  linked i : (i < m)%nat -> link o n q φ (v i) (v (S i));
  turning i : (S i < m)%nat -> 0 < orientation (q (v i)) (q (v (S i))) (q (v (S (S i))))
}.

Section Convex.
Variables (o : point) (n : nat) (q : nat -> point) (φ : nat -> Q) (m : nat) (v : nat -> nat).
Hypothesis round : once_around o n q φ.
Hypothesis right_of_start : x (q O) < x o.
Hypothesis stack : last_stack o n q φ m v.
Notation V i := (q (v i)).
Notation Φ i := (φ (v i)).

Lemma indices_ascend i j : (i <= j <= m -> v i + (j - i) <= v j)%nat.
Proof.
  induction j as [|j IH]; intros B; [replace i with O; lia|].
  destruct (Nat.eq_dec i (S j)) as [->|]; [lia|]. destruct (linked _ _ _ _ _ _ stack j) as [[L _] _]; lia.
Qed.

Lemma in_order i j : (i <= j <= m -> v i <= v j <= n)%nat.
Proof.
  intros B. pose proof (indices_ascend i j B). pose proof (indices_ascend j m).
  destruct (from_0_to_n _ _ _ _ _ _ stack). lia.
Qed.

Lemma comes_round : V m = V O /\ Φ m == Φ O + 4.
Proof. destruct (from_0_to_n _ _ _ _ _ _ stack) as [-> ->]. apply round. Qed.

Lemma narrow i : (i < m)%nat -> Φ (S i) - Φ i < 2.
Proof. intros B. apply (linked _ _ _ _ _ _ stack i B). Qed.

Lemma three_or_more : (3 <= m)%nat.
Proof.
  pose proof (proj2 comes_round) as Full. pose proof (narrow 0) as A. pose proof (narrow 1) as B.
  assert (m = 0 \/ m = 1 \/ m = 2 \/ 3 <= m)%nat as [E|[E|[E|]]] by lia; auto; exfalso; rewrite E in Full;
    try specialize (A ltac:(lia)); try specialize (B ltac:(lia)); clear E; lra.
Qed.

Lemma no_tie i : (i < m)%nat -> Φ i < Φ (S i).
Proof.
  intros B. destruct (linked _ _ _ _ _ _ stack i B) as [_ Near].
  pose proof (ascends _ _ _ _ round _ _ (in_order i (S i) ltac:(lia))).
  destruct (Qeq_dec (Φ i) (Φ (S i))) as [Tie|]; [exfalso|lra]. destruct (Near Tie) as (t & T & X & Y).
  assert (x (V (S i)) == x o + t * (x (V i) - x o) /\ y (V (S i)) == y o + t * (y (V i) - y o)) as [X' Y'] by lra.
  destruct (Nat.eq_dec (S i) m) as [E|].
  - pose proof three_or_more. destruct i as [|h]; [lia|].
    pose proof (turning _ _ _ _ _ _ stack h ltac:(lia)) as Left.
    assert (t == 1) as One.
    { rewrite E, (proj1 comes_round), (proj1 (from_0_to_n _ _ _ _ _ _ stack)) in X.
      pose proof (starts_least _ _ _ _ round (v (S h))) as L. apply up_to_true in L.
      assert (x (q O) <= x (V (S h))) as K by lra. clear - K X T right_of_start. nra. }
    unfold orientation in Left. rewrite X', Y', One in Left. clear - Left. lra.
  - pose proof (turning _ _ _ _ _ _ stack i ltac:(lia)) as Left. pose proof (narrow (S i) ltac:(lia)).
    assert (K : 0 <= orientation o (V i) (V (S (S i))))
      by (pose proof (sector _ _ _ _ round _ _ (in_order i (S (S i)) ltac:(lia))); lra).
    assert (Z : orientation (V i) (V (S i)) (V (S (S i))) == (t - 1) * orientation o (V i) (V (S (S i))))
      by (unfold orientation; rewrite X', Y'; ring).
    rewrite Z in Left. revert Left K. generalize (orientation o (V i) (V (S (S i)))). clear - T. intros. nra.
Qed.

Lemma angles_ascend i j : (i < j <= m)%nat -> Φ i < Φ j.
Proof.
  intros B. pose proof (no_tie i ltac:(lia)).
  pose proof (ascends _ _ _ _ round _ _ (in_order (S i) j ltac:(lia))). lra.
Qed.

Lemma ahead i j : (i < j <= m)%nat -> Φ j - Φ i < 2 -> 0 < orientation o (V i) (V j).
Proof.
  intros B D. pose proof (angles_ascend i j B). apply (signs _ _ _ _ round _ _ (in_order i j ltac:(lia))). lra.
Qed.

Lemma within_a_turn i j : (i <= j <= m)%nat -> (0 < i \/ j < m)%nat -> Φ j - Φ i < 4.
Proof.
  intros B C. pose proof (proj2 comes_round).
  pose proof (ascends _ _ _ _ round _ _ (in_order O i ltac:(lia))).
  pose proof (ascends _ _ _ _ round _ _ (in_order j m ltac:(lia))).
  destruct C; [pose proof (angles_ascend O i ltac:(lia))|pose proof (angles_ascend j m ltac:(lia))]; lra.
Qed.

Lemma behind i j : (i < j <= m)%nat -> (0 < i \/ j < m)%nat -> 2 < Φ j - Φ i -> 0 < orientation o (V j) (V i).
Proof.
  intros B C D. pose proof (within_a_turn i j ltac:(lia) C). rewrite swapped.
  pose proof (signs _ _ _ _ round _ _ (in_order i j ltac:(lia))) as (_ & S & _). lra.
Qed.

Lemma four_in_an_arc h i j k : (h < i /\ i < j < k /\ k <= m)%nat -> Φ k - Φ h < 2 ->
  0 < orientation (V h) (V i) (V j) -> 0 < orientation (V i) (V j) (V k) ->
  0 < orientation (V h) (V i) (V k) /\ 0 < orientation (V h) (V j) (V k).
Proof.
  intros B D. pose proof (angles_ascend h i ltac:(lia)). pose proof (angles_ascend i j ltac:(lia)).
  pose proof (angles_ascend j k ltac:(lia)). apply (turns_add_up o); apply ahead; lia || lra.
Qed.

Lemma arc k : forall i j, (i < j < k /\ k <= m)%nat -> Φ k - Φ i < 2 -> 0 < orientation (V i) (V j) (V k).
Proof.
  induction k as [|k IH]; [lia|].
  assert (Last : forall i, (i < k < m)%nat -> Φ (S k) - Φ i < 2 -> 0 < orientation (V i) (V k) (V (S k))).
  { intros i B D. destruct k as [|j]; [lia|]. pose proof (turning _ _ _ _ _ _ stack j ltac:(lia)).
    destruct (Nat.eq_dec i j) as [->|]; auto. pose proof (no_tie (S j) ltac:(lia)).
    apply (four_in_an_arc i j); auto; [lia|]. apply IH; [lia|lra]. }
  intros i j B D. destruct (Nat.eq_dec j k) as [->|]; [apply Last; auto; lia|].
  pose proof (no_tie k ltac:(lia)). pose proof (angles_ascend i j ltac:(lia)).
  apply (four_in_an_arc i j k); [lia|auto|apply IH|apply Last]; lia || lra.
Qed.

Lemma at_the_start i k : (0 < i < k /\ k < m)%nat -> 2 < Φ k - Φ i -> 0 < orientation (V k) (V O) (V i).
Proof.
  intros B D. pose proof (angles_ascend O i ltac:(lia)). pose proof (angles_ascend k m ltac:(lia)).
  destruct comes_round as [_ Full]. pose proof (proj1 (from_0_to_n _ _ _ _ _ _ stack)) as Z.
  apply (least_is_a_corner o); try (rewrite Z; apply round || auto; fail);
    [apply behind|apply ahead]; lia || lra.
Qed.

Lemma convex i j k : (i < j < k /\ k <= m)%nat -> (0 < i \/ k < m)%nat -> 0 < orientation (V i) (V j) (V k).
Proof.
  intros B C. destruct (Qlt_le_dec (Φ k - Φ i) 2) as [|Wide]; [apply arc; auto|].
  destruct comes_round as [Same Full].
  pose proof (angles_ascend i j ltac:(lia)) as IJ. pose proof (angles_ascend j k ltac:(lia)) as JK.
  pose proof (ascends _ _ _ _ round _ _ (in_order O i ltac:(lia))) as OI.
  pose proof (ascends _ _ _ _ round _ _ (in_order k m ltac:(lia))) as KM.
  destruct (Qlt_le_dec 2 (Φ j - Φ i)); [|destruct (Qlt_le_dec 2 (Φ k - Φ j))].
  - rewrite rotated. destruct (Nat.eq_dec k m) as [->|]; [rewrite Same; apply at_the_start; lia || lra|].
    assert (T : 0 < orientation (V j) (V k) (V O)) by (rewrite <- Same; apply arc; lia || lra).
    destruct (Nat.eq_dec i O) as [->|]; auto.
    apply (turns_add_up o (V j) (V k) (V O)); auto;
      [apply ahead|apply behind|apply ahead|apply behind|apply behind|apply at_the_start]; lia || lra.
  - rewrite <- rotated. destruct (Nat.eq_dec i O) as [->|]; [apply at_the_start; lia || lra|].
    assert (T : 0 < orientation (V O) (V i) (V j)) by (apply arc; lia || lra).
    destruct (Nat.eq_dec k m) as [->|]; [rewrite Same; auto|].
    apply (turns_add_up o (V k) (V O) (V i)); auto;
      [apply behind|apply ahead|apply ahead|apply behind|apply ahead|apply at_the_start]; lia || lra.
  - rewrite (three_sectors o). pose proof (within_a_turn i k ltac:(lia) C).
    pose proof (signs _ _ _ _ round _ _ (in_order i j ltac:(lia))) as (A1 & _ & A2).
    pose proof (signs _ _ _ _ round _ _ (in_order j k ltac:(lia))) as (B1 & _ & B2).
    pose proof (signs _ _ _ _ round _ _ (in_order i k ltac:(lia))) as (_ & C1 & C2). lra.
Qed.

Lemma left_of_a_side i j : (i < m)%nat -> (j <= m)%nat ->
  0 < orientation (V i) (V (S i)) (V j) \/ V j = V i \/ V j = V (S i).
Proof.
  intros I J. destruct comes_round as [Same _].
  assert (j = i \/ j = S i \/ i = O /\ j = m \/ j = O /\ S i = m \/ j < i /\ (0 < j \/ S i < m) \/
          S i < j /\ (0 < i \/ j < m))%nat as [->|[->|[[-> ->]|[[-> ->]|[[]|[]]]]]] by lia; auto; left;
    [rewrite <- rotated|]; apply convex; auto; lia.
Qed.

Lemma in_a_sector j : (j < n)%nat -> exists i, (i < m)%nat /\ in_triangle o (V i) (V (S i)) (q j).
Proof.
  intros J. destruct (from_0_to_n _ _ _ _ _ _ stack) as [Z N].
  assert (H : forall k, (j < v k -> exists i, i < k /\ v i <= j < v (S i))%nat).
  { induction k as [|k IH]; [lia|]. intros L. destruct (Nat.le_gt_cases (v k) j); [exists k; lia|].
    destruct IH as (i & B); [auto|exists i; lia]. }
  destruct (H m) as (i & I & B); [lia|]. exists i. split; auto. apply (linked _ _ _ _ _ _ stack i I). lia.
Qed.
End Convex.
