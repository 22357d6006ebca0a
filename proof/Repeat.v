(** * Exact repeats: [careful::repeat::roots] *)

From Coq Require Import List Permutation.
From Cubic Require Export Lower TracedRepeat.
Import ListNotations.

Section Unrounded.
Context {F : Fusing}.

Lemma unrounded_sum x z : is_f64 x -> is_f64 z -> x ⊕ z ⊖ z = x -> x ⊕ z ⊖ x = z -> x ⊕ z = x + z.
Proof.
  intros ? ? less_z less_x. destruct (Rle_or_lt (|z|) (|x|)) as [|?%Rlt_le].
  - rewrite rnd_exact in less_x by now apply kept_is_f64. lra.
  - rewrite (Rplus_comm x z), rnd_exact in less_z by now apply kept_is_f64.
    rewrite (Rplus_comm x z). lra.
Qed.

Lemma unrounded_product x y :
  two_product_low x y = 0 -> is_f64 x -> is_f64 y -> x * y = 0 \/ two_to (-900) <= |x * y| ->
  x ⊗ y = x * y.
Proof. intros. rewrite <- (two_product_exactly x y) at 2 by easy. lra. Qed.

(** A term that is not tiny keeps the sum from being tiny, however small the other is. *)
Lemma sum_is_multiple e x z :
  multiple e x -> x <> 0 -> (-1000 <= e)%Z -> is_f64 z -> multiple (e - 53) (x ⊕ z).
Proof.
  intros coarse ? ? ?. destruct (multiple_is_large e x coarse) as [|large]; [easy|].
  assert (two_to e = 2 * two_to (e - 53 + 52))
    by (change 2 with (two_to 1); rewrite <- bpow_plus; f_equal; lia).
  destruct (Rle_or_lt (two_to (e - 53 + 52)) (|z|)).
  - assert (multiple (e - 53) z) by now apply float_is_multiple. grid.
  - apply float_is_multiple; [premise|]. apply abs_round_ge_generic; try typeclasses eauto.
    + apply generic_format_bpow. unfold FLT_exp. lia.
    + split_Rabs; lra.
Qed.

Lemma rnd_size y Y : |y| <= Y -> / 2 ^ 500 <= Y -> |rnd y| <= 2 * Y.
Proof. intros. pose proof (rnd_error y) as error. rewrite least_f64_value in error. linear. Qed.

Lemma three_is_f64 : is_f64 3.
Proof. apply (multiple_is_f64 0); [grid | lia | simpl; linear]. Qed.

End Unrounded.

#[local] Hint Resolve three_is_f64 : floats.

(** Turns each test of [Unrounded] into the equation that it proves. *)
Ltac unrounded :=
  repeat match goal with
  | Z : ?x ⊕ ?z ⊖ ?z = ?x, X : ?x ⊕ ?z ⊖ ?x = ?z |- _ =>
      pose proof (unrounded_sum x z ltac:(premise) ltac:(premise) Z X); clear Z X
  | H : two_product_low ?x ?y = 0 |- _ =>
      apply unrounded_product in H; [|premise | premise | apply multiple_is_large; grid]
  end.

Ltac conjuncts := repeat match goal with H : _ /\ _ |- _ => destruct H end.

Section Repeat.
Context {F : Fusing} {U : Unknowns} {P : Polynomial} {well_formed : WellFormed}.
Hypothesis no_tails : tailed = false.

Definition has_double r s := forall x, p x = a * (x - r) * (x - r) * (x - s).

Section InRange.
Hypothesis range : repeat_range_holds.

Lemma repeat_sizes :
  (1 / 2 ^ 128 < |a| /\ 1 / 2 ^ 128 < |d|)
  /\ |a| < 2 ^ 128 /\ |b| < 2 ^ 128 /\ |c| < 2 ^ 128 /\ |d| < 2 ^ 128.
