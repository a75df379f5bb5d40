(* Coq's merge sort, by a key that is a pair of numbers. It keeps the members, and their keys ascend.
   Both follow from the library's theorems. *)
From Coq Require Import Lqa Lia Mergesort Orders Permutation Sorted.
From Hull Require Export Geometry.

Lemma less_true p q : less p q = true <-> p < q.
Proof.
  unfold less. rewrite negb_true_iff, <- not_true_iff_false, Qle_bool_iff. lra.
Qed.

Lemma up_to_true p q : up_to p q = true <-> x p < x q \/ x p == x q /\ y p <= y q.
Proof.
  unfold up_to. rewrite orb_true_iff, andb_true_iff, less_true, Qeq_bool_iff, Qle_bool_iff. tauto.
Qed.

Module ByKey (Item : Equalities.Typ).
  Module Order <: TotalLeBool.
    Definition t := (point * Item.t)%type.
    Definition leb (u v : t) := up_to (fst u) (fst v).
    Lemma leb_total u v : leb u v = true \/ leb v u = true.
    Proof. unfold leb. rewrite !up_to_true. lra. Qed.
  End Order.
  Module Merge := Sort Order.

  Definition sort (key : Item.t -> point) l := map snd (Merge.sort (map (fun u => (key u, u)) l)).

  Lemma permutes key l : Permutation l (sort key l).
  Proof.
    unfold sort. rewrite <- Merge.Permuted_sort, map_map. simpl. rewrite map_id. reflexivity.
  Qed.

  Lemma members key l u : In u (sort key l) <-> In u l.
  Proof. split; apply Permutation_in; [symmetry|]; apply permutes. Qed.

  Lemma ascends key l default i j : (i <= j < length (sort key l))%nat ->
    x (key (nth i (sort key l) default)) <= x (key (nth j (sort key l) default)).
  Proof.
    unfold sort. set (keyed := map _ l).
    assert (K : forall u, In u (Merge.sort keyed) -> fst u = key (snd u)).
    { intros u I. rewrite <- Merge.Permuted_sort in I. apply in_map_iff in I as (v & <- & _). auto. }
    assert (S : StronglySorted (fun u v => is_true (Order.leb u v)) (Merge.sort keyed)).
    { apply Merge.StronglySorted_sort. intros u v w. unfold is_true, Order.leb. rewrite !up_to_true. lra. }
    revert i j. induction S as [|u rest _ IH F]; simpl; [lia|]. intros [|i] [|j] B; try lia; [lra| |].
    - assert (I : In (nth j (map snd rest) default) (map snd rest)) by (apply nth_In; lia).
      apply in_map_iff in I as (v & <- & I). rewrite <- !K by (simpl; auto).
      rewrite Forall_forall in F. apply F, up_to_true in I. lra.
    - apply IH; [simpl in K; auto|lia].
  Qed.
End ByKey.

Module Point. Definition t := point. End Point.
Module Row. Definition t := row. End Row.
Module Points := ByKey Point.
Module Rows := ByKey Row.
