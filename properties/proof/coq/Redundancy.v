(* None of the rows of lines 38-62 is redundant: a small step outwards from the middle of an edge, or
   from the end at a cap, breaks that row alone. *)
From Hull Require Export Edges.

Lemma reduced_equal e f : a e == a f -> b e == b f -> c e == c f -> reduced e = reduced f.
Proof. intros. unfold reduced. f_equal; apply Qred_complete; assumption. Qed.

Lemma holds_reduced e p : holds (reduced e) p <-> holds e p.
Proof. unfold reduced. open. rewrite !Qred_correct. reflexivity. Qed.

Lemma in_set E e : In e (as_set E) <-> exists f, reduced f = e /\ In f E.
Proof. unfold as_set. rewrite nodup_In. apply in_map_iff. Qed.

Lemma inside_set E p : inside (as_set E) p <-> inside E p.
Proof.
  split; intros H e I.
  - apply holds_reduced, H, in_set. eauto.
  - apply in_set in I as (f & <- & I). apply holds_reduced; auto.
Qed.

(* A step from m along d breaks e, and no other row. *)
Definition escapes E e m d := value e m == c e /\ 0 < value e d /\ forall f, In f E ->
  reduced f = reduced e \/ value f m < c f \/ holds f m /\ value f d <= 0.

Lemma all_needed E : (forall e, In e E -> exists m d, escapes E e m d) -> non_redundant (as_set E).
Proof.
  intros H. split; [apply NoDup_nodup|]. intros e I. apply in_set in I as (f & <- & I).
  destruct (H f I) as (m & d & V & D & O). destruct (small_step E m d) as (t & T & S).
  exists (moved m t d). split.
  - rewrite holds_reduced. unfold holds. rewrite value_moved. nra.
  - intros g G. apply in_set in G as (h & <- & G). rewrite holds_reduced. destruct (O h G); auto.
Qed.

(* Two distinct points on an edge are at distinct places of it. *)
Lemma both_on_edge all p q p' q' : edge all p q -> edge all p' q' -> on p q p' -> on p q q' ->
  exists t u, 0 <= t <= 1 /\ 0 <= u <= 1 /\ ~ t == u /\ lies_at p q t p' /\ lies_at p q u q'.
Proof.
  intros G (P & Q & A & _) O O'. destruct (on_edge all p q p' G P O) as (t & T & L).
  destruct (on_edge all p q q' G Q O') as (u & U & M). exists t, u.
  do 2 (split; auto). split; auto. intros Z. destruct L as [X Y], M as [X' Y']. unfold apart in A.
  open. rewrite X, Y, X', Y', Z in A. lra.
Qed.

(* Two edges on one line have the same ends. *)
Lemma edges_on_a_line all p q p' q' : edge all p q -> edge all p' q' -> on p' q' p -> on p' q' q ->
  equal p p' /\ equal q q' \/ equal p q' /\ equal q p'.