Proof.
  revert range. cbv [repeat_range_holds long_range_holds double_range_holds short f64].
  rewrite !Rmax_Rlt. pose proof (Rmin_l (|a|) (|d|)). pose proof (Rmin_r (|a|) (|d|)). lra.
Qed.

Lemma is_cubic : a <> 0.
Proof.
  destruct repeat_sizes as [[large _] _]. intros zero. rewrite zero, Rabs_R0 in large. lra.
Qed.

Lemma double_is_listed r s :
  has_double r s -> lists_the_roots (Rmin (rnd r) (rnd s), rnd r, Rmax (rnd r) (rnd s)).
Proof.
  intros factors. split; [split; [apply Rmin_l | apply Rmax_l]|]. exists [r; r; s]. split.
  - exists 0, 0, a. intros x. pose proof is_cubic. rewrite factors. simpl. split; lra.
  - unfold Rmin, Rmax. destruct Rle_dec; shuffle.
Qed.

Lemma divisor_is_large r : (((a ⊗ r ⊕ b) ⊗ r) ⊕ c) ⊗ r = - d -> two_to (-313 + 52) <= |r|.
Proof.
  intros last. destruct repeat_sizes as ([_ large] & A%Rlt_le & ? & ? & _). powers.
  apply Rnot_lt_le. intros tiny%Rlt_le.
  assert (forall s, |s| <= 2 ^ 130 -> |s ⊗ r| <= 2 * (2 ^ 130 * / 2 ^ 261)) as product
    by (intros; apply rnd_size; [now apply abs_product | lra]).
  assert (forall s k, |s| <= 2 ^ 130 -> |k| < 2 ^ 128 -> |s ⊗ r ⊕ k| <= 2 ^ 130) as step.
  { intros s k ?%product ?. replace (2 ^ 130) with (2 * 2 ^ 129) by lra.
    apply rnd_size; [pose proof (Rabs_triang (s ⊗ r) k)|]; lra. }
  assert (|a| <= 2 ^ 130) as first by lra.
  apply (step _ b), (step _ c), product in first; try easy. rewrite last, Rabs_Ropp in first. lra.
Qed.

Lemma division_is_right r holds :
  is_f64 r -> division_proved r holds -> lists_the_roots (division_least r, r, division_greatest r).
Proof.
  unfold division_proved, division_least, division_greatest, two_product_high. intros float ?.
  destruct heads_are_floats as (? & ? & ? & ?), repeat_sizes as [[? large] _]. pose proof is_cubic.
  conjuncts. assert (two_to (-313 + 52) <= |r|) as far by now apply divisor_is_large.
  assert (multiple (-313) r) by now apply float_is_multiple.
  assert (multiple (-180) a) by auto using in_range_is_multiple.
  assert (r <> 0) by (intros ->; revert far; rewrite Rabs_R0; apply Rlt_not_le, bpow_gt_0).
  assert (a ⊗ r = a * r) as first
    by (apply unrounded_product; try easy; apply multiple_is_large; grid).
  assert (multiple (-493 - 53) (a ⊗ r ⊕ b)).
  { apply sum_is_multiple;
    [grid | rewrite first; now apply Rmult_integral_contrapositive | lia | easy]. }
  assert (multiple (-546) (a ⊗ r ⊕ (a ⊗ r ⊕ b))) by grid.
  set (s2 := (a ⊗ r ⊕ b) ⊗ r ⊕ c) in *. assert (s2 ⊗ r = s2 * r) as last.
  { apply unrounded_product; try easy; [apply rnd_is_f64 | right].
    pose proof (rnd_error (s2 * r)) as error. replace (s2 ⊗ r) with (- d) in error by easy.
    revert error large. rewrite least_f64_value. powers. clear. split_Rabs; lra. }
  assert (s2 = (a ⊗ r ⊕ b) ⊗ r + c) by (apply unrounded_sum; premise).
  clearbody s2. unrounded.
  rewrite <- (rnd_exact r float) at 1 4 5. apply double_is_listed. intros x.
  set (s1 := a ⊗ r ⊕ b) in *. set (t1 := a ⊗ r ⊕ s1) in *. clearbody t1 s1.
  assert (b = s1 - a * r /\ c = s2 - s1 * r /\ d = - s2 * r /\ s2 = - t1 * r /\ s1 = t1 - a * r)
    as (B & C & D & S2 & S1) by (clear large far; lra).
  rewrite (p_is_plain no_tails), B, C, D, S2, S1. now field.
