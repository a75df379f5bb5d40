(* Section 3.3: the rows that the specification has for lines 32-62 give conv(P) + cone(R). Each passes
   through a point of P and holds its moved copies, and so holds the rays. *)
From Hull Require Export Minimality.

Lemma box_size_spec P : 1 <= box_size P /\ forall p, In p P -> in_box (box_size P) p = true.
Proof.
  unfold in_box. setoid_rewrite andb_true_iff. setoid_rewrite less_true. unfold box_size.
  induction P as [|q P [S H]]; cbn [fold_right In]; [split; [lra|tauto]|].
  set (m := fold_right _ _ _) in *. pose proof (Q.max_spec (Qabs (x q)) (Qabs (y q))).
  pose proof (Q.max_spec (Qmax (Qabs (x q)) (Qabs (y q))) m).
  split; [lra|]. intros p [<-|I]; [|specialize (H p I)]; lra.
Qed.

Section Choice.
Variable choice : choices.
Hypothesis choice_is : allowed choice.

Section Generators.
Variables (P R : list point) (first : point).
Hypothesis some_point : In first P.
Hypothesis unit_rays : forall r, In r R -> 1 <= Qabs (x r) \/ 1 <= Qabs (y r).
Let s := box_size P.
Let all := translated choice s P R.

Lemma in_translated q :
  In q all <-> In q P \/ exists p, In p P /\ exists r, moved p (step choice s p r) r = q /\ In r R.
Proof.
  unfold all, translated. rewrite in_app_iff, in_flat_map. setoid_rewrite in_map_iff. reflexivity.
Qed.

Lemma step_spec p r : In p P -> In r R ->
  0 < step choice s p r /\ in_box s (moved p (step choice s p r) r) = false.
Proof. intros I J. apply out_of_the_box; auto. apply box_size_spec, I. Qed.

(* Line 36: only the points of P are in the box. *)
Lemma boxed_is_given q : In q all -> in_box s q = true -> In q P.
Proof.
  intros I B. apply in_translated in I as [|(p & I & r & <- & J)]; [auto|].
  destruct (step_spec p r I J). congruence.
Qed.

Lemma rows_touch e : In e (reconstruct s all) ->
  (forall q, In q all -> holds e q) /\ exists p, In p P /\ value e p == c e.
Proof.
  intros I. assert (F : In first all) by (apply in_translated; auto). destruct (single all) eqn:S.
  - unfold single in S. unfold reconstruct in I. rewrite S in I. set (p := hd _ _) in *.
    rewrite forallb_forall in S.
    assert (H : forall q, In q all -> value e q == c e).
    { intros q J. apply S, same_true in J. destruct I as [<-|[<-|[<-|[<-|[]]]]]; open; lra. }
    split; [|eauto]. intros q J. unfold holds. rewrite H; auto. lra.
  - apply reconstruct_spec in I; auto. split; [eauto using emitted_holds|].
    destruct I as [p q (J & _) _ B|p q _ [Flat|(r & J & O & B)]].
    + exists p. auto using boxed_is_given, cap_first.
    + exists first. split; [auto|apply Flat, F].
    + exists r. auto using boxed_is_given.
Qed.

Definition covers e := (forall p, In p P -> holds e p) /\ forall r, In r R -> value e r <= 0.

(* Containment *)
Lemma rows_cover e : In e (reconstruct s all) -> covers e.
Proof.
  intros I. destruct (rows_touch e I) as (H & p & J & V). split.
  - intros q K. apply H, in_translated. auto.
  - intros r K. assert (M : holds e (moved p (step choice s p r) r)) by (apply H, in_translated; eauto 6).
    unfold holds in M. rewrite value_moved in M. destruct (step_spec p r J K) as [S _]. nra.
Qed.

