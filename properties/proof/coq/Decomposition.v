(* Section 3.2: the points and rays of the specification generate their operand. Each lies in it, by
   the rows next to it. A point of the operand slides to its boundary, and along that to a vertex. *)
From Hull Require Export Basics.

Definition forwards e := Point (- b e) (a e).
Definition backwards e := Point (b e) (- a e).
Definition outwards e := Point (a e) (b e).
Definition inwards e := Point (- a e) (- b e).
Definition size e := a e * a e + b e * b e.

Lemma value_forwards e f : value f (forwards e) == turn e f.
Proof. unfold forwards. open. ring. Qed.
Lemma value_backwards e f : value f (backwards e) == turn f e.
Proof. unfold backwards. open. ring. Qed.
Lemma turn_back e f : turn f e == - turn e f.
Proof. open. ring. Qed.

Lemma zero_or_normal e : a e == 0 /\ b e == 0 \/ 0 < size e.
Proof. unfold size. destruct (Qeq_dec (a e) 0); [destruct (Qeq_dec (b e) 0); [auto|]|]; right; nra. Qed.

Lemma turning_has_normal e f : 0 < turn e f -> 0 < size e.
Proof. destruct (zero_or_normal e) as [[A B]|]; auto. unfold turn. rewrite A, B. lra. Qed.

(* Any normal is a combination of two others. *)
Lemma cramer e f g p q : turn e f * (value g p - value g q) ==
  turn g f * (value e p - value e q) + turn e g * (value f p - value f q).
Proof. open. ring. Qed.

Lemma intersect_spec e f : 0 < turn e f ->
  value e (intersect e f) == c e /\ value f (intersect e f) == c f.
Proof. unfold intersect. open. intros. split; field; lra. Qed.

Lemma on_one_line e p q : 0 < size e -> value e p == value e q ->
  exists t, x q == x p + t * - b e /\ y q == y p + t * a e.
Proof.
  unfold size. intros N V.
  destruct (quotient (a e * (y q - y p) - b e * (x q - x p)) (a e * a e + b e * b e)) as [t T]; [lra|].
  exists t. open. set (n := a e * a e + b e * b e) in *.
  assert (K : a e * (x q - x p) + b e * (y q - y p) == 0) by lra.
  assert (X : n * (x q - x p) + b e * (t * n) == a e * (a e * (x q - x p) + b e * (y q - y p)))
    by (rewrite T; unfold n; ring).
  assert (Y : n * (y q - y p) - a e * (t * n) == b e * (a e * (x q - x p) + b e * (y q - y p)))
    by (rewrite T; unfold n; ring).
  rewrite K in X, Y. clearbody n. split; apply (Qmult_inj_l _ _ n); lra.
Qed.

Lemma none_positive {A} (weight : A -> Q) l :
  negb (existsb (fun u => less 0 (weight u)) l) = true <-> forall u, In u l -> weight u <= 0.
Proof.
  induction l; simpl; [tauto|]. rewrite negb_orb, andb_true_iff, IHl, negb_true_iff, less_false.
  intuition (subst; auto).
Qed.

Lemma after_spec E e :
  match after E e with
  | None => forall g, In g E -> turn e g <= 0
  | Some f => In f E /\ 0 < turn e f /\ forall g, In g E -> 0 < turn e g -> turn g f <= 0
  end.
Proof.
  unfold after.
  assert (F : forall g, In g (filter (fun f => less 0 (turn e f)) E) <-> In g E /\ 0 < turn e g)
    by (intros; rewrite filter_In, less_true; tauto).
  destruct (filter _ E) as [|first rest].
  - intros g G. specialize (F g). simpl in F. destruct (Qlt_le_dec 0 (turn e g)); tauto.
  - set (key := fun f => _ / turn e f). destruct (greatest_spec key first rest) as [I M].
    set (f := greatest _ _ _) in *. apply F in I. destruct I as [I T]. repeat split; auto.
    intros g G U. assert (K : key g <= key f) by (apply M, F; auto). apply div_le in K; auto.
    pose proof (turning_has_normal e f T).
    assert (size e * turn g f <= 0) by (unfold size; open; lra). nra.
Qed.

Section Operand.
Variable E : list row.
Hypothesis sat : satisfiable E.
Hypothesis minimal : non_redundant E.
Variable choice : choices.
Hypothesis choice_is : allowed choice.
Notation P := (extreme_points choice E).
Notation R := (extreme_rays E).

Lemma has_normal e : In e E -> 0 < size e.
Proof.
  intros I. destruct sat as [p S]. destruct (proj2 minimal e I) as (q & N & _).
  specialize (S e I). destruct (zero_or_normal e) as [[A B]|]; auto.
  open. rewrite A, B in *. lra.
Qed.

