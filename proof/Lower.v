(** * Zero coefficients: [careful::lower::roots] *)

From Coq Require Import List Permutation.
From Cubic Require Export Certify Grid Terms TracedLower.
Import ListNotations.

Ltac shuffle :=
  solve [ apply Permutation_refl | apply perm_swap | apply perm_skip, perm_swap
        | apply (Permutation_app_comm [_] [_; _]) | apply (Permutation_app_comm [_; _] [_])
        | apply (Permutation_rev [_; _; _]) ].

(** Takes each [select] whose mask is settled by what is known. *)
Ltac settle :=
  repeat match goal with |- context [select ?mask] =>
    first [rewrite !(select_yes mask) by tauto | rewrite !(select_no mask) by tauto]
  end.

Section Shared.
Context {F : Fusing}.

Lemma plain_is_well_formed k3 k2 k1 k0 :
  is_f64 k3 -> is_f64 k2 -> is_f64 k1 -> is_f64 k0 -> @WellFormed (plain k3 k2 k1 k0).
Proof.
  intros. split; cbn [plain a b c d ta tb tc td]; rewrite ?Rabs_R0; repeat split; easy || positive.
Qed.

Lemma certified_is_right k3 k2 k1 k0 x :
  is_f64 k3 -> is_f64 k2 -> is_f64 k1 -> is_f64 k0 ->
  @in_range (plain k3 k2 k1 k0) (/ 2 ^ 128) (2 ^ 128) -> is_tame (plain k3 k2 k1 k0) x ->
  certified_accepts k3 k2 k1 k0 x ->
  @crosses_at (plain k3 k2 k1 k0) nearest_f64 (certified_root k3 k2 k1 k0 x).
Proof.
  intros F3 F2 F1 F0 range (float & bounded & steep) accepted.
  destruct (double_is_right (well_formed := plain_is_well_formed _ _ _ _ F3 F2 F1 F0)
    range x bounded float steep accepted) as [crosses same].
  rewrite <- same in crosses. exact crosses.
Qed.

End Shared.

Lemma sorted_lists {P : Polynomial} roots x y z :
  all_roots roots ->
  Permutation [x; y; z] (map nearest_f64 roots ++ repeat absent (3 - length roots)) ->
  lists_the_roots (sorted_slots x y z).
Proof.
  intros all same. unfold sorted_slots, Rmin, Rmax.
  destruct (Rle_dec x y); repeat destruct Rle_dec; try (exfalso; lra);
    (split; [lra|]); exists roots; (split; [easy|]); (eapply perm_trans; [|exact same]); shuffle.
Qed.

(** ** What is left when the zero roots are out *)

Inductive Solved (k2 k1 k0 : R) : R -> R -> Prop :=
| no_root : (forall x, k2 * x * x + k1 * x + k0 <> 0) -> Solved k2 k1 k0 absent absent
| linear_root r : k2 = 0 -> k1 <> 0 -> k0 = - k1 * r -> Solved k2 k1 k0 (nearest_f64 r) absent
| quadratic_roots r s : k2 <> 0 -> k1 = - k2 * (r + s) -> k0 = k2 * r * s ->
    Solved k2 k1 k0 (nearest_f64 r) (nearest_f64 s).

Section Quadratic.
Context {F : Fusing}.
Variables k2 k1 k0 : R.
Hypothesis (F2 : is_f64 k2) (F1 : is_f64 k1) (F0 : is_f64 k0).
Hypothesis range : lower_range_holds k2 k1 k0.

Lemma constant_is_solved : k2 = 0 -> k1 = 0 -> Solved k2 k1 k0 absent absent.
Proof.
  destruct range as (_ & large & _). intros -> ->. constructor. intros x ?.
  replace k0 with 0 in large by lra. rewrite Rabs_R0 in large. lra.
Qed.

Lemma line_is_solved : k2 = 0 -> k1 <> 0 -> Solved k2 k1 k0 (- k0 ⊘ k1) absent.
Proof. intros. apply linear_root; [easy.. | now field]. Qed.

Hypothesis curved : k2 <> 0.

Lemma sizes : 1 / 2 ^ 128 < |k2| < 2 ^ 128 /\ |k1| < 2 ^ 128 /\ 1 / 2 ^ 128 < |k0| < 2 ^ 128.
Proof.
  unfold lower_range_holds in range. cbn [short f64] in range.
  rewrite (select_no (k2 = 0)) in range by easy. lra.
