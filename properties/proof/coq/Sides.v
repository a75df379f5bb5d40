(* The sides of the last stack are just the edges of conv(Q), and a point inside a side has an index
   between its ends. Each point is in the triangle of some side and the pivot, and so is a mixture of
   three points that are known to be left of any side. *)
From Hull Require Export Polygon Redundancy.

Lemma slack p q r : c (connect p q) - value (connect p q) r == orientation p q r.
Proof. open. ring. Qed.

Definition in_place p q r :=
  0 < orientation p q r \/ orientation p q r == 0 /\ 0 <= towards p q r /\ 0 <= towards q p r.

Lemma edge_by_places all p q :
  edge all p q <-> In p all /\ In q all /\ apart p q /\ forall r, In r all -> in_place p q r.
Proof.
  unfold edge, in_place, on. split; intros (P & Q & A & H); do 3 (split; auto); intros r R;
    specialize (H r R); pose proof (slack p q r); lra.
Qed.

Lemma ends_in_place p q : in_place p q p /\ in_place p q q.
Proof.
  assert (0 <= towards p q q) by (unfold towards; generalize (x q - x p) (y q - y p); intros; nra).
  split; right; open; lra.
Qed.

Lemma weighted p q r u : in_place p q r -> 0 <= u -> 0 <= u * orientation p q r /\
  (u * orientation p q r == 0 -> 0 <= u * towards p q r /\ 0 <= u * towards q p r).
Proof.
  unfold in_place. generalize (orientation p q r) (towards p q r) (towards q p r). intros d s t [D|(D & S & T)] U.
  - split; [nra|]. intros Z. assert (u == 0) as -> by nra. lra.
  - repeat split; nra.
Qed.

Lemma mixture_in_place p q o r r' t : in_triangle o r r' t ->
  in_place p q o -> in_place p q r -> in_place p q r' -> in_place p q t.
