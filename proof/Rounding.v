(** * One rounding, and one multiply-add *)

From Flocq Require Import Relative.
From Cubic Require Export Linear.

(** Lanes with the unit roundoff [ε] and the least normal number [η].

    An underflow is charged all of [η]. So what follows from these laws alone is also true of lanes
    that flush subnormal results to zero. *)
Class Rounds (L : Lanes) (ε η : R) : Prop := {
  roundoff_is_small : 0 < ε <= v;
  least_is_positive : 0 < η;
  rnd_nonnegative y : 0 <= y -> 0 <= rnd y;
  rnd_error y : |rnd y - y| <= ε * |y| + η;
  rnd_error_if_normal y : η <= |y| -> |rnd y - y| <= ε * |y|
}.

Definition least_f64 := bpow radix2 (-1022).
Definition least_f32 := bpow radix2 (-126).

Lemma bpow_minus n : bpow radix2 (- Z.of_nat n) = / 2 ^ n.
Proof. now rewrite bpow_opp, bpow_powerRZ, <- pow_powerRZ. Qed.

Lemma least_f64_value : least_f64 = / 2 ^ 1022. Proof. exact (bpow_minus 1022). Qed.
Lemma least_f32_value : least_f32 = / 2 ^ 126. Proof. exact (bpow_minus 126). Qed.

Lemma ieee_rounds emin (n : nat) fused short :
  (24 <= n)%nat ->
  let nearest := round radix2 (FLT_exp emin (Z.of_nat n)) ZnearestE in
  Rounds (Build_Lanes nearest fused short) (/ 2 ^ n) (bpow radix2 (emin + Z.of_nat n - 1)).
Proof.
  intros Hn. assert (Prec_gt_0 (Z.of_nat n)) as Hp by (red; lia).
  assert (/ 2 ^ n = / 2 * bpow radix2 (- Z.of_nat n + 1)) as Hε
    by (rewrite bpow_plus, bpow_minus; simpl; lra).
  split; cbn [rnd].
  - rewrite <- !bpow_minus. split; [apply bpow_gt_0 | apply bpow_le; lia].
  - apply bpow_gt_0.
  - intros. apply round_ge_generic; auto using generic_format_0 with typeclass_instances.
  - intros y.
    destruct (error_N_FLT radix2 emin _ Hp (fun x => negb (Z.even x)) y)
      as (e & f & He & Hf & _ & ->).
    rewrite <- Hε in He. use (abs_product e y (/ 2 ^ n) (|y|)).
    assert (bpow radix2 emin <= bpow radix2 (emin + Z.of_nat n - 1)) by (apply bpow_le; lia).
    linear.
  - intros. rewrite Hε. now apply relative_error_N_FLT.
Qed.

#[global] Instance f64_rounds {F : Fusing} : Rounds f64 u least_f64.
Proof. apply (ieee_rounds (-1074) 53). lia. Qed.

Lemma f32_rounds {F : Fusing} : Rounds f32 v least_f32.
Proof. apply (ieee_rounds (-149) 24). lia. Qed.

Section Errors.
Context {L : Lanes} {ε η : R} {laws : Rounds L ε η}.

(** What [Real::mul_add] promises: [ε] of the product, and [ε] of the result. *)
Lemma muladd_error x y z :
  |muladd x y z - (x * y + z)| <= 1.001 * ε * |x * y| + ε * |x * y + z| + 3 * η.
Proof.
  destruct roundoff_is_small as [positive small]. pose proof least_is_positive.
  use (Rmult_le_pos ε (|x * y|)). unfold muladd. destruct fused.
  - use (rnd_error (x * y + z)). linear.
  - use (rnd_error (x * y)). use (rnd_error (x ⊗ y + z)).
    assert (|x ⊗ y + z| <= |x * y + z| + ε * |x * y| + η) as sum by linear.
    scale sum by ε. scale small by (ε * |x * y|). scale small by η. linear.
Qed.

