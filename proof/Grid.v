(** * Multiples of a power of two, and the operations that they make exact *)

From Flocq Require Import Mult_error Relative.
From Cubic Require Export ErrorFree.

Notation two_to := (bpow radix2).

Definition multiple e x := exists n, x = IZR n * two_to e.

(** Writes each closed [two_to e] of the goal as linear arithmetic likes it. *)
Ltac powers :=
  repeat match goal with |- context [two_to ?e] =>
    lazymatch eval vm_compute in e with Zneg ?size =>
      let n := eval vm_compute in (Pos.to_nat size) in
      rewrite (bpow_minus n : two_to e = / 2 ^ n)
    end
  end.

Lemma multiple_is_fixed e x : multiple e x <-> generic_format radix2 (FIX_exp e) x.
Proof.
  split.
  - intros [n ->]. apply generic_format_FIX. now exists (Float radix2 n e).
  - intros [[n f] -> <-]%FIX_format_generic. now exists n.
Qed.

Lemma multiple_finer e f x : multiple e x -> (f <= e)%Z -> multiple f x.
Proof.
  intros [n ->] ?. exists (n * radix2 ^ (e - f))%Z.
  rewrite mult_IZR, IZR_Zpower, Rmult_assoc, <- bpow_plus by lia. do 2 f_equal. lia.
Qed.

Lemma multiple_zero e : multiple e 0.
Proof. exists 0%Z. ring. Qed.

Lemma multiple_integer n : multiple 0 (IZR n).
Proof. exists n. simpl. ring. Qed.

Lemma multiple_power e : multiple e (two_to e).
Proof. exists 1%Z. ring. Qed.

Lemma multiple_opp e x : multiple e x -> multiple e (- x).
Proof. intros [n ->]. exists (- n)%Z. rewrite opp_IZR. ring. Qed.

Lemma multiple_plus e x y : multiple e x -> multiple e y -> multiple e (x + y).
Proof. intros [m ->] [n ->]. exists (m + n)%Z. rewrite plus_IZR. ring. Qed.

Lemma multiple_minus e x y : multiple e x -> multiple e y -> multiple e (x - y).
Proof. intros. now apply multiple_plus, multiple_opp. Qed.

Lemma multiple_times e f x y : multiple e x -> multiple f y -> multiple (e + f) (x * y).
Proof. intros [m ->] [n ->]. exists (m * n)%Z. rewrite mult_IZR, bpow_plus. ring. Qed.

Lemma multiple_is_large e x : multiple e x -> x = 0 \/ two_to e <= |x|.
Proof.
  intros [n ->]. destruct (Z.eq_dec n 0) as [->|]; [left; ring | right].
  pose proof (bpow_ge_0 radix2 e). rewrite Rabs_mult, <- abs_IZR, Rabs_pos_eq by easy.
  assert (1 <= IZR (Z.abs n)) by (apply IZR_le; lia). nra.
Qed.

Lemma float_is_multiple e x : is_f64 x -> two_to (e + 52) <= |x| -> multiple e x.
Proof.
  intros float large. apply multiple_is_fixed. revert large float. apply generic_inclusion_ge.
  unfold FIX_exp, FLT_exp. lia.
Qed.

Lemma last_place x : is_f64 x -> multiple (Z.max (mag radix2 x - 53) (-1074)) x.
Proof. intros float. eexists. exact float. Qed.

Lemma multiple_is_f64 e x : multiple e x -> (-1074 <= e)%Z -> |x| <= two_to (e + 53) -> is_f64 x.
Proof.
  intros fixed%multiple_is_fixed ? small. revert small fixed.
  apply generic_inclusion_le; try typeclasses eauto. unfold FIX_exp, FLT_exp. lia.
Qed.

Lemma multiple_rnd {F : Fusing} e x : multiple e x -> multiple e (rnd x).
Proof. rewrite !multiple_is_fixed. apply generic_round_generic; typeclasses eauto. Qed.

(** Shows a term to be a multiple, from its parts. It finds the power, if that is left open. *)
Ltac grid :=
  let finer known := eapply multiple_finer; [known | first [apply Z.le_refl | lia]] in
  lazymatch goal with
  | H : multiple _ ?x |- multiple _ ?x => finer ltac:(exact H)
  | |- multiple _ (rnd _) => apply multiple_rnd; grid
  | |- multiple _ (- _) => apply multiple_opp; grid
  | |- multiple _ (_ + _) => apply multiple_plus; grid
  | |- multiple _ (_ - _) => apply multiple_minus; grid
  | |- multiple _ (_ * _) => finer ltac:(apply multiple_times; grid)
  | |- multiple _ (IZR _) => finer ltac:(apply multiple_integer)
  | |- multiple _ (two_to _) => finer ltac:(apply multiple_power)
  end.

Lemma zero_is_f64 : is_f64 0.
Proof. apply generic_format_0. Qed.

Lemma abs_is_f64 x : is_f64 x -> is_f64 (|x|).
Proof. apply generic_format_abs. Qed.

#[global] Hint Resolve zero_is_f64 abs_is_f64 : floats.

Section Exact.
Context {F : Fusing}.
Notation η := least_f64.

Lemma rnd_zero : rnd 0 = 0.
Proof. apply rnd_exact, zero_is_f64. Qed.

Lemma float_le_rnd x y : is_f64 x -> x <= y -> x <= rnd y.
Proof. intros float ?%rnd_le. now rewrite <- (rnd_exact x). Qed.

