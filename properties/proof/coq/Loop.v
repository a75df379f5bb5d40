(* Lines 50-56 keep an edge just if a point between its ends is on it and in the box, with the skip or
   without. The walk and the scan are also counted here: a round of the walk passes an index, and a
   test of the scan ends a push or pops what was pushed. *)
From Coq Require Import Lia.
From Hull Require Export Neighbours.

(* On a line that the skip test accepts, |c| = |a x + b y| would be under (|a| + |b|) s in the box. *)
Lemma skip_is_safe s e p : 0 < size e -> misses_box s e = true -> saturates p e && in_box s p = false.
Proof.
  intros N M. apply not_true_iff_false. unfold saturates, in_box.
  rewrite !andb_true_iff, Qeq_bool_iff, !less_true. intros (V & X & Y). apply Qle_bool_iff in M.
  rewrite <- V in M. pose proof (Qabs_triangle (a e * x p) (b e * y p)) as T. rewrite !Qabs_Qmult in T.
  assert (P : 0 < Qabs (a e) \/ 0 < Qabs (b e)).
  { clear - N. unfold size in N. apply (Qabs_case (a e)); apply (Qabs_case (b e)); nra. }
  pose proof (Qabs_nonneg (a e)) as A. pose proof (Qabs_nonneg (b e)) as B. unfold value in M.
  clear V N. destruct P; nra.
Qed.

Section Indices.
Variables (n : nat) (q : nat -> point).

Lemma pop_counted stack i : (length (fst (pop q stack i)) + snd (pop q stack i) <= S (length stack))%nat.
Proof.
  induction stack as [|top rest IH]; [simpl; lia|]. cbn [pop]. destruct rest; [simpl; lia|].
  destruct (less _ _); [simpl; lia|]. destruct (pop q _ i). simpl in *. lia.
Qed.

Lemma stack_counted i : (length (fst (stack_at q i)) + snd (stack_at q i) <= 2 * i + 1)%nat /\
  fst (stack_at q i) = i :: tl (fst (stack_at q i)).
Proof.
  induction i as [|i [IH _]]; [simpl; auto|]. cbn [stack_at]. destruct (stack_at q i) as [stack tests].
  pose proof (pop_counted stack (S i)). destruct (pop q stack (S i)). simpl in *. split; [lia|auto].
Qed.

Lemma scan_counted : (snd (scan n q) <= 2 * n)%nat.
Proof.
  unfold scan. destruct (stack_counted n) as [B E]. rewrite E in B. destruct (stack_at q n). simpl in *. lia.
Qed.

Definition found_between s e from to :=
  exists j, (from <= j < to)%nat /\ saturates (q j) e && in_box s (q j) = true.

Lemma walk_spec s e last fuel : forall j, (0 < j <= last /\ last <= n /\ last - j <= fuel)%nat ->
  let walked := walk n q fuel s e (j mod n) (last mod n) in
  (keeps (fst walked) = true <-> found_between s e j last) /\ (snd walked <= last - j)%nat.
Proof.
  assert (None : false = true <-> found_between s e last last)
    by (split; [discriminate|intros (? & ? & _); lia]).
  induction fuel as [|fuel IH]; intros j B; cbn [walk]; cbv zeta.
  { replace j with last by lia. simpl. split; [auto|lia]. }
  destruct (Nat.eqb_spec (j mod n) (last mod n)) as [E|E].
  { rewrite !mod_once in E by lia.
    replace j with last by (destruct (Nat.ltb_spec j n), (Nat.ltb_spec last n); lia). simpl. split; [auto|lia]. }
  assert (L : (j < last)%nat) by (assert (j <> last) by congruence; lia). rewrite (Nat.mod_small j) by lia.
  destruct (_ && _) eqn:F; [simpl; split; [split; [exists j|]; auto|lia]|].
  destruct (IH (j + 1)%nat ltac:(lia)) as [K C]. destruct (walk _ _ _ _ _ _ _). cbn [fst snd] in *.
  split; [|lia]. rewrite K. split; intros (l & I & H); exists l; (split; [|auto]); [lia|].
  assert (l <> j) by congruence. lia.
Qed.

Lemma decide_spec choice s m first last : (first < last <= n)%nat -> m <> 2%nat ->
  q (last mod n) = q last -> apart (q first) (q last) ->
  let decided := decide n q choice s m first (last mod n) in
  (keeps (fst decided) = true <-> found_between s (connect (q first) (q last)) first (S last)) /\
  (snd decided < last - first)%nat.
Proof.
  intros B M Wrap A. unfold decide. cbv zeta. rewrite Wrap. apply Nat.eqb_neq in M as ->.
  assert (End : forall j, j = first \/ j = last -> in_box s (q j) = true ->
                true = true <-> found_between s (connect (q first) (q last)) first (S last)).
  { intros j J I. split; [|auto]. exists j. split; [lia|]. rewrite I, andb_true_r. apply Qeq_bool_iff.
    destruct J as [-> | ->]; [apply on_first|apply on_second]. }
  destruct (in_box s (q first)) eqn:F; [split; [apply (End first); auto|simpl; lia]|].
  destruct (in_box s (q last)) eqn:L; [split; [apply (End last); auto|simpl; lia]|].
  destruct (_ && _) eqn:Skip.
  - apply andb_true_iff in Skip as [_ Skip]. simpl. split; [split; [discriminate|]|lia]. intros (j & _ & H).
    rewrite skip_is_safe in H; auto. clear - A. unfold apart, size in *. open. lra.
  - destruct (walk_spec s (connect (q first) (q last)) last n (first + 1) ltac:(lia)) as [K C].
    split; [|lia]. rewrite K. split; intros (j & J & H); exists j; (split; [|auto]); [lia|].
    apply andb_true_iff in H as [_ H]. assert (j <> first /\ j <> last) by (split; congruence). lia.
Qed.
End Indices.