Qed.

Notation square := (k1 ⊗ k1 + two_product_low k1 k1).
Notation product := (k2 ⊗ 4 ⊗ k0 + two_product_low (k2 ⊗ 4) k0).

(** The square may underflow, but then the product dwarfs it. *)
Lemma products :
  (4 * k2 * k0 <= k1 * k1 -> product <= square) /\ (square = product -> k1 * k1 = 4 * k2 * k0).
Proof.
  pose proof sizes. use (product_le (1 / 2 ^ 128) (1 / 2 ^ 128) (|k2|) (|k0|)) as large.
  rewrite <- Rabs_mult in large. assert (product = 4 * k2 * k0) as ->.
  { rewrite two_product_exactly; [rewrite times_4_is_exact by easy; ring | premise.. |].
    right. rewrite times_4_is_exact by easy. powers. revert large. clear. split_Rabs; lra. }
  destruct (Rle_or_lt (two_to (-900)) (|k1 * k1|)) as [|tiny].
  - rewrite two_product_exactly by auto. easy.
  - use (two_product_is_exact k1 k1) as error. revert tiny error large. unfold two_product_high.
    rewrite least_f64_value. powers. clear. split_Rabs; lra.
Qed.

Lemma none_is_solved : quadratic_has_none k2 k1 k0 -> Solved k2 k1 k0 absent absent.
Proof.
  intros negative. constructor. intros x root. revert negative. apply Rle_not_lt.
  assert (product <= square).
  { apply products. replace k0 with (- k2 * x * x - k1 * x) by lra.
    pose proof (Rle_0_sqr (2 * k2 * x + k1)). unfold Rsqr in *. lra. }
  unfold quadratic_discriminant, two_product_high.
  set (highs := k1 ⊗ k1 - _). set (lows := two_product_low k1 k1 - _).
  assert (- lows <= highs) as ordered%rnd_le by (unfold lows, highs; lra).
  rewrite rnd_opp in ordered. assert (0 <= rnd highs + rnd lows) as ?%rnd_nonnegative by lra. lra.
Qed.

Lemma square_is_solved :
  quadratic_is_square k2 k1 k0 -> Solved k2 k1 k0 (- k1 ⊘ (k2 ⊕ k2)) (- k1 ⊘ (k2 ⊕ k2)).
Proof.
  unfold quadratic_is_square, two_product_high. intros [highs lows].
  assert (k1 * k1 = 4 * k2 * k0) as zero by (apply products; congruence).
  rewrite twice_is_exact by easy. apply quadratic_roots; [easy | now field|].
  replace k0 with (k1 * k1 / (4 * k2)) by (rewrite zero; now field). now field.
Qed.

Lemma two_are_solved x y :
  is_tame (plain 0 k2 k1 k0) x -> is_tame (plain 0 k2 k1 k0) y ->
  certified_accepts 0 k2 k1 k0 x -> certified_accepts 0 k2 k1 k0 y ->
  certified_root 0 k2 k1 k0 x < certified_root 0 k2 k1 k0 y ->
  Solved k2 k1 k0 (certified_root 0 k2 k1 k0 x) (certified_root 0 k2 k1 k0 y).
Proof.
  assert (@in_range (plain 0 k2 k1 k0) (/ 2 ^ 128) (2 ^ 128)) as inside.
  { pose proof sizes. unfold in_range. cbn [plain a b c d]. rewrite Rabs_R0. lra. }
  pose proof (fun x => certified_is_right 0 k2 k1 k0 x zero_is_f64 F2 F1 F0 inside) as right.
  intros Tx Ty (r & Hr & <-)%(right x Tx)%crossing_is_a_root
    (s & Hs & <-)%(right y Ty)%crossing_is_a_root ordered.
  destruct (two_roots r s Hr Hs) as [C D]; [intros ->; lra|].
  cbn [plain a b c d ta tb tc td] in C, D. apply quadratic_roots; [easy | lra..].
Qed.

End Quadratic.

Section Lower.
Context {F : Fusing} {U : Unknowns} {P : Polynomial} {well_formed : WellFormed}.
Hypothesis no_tails : tailed = false.

Lemma p_is_plain x : p x = a * x * x * x + b * x * x + c * x + d.
Proof. unfold p. destruct (tails_or_zeros no_tails) as (-> & -> & -> & ->). ring. Qed.

