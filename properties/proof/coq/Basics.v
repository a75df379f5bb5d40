(* Lemmas on numbers and lists, and on moving a point until a row stops it. *)
From Coq Require Export Lqa Qfield.
From Hull Require Export Specification Sets.

Ltac open := unfold holds, value, turn, orientation, towards, connect, moved, between in *; cbn [x y a b c] in *.

Lemma less_false p q : less p q = false <-> q <= p.
Proof. rewrite <- not_true_iff_false, less_true. lra. Qed.

Lemma in_when {A} condition (u v : A) : In v (when condition u) <-> condition = true /\ v = u.
Proof. destruct condition; simpl; intuition congruence. Qed.

Lemma quotient p q : ~ q == 0 -> exists t, t * q == p.
Proof. intros. exists (p / q). field. assumption. Qed.

Lemma div_le p q r s : 0 < q -> 0 < s -> p / q <= r / s -> p * s <= r * q.
Proof.
  intros Hq Hs H. assert (0 < q * s) by nra.
  assert (p * s == p / q * (q * s)) as -> by (field; lra).
  assert (r * q == r / s * (q * s)) as -> by (field; lra). apply Qmult_le_compat_r; lra.
Qed.

Lemma greatest_spec {A} (key : A -> Q) first rest :
  In (greatest key first rest) (first :: rest) /\
  forall u, In u (first :: rest) -> key u <= key (greatest key first rest).
Proof.
  induction rest as [|v rest [I M]]; simpl.
  - split; auto. intros u [<-|[]]. lra.
  - simpl in I, M. destruct (less _ _) eqn:L; [apply less_true in L|apply less_false in L];
      (split; [tauto|]); intros u H; specialize (M u); destruct H as [H|[<-|H]]; intuition lra.
Qed.

(* Among the members with a positive weight, if there are any, one has the greatest key. *)
Lemma best {A} (weight key : A -> Q) l :
  (forall u, In u l -> weight u <= 0) \/
  exists u, In u l /\ 0 < weight u /\ forall v, In v l -> 0 < weight v -> key v <= key u.
Proof.
  assert (F : forall u, In u (filter (fun u => less 0 (weight u)) l) <-> In u l /\ 0 < weight u)
    by (intros; rewrite filter_In, less_true; tauto).
  destruct (filter _ l) as [|first rest].
  - left. intros u I. specialize (F u). simpl in F. destruct (Qlt_le_dec 0 (weight u)); tauto.
  - right. destruct (greatest_spec key first rest) as [I M]. apply F in I.
    exists (greatest key first rest). intuition. apply M, F. tauto.
Qed.

(* The same for the ratio of a key to the weight. *)
Lemma best_ratio {A} (weight key : A -> Q) l :
  (forall u, In u l -> weight u <= 0) \/
  exists u, In u l /\ 0 < weight u /\
    forall v, In v l -> 0 < weight v -> key v * weight u <= key u * weight v.
Proof.
  destruct (best weight (fun u => key u / weight u) l) as [|(u & I & W & M)]; [auto|right].
  exists u. intuition. apply div_le; auto.
Qed.

(* The greatest by one key, and among those by another. *)
Lemma best_by_two {A} (first second : A -> Q) l w : In w l ->
  exists u, In u l /\ forall v, In v l ->
    first v <= first u /\ (first v == first u -> second v <= second u).
Proof.
  intros W. destruct (best (fun _ => 1) first l) as [N|(m & I & _ & M)].
  { specialize (N w W). simpl in N. lra. }
  destruct (best (fun u => if Qeq_dec (first u) (first m) then 1 else 0) second l)
    as [N|(u & J & E & S)].
  - specialize (N m I). simpl in N. destruct (Qeq_dec _ _); lra.
  - exists u. split; auto. intros v V. specialize (M v V). specialize (S v V). simpl in *.
    destruct (Qeq_dec (first u) _); [|lra]. destruct (Qeq_dec (first v) _); lra.
Qed.

Lemma value_moved e p t r : value e (moved p t r) == value e p + t * value e r.
Proof. open. ring. Qed.

Lemma value_between e p t q : value e (between p t q) == (1 - t) * value e p + t * value e q.
Proof. open. ring. Qed.

(* A point that moves towards some row comes to the boundary. *)
Lemma slide E p d e : inside E p -> In e E -> 0 < value e d ->
  exists t f, 0 <= t /\ In f E /\ inside E (moved p t d) /\ value f (moved p t d) == c f.
Proof.
  intros P I D.
  destruct (best_ratio (fun f => value f d) (fun f => value f p - c f) E) as [N|(f & F & W & M)].
  { specialize (N e I). simpl in N. lra. }
  destruct (quotient (c f - value f p) (value f d)) as [t T]; [lra|].
  assert (0 <= t) by (specialize (P f F); unfold holds in P; nra).
  exists t, f. repeat split; auto.
  - intros g G. specialize (P g G). specialize (M g G). unfold holds in *. rewrite value_moved.
    destruct (Qlt_le_dec 0 (value g d)) as [L|L]; [specialize (M L)|nra].
    assert (value f p - c f == - t * value f d) as K by lra. rewrite K in M.
    assert ((value g p - c g + t * value g d) * value f d <= 0) by lra. nra.
  - rewrite value_moved. lra.
Qed.

(* A small step breaks no row that holds strictly, or that the step does not approach. *)
Lemma small_step E p d : exists t, 0 < t /\ forall f, In f E ->
  value f p < c f \/ holds f p /\ value f d <= 0 -> holds f (moved p t d).
Proof.
  assert (exists t, 0 < t /\ forall f, In f E -> value f p < c f -> value f p + t * value f d <= c f)
    as (t & T & H).
  { destruct (best_ratio (fun f => c f - value f p) (fun f => value f d) E) as [N|(f & F & W & M)].
    { exists 1. split; [lra|]. intros f F. specialize (N f F). simpl in N. lra. }
    destruct (quotient (c f - value f p) (Qmax 1 (value f d))) as [t T];
      pose proof (Q.le_max_l 1 (value f d)); pose proof (Q.le_max_r 1 (value f d)); [lra|].
    assert (0 < t) by nra. exists t. split; auto. intros g G S.
    assert (value g d * (c f - value f p) <= value f d * (c g - value g p)) as K by (apply M; auto; lra).
    rewrite <- T in K.
    assert ((value g p + t * value g d - c g) * Qmax 1 (value f d) <= 0) by nra. nra. }
  exists t. split; auto. intros f F C. specialize (H f F). unfold holds in *. rewrite value_moved.
  destruct C; nra.
Qed.

Lemma unit_spec u v : 0 < u * u + v * v -> exists k, 0 < k /\
  x (unit u v) == k * u /\ y (unit u v) == k * v /\
  (1 <= Qabs (x (unit u v)) \/ 1 <= Qabs (y (unit u v))).
Proof.
  intros N. unfold unit. cbn [x y]. set (m := Qmax _ _).
  assert (0 < m /\ (m == u \/ m == - u \/ m == v \/ m == - v)) as [M C].
  { pose proof (Q.max_spec (Qabs u) (Qabs v)) as S. fold m in S. revert S. generalize m.
    intros k. apply Qabs_case; apply Qabs_case; intros; (split; [nra|lra]). }
  assert (u / m * m == u /\ v / m * m == v) as [U V] by (split; field; lra).
  exists (/ m). repeat split; [apply Qinv_lt_0_compat; auto|field; lra..|].
  revert U V. generalize (u / m) (v / m). intros p q U V.
  destruct C as [C|[C|[C|C]]]; [left|left|right|right]; apply Qabs_case; nra.
Qed.