Qed.

Notation h := (b * b - 3 * a * c). Notation m := (b * c - 9 * a * d).
Notation k := (c * c - 3 * b * d).

Lemma double_from_invariants : 4 * h * k = m * m -> h <> 0 ->
  exists s, has_double (- m / (2 * h)) s.
Proof.
  intros zero ?. pose proof is_cubic. set (r := - m / (2 * h)). exists (- b / a - 2 * r). intros x.
  assert (3 * a * r * r + 2 * b * r + c = 3 * a * (m * m - 4 * h * k) / (4 * h * h)) as flat
    by (unfold r; now field).
  rewrite zero in flat. assert (2 * h * r + m = 0) as linear by (unfold r; now field).
  assert (c = - 3 * a * r * r - 2 * b * r) as C by lra. clearbody r. rewrite C in linear.
  assert (d = r * r * (2 * a * r + b)) as D by (apply (Rmult_eq_reg_l a); lra).
  rewrite (p_is_plain no_tails), C, D. now field.
Qed.

Lemma triple_from_invariants :
  4 * h * k = m * m -> h = 0 -> has_double (- b / (a * 3)) (- b / (a * 3)).
Proof.
  intros zero flat x. pose proof is_cubic. rewrite flat in zero.
  assert (m = 0) by (apply Rsqr_0_uniq; unfold Rsqr; lra).
  assert (d = b * c / (9 * a)) as D by (replace (b * c) with (9 * a * d) by lra; now field).
  assert (c = b * b / (3 * a)) as C by (replace (b * b) with (3 * a * c) by lra; now field).
  rewrite (p_is_plain no_tails), D, C. now field.
Qed.

Lemma invariants_are_right holds :
  invariants_is_sure holds ->
  exists r s, invariants_root = rnd r /\ has_double r s /\ (~ invariants_is_double -> s = r).
