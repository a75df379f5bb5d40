(* The rows that the specification of lines 38-62 gives for any set of points are the [emitted] ones,
   and they hold all points. A point on an edge is a mixture of its ends, which makes that linear. *)
From Hull Require Export Decomposition.

Definition apart p q := 0 < towards p q q.
Definition on p q r := value (connect p q) r == c (connect p q).
Definition edge all p q := In p all /\ In q all /\ apart p q /\ forall r, In r all ->
  value (connect p q) r < c (connect p q) \/ on p q r /\ 0 <= towards p q r /\ 0 <= towards q p r.
Definition flat all p q := forall r, In r all -> on p q r.

Definition equal p q := x p == x q /\ y p == y q.

Lemma same_true p q : same p q = true <-> x p == x q /\ y p == y q.
Proof. unfold same. rewrite andb_true_iff, !Qeq_bool_iff. tauto. Qed.

Lemma same_false p q : same p q = false <-> apart p q.
Proof.
  rewrite <- not_true_iff_false, same_true. unfold apart. split.
  - intros N. destruct (zero_or_normal (connect p q)); unfold size in *; open; lra.
  - intros A [X Y]. open. rewrite X, Y in A. lra.
Qed.

Lemma is_edge_spec all p q : In p all -> In q all -> is_edge all p q = true <-> edge all p q.
Proof.
  unfold is_edge, edge, on, saturates. rewrite andb_true_iff, negb_true_iff, same_false, forallb_forall.
  setoid_rewrite orb_true_iff. do 2 setoid_rewrite andb_true_iff. setoid_rewrite less_true.
  setoid_rewrite Qeq_bool_iff. setoid_rewrite Qle_bool_iff.
  intuition; match goal with H : forall r, _ |- _ => destruct (H _ ltac:(eassumption)); tauto end.
Qed.

Lemma on_first p q : on p q p.
Proof. unfold on. open. ring. Qed.
Lemma on_second p q : on p q q.
Proof. unfold on. open. ring. Qed.

Lemma edge_holds all p q r : edge all p q -> In r all -> holds (connect p q) r.
Proof. intros (_ & _ & _ & H) I. specialize (H r I). unfold on, holds in *. lra. Qed.

Definition lies_at p q t r := x r == x p + t * (x q - x p) /\ y r == y p + t * (y q - y p).

Lemma on_line p q r : apart p q -> on p q r -> exists t, lies_at p q t r.
Proof.
  intros A O. pose proof (on_first p q).
  destruct (on_one_line (connect p q) p r) as (t & X & Y); unfold apart, on, size in *;
    [open; lra..|]. exists t. unfold lies_at. open. lra.
Qed.

Lemma on_edge all p q r : edge all p q -> In r all -> on p q r ->
  exists t, 0 <= t <= 1 /\ lies_at p q t r.
Proof.
  intros (_ & _ & A & H) I O. destruct (on_line p q r A O) as (t & X & Y). exists t.
  destruct (H r I) as [|(_ & T & U)]; [unfold on in O; lra|]. split; [|split; auto].
  assert (towards p q r == t * towards p q q) by (open; rewrite X, Y; ring).
  assert (towards q p r == (1 - t) * towards p q q) by (open; rewrite X, Y; ring).
  unfold apart in A. nra.
Qed.

Lemma reversed_edge all p q : edge all p q -> is_edge all q p = true <-> flat all p q.
Proof.
  intros (P & Q & A & H). rewrite is_edge_spec by auto. split.
  - intros (_ & _ & _ & K) r R. specialize (H r R). specialize (K r R). unfold on in *. open. lra.
  - intros F. repeat split; auto; [unfold apart in *; open; lra|]. intros r R.
    specialize (H r R). specialize (F r R). right. unfold on in *. open. lra.
Qed.

Lemma total_cons f p all : total f (p :: all) == f p + total f all.
Proof. apply Qred_correct. Qed.

(* Line 39: the mean is strictly inside a row that holds all, unless all are on it. *)
Lemma mean_inside e all : (forall r, In r all -> holds e r) ->
  (forall r, In r all -> value e r == c e) \/ value e (mean all) < c e.
