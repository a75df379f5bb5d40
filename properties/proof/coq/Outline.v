(* Lines 45-62 give the [emitted] rows, in at most n - m rounds of the inner loop. For a polygon, the
   scan's indices are its last stack, whose sides are the edges. A line has two edges, and no loop. *)
From Hull Require Export Loop Sides.

(* The rows are those of the specification, and the inner loop has met no vertex and no point twice. *)
Definition as_specified s all run :=
  (forall e, In e (as_set (result run)) <-> exists f, reduced f = e /\ emitted s all f) /\
  (list_sum (map rounds (sides run)) <= length (order run) - length (sides run))%nat.

Lemma saturated s r t e : equal r t -> value e r == c e -> in_box s r = true ->
  saturates t e && in_box s t = true.
Proof.
  intros [X Y] V B. rewrite (in_box_equal s r t X Y B), andb_true_r. apply Qeq_bool_iff.
  unfold value in *. rewrite <- X, <- Y. exact V.
Qed.

Section Polygon.
Variables (choice : choices) (s : Q) (set all : list point) (o : point) (n : nat) (q : nat -> point) (φ : nat -> Q).
Hypothesis round : once_around o n q φ.
Hypothesis no_gap : forall i, (i < n)%nat -> φ (S i) - φ i < 2.
Hypothesis right_of_start : x (q O) < x o.
Hypothesis listed : lists all o n q.
Hypothesis middle : surrounded all o.
Let k := fst (scan n q).
Let m := length k.
Let v i := nth i (k ++ [n]) O.
Notation V i := (q (v i)).

Lemma scanned : last_stack o n q φ m v.
Proof.
  destruct (stack_is_a_chain o n q φ round no_gap right_of_start n (le_n _)) as [C _].
  apply chain_by_depth in C as (Z & Links & Turns). set (stack := fst (stack_at q n)) in *.
  assert (R : k ++ [n] = rev stack).
  { unfold stack. rewrite (proj2 (stack_counted q n)). unfold k, scan. destruct (stack_at q n). reflexivity. }
  assert (L : length stack = S m) by (rewrite <- rev_length, <- R, app_length; unfold m; simpl; lia).
  assert (D : forall i d, (i + d = m)%nat -> v i = nth d stack O).
  { intros i d E. unfold v. rewrite R, rev_nth by lia. f_equal. lia. }
  split.
  - split; [rewrite (D O (length stack - 1)%nat) by lia; exact Z|apply nth_middle].
  - intros i I. rewrite (D i (S (m - S i))), (D (S i) (m - S i)%nat) by lia. apply Links. lia.
  - intros i I. set (d := (m - S (S i))%nat).
    rewrite (D i (S (S d))), (D (S i) (S d)), (D (S (S i)) d) by lia. apply Turns. lia.
Qed.

Lemma bounds i : (i < m -> v i < v (S i) <= n)%nat.
Proof. intros I. apply (linked _ _ _ _ _ _ scanned i I). Qed.

Lemma indices i : (i < m)%nat ->
  nth i k O = v i /\ nth ((i + 1) mod m) k O = v (S i) mod n /\ q (v (S i) mod n) = V (S i).
Proof.
  intros I. assert (N : forall i, (i < m)%nat -> nth i k O = v i) by (intros; symmetry; apply app_nth1; auto).
  split; [auto|]. pose proof (bounds i I). destruct (from_0_to_n _ _ _ _ _ _ scanned) as [Z E].
  rewrite Nat.add_1_r. destruct (Nat.eq_dec (S i) m) as [->|].
  - rewrite E, !Nat.mod_same, N, Z by lia. split; [auto|symmetry; apply round].
  - pose proof (bounds (S i) ltac:(lia)). rewrite !Nat.mod_small, N by lia. auto.
Qed.

Lemma not_a_line : m <> 2%nat.
Proof. pose proof (three_or_more _ _ _ _ _ _ round scanned). lia. Qed.

Lemma one_side i : (i < m)%nat -> let one := side_at n q choice s k i in
  rows_of_side q s m one = when (keeps (reason one)) (connect (V i) (V (S i))) /\
  (keeps (reason one) = true <-> exists r, In r all /\ on (V i) (V (S i)) r /\ in_box s r = true) /\
  (rounds one < v (S i) - v i)%nat.
Proof.
  intros I. destruct (indices i I) as (F & L & W). unfold rows_of_side, side_at. fold m.
  cbn [ends reason rounds fst snd]. rewrite F, L, W, (proj2 (Nat.eqb_neq _ _) not_a_line). split; [auto|].
  destruct (decide_spec n q choice s m _ _ (bounds i I) not_a_line W) as [K C].
  { eapply side_is_an_edge; eauto using scanned. }
  split; [|auto]. rewrite K. split.
  - intros (j & _ & H). apply andb_true_iff in H as [On B]. apply Qeq_bool_iff in On.
    exists (q j). split; [apply listed|auto].
  - intros (r & R & On & B).
    destruct (point_on_a_side all o n q φ m v) with i r as (j & J & E); auto using scanned.
    exists j. split; [lia|]. apply (saturated s r); auto.
Qed.

Lemma not_flat p r : edge all p r -> ~ flat all p r.
Proof.
  intros G F. assert (O : edge all r p) by (apply is_edge_spec; try apply G; apply reversed_edge; auto).
  apply (edge_faces_the_pivot all o middle) in G, O. clear - G O. open. lra.
Qed.

Lemma rounds_up_to i : (i <= m -> list_sum (map rounds (map (side_at n q choice s k) (seq 0 i))) + i <= v i)%nat.
Proof.
  induction i as [|i IH]; intros I; [simpl; lia|]. rewrite seq_S, !map_app, list_sum_app.
  destruct (one_side i I) as (_ & _ & C). cbn [map list_sum fold_right plus]. lia.
Qed.

Lemma polygon_as_specified : as_specified s all (outline choice s set n q (scan n q)).
Proof.
  unfold as_specified, outline. fold k m. cbn [result sides order]. split.
  - intros e. rewrite in_set. setoid_rewrite in_flat_map. setoid_rewrite in_map_iff. setoid_rewrite in_seq. split.
    + intros (f & <- & _ & (i & <- & _ & I) & J). destruct (one_side i I) as (R & K & _).
      rewrite R in J. apply in_when in J as [J ->]. eexists. split; [reflexivity|].
      apply an_edge; [eapply side_is_an_edge; eauto using scanned|right; apply K, J].
    + intros (f & <- & [p r G F _|p r G [F|(t & T & On & B)]]); try destruct (not_flat p r G F).
      destruct (edge_is_a_side all o n q φ m v) with p r as (i & I & P & R); auto using scanned.
      exists (connect (V i) (V (S i))). split; [apply connect_equal; auto|].
      eexists. split; [exists i; split; [reflexivity|lia]|]. destruct (one_side i I) as (-> & K & _).
      apply in_when. split; [|auto]. apply K. exists t. split; [auto|split; [|auto]].
      destruct P as [X Y], R as [X' Y']. unfold on, connect, value in *. cbn [a b c] in *.
      rewrite X, Y, X', Y'. exact On.
  - pose proof (rounds_up_to m (le_n _)) as C. rewrite (proj2 (from_0_to_n _ _ _ _ _ _ scanned)) in C.
    rewrite !map_length, !seq_length. lia.
Qed.
End Polygon.

Lemma two_sides choice s n q first last : let decided := decide n q choice s 2 first last in
  keeps (fst decided) = true /\ snd decided = O.
Proof. unfold decide. destruct (in_box s (q first)), (in_box s (q last)); auto. Qed.

Lemma line_as_specified choice s set all n q last : edge all (q O) (q last) -> flat all (q O) (q last) ->
  as_specified s all (outline choice s set n q ([O; last], O)).
Proof.
  intros G F. set (p := q O) in *. set (r := q last) in *.
  assert (G' : edge all r p) by (apply is_edge_spec; try apply G; apply reversed_edge; auto).
  assert (F' : flat all r p) by (intros t T; specialize (F t T); unfold on in *; clear - F; open; lra).
  destruct (two_sides choice s n q O last) as [K C], (two_sides choice s n q last O) as [K' C'].
  unfold as_specified, outline, rows_of_side, side_at. cbn - [decide as_set]. rewrite K, K', C, C'.
  split; [|lia]. fold p r. intros e. rewrite in_set. do 3 setoid_rewrite in_app_iff. setoid_rewrite in_when.
  cbn [In]. split; intros (f & <- & I).
  - exists f. split; [auto|]. decompose [or and] I; subst f || tauto; constructor; auto.
  - assert (Ends : forall t u, edge all t u -> equal t p /\ equal u r \/ equal t r /\ equal u p)
      by (intros t u H; apply (edges_on_a_line all); auto; apply F, H).
    destruct I as [t u H _ B|t u H _]; destruct (Ends t u H) as [[T U]|[T U]];
      rewrite (cap_equal _ _ _ _ T U) || rewrite (connect_equal _ _ _ _ T U);
      try apply (in_box_equal _ _ _ (proj1 T) (proj2 T)) in B; eexists; (split; [reflexivity|]); tauto.
Qed.