Lemma rnd_le_float x y : is_f64 y -> x <= y -> rnd x <= y.
Proof. intros float ?%rnd_le. now rewrite <- (rnd_exact y). Qed.

Lemma twice_is_exact x : is_f64 x -> x ⊕ x = 2 * x.
Proof.
  intros ?%double_is_f64. replace (x + x) with (x * 2) by ring. rewrite rnd_exact; [ring | easy].
Qed.

Lemma in_range_is_multiple x : is_f64 x -> x = 0 \/ 1 / 2 ^ 128 < |x| -> multiple (-180) x.
Proof.
  intros ? [-> | ?]; [apply multiple_zero | apply float_is_multiple; [easy | powers; lra]].
Qed.

(** What two-product may lose is a multiple of more than that, and so is zero. *)
Lemma two_product_of_multiples e f x y :
  is_f64 x -> is_f64 y -> multiple e x -> multiple f y -> (-1020 <= e + f)%Z ->
  x ⊗ y + two_product_low x y = x * y.
Proof.
  intros. use (two_product_is_exact x y) as error. unfold two_product_high in error.
  assert (multiple (-1020) (x ⊗ y + two_product_low x y - x * y)) as [|large]%multiple_is_large.
  { unfold two_product_low, two_product_high, muladd. cbn [short f64]. destruct fused; grid. }
  - lra.
  - exfalso. revert error large. rewrite least_f64_value. powers. lra.
Qed.

Theorem two_product_exactly x y :
  is_f64 x -> is_f64 y -> x * y = 0 \/ two_to (-900) <= |x * y| ->
  x ⊗ y + two_product_low x y = x * y.
Proof.
  intros Fx Fy size. pose proof (last_place x Fx) as Mx. pose proof (last_place y Fy) as My.
  destruct size as [[-> | ->]%Rmult_integral | large].
  - apply (two_product_of_multiples _ _ _ _ Fx Fy (multiple_zero 100) My). lia.
  - apply (two_product_of_multiples _ _ _ _ Fx Fy Mx (multiple_zero 100)). lia.
  - apply (two_product_of_multiples _ _ _ _ Fx Fy Mx My).
    enough (-900 <= mag radix2 x + mag radix2 y)%Z by lia. apply (le_bpow radix2).
    rewrite bpow_plus. apply (Rle_trans _ _ _ large), abs_product; apply Rlt_le, bpow_mag_gt.
Qed.

(** Times a power of two, a float is exact unless it underflows. *)
Lemma scaled_exactly x k :
  is_f64 x -> x * two_to k = 0 \/ η <= |x * two_to k| -> x ⊗ two_to k = x * two_to k.
Proof.
  intros float [-> | large]; [apply rnd_zero|]. apply rnd_exact, mult_bpow_exact_FLT; [easy|].
  enough (-1022 < mag radix2 x + k)%Z by lia. apply (lt_bpow radix2), (Rle_lt_trans _ _ _ large).
  rewrite bpow_plus, Rabs_mult, (Rabs_pos_eq (two_to k)) by apply bpow_ge_0.
  apply Rmult_lt_compat_r; [apply bpow_gt_0 | apply bpow_mag_gt].
Qed.

Lemma scaled_error x k : is_f64 x -> |x ⊗ two_to k - x * two_to k| <= 2 * η.
Proof.
  intros. pose proof least_is_positive. destruct (Rle_or_lt η (|x * two_to k|)).
  - rewrite scaled_exactly by auto. linear.
  - pose proof (rnd_error (x * two_to k)). lra.
Qed.

Lemma sum_error_by_result x y : is_f64 x -> is_f64 y -> |x ⊕ y - (x + y)| <= u * |x ⊕ y|.
Proof.
  intros. destruct (Rle_or_lt η (|x + y|)) as [normal|].
  - replace u with (/ 2 * two_to (- (53) + 1)) by (powers; lra).
    now apply (relative_error_N_FLT_round radix2 (-1074) 53).
  - rewrite rnd_exact; [linear|]. apply small_sum_is_f64; premise.
Qed.

(** Dekker's two-sum, where the first term is a multiple of twice the last place of the second. *)
Lemma kept_of_multiple x y :
  is_f64 x -> is_f64 y -> multiple (-47) x -> |y| <= 1 -> is_f64 (x ⊕ y - x).
Proof.
  intros Fx Fy coarse small. destruct (Rle_or_lt (|y|) (|x|)); [now apply kept_is_f64|].
  assert (mag radix2 y <= 1)%Z.
  { apply mag_le_bpow; [intros ->; rewrite Rabs_R0 in *; pose proof (Rabs_pos x) | simpl]; lra. }
  pose proof (last_place y Fy). set (e := Z.max _ _) in *.
  assert (|y| <= two_to (e + 53)).
  { apply Rle_trans with (two_to (mag radix2 y)); [apply Rlt_le, bpow_mag_gt | apply bpow_le; lia].
    }
  assert (two_to (e + 1 + 53) = 2 * two_to (e + 53)) by (rewrite !bpow_plus; simpl; lra).
  assert (is_f64 (x - two_to (e + 53)) /\ is_f64 (x + two_to (e + 53))) as [below above]
    by (split; (apply (multiple_is_f64 (e + 1)); [grid | lia | linear])).
  use (float_le_rnd _ (x + y) below). use (rnd_le_float (x + y) _ above).
  apply (multiple_is_f64 e); [grid | lia | apply Rabs_le; lra].
Qed.

End Exact.