Proof.
  intros H. set (count := total (fun _ => 1)).
  assert (0 <= count all /\ (
    (forall r, In r all -> value e r == c e) /\ a e * total x all + b e * total y all == c e * count all
    \/ 0 < count all /\ a e * total x all + b e * total y all < c e * count all)) as [_ [[]|[N L]]].
  { unfold count. induction all as [|p all IH]; [simpl; split; [lra|left; split; [tauto|lra]]|].
    pose proof (H p (or_introl eq_refl)) as Hp. rewrite !total_cons. split; [|unfold holds in Hp].
    - destruct IH; [simpl in H; auto|lra].
    - destruct IH as [N [[On Z]|]]; [simpl in H; auto| |right; open; lra].
      destruct (Qeq_dec (value e p) (c e)); [left|right; open; lra].
      split; [intros r [<-|]; auto|open; lra]. }
  - auto.
  - right. apply (Qmult_lt_r _ _ (count all) N). eapply Qle_lt_trans; [|exact L].
    apply Qle_lteq. right. unfold mean, value. cbn [x y]. fold count. field. lra.
Qed.

Lemma in_box_equal s p q : x p == x q -> y p == y q -> in_box s p = true -> in_box s q = true.
Proof. unfold in_box. rewrite !andb_true_iff, !less_true. intros -> ->. auto. Qed.

Inductive emitted s all : row -> Prop :=
| a_cap p q : edge all p q -> flat all p q -> in_box s p = true -> emitted s all (cap p q)
| an_edge p q : edge all p q ->
    flat all p q \/ (exists r, In r all /\ on p q r /\ in_box s r = true) ->
    emitted s all (connect p q).

Definition single all := forallb (same (hd origin all)) all.

Lemma reconstruct_spec s all e : single all = false -> In e (reconstruct s all) <-> emitted s all e.
Proof.
  unfold single, reconstruct. intros ->. rewrite in_flat_map. setoid_rewrite in_flat_map.
  unfold rows_of_edge, saturates. split.
  - intros (p & P & q & Q & H). destruct (is_edge all p q) eqn:G; [|destruct H].
    apply is_edge_spec in G; auto.
    rewrite in_app_iff, !in_when, andb_true_iff, orb_true_iff, reversed_edge, existsb_exists in H by auto.
    destruct H as [[[] ->]|[[|(r & R & K)] ->]]; constructor; eauto.
    rewrite andb_true_iff, Qeq_bool_iff in K. eauto.
  - destruct 1 as [p q G|p q G K]; pose proof G as (P & Q & _); exists p; (split; [auto|]); exists q;
      (split; [auto|]); rewrite (proj2 (is_edge_spec all p q P Q) G);
      rewrite in_app_iff, !in_when, andb_true_iff, orb_true_iff, reversed_edge, existsb_exists by auto;
      [tauto|right].
    destruct K as [|(r & R & O & B)]; [tauto|].
    split; auto. right. exists r. rewrite andb_true_iff, Qeq_bool_iff. auto.
Qed.

Ltac by_cap_cases := unfold cap, sgn;
  repeat match goal with
  | |- context [Qeq_bool ?u ?v] => let E := fresh "E" in destruct (Qeq_bool u v) eqn:E;
      [apply Qeq_bool_iff in E|apply Qeq_bool_neq in E]
  | |- context [less ?u ?v] => let L := fresh "L" in destruct (less u v) eqn:L;
      [apply less_true in L|apply less_false in L]
  end.

Lemma cap_first p q : value (cap p q) p == c (cap p q).
Proof. by_cap_cases; open; ring. Qed.

Lemma cap_second p q : apart p q -> value (cap p q) q < c (cap p q).
Proof. rewrite <- same_false, <- not_true_iff_false, same_true. by_cap_cases; open; lra. Qed.

Lemma value_at e p q t r : lies_at p q t r -> value e r == (1 - t) * value e p + t * value e q.
Proof. intros [X Y]. open. rewrite X, Y. ring. Qed.

Lemma cap_holds all p q r : edge all p q -> flat all p q -> In r all -> holds (cap p q) r.
Proof.
  intros G F I. destruct (on_edge all p q r G I (F r I)) as (t & T & L). destruct G as (_ & _ & A & _).
  unfold holds. rewrite (value_at _ _ _ _ _ L), cap_first. pose proof (cap_second p q A). nra.
Qed.

Lemma emitted_holds s all e r : emitted s all e -> In r all -> holds e r.
Proof. destruct 1; eauto using cap_holds, edge_holds. Qed.