Lemma muladd_nonnegative x y z : 0 <= x -> 0 <= y -> 0 <= z -> 0 <= muladd x y z.
Proof.
  intros. unfold muladd. use (Rmult_le_pos x y). use (rnd_nonnegative (x * y)).
  destruct fused; apply rnd_nonnegative; lra.
Qed.

(** The same two with a weight [w], given bounds on the weighted values. *)
Lemma rounding y w Y : |y * w| <= Y -> |(rnd y - y) * w| <= ε * Y + η * |w|.
Proof.
  intros. destruct roundoff_is_small. use (rnd_error y).
  use (weigh (rnd y - y) y y ε 0 η w Y Y). lra.
Qed.

Lemma muladding x y z w Product Result :
  |x * y * w| <= Product -> |(x * y + z) * w| <= Result ->
  |(muladd x y z - (x * y + z)) * w| <= 1.001 * ε * Product + ε * Result + 3 * η * |w|.
Proof. destruct roundoff_is_small. apply weigh; [apply muladd_error | lra..]. Qed.

(** Where nothing cancels, coarse bounds will do. *)
Lemma rnd_roughly y : 0 <= y -> 0.9999 * y - η <= rnd y <= 1.0001 * y + η.
Proof.
  intros. destruct roundoff_is_small as [_ small]. scale small by y.
  use (rnd_error y) as error. rewrite (Rabs_pos_eq y) in error by easy. linear.
Qed.

Lemma normal_roughly y : η <= y -> 0.9999 * y <= rnd y <= 1.0001 * y.
Proof.
  intros. destruct roundoff_is_small as [_ small]. pose proof least_is_positive. scale small by y.
  use (rnd_error_if_normal y) as error. rewrite (Rabs_pos_eq y) in error by lra. linear.
Qed.

Lemma muladd_roughly x y z :
  0 <= x * y -> 0 <= z ->
  0.9999 * (x * y + z) - 3 * η <= muladd x y z <= 1.0001 * (x * y + z) + 3 * η.
Proof.
  intros. destruct roundoff_is_small as [_ small]. scale small by (x * y). scale small by z.
  use (muladd_error x y z) as error.
  rewrite (Rabs_pos_eq (x * y)), (Rabs_pos_eq (x * y + z)) in error by lra. linear.
Qed.

(** Newton's step is a product with a rounded reciprocal. *)
Lemma reciprocal_error y : y <> 0 -> η * |y| <= 1 -> |1 ⊘ y * y - 1| <= ε.
Proof.
  intros nonzero normal. pose proof (Rabs_pos_lt y nonzero).
  assert (|1 / y| * |y| = 1) as inverse
    by (rewrite <- Rabs_mult; replace (1 / y * y) with 1 by (now field); apply Rabs_R1).
  assert (η <= |1 / y|) by nra. use (rnd_error_if_normal (1 / y)) as error.
  replace (1 ⊘ y * y - 1) with ((1 ⊘ y - 1 / y) * y) by now field.
  rewrite Rabs_mult. scale error by (|y|). apply (f_equal (Rmult ε)) in inverse. lra.
Qed.

Lemma quotient_error x y :
  y <> 0 -> η * |y| <= 1 ->
  |y * (x ⊗ (1 ⊘ y)) - x| <= 2.001 * ε * |x| + η * |y| /\ |x| <= 1.001 * |y| * (|x ⊗ (1 ⊘ y)| + η).
Proof.
  intros nonzero normal. destruct roundoff_is_small as [_ small]. pose proof least_is_positive.
  pose proof (abs_product x _ _ _ (Rle_refl _) (reciprocal_error y nonzero normal)).
  set (r := 1 ⊘ y) in *. scale small by (|x|). use (rounding (x * r) y (1.001 * |x|)).
  so (|y * (x ⊗ r) - x| <= 2.001 * ε * |x| + η * |y|). split; [easy|].
  use (abs_product y (x ⊗ r) (|y|) (|x ⊗ r|)). so (|x| <= |y| * |x ⊗ r| + |y * (x ⊗ r) - x|).
  use (Rmult_le_pos η (|y|)). use (Rmult_le_pos (|y|) (|x ⊗ r|)). lra.
Qed.

End Errors.
