(* The paper's results, for all operands and all allowed choices. Sets.v defines the words, and
   Algorithm.v the functions. Points and coefficients are rational. *)
From Hull Require Export Choices.

Section Any_choice.
Variable choice : choices.
Hypothesis choice_is : allowed choice.

Theorem proposition_3_1 E : E <> [] -> operand E ->
  let '(P, R) := extreme choice E in forall p, inside E p <-> spanned P R p.
Proof. intros N [S M]. apply extreme_generates; auto. Qed.

Variables E1 E2 : list row.
Hypothesis first : operand E1.
Hypothesis second : operand E2.

(* Theorem 3.2 has three parts. *)
Theorem containment p : inside E1 p \/ inside E2 p -> inside (hull choice E1 E2) p.
Proof. intros I e J. revert p I. apply (rows_that_hold choice); auto. Qed.

Theorem minimality h : (forall p, inside E1 p \/ inside E2 p -> holds h p) ->
  forall p, inside (hull choice E1 E2) p -> holds h p.
Proof. apply rows_that_hold; auto. Qed.

Theorem non_redundancy : non_redundant (hull choice E1 E2).
Proof. apply no_row_can_go; auto. Qed.

Theorem linear_steps : linear (traced_hull choice E1 E2).
Proof. apply hull_as_specified; auto. Qed.

(* Every result is an operand again. *)
Example a_result : operand (hull choice E1 E2).
Proof. split; [|apply non_redundancy]. pose proof first as [[p I] _]. exists p. apply containment; auto. Qed.
End Any_choice.

(* The hypotheses can be met. *)
Theorem both_choices : allowed printed /\ allowed engine.
Proof. auto using printed_is_allowed, engine_is_allowed. Qed.

Example a_quadrant : operand [Row 1 0 0; Row 0 1 0].
Proof.
  split; [|split].
  - exists (Point 0 0). intros e [<-|[<-|[]]]; open; lra.
  - repeat constructor; simpl; intuition discriminate.
  - intros e [<-|[<-|[]]]; [exists (Point 1 0)|exists (Point 0 1)]; (split; [open; lra|]);
      intros f [<-|[<-|[]]]; auto; right; open; lra.
Qed.

Example a_strip :
  hull printed [Row 0 1 0; Row 0 (-1) 0] [Row 0 1 1; Row 0 (-1) (-1)] = [Row 0 (-8) 0; Row 0 8 8].
Proof. vm_compute. reflexivity. Qed.
