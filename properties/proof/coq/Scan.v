(* Line 44: what the stack holds after each point. Its members turn left, and each point that was
   popped between two of them is in their triangle with the pivot. Of two members at one angle the
   later is the nearer, which is why no order is needed there. *)
From Coq Require Export Lia.
From Hull Require Export Angles.

(* r is k times as far from o as p is, and at its angle. *)
Definition scaled o p k r := x r - x o == k * (x p - x o) /\ y r - y o == k * (y p - y o).

(* t is in the triangle of o, p and r. *)
Definition in_triangle o p r t := exists u w, 0 <= u /\ 0 <= w /\ u + w <= 1 /\
  x t == x o + u * (x p - x o) + w * (x r - x o) /\ y t == y o + u * (y p - y o) + w * (y r - y o).

Lemma first_corner o p r : in_triangle o p r p.
Proof. exists 1, 0. lra. Qed.
Lemma second_corner o p r : in_triangle o p r r.
Proof. exists 0, 1. lra. Qed.

Lemma smaller_triangle o p r p' r' t :
  in_triangle o p r p' -> in_triangle o p r r' -> in_triangle o p' r' t -> in_triangle o p r t.
Proof.
  intros (u1 & w1 & U1 & W1 & S1 & X1 & Y1) (u2 & w2 & U2 & W2 & S2 & X2 & Y2) (u & w & U & W & S & X & Y).
  exists (u * u1 + w * u2), (u * w1 + w * w2). rewrite X, Y, X1, Y1, X2, Y2. clear X Y X1 Y1 X2 Y2.
  repeat split; try ring; nra.
Qed.

Lemma three_sectors o p t r : orientation p t r == orientation o p t + orientation o t r - orientation o p r.
Proof. open. ring. Qed.

Lemma dent_in_triangle o p t r : 0 <= orientation o p t -> 0 <= orientation o t r -> 0 < orientation o p r ->
  orientation p t r <= 0 -> in_triangle o p r t.
Proof.
  rewrite (three_sectors o p t r). intros A B C D.
  exists (orientation o t r / orientation o p r), (orientation o p t / orientation o p r).
  split; [apply Qle_shift_div_l; lra|]. split; [apply Qle_shift_div_l; lra|]. split.
  - unfold Qdiv. rewrite <- Qmult_plus_distr_l. apply Qle_shift_div_r; lra.
  - clear - C. open. split; field; lra.
Qed.

(* The points q_0 to q_n go once around o from the least of them, and φ is their angle. *)
Record once_around o n (q : nat -> point) (φ : nat -> Q) := {
  closes : q n = q O /\ φ n == φ O + 4;
  ascends i j : (i <= j <= n)%nat -> φ i <= φ j;
  signs i j : (i <= j <= n)%nat -> let d := φ j - φ i in let product := orientation o (q i) (q j) in
    (0 < d < 2 -> 0 < product) /\ (2 < d < 4 -> product < 0) /\ (d == 0 \/ d == 2 \/ d == 4 -> product == 0);
  one_ray i j : (i <= j <= n)%nat -> φ i == φ j -> exists k, 0 < k /\ scaled o (q i) k (q j);
  starts_least i : up_to (q O) (q i) = true
}.

Section Stack.
Variables (o : point) (n : nat) (q : nat -> point) (φ : nat -> Q).
Hypothesis round : once_around o n q φ.
Hypothesis no_gap : forall i, (i < n)%nat -> φ (S i) - φ i < 2.
Hypothesis right_of_start : x (q O) < x o.

Definition spans i k := (i < k <= n)%nat /\ φ k - φ i < 2 /\
  forall j, (i <= j <= k)%nat -> in_triangle o (q i) (q k) (q j).
Definition link i k := spans i k /\ (φ i == φ k -> exists t, 0 < t <= 1 /\ scaled o (q i) t (q k)).

Fixpoint chain stack :=
  match stack with
  | k :: (j :: below) as rest =>
    link j k /\ match below with i :: _ => 0 < orientation (q i) (q j) (q k) | [] => True end /\ chain rest
  | _ => stack = [O]
  end.

Lemma sector i j : (i <= j <= n)%nat -> φ j - φ i < 2 ->
  φ i == φ j /\ orientation o (q i) (q j) == 0 \/ φ i < φ j /\ 0 < orientation o (q i) (q j).
Proof. intros B D. pose proof (ascends _ _ _ _ round i j B). pose proof (signs _ _ _ _ round i j B). simpl in *. lra. Qed.

Lemma one_step i : (i < n)%nat -> spans i (S i).
Proof.
  intros B. repeat split; auto. intros j J.
  assert (j = i \/ j = S i) as [-> | ->] by lia; auto using first_corner, second_corner.
Qed.