Lemma touches e : In e E -> exists p, inside E p /\ value e p == c e.
Proof.
  intros I. destruct sat as [p S]. destruct (proj2 minimal e I) as (q & N & O).
  pose proof (S e I) as H. unfold holds in N, H.
  destruct (quotient (c e - value e p) (value e q - value e p)) as [t T]; [lra|].
  assert (0 <= t <= 1) by nra. exists (between p t q). split.
  - intros f F. specialize (S f F). destruct (O f F) as [->|]; unfold holds in *;
      rewrite value_between; nra.
  - rewrite value_between. lra.
Qed.

(* Lemma 3.3 *)
Lemma vertex_inside e f : In e E -> after E e = Some f -> inside E (intersect e f).
Proof.
  intros I A g G. pose proof (after_spec E e) as S. rewrite A in S. destruct S as (F & T & N).
  destruct (intersect_spec e f T) as [Ve Vf]. set (v := intersect e f) in *.
  destruct (touches e I) as (p & Ip & Tp). destruct (touches f F) as (q & Iq & Tq).
  pose proof (cramer e f g p v) as Cp. pose proof (cramer e f g q v) as Cq.
  rewrite Tp, Ve, Vf in Cp. rewrite Tq, Ve, Vf in Cq.
  pose proof (Ip f F). pose proof (Ip g G). pose proof (Iq e I). pose proof (Iq g G).
  unfold holds in *. destruct (Qlt_le_dec (c g) (value g v)); auto.
  assert (turn e f * (value g p - value g v) < 0) by nra.
  assert (turn e f * (value g q - value g v) < 0) by nra.
  assert (turn e g * (value f p - c f) < 0) as X by lra.
  assert (turn g f * (value e q - c e) < 0) as Y by lra.
  assert (0 < turn e g) as U by (clear Cp Cq Y; nra). specialize (N g G U). clear Cp Cq X. nra.
Qed.

Lemma points_inside p : In p P -> inside E p.
Proof.
  intros H. apply in_flat_map in H as (e & I & H). pose proof (after_spec E e) as S.
  destruct (after E e) as [f|] eqn:A.
  - destruct H as [<-|[]]. apply vertex_inside; auto.
  - apply in_when in H as [D ->]. unfold d_pre in D. rewrite none_positive in D.
    destruct (touches e I) as (q & Iq & Tq). pose proof (has_normal e I) as N.
    destruct (on_one_line e q (boundary_point choice e) N) as (t & X & Y).
    { rewrite on_the_boundary; auto. }
    intros g G. specialize (S g G). specialize (D g G). specialize (Iq g G). rewrite turn_back in D.
    assert (t * turn e g == 0) by (assert (turn e g == 0) as -> by lra; ring).
    unfold holds, value in *. rewrite X, Y. open. lra.
Qed.

Lemma alone e f : length E = 1%nat -> In e E -> In f E -> f = e.
Proof. destruct E as [|g [|]]; simpl; intuition congruence. Qed.

(* Each ray is a direction that no row stops, scaled to maximum norm 1. *)
Lemma rays_recede r : In r R ->
  (1 <= Qabs (x r) \/ 1 <= Qabs (y r)) /\ forall f, In f E -> value f r <= 0.
Proof.
  intros H. apply in_flat_map in H as (e & I & H). pose proof (has_normal e I) as N.
  assert (exists u v, r = unit u v /\ 0 < u * u + v * v /\
            forall f, In f E -> a f * u + b f * v <= 0) as (u & v & -> & U & D).
  { unfold size in N. rewrite !in_app_iff, !in_when in H. unfold d_pre, d_post in H.
    rewrite !none_positive, Nat.eqb_eq in H.
    destruct H as [[D ->]|[[D ->]|[D ->]]]; do 2 eexists; (split; [reflexivity|split; [lra|]]);
      intros f F; [rewrite (alone e f D I F)|specialize (D f F)..]; open; lra. }
  destruct (unit_spec u v U) as (k & K & X & Y & L). split; auto.
  intros f F. specialize (D f F). unfold value. rewrite X, Y. nra.
Qed.

Lemma spanned_inside p : spanned P R p -> inside E p.
Proof.
  induction 1 as [|p q t _ Ip _ Iq|p r t _ Ip Hr|p q _ Ip X Y]; [apply points_inside; auto|..];
    intros e I; specialize (Ip e I); unfold holds in *.
  - specialize (Iq e I). unfold holds in Iq. rewrite value_between. nra.
  - apply rays_recede in Hr as [_ D]. specialize (D e I). rewrite value_moved. nra.
  - unfold value. rewrite <- X, <- Y. assumption.
Qed.

Lemma along u v p q t : spanned P R p -> In (unit u v) R -> 0 < u * u + v * v -> 0 <= t ->
  x q == x p + t * u -> y q == y p + t * v -> spanned P R q.