(* Minimality *)
Lemma cover_holds h z : covers h -> inside (reconstruct s all) z -> holds h z.
Proof.
  intros [Hp Hr] Z. destruct (best_by_two (value h) (fun _ => 0) P first some_point) as (p & I & M).
  apply Qle_trans with (value h p); [|apply Hp, I]. destruct (box_size_spec P) as [S B]. fold s in S, B.
  apply (reconstruct_is_tight s all); auto; [apply in_translated; auto|].
  intros q J. apply in_translated in J as [J|(u & J & r & <- & K)]; destruct (M _ J) as [L _]; auto.
  rewrite value_moved. specialize (Hr r K). destruct (step_spec u r J K) as [T _]. nra.
Qed.

End Generators.

Lemma covers_iff_holds P R e first : In first P ->
  covers P R e <-> forall p, spanned P R p -> holds e p.
Proof.
  intros F. split.
  - intros [Hp Hr]. induction 1 as [| |p r t _ ? J|p q _ ? X Y]; auto; unfold holds in *.
    + rewrite value_between. nra.
    + rewrite value_moved. specialize (Hr r J). nra.
    + unfold value. rewrite <- X, <- Y. assumption.
  - intros H. split; [auto using a_point|]. intros r I.
    destruct (Qlt_le_dec 0 (value e r)); [exfalso|auto]. pose proof (H first (a_point _ _ _ F)) as K.
    destruct (quotient (c e - value e first + 1) (value e r)) as [t T]; [lra|].
    assert (M : holds e (moved first t r)) by (apply H, along_a_ray; auto using a_point; unfold holds in K; nra).
    unfold holds in M. rewrite value_moved in M. lra.
Qed.

Lemma covers_both P1 P2 R1 R2 e :
  covers (P1 ++ P2) (R1 ++ R2) e <-> covers P1 R1 e /\ covers P2 R2 e.
Proof. unfold covers. setoid_rewrite in_app_iff. intuition. Qed.

Lemma covers_operand E : E <> [] -> satisfiable E -> non_redundant E ->
  (exists p, In p (extreme_points choice E)) /\
  forall e, covers (extreme_points choice E) (extreme_rays E) e <-> forall p, inside E p -> holds e p.
Proof.
  intros N S M. assert (exists p, In p (extreme_points choice E)) as [first F].
  { pose proof S as [p I]. apply (inside_spanned E S M choice) in I; auto. induction I; eauto. }
  split; [eauto|]. intros e. rewrite (covers_iff_holds _ _ e first F).
  split; intros H p I; apply H; eauto using inside_spanned, spanned_inside.
Qed.

Lemma hull_spec E1 E2 : satisfiable E1 -> non_redundant E1 -> satisfiable E2 -> non_redundant E2 ->
  forall h, (forall p, inside (specified_hull choice E1 E2) p -> holds h p) <->
            (forall p, inside E1 p \/ inside E2 p -> holds h p).
Proof.
  intros S1 M1 S2 M2 h.
  destruct (list_eq_dec identical E1 []) as [->|N1]; [firstorder|].
  destruct (list_eq_dec identical E2 []) as [->|N2].
  { replace (specified_hull choice E1 []) with (@nil row) by (destruct E1; reflexivity). clear. firstorder. }
  destruct (covers_operand E1 N1 S1 M1) as [[first F] C1].
  destruct (covers_operand E2 N2 S2 M2) as [_ C2].
  set (P := extreme_points choice E1 ++ extreme_points choice E2). set (R := extreme_rays E1 ++ extreme_rays E2).
  replace (specified_hull choice E1 E2) with (as_set (reconstruct (box_size P) (translated choice (box_size P) P R)))
    by (destruct E1, E2; try congruence; reflexivity).
  assert (U : forall r, In r R -> 1 <= Qabs (x r) \/ 1 <= Qabs (y r))
    by (intros r L; apply in_app_iff in L as [L|L]; apply rays_recede in L; tauto).
  assert (I : In first P) by (apply in_app_iff; auto). setoid_rewrite inside_set. split.
  - intros H p J. apply H. intros e K. apply (rows_cover P R first I U), covers_both in K.
    rewrite C1, C2 in K. destruct K, J; auto.
  - intros H p. apply (cover_holds P R first I U). apply covers_both. rewrite C1, C2. auto.
Qed.

End Choice.
