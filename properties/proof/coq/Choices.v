(* Two ways to make the open choices, and that both are [allowed]: the paper's, with the mean as its
   pivot, and the C++ engine's. Each pivot is a mean of points that no row holds all on its boundary
   unless it holds all of Q there. *)
From Hull Require Export Procedure.

(* Where the boundary crosses the y axis or, if it is vertical, the x axis. *)
Definition on_an_axis e := if Qeq_bool (b e) 0 then Point (c e / a e) 0 else Point 0 (c e / b e).

Definition printed := {|
  boundary_point := on_an_axis;
  step s _ _ := 2 * s;
  pivot all := Some (mean all);
  rank _ _ := 0;
  skips := false
|}.

Definition engine := {|
  boundary_point := on_an_axis;
  step s _ _ := 2 * s;
  pivot all := option_map (fun third => mean [least all; most all; third]) (off_the_line all);
  rank o p := Qabs (x p - x o) + Qabs (y p - y o);
  skips := true
|}.

Lemma on_an_axis_spec e : 0 < a e * a e + b e * b e -> value e (on_an_axis e) == c e.
Proof.
  intros N. unfold on_an_axis. destruct (Qeq_bool _ _) eqn:B; open.
  - apply Qeq_bool_iff in B. field. nra.
  - apply Qeq_bool_neq in B. field. exact B.
Qed.

Lemma twice_the_box s p r : in_box s p = true -> 1 <= Qabs (x r) \/ 1 <= Qabs (y r) ->
  0 < 2 * s /\ in_box s (moved p (2 * s) r) = false.
Proof.
  assert (Leaves : forall u v, Qabs u < s -> 1 <= Qabs v -> ~ Qabs (u + 2 * s * v) < s).
  { intros u v. apply (Qabs_case u); apply (Qabs_case v); apply (Qabs_case (u + _)); nra. }
  rewrite <- not_true_iff_false. unfold in_box. rewrite !andb_true_iff, !less_true. intros [X Y] R.
  split; [pose proof (Qabs_nonneg (x p)); lra|]. intros [X' Y'].
  destruct R as [R|R]; [apply (Leaves _ _ X R X')|apply (Leaves _ _ Y R Y')].
Qed.

Theorem printed_is_allowed : allowed printed.
Proof. split; [exact on_an_axis_spec|exact twice_the_box|]. intros all e. apply mean_inside. Qed.

Lemma nothing_off_the_line all : off_the_line all = None -> collinear all.
Proof.
  intros Off p q r P Q R.
  assert (Self : stands_for all all) by (split; [apply incl_refl|intros t T; exists t; repeat split; auto]).
  destruct (same (least all) (most all)) eqn:One.
  - apply same_true in One. apply (between_the_ends all all Self) in P, Q. rewrite !up_to_true in *.
    assert (equal p q) as [X Y] by (unfold equal; lra). unfold orientation. rewrite X, Y. ring.
  - apply same_false in One. apply (three_on_a_row (connect (least all) (most all)));
      [clear - One; unfold apart, size in *; open; lra|..];
      apply Qeq_bool_iff, negb_false_iff, (find_none _ _ Off); auto.
Qed.

Theorem engine_is_allowed : allowed engine.
Proof.
  split; [exact on_an_axis_spec|exact twice_the_box|]. intros all. cbn [pivot engine].
  destruct (off_the_line all) as [third|] eqn:Off; [|apply nothing_off_the_line, Off].
  apply find_some in Off as [T Off]. apply negb_true_iff, Qeq_bool_neq in Off.
  destruct (ends_in all third T) as [F L]. intros e H.
  destruct (mean_inside e [least all; most all; third]) as [On|]; [intros r [<-|[<-|[<-|[]]]]; auto| |auto].
  left. destruct (zero_or_normal e) as [[A B]|N].
  - intros r _. rewrite <- (On third) by (simpl; auto). unfold value. rewrite A, B. ring.
  - destruct Off. pose proof (slack (least all) (most all) third) as Z.
    rewrite (three_on_a_row e) in Z; auto; try (apply On; simpl; auto). lra.
Qed.