Proof.
  intros S I N T X Y. destruct (unit_spec u v N) as (k & K & U & V & _).
  destruct (quotient t k) as [w W]; [lra|].
  apply equal_fractions with (moved p w (unit u v)); [apply along_a_ray; auto; nra|..];
    unfold moved; cbn [x y]; [rewrite U, X|rewrite V, Y]; rewrite <- W; ring.
Qed.

(* A direction is settled at p if it is a ray, or leads to a point that is spanned. *)
Definition is_ray d := In (unit (x d) (y d)) R.
Definition reaches p d := exists t, 0 <= t /\ spanned P R (moved p t d).

Lemma from_behind p d d' : is_ray d -> reaches p d' -> 0 < x d * x d + y d * y d ->
  x d' == - x d -> y d' == - y d -> spanned P R p.
Proof.
  intros I (t & T & S) N X Y. apply (along _ _ _ p t S I N T); simpl; rewrite ?X, ?Y; ring.
Qed.

Lemma from_both_sides p d d' : reaches p d -> reaches p d' ->
  x d' == - x d -> y d' == - y d -> spanned P R p.
Proof.
  intros (t & T & S) (u & U & S') X Y. destruct (Qeq_dec t 0) as [Z|Z].
  - apply (equal_fractions _ _ _ p S); simpl; rewrite Z; ring.
  - destruct (quotient t (t + u)) as [w W]; [lra|]. assert (B : 0 <= w <= 1) by nra.
    apply (equal_fractions _ _ _ p (a_mixture _ _ _ _ w S S' B)); simpl; rewrite ?X, ?Y.
    + transitivity (x p + (t - w * (t + u)) * x d); [ring|rewrite W; ring].
    + transitivity (y p + (t - w * (t + u)) * y d); [ring|rewrite W; ring].
Qed.

Lemma forwards_ray e : In e E -> (forall g, In g E -> turn e g <= 0) -> is_ray (forwards e).
Proof.
  intros I D. apply in_flat_map. exists e. rewrite !in_app_iff, !in_when. unfold d_post.
  rewrite none_positive. tauto.
Qed.

Lemma backwards_ray e : In e E -> (forall g, In g E -> turn g e <= 0) -> is_ray (backwards e).
Proof.
  intros I D. apply in_flat_map. exists e. rewrite !in_app_iff, !in_when. unfold d_pre.
  rewrite none_positive. tauto.
Qed.

Lemma vertex_listed e f : In e E -> after E e = Some f -> spanned P R (intersect e f).
Proof. intros I A. apply a_point, in_flat_map. exists e. rewrite A. simpl. auto. Qed.

Lemma reaches_next_vertex e f p : In e E -> after E e = Some f -> inside E p -> value e p == c e ->
  reaches p (forwards e).
Proof.
  intros I A Ip V. pose proof (after_spec E e) as S. rewrite A in S. destruct S as (F & T & _).
  destruct (intersect_spec e f T) as [Ve Vf]. pose proof (vertex_listed e f I A) as L.
  set (v := intersect e f) in *. clearbody v.
  destruct (on_one_line e p v (has_normal e I)) as (t & X & Y); [lra|]. exists t. split.
  - specialize (Ip f F). assert (0 <= t * turn e f); [|nra]. open. rewrite X, Y in Vf. lra.
  - apply (equal_fractions _ _ v); auto.
Qed.

(* Lemma 3.2: the row that e follows makes a vertex with it. *)
Lemma reaches_last_vertex e p : In e E -> inside E p -> value e p == c e ->
  (forall g, In g E -> turn g e <= 0) \/ reaches p (backwards e).
Proof.
  intros I Ip V. pose proof (has_normal e I) as N.
  destruct (best_ratio (fun g => turn g e) (fun g => a e * a g + b e * b g) E)
    as [|(g & G & U & M)]; [auto|right].
  pose proof (after_spec E g) as S. destruct (after E g) as [f|] eqn:A; [|specialize (S e I); lra].
  destruct S as (F & T & B). specialize (B e I U). specialize (M f F). simpl in M.
  assert (Z : turn e f == 0).
  { destruct (Qlt_le_dec 0 (turn f e)) as [L|L]; [|rewrite turn_back in L; lra].
    specialize (M L). assert (size e * turn g f <= 0) by (unfold size; open; lra). nra. }
  destruct (intersect_spec g f T) as [Vg Vf]. pose proof (vertex_listed g f G A) as L.
  pose proof (vertex_inside g f G A e I) as Iv. set (v := intersect g f) in *. clearbody v.
  assert (Ve : value e p == value e v).
  { pose proof (cramer g f e p v) as C. rewrite Z in C. specialize (Ip f F). unfold holds in *.
    assert (turn g f * (value e p - value e v) <= 0) as K by nra. clear - K T V Iv. nra. }
  destruct (on_one_line e p v N Ve) as (t & X & Y). exists (- t). split.
  - specialize (Ip g G). assert (t * turn g e <= 0) as K; [|clear - K U; nra].
    open. rewrite X, Y in Vg. lra.
  - apply (equal_fractions _ _ v); simpl; auto; lra.
Qed.

Lemma boundary_spanned e p : In e E -> inside E p -> value e p == c e -> spanned P R p.
Proof.
  intros I Ip V. pose proof (has_normal e I) as N. pose proof (after_spec E e) as S.
  destruct (reaches_last_vertex e p I Ip V) as [D|B]; destruct (after E e) as [f|] eqn:A;
    try pose proof (reaches_next_vertex e f p I A Ip V) as F.
  - apply (from_behind p _ _ (backwards_ray e I D) F); unfold size in N; simpl; lra.
  - assert (L : spanned P R (boundary_point choice e)).
    { apply a_point, in_flat_map. exists e. rewrite A, in_when. unfold d_pre.
      rewrite none_positive. tauto. }
    destruct (on_one_line e (boundary_point choice e) p N) as (t & X & Y).
    { rewrite on_the_boundary; auto. lra. }
    set (v := boundary_point choice e) in *. clearbody v. unfold size in N. destruct (Qlt_le_dec t 0).
    + apply (along _ _ v p (- t) L (backwards_ray e I D)); simpl; lra.
    + apply (along _ _ v p t L (forwards_ray e I S)); simpl; lra.
  - apply (from_both_sides p _ _ F B); simpl; lra.
  - apply (from_behind p _ _ (forwards_ray e I S) B); unfold size in N; simpl; lra.
Qed.

Lemma reaches_boundary p d : inside E p -> (forall f, In f E -> value f d <= 0) \/ reaches p d.
Proof.
  intros Ip. destruct (best (fun f => value f d) (fun _ => 0) E) as [|(e & I & D & _)]; [auto|right].
  destruct (slide E p d e Ip I D) as (t & f & T & F & J & V). exists t. split; auto.
  apply (boundary_spanned f); auto.
Qed.

(* A row that is parallel to all, and faces none, is the only one. *)
Lemma half_plane e : In e E ->
  (forall f, In f E -> turn e f == 0 /\ value f (inwards e) <= 0) -> length E = 1%nat.
Proof.
  intros I H. assert (O : forall f, In f E -> f = e).
  { intros f F. destruct (identical f e) as [|Other]; [auto|exfalso]. destruct (H f F) as [T D].
    destruct (proj2 minimal f F) as (p & Out & Rest). destruct (Rest e I) as [|Ep]; [congruence|].
    destruct (touches e I) as (q & Iq & Tq). specialize (Iq f F). pose proof (has_normal e I).
    assert (C : size e * (value f p - value f q) == value f (inwards e) * (value e q - value e p)
      + turn e f * (a e * (y p - y q) - b e * (x p - x q))) by (unfold size, inwards; open; ring).
    rewrite T in C. unfold holds in *. nra. }
  destruct minimal as [U _]. clear - I O U. destruct E as [|f [|g rest]]; simpl in *; try tauto.
  rewrite (O f), (O g) in U by auto. inversion U. simpl in *. tauto.
Qed.

Lemma inside_spanned p : E <> [] -> inside E p -> spanned P R p.
Proof.
  intros Some Ip. assert (exists e, In e E) as [e I] by (destruct E; [tauto|simpl; eauto]).
  pose proof (has_normal e I) as N. unfold size in N.
  destruct (reaches_boundary p (forwards e) Ip) as [F|F];
    destruct (reaches_boundary p (backwards e) Ip) as [B|B];
    try setoid_rewrite value_forwards in F; try setoid_rewrite value_backwards in B.
  - destruct (reaches_boundary p (outwards e) Ip) as [O|O].
    { specialize (O e I). unfold outwards in O. open. lra. }
    destruct (reaches_boundary p (inwards e) Ip) as [D|D].
    + apply (from_behind p (inwards e) (outwards e)); auto; simpl; try lra.
      apply in_flat_map. exists e. rewrite !in_app_iff, !in_when, Nat.eqb_eq. split; auto. left.
      split; auto. apply (half_plane e I). intros f G. split; auto.
      specialize (F f G). specialize (B f G). rewrite turn_back in B. lra.
    + apply (from_both_sides p _ _ O D); simpl; lra.
  - apply (from_behind p _ _ (forwards_ray e I F) B); simpl; lra.
  - apply (from_behind p _ _ (backwards_ray e I B) F); simpl; lra.
  - apply (from_both_sides p _ _ F B); simpl; lra.
Qed.

End Operand.