Lemma with_zeros low high :
  zero_once \/ a = 0 -> Solved zero_b zero_c zero_d low high ->
  lists_the_roots
    (sorted_slots (select zero_thrice 0 low) (select zero_twice 0 high)
      (select zero_once 0 absent)).
Proof.
  assert (nearest_f64 0 = 0) as zero by apply rnd_zero.
  assert (forall n, (forall x, p x = x ^ n * (zero_b * x * x + zero_c * x + zero_d)) ->
    Solved zero_b zero_c zero_d low high ->
    exists roots, all_roots (repeat 0 n ++ roots)
      /\ [low; high] = map nearest_f64 roots ++ repeat absent (2 - length roots)
      /\ (zero_b = 0 -> (length roots <= 1)%nat /\ (zero_c = 0 -> roots = []))) as factors.
  { assert (forall n x y, fold_right (fun r y => (x - r) * y) y (repeat 0 n) = x ^ n * y) as zeros
      by (induction n; simpl; intros; rewrite ?IHn; ring).
    intros n whole [none | r B C D | r s B C D];
      [exists [] | exists [r] | exists [r; s]]; (split; [|simpl; intuition]);
      [exists zero_b, zero_c, zero_d | exists 0, 0, zero_c | exists 0, 0, zero_b]; intros x;
      cbv zeta; rewrite fold_right_app, zeros, whole; simpl; (split; [apply none || lra|]).
    - ring.
    - rewrite B, D. ring.
    - rewrite C, D. ring. }
  intros lower solved. specialize (fun n whole => factors n whole solved). clear solved.
  revert factors lower. unfold zero_b, zero_c, zero_d, zero_thrice, zero_twice, zero_once.
  destruct (Req_dec d 0) as [D|];
    [destruct (Req_dec c 0) as [C|]; [destruct (Req_dec b 0) as [B|]|]|];
    settle; intros factors lower;
    [specialize (factors 3%nat) | specialize (factors 2%nat) | specialize (factors 1%nat)
    | specialize (factors 0%nat); destruct lower as [|A]; [easy|]];
    (destruct factors as (roots & all & slots & few);
      [intros; rewrite p_is_plain, ?D, ?C, ?B, ?A; ring|]);
    apply (sorted_lists _ _ _ _ all);
    destruct roots as [|r [|s [|]]]; inversion slots; simpl; rewrite ?zero; try shuffle;
    exfalso; destruct (few eq_refl) as [short none]; simpl in short; try lia;
      now specialize (none eq_refl).
Qed.

Theorem lower_is_right :
  (zero_b <> 0 -> quadratic_has_two zero_b zero_c zero_d ->
    is_tame (plain 0 zero_b zero_c zero_d) quadratic_x
    /\ is_tame (plain 0 zero_b zero_c zero_d) quadratic_y) ->
  lower_proved -> lists_the_roots lower_slots.
Proof.
  assert (is_f64 zero_b /\ is_f64 zero_c /\ is_f64 zero_d) as (F2 & F1 & F0).
  { destruct heads_are_floats as (? & ? & ? & ?). unfold zero_b, zero_c, zero_d, select.
    repeat destruct ClassicalDedekindReals.sig_not_dec; auto with floats. }
  unfold lower_proved, lower_slots. intros tame.
  lazymatch goal with |- context [any 0 ?mask] => by_cases (any 0 mask) end; [clear case | lra].
  lazymatch goal with |- context [any 1 ?mask] => by_cases (any 1 mask) end; unfold any in case;
    intros proved; (apply with_zeros; [tauto|]);
    assert (lower_range_holds zero_b zero_c zero_d) as range by tauto;
    revert F2 F1 F0 tame case proved range; generalize zero_b, zero_c, zero_d; clear;
    intros k2 k1 k0; intros;
    (destruct (Req_dec k2 0);
      [destruct (Req_dec k1 0); settle; auto using constant_is_solved, line_is_solved|]);
    (destruct (Classical_Prop.classic (quadratic_has_two k2 k1 k0));
      [try (exfalso; tauto); settle; apply two_are_solved; tauto|]);
    destruct (Classical_Prop.classic (quadratic_is_square k2 k1 k0)); settle;
    first [apply square_is_solved | apply none_is_solved]; tauto.
Qed.

End Lower.