Lemma popped i j k : link i j -> spans j k -> orientation (q i) (q j) (q k) <= 0 -> spans i k.
Proof.
  intros [(B & D & T) Near] (B' & D' & T') Dent.
  pose proof (sector i j ltac:(lia) D) as S. pose proof (sector j k ltac:(lia) D') as S'.
  assert (Narrow : φ k - φ i < 2).
  { pose proof (signs _ _ _ _ round i k ltac:(lia)) as Z. rewrite (three_sectors o) in Dent.
    clear - S S' Z Dent D D'. simpl in Z. lra. }
  assert (Inside : in_triangle o (q i) (q k) (q j)).
  { destruct (sector i k ltac:(lia) Narrow) as [[Tie _]|[_ Left]].
    - destruct Near as (t & L & X & Y); [lra|]. exists t, 0. lra.
    - apply dent_in_triangle; auto; lra. }
  split; [lia|]. split; auto. intros l L. destruct (Nat.le_ge_cases l j).
  - apply (smaller_triangle _ _ _ (q i) (q j)); auto using first_corner. apply T. lia.
  - apply (smaller_triangle _ _ _ (q j) (q k)); auto using second_corner. apply T'. lia.
Qed.

Lemma pushed_on_the_start k : spans O k -> link O k.
Proof.
  intros S. split; auto. intros Tie. destruct S as (B & _).
  destruct (one_ray _ _ _ _ round O k ltac:(lia) Tie) as (t & T & X & Y). exists t. repeat split; auto.
  pose proof (starts_least _ _ _ _ round k) as L. apply up_to_true in L.
  assert (x (q O) <= x (q k)) as K by lra. clear - K X right_of_start. nra.
Qed.

Lemma pushed i j k : link i j -> spans j k -> 0 < orientation (q i) (q j) (q k) -> link j k.
Proof.
  intros [(B & D & _) _] S Left. split; auto. intros Tie. destruct S as (B' & _).
  destruct (one_ray _ _ _ _ round j k ltac:(lia) Tie) as (t & T & X & Y). exists t. repeat split; auto.
  assert (x (q k) == x o + t * (x (q j) - x o) /\ y (q k) == y o + t * (y (q j) - y o)) as [X' Y'] by lra.
  assert (Z : orientation (q i) (q j) (q k) == (1 - t) * orientation o (q i) (q j))
    by (open; rewrite X', Y'; ring).
  assert (K : 0 <= orientation o (q i) (q j)) by (pose proof (sector i j ltac:(lia) D); lra).
  rewrite Z in Left. revert Left K. generalize (orientation o (q i) (q j)). clear. intros. nra.
Qed.

Lemma pop_keeps_a_chain k stack : chain stack -> spans (hd O stack) k -> chain (k :: fst (pop q stack k)).
Proof.
  induction stack as [|j [|i below] IH]; intros C S; [discriminate| |].
  - injection C as ->. simpl. auto using pushed_on_the_start.
  - change (pop q (j :: i :: below) k) with
      (if less 0 (orientation (q i) (q j) (q k)) then (j :: i :: below, 1%nat)
       else let '(kept, tests) := pop q (i :: below) k in (kept, Datatypes.S tests)).
    pose proof C as (L & _ & Rest). destruct (less _ _) eqn:T.
    + apply less_true in T. split; [apply (pushed i); auto|auto].
    + apply less_false in T. destruct (pop q (i :: below) k). apply IH; auto. apply (popped i j); auto.
Qed.

Lemma stack_is_a_chain i : (i <= n)%nat -> chain (fst (stack_at q i)) /\ hd O (fst (stack_at q i)) = i.
Proof.
  induction i as [|i IH]; intros B; [simpl; auto|]. destruct IH as [C H]; [lia|].
  cbn [stack_at]. destruct (stack_at q i) as [stack tests]. cbn [fst] in C, H.
  pose proof (pop_keeps_a_chain (S i) stack C) as P. destruct (pop q stack (S i)).
  split; [apply P; rewrite H; apply one_step; lia|reflexivity].
Qed.

(* The same by the depth in the stack. *)
Lemma chain_by_depth stack : chain stack -> let at_depth d := nth d stack O in
  at_depth (length stack - 1)%nat = O /\
  (forall d, (S d < length stack)%nat -> link (at_depth (S d)) (at_depth d)) /\
  forall d, (S (S d) < length stack)%nat ->
    0 < orientation (q (at_depth (S (S d)))) (q (at_depth (S d))) (q (at_depth d)).
Proof.
  induction stack as [|k [|j below] IH]; intros C; [discriminate| |].
  - injection C as ->. simpl. split; [auto|split; lia].
  - destruct C as (L & T & C). destruct (IH C) as (Z & Links & Turns). split; [|split].
    + simpl in *. rewrite Nat.sub_0_r in Z. exact Z.
    + intros [|d] D; [exact L|apply Links; simpl in *; lia].
    + intros [|d] D; [destruct below; [simpl in D; lia|exact T]|apply Turns; simpl in *; lia].
Qed.
End Stack.