Proof.
  intros (u & w & U & W & S & X & Y) O R R'. apply (weighted _ _ _ (1 - u - w)) in O; [|lra].
  apply (weighted _ _ _ u) in R; auto. apply (weighted _ _ _ w) in R'; auto.
  assert (orientation p q t == (1 - u - w) * orientation p q o + u * orientation p q r + w * orientation p q r' /\
          towards p q t == (1 - u - w) * towards p q o + u * towards p q r + w * towards p q r' /\
          towards q p t == (1 - u - w) * towards q p o + u * towards q p r + w * towards q p r') as K
    by (open; rewrite X, Y; repeat split; ring).
  unfold in_place. clear - K O R R'. lra.
Qed.

(* The point is strictly inside each row that holds all. *)
Definition surrounded all o := forall e, 0 < size e -> (forall r, In r all -> holds e r) -> value e o < c e.

(* The points q_0 to q_(n-1) are all, but for repeats and the pivot. *)
Definition lists all o n (q : nat -> point) :=
  (forall j, In (q j) all) /\ forall r, In r all -> equal r o \/ exists j, (j < n)%nat /\ equal r (q j).

Section Edges.
Variables (all : list point) (o : point) (n : nat) (q : nat -> point) (φ : nat -> Q) (m : nat) (v : nat -> nat).
Hypothesis round : once_around o n q φ.
Hypothesis right_of_start : x (q O) < x o.
Hypothesis stack : last_stack o n q φ m v.
Hypothesis listed : lists all o n q.
Hypothesis middle : surrounded all o.
Notation V i := (q (v i)).

Lemma side_faces_the_pivot i : (i < m)%nat -> 0 < orientation (V i) (V (S i)) o.
Proof. intros I. rewrite <- rotated. eapply ahead; eauto using narrow. Qed.

Lemma some_triangle r : In r all -> exists i, (i < m)%nat /\ in_triangle o (V i) (V (S i)) r.
Proof.
  intros R. destruct (proj2 listed r R) as [[X Y]|(j & J & X & Y)].
  - exists O. split; [pose proof (three_or_more _ _ _ _ _ _ round stack); lia|exists 0, 0; lra].
  - destruct (in_a_sector _ _ _ _ _ _ stack j J) as (i & I & u & w & H). exists i. split; auto.
    exists u, w. rewrite X, Y. exact H.
Qed.

Lemma side_is_an_edge i : (i < m)%nat -> edge all (V i) (V (S i)).
Proof.
  intros I. pose proof (side_faces_the_pivot i I) as F. apply edge_by_places.
  do 2 (split; [apply listed|]). split.
  - apply same_false. destruct (same _ _) eqn:E; auto. apply same_true in E as [X Y].
    unfold orientation in F. rewrite X, Y in F. lra.
  - assert (K : forall j, (j <= m)%nat -> in_place (V i) (V (S i)) (V j)).
    { intros j J. destruct (left_of_a_side _ _ _ _ _ _ round right_of_start stack i j I J) as [|[-> | ->]];
        [left; auto|apply ends_in_place..]. }
    intros r R. destruct (some_triangle r R) as (j & J & T).
    apply (mixture_in_place _ _ _ _ _ _ T); [left; auto|apply K; lia..].
Qed.

Lemma edge_faces_the_pivot p r : edge all p r -> 0 < orientation p r o.
Proof.
  intros G. rewrite <- slack. enough (value (connect p r) o < c (connect p r)) by lra.
  apply middle; [|eauto using edge_holds]. destruct G as (_ & _ & A & _). unfold apart, size in *. open. lra.
Qed.

Lemma left_of_an_edge p r t : edge all p r -> In t all -> 0 <= orientation p r t.
Proof. intros G T. apply edge_by_places in G as (_ & _ & _ & H). destruct (H t T); lra. Qed.

Lemma side_on_an_edge i p r : (i < m)%nat -> edge all p r ->
  orientation p r (V i) == 0 -> orientation p r (V (S i)) == 0 -> equal (V i) p /\ equal (V (S i)) r.
Proof.
  intros I G A B. rewrite <- slack in A, B.
  destruct (edges_on_a_line all _ _ p r (side_is_an_edge i I) G) as [|[[X Y] [X' Y']]]; auto;
    [unfold on; lra..|exfalso].
  pose proof (side_faces_the_pivot i I) as F. pose proof (edge_faces_the_pivot p r G) as F'.
  unfold orientation in *. rewrite X, Y, X', Y' in F. clear - F F'. lra.
Qed.

Lemma edge_from_a_vertex i p r : (i <= m)%nat -> edge all p r -> equal p (V i) ->
  exists j, (j < m)%nat /\ equal (V j) p /\ equal (V (S j)) r.
Proof.
  intros I G E. assert (exists j, (j < m)%nat /\ equal p (V j)) as (j & J & X & Y).
  { destruct (Nat.eq_dec i m) as [->|]; [exists O|exists i; split; [lia|auto]].
    rewrite <- (proj1 (comes_round _ _ _ _ _ _ round stack)).
    pose proof (three_or_more _ _ _ _ _ _ round stack). split; [lia|auto]. }
  exists j. split; auto. pose proof (left_of_an_edge p r (V (S j)) G (proj1 listed _)) as A.
  pose proof (left_of_an_edge _ _ r (side_is_an_edge j J) (proj1 (proj2 G))) as B.
  apply side_on_an_edge; auto; clear - A B X Y; unfold orientation in *; rewrite X, Y in *; lra.
Qed.

Lemma edge_is_a_side p r : edge all p r -> exists i, (i < m)%nat /\ equal (V i) p /\ equal (V (S i)) r.
Proof.
  intros G. destruct (some_triangle p (proj1 G)) as (i & I & u & w & U & W & S & X & Y).
  pose proof (edge_faces_the_pivot p r G) as F.
  pose proof (left_of_an_edge p r (V i) G (proj1 listed _)) as A.
  pose proof (left_of_an_edge p r (V (Datatypes.S i)) G (proj1 listed _)) as B.
  assert (Z : (1 - u - w) * orientation p r o + u * orientation p r (V i) +
              w * orientation p r (V (Datatypes.S i)) == 0) by (unfold orientation; rewrite X, Y; ring).
  assert (u == 1 /\ w == 0 \/ u == 0 /\ w == 1 \/
          orientation p r (V i) == 0 /\ orientation p r (V (Datatypes.S i)) == 0) as [[Eu Ew]|[[Eu Ew]|[]]].
  { revert F A B Z. generalize (orientation p r o) (orientation p r (V i)) (orientation p r (V (Datatypes.S i))).
    clear - U W S. intros f g h F A B Z.
    assert (0 <= (1 - u - w) * f /\ 0 <= u * g /\ 0 <= w * h) by (clear Z; repeat split; nra).
    assert ((1 - u - w) * f == 0 /\ u * g == 0 /\ w * h == 0) as (P & R & T) by lra.
    apply Qmult_integral in P, R, T. clear - P R T F. lra. }
  - apply (edge_from_a_vertex i); [lia|auto|]. unfold equal. rewrite X, Y, Eu, Ew. lra.
  - apply (edge_from_a_vertex (Datatypes.S i)); [lia|auto|]. unfold equal. rewrite X, Y, Eu, Ew. lra.
  - exists i. auto using side_on_an_edge.
Qed.

Lemma index_in_a_sector i k j : (i < k <= n)%nat -> (j < n)%nat -> φ k - φ i < 2 ->
  0 < orientation o (q i) (q j) -> 0 < orientation o (q j) (q k) -> (i < j < k)%nat.
Proof.
  intros B J D A C. pose proof (proj2 (closes _ _ _ _ round)) as Full.
  assert (Sign : forall i j, (i <= j <= n)%nat -> (0 < orientation o (q i) (q j) -> φ j - φ i < 2) /\
                                                 (0 < orientation o (q j) (q i) -> 2 < φ j - φ i)).
  { clear - round Full. intros i j B. pose proof (signs _ _ _ _ round i j B) as S. simpl in S.
    pose proof (ascends _ _ _ _ round O i ltac:(lia)). pose proof (ascends _ _ _ _ round i j B).
    pose proof (ascends _ _ _ _ round j n ltac:(lia)). rewrite (swapped o (q i)). lra. }
  pose proof (ascends _ _ _ _ round i k ltac:(lia)).
  destruct (Nat.le_gt_cases j i); [exfalso|destruct (Nat.le_gt_cases k j); [exfalso|lia]].
  - apply (Sign j i) in A; [|lia]. apply (proj1 (Sign j k ltac:(lia))) in C. lra.
  - apply (proj1 (Sign i j ltac:(lia))) in A. apply (Sign k j) in C; [|lia]. lra.
Qed.

Lemma point_on_a_side i r : (i < m)%nat -> In r all -> on (V i) (V (S i)) r ->
  exists j, (v i <= j <= v (S i))%nat /\ equal r (q j).
Proof.
  intros I R On. destruct (on_edge all _ _ r (side_is_an_edge i I) R On) as (t & T & X & Y).
  destruct (linked _ _ _ _ _ _ stack i I) as [(B & D & _) _]. pose proof (side_faces_the_pivot i I) as F.
  destruct (Qeq_dec t 0) as [Z|]; [exists (v i); split; [lia|unfold equal; rewrite X, Y, Z; lra]|].
  destruct (Qeq_dec t 1) as [Z|]; [exists (v (S i)); split; [lia|unfold equal; rewrite X, Y, Z; lra]|].
  destruct (proj2 listed r R) as [[X' Y']|(j & J & X' & Y')].
  { exfalso. unfold orientation in F. rewrite <- X', <- Y', X, Y in F. clear - F. lra. }
  exists j. split; [|split; auto]. enough (v i < j < v (S i))%nat by lia. apply index_in_a_sector; auto.
  - assert (orientation o (V i) (q j) == t * orientation (V i) (V (S i)) o) as ->
      by (unfold orientation; rewrite <- X', <- Y', X, Y; ring).
    apply Qmult_lt_0_compat; lra.
  - assert (orientation o (q j) (V (S i)) == (1 - t) * orientation (V i) (V (S i)) o) as ->
      by (unfold orientation; rewrite <- X', <- Y', X, Y; ring).
    apply Qmult_lt_0_compat; lra.
Qed.
End Edges.
