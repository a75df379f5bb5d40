(* [angle] orders directions as their true angles do, with 2 for π. Each direction is a multiple of a
   point on the diamond |u| + |v| = 1, and that point is linear in the angle within each quadrant. *)
From Hull Require Export Edges.

Definition on_diamond t u v :=
  -1 < t <= 0 /\ u == 1 + t /\ v == t \/ 0 < t <= 1 /\ u == 1 - t /\ v == t \/
  1 < t <= 2 /\ u == 1 - t /\ v == 2 - t \/ 2 < t <= 3 /\ u == t - 3 /\ v == 2 - t.

Lemma angle_spec u v : 0 < u * u + v * v ->
  exists k u' v', 0 < k /\ u == k * u' /\ v == k * v' /\ on_diamond (angle u v) u' v'.
Proof.
  intros N. unfold angle. set (k := Qabs u + Qabs v).
  assert (K : 0 < k) by (unfold k; apply Qabs_case; apply Qabs_case; nra).
  assert (u == k * (u / k) /\ v == k * (v / k)) as [U V] by (split; field; lra).
  exists k, (u / k), (v / k). do 3 (split; auto). revert U V. generalize (u / k) (v / k). intros p q U V.
  assert (Sign : forall t, (0 < t <-> 0 < k * t) /\ (t < 0 <-> k * t < 0)) by (intros; repeat split; nra).
  assert (D : Qabs p + Qabs q == 1).
  { apply (Qmult_inj_l _ _ k); [lra|]. unfold k at 2. rewrite U, V, !Qabs_Qmult, (Qabs_pos k); lra. }
  pose proof (Sign p) as P. pose proof (Sign q) as R. rewrite <- U in P. rewrite <- V in R.
  assert (H : less 0 u || Qeq_bool u 0 && less 0 v = true <-> 0 < p \/ p == 0 /\ 0 < q).
  { rewrite orb_true_iff, andb_true_iff, !less_true, Qeq_bool_iff. clear - P R. lra. }
  revert D. clear - H. unfold on_diamond.
  destruct (_ || _); [assert (S : 0 < p \/ p == 0 /\ 0 < q) by tauto|
    assert (S : ~ (0 < p \/ p == 0 /\ 0 < q)) by (rewrite <- H; discriminate)];
    clear H; apply (Qabs_case p); apply (Qabs_case q); lra.
Qed.

(* The sign of a cross product, from the difference d of the angles. *)
Definition has_sign product d :=
  (0 < d < 2 \/ -4 < d < -2 -> 0 < product) /\ (-2 < d < 0 \/ 2 < d < 4 -> product < 0) /\
  (d == 0 \/ d == 2 \/ d == -2 -> product == 0).

Lemma diamond_sign t u v t' u' v' : on_diamond t u v -> on_diamond t' u' v' ->
  has_sign (u * v' - v * u') (t' - t).
Proof.
  unfold has_sign.
  intros [(T & -> & ->)|[(T & -> & ->)|[(T & -> & ->)|(T & -> & ->)]]]
    [(S & -> & ->)|[(S & -> & ->)|[(S & -> & ->)|(S & -> & ->)]]];
    (split; [|split]); intros D; decompose [or] D; try lra; nra.
Qed.

Lemma angle_range u v : 0 < u * u + v * v -> -1 < angle u v <= 3.
Proof. intros N. destruct (angle_spec u v N) as (k & p & q & _ & _ & _ & D). unfold on_diamond in D. lra. Qed.

Lemma angle_sign u v u' v' : 0 < u * u + v * v -> 0 < u' * u' + v' * v' ->
  has_sign (u * v' - v * u') (angle u' v' - angle u v).
Proof.
  intros N N'. destruct (angle_spec u v N) as (k & p & q & K & U & V & D).
  destruct (angle_spec u' v' N') as (k' & p' & q' & K' & U' & V' & D').
  pose proof (diamond_sign _ _ _ _ _ _ D D') as (P & M & Z). assert (L : 0 < k * k') by nra.
  assert (E : u * v' - v * u' == k * k' * (p * q' - q * p')) by (rewrite U, V, U', V'; ring).
  unfold has_sign. rewrite E. revert L P M Z. generalize (k * k') (p * q' - q * p'). clear.
  intros k t L P M Z. split; [|split]; intros H; [apply P in H|apply M in H|apply Z in H]; clear P M Z; nra.
Qed.

Lemma same_angle u v u' v' : 0 < u * u + v * v -> 0 < u' * u' + v' * v' -> angle u v == angle u' v' ->
  exists k, 0 < k /\ u' == k * u /\ v' == k * v.
Proof.
  intros N N' A. destruct (angle_spec u v N) as (k & p & q & K & U & V & D).
  destruct (angle_spec u' v' N') as (k' & p' & q' & K' & U' & V' & D').
  assert (p' == p /\ q' == q) as [P R] by (clear - A D D'; unfold on_diamond in *; lra).
  destruct (quotient k' k) as [t T]; [lra|]. exists t. split; [clear - T K K'; nra|].
  rewrite U, V, U', V', P, R, <- T. split; ring.
Qed.