Proof.
  intros G G' O O'. destruct (both_on_edge all p' q' p q G' G O O') as (t & u & T & U & N & [X Y] & [X' Y']).
  destruct G' as (P' & Q' & A & _), G as (_ & _ & _ & H). unfold apart in A.
  destruct (H p' P') as [B|(_ & B1 & B2)]; [open; rewrite X, Y, X', Y' in B; lra|].
  destruct (H q' Q') as [B|(_ & B3 & B4)]; [open; rewrite X, Y, X', Y' in B; lra|].
  set (k := (u - t) * towards p' q' q').
  assert (towards p q p' == - t * k /\ towards q p p' == u * k /\
          towards p q q' == (1 - t) * k /\ towards q p q' == (u - 1) * k) as (Z1 & Z2 & Z3 & Z4)
    by (unfold k; open; rewrite X, Y, X', Y'; repeat split; ring).
  rewrite Z1 in B1. rewrite Z2 in B2. rewrite Z3 in B3. rewrite Z4 in B4.
  assert (K : 0 < k \/ k < 0) by (unfold k; clear - A N; destruct (Qlt_le_dec t u); [left|right]; nra).
  assert (t == 0 /\ u == 1 \/ t == 1 /\ u == 0) as [[Zt Zu]|[Zt Zu]]
    by (clearbody k; clear - K B1 B2 B3 B4 T U; destruct K; [left|right]; split; nra);
    [left|right]; unfold equal; rewrite X, Y, X', Y', Zt, Zu; lra.
Qed.

Lemma connect_equal p q p' q' : equal p p' -> equal q q' -> reduced (connect p q) = reduced (connect p' q').
Proof. intros [X Y] [X' Y']. apply reduced_equal; cbn [connect a b c]; rewrite ?X, ?Y, ?X', ?Y'; ring. Qed.

Lemma cap_equal p q p' q' : equal p p' -> equal q q' -> reduced (cap p q) = reduced (cap p' q').
Proof. intros [X Y] [X' Y']. by_cap_cases; try (exfalso; lra); apply reduced_equal; simpl; lra. Qed.

Lemma edge_escapes s all p q f : edge all p q -> emitted s all f ->
  let m := between p (1 # 2) q in
  reduced f = reduced (connect p q) \/ value f m < c f \/
  holds f m /\ value f (outwards (connect p q)) <= 0.
Proof.
  intros G F m. pose proof G as (P & Q & _ & H).
  pose proof (emitted_holds s all f p F P) as Hp. pose proof (emitted_holds s all f q F Q) as Hq.
  unfold holds in *. unfold m. rewrite value_between.
  destruct (Qlt_le_dec (value f p + value f q) (2 * c f)); [right; lra|].
  destruct F as [p' q' G' F _|p' q' G' _]; pose proof G' as (P' & Q' & A & _).
  - destruct (both_on_edge all p' q' p q G' G (F p P) (F q Q)) as (t & u & T & U & N & L & M).
    pose proof (value_at (cap p' q') _ _ _ _ L). pose proof (value_at (cap p' q') _ _ _ _ M).
    pose proof (cap_first p' q'). pose proof (cap_second p' q' A). exfalso.
    assert (0 < t + u) by lra. nra.
  - destruct (edges_on_a_line all p q p' q' G G') as [[]|[[X Y] [X' Y']]];
      [unfold on; lra|unfold on; lra|left; symmetry; auto using connect_equal|].
    right. right. split; [lra|]. unfold apart, outwards in *. clear - A X Y X' Y'. open.
    rewrite X, Y, X', Y'. lra.
Qed.

Lemma cap_escapes s all p q f : edge all p q -> flat all p q -> emitted s all f ->
  reduced f = reduced (cap p q) \/ value f p < c f \/
  holds f p /\ value f (Point (x p - x q) (y p - y q)) <= 0.
Proof.
  intros G F I. pose proof G as (P & _ & A & _). pose proof (emitted_holds s all f p I P) as Hp.
  destruct I as [p' q' G' _ _|p' q' G' _]; pose proof G' as (P' & Q' & A' & _);
    destruct (both_on_edge all p q p' q' G G' (F p' P') (F q' Q')) as (t & u & T & U & N & L & M).
  - destruct (Qlt_le_dec (value (cap p' q') p) (c (cap p' q'))) as [|Tight]; [auto|left].
    pose proof (cap_first p' q') as V. pose proof (cap_second p' q' A') as W. unfold holds in Hp.
    rewrite (value_at _ _ _ _ _ L) in V. rewrite (value_at _ _ _ _ _ M) in W.
    assert (Z : value (cap p' q') p == c (cap p' q')) by lra. rewrite Z in V, W.
    assert (value (cap p' q') q < c (cap p' q')) by nra. assert (Zt : t == 0) by nra.
    assert (Pos : 0 < u) by lra. destruct L as [X Y], M as [X' Y']. rewrite Zt in X, Y.
    clear - X Y X' Y' Pos. by_cap_cases; try (exfalso; nra); apply reduced_equal; simpl; lra.
  - right. right. split; auto. destruct L as [X Y], M as [X' Y']. open. rewrite X, Y, X', Y'. lra.
Qed.

Lemma reconstruct_non_redundant s all : non_redundant (as_set (reconstruct s all)).
Proof.
  apply all_needed. intros e I. destruct (single all) eqn:S.
  - unfold single in S. unfold reconstruct in *. rewrite S in *. set (p := hd _ _) in *.
    exists p, (outwards e). unfold escapes, outwards.
    destruct I as [<-|[<-|[<-|[<-|[]]]]]; (split; [open; lra|split; [open; lra|]]);
      intros f [<-|[<-|[<-|[<-|[]]]]]; auto; right; right; open; lra.
  - unfold escapes. setoid_rewrite (fun f => reconstruct_spec s all f S).
    apply reconstruct_spec in I; auto. destruct I as [p q G F _|p q G _]; pose proof G as (_ & _ & A & _).
    + exists p, (Point (x p - x q) (y p - y q)). pose proof (cap_first p q) as V. repeat split; auto.
      * pose proof (cap_second p q A). unfold value in *. simpl. lra.
      * intros f. apply cap_escapes; auto.
    + exists (between p (1 # 2) q), (outwards (connect p q)). repeat split.
      * open. ring.
      * unfold apart, outwards in *. open. lra.
      * intros f. apply edge_escapes; auto.
Qed.