Proof.
  unfold invariants_is_sure, invariants_root. cbn [short f64]. unfold two_product_high. intros.
  destruct heads_are_floats as (? & ? & ? & ?), repeat_sizes as [[] _]. conjuncts.
  assert (multiple (-180) a /\ multiple (-180) b /\ multiple (-180) c /\ multiple (-180) d)
    as (? & ? & ? & ?) by (repeat split; apply in_range_is_multiple; tauto).
  unrounded.
  assert (invariants_is_double -> 0 < b ⊗ b ⊕ - (a ⊗ 3 ⊗ c)) as positive.
  { apply Rle_lt_trans, rnd_nonnegative, Rmult_le_pos; [apply rnd_nonnegative, Rle_0_sqr | lra]. }
  pose (h' := b ⊗ b ⊕ - (a ⊗ 3 ⊗ c)). pose (m' := b ⊗ c ⊕ - (a ⊗ 3 ⊗ (d ⊗ 3))).
  pose (k' := c ⊗ c ⊕ - (d ⊗ 3 ⊗ b)).
  assert (h' * 4 * k' = m' * m') as zero.
  { rewrite <- (times_4_is_exact h') by apply rnd_is_f64. unfold h', m', k'.
    rewrite <- two_product_exactly, <- (two_product_exactly _ (b ⊗ c ⊕ _));
      try apply rnd_is_f64; try (apply multiple_is_large; grid). congruence. }
  assert (h' = h /\ m' = m /\ k' = k) as (Eh & Em & Ek).
  { unfold h', m', k'. repeat split;
      repeat match goal with E : ?x = _ |- context [?x] =>
        lazymatch x with rnd (_ - _) => fail | rnd _ => rewrite E end end; ring. }
  fold h' m' in positive |- *. rewrite (twice_is_exact h') by apply rnd_is_f64.
  rewrite Eh, Em, Ek in *. assert (4 * h * k = m * m) as repeated by (rewrite <- zero; ring).
  destruct (Classical_Prop.classic invariants_is_double) as [double | triple].
  - rewrite !select_yes by easy.
    destruct double_from_invariants as [s ?]; [easy | |now eexists _, s].
    now apply Rgt_not_eq, positive.
  - rewrite !select_no by easy. replace (a ⊗ 3) with (a * 3) by easy.
    eexists _, _. split; [reflexivity|]. split; [|reflexivity].
    apply triple_from_invariants; [easy|]. rewrite <- Eh. unfold h'. tauto.
Qed.

Lemma simple_is_right r s :
  has_double r s -> is_tame (plain a b c d) simple_x -> certified_accepts a b c d simple_x ->
  certified_root a b c d simple_x = rnd s.
Proof.
  intros factors tame accepted. destruct heads_are_floats as (? & ? & ? & ?).
  destruct (certified_is_right a b c d simple_x) as (low & high & ? & signs & rounds);
    try assumption.
  { pose proof repeat_sizes. unfold in_range. cbn [plain Model.a Model.b Model.c Model.d]. lra. }
  assert (forall x, @p (plain a b c d) x = a * (x - r) * (x - r) * (x - s)) as same
    by (intros; rewrite <- factors, (p_is_plain no_tails); unfold p; simpl; ring).
  rewrite !same in signs. symmetry. apply rounds.
  assert ((low - s) * (high - s) < 0); [|split; nra]. apply Rnot_le_lt. intros outside.
  pose proof (Rmult_le_pos _ _ (Rle_0_sqr (a * (low - r) * (high - r))) outside).
  unfold Rsqr in *. lra.
Qed.

End InRange.

Theorem repeat_is_right :
  (invariants_is_sure repeat_range_holds -> invariants_is_double ->
    is_tame (plain a b c d) simple_x) ->
  repeat_proved -> lists_the_roots repeat_slots.
Proof.
  assert (is_f64 (round24 invariants_root)) as float.
  { apply generic_round_generic; try typeclasses eauto;
    [now apply FLX_exp_valid | apply rnd_is_f64]. }
  assert (forall r holds, division_proved r holds -> holds) as if_divided
    by (unfold division_proved; intros; now conjuncts).
  assert (forall holds, invariants_is_sure holds -> holds) as if_sure
    by (unfold invariants_is_sure; cbn [short f64]; intros; now conjuncts).
  unfold repeat_proved, repeat_slots. intros tame.
  set (divides := division_proved _ _). set (sure := invariants_is_sure _) in *.
  assert (divides -> lists_the_roots (division_least (round24 invariants_root),
    round24 invariants_root, division_greatest (round24 invariants_root))) as by_division
    by (intros proved; exact (division_is_right (if_divided _ _ proved) _ _ float proved)).
  assert (sure -> _) as by_invariants
    by (intros proved; exact
      (conj (if_sure _ proved) (invariants_are_right (if_sure _ proved) _ proved))).
  clear if_divided if_sure float. clearbody divides sure.
  by_cases (any 0 (~ divides)); [clear case | easy].
  by_cases (any 1 (sure /\ ~ divides)); [clear case | easy].
  by_cases (any 2 ((sure /\ ~ divides) /\ invariants_is_double)); unfold any in case; intros proved;
    (destruct (Classical_Prop.classic divides); [settle; auto|]);
    assert sure as is_sure by tauto; destruct (by_invariants is_sure)
      as (range & r & s & root & factors & triple);
    clear by_division by_invariants;
      (destruct (Classical_Prop.classic invariants_is_double) as [|single];
      [try (exfalso; tauto); settle; rewrite (simple_is_right range r s) by tauto
      | settle; rewrite (triple single) in factors]);
    rewrite root; now apply double_is_listed.
Qed.

End Repeat.
