(** * The error-free steps of [arith/double.rs]

    Nothing is assumed of them. Dekker's product rests on Flocq's theorem, and the sums on
    Sterbenz's lemma. *)

From Flocq Require Import Mult_error Plus_error Relative Sterbenz Pff2Flocq.
From Cubic Require Export Rounding TracedWords.

#[global] Instance precision_53 : Prec_gt_0 53 := eq_refl.

Section ErrorFree.
Context {F : Fusing}.
Notation η := least_f64.

Lemma rnd_is_f64 y : is_f64 (rnd y).
Proof. apply generic_format_round; typeclasses eauto. Qed.

Lemma opp_is_f64 y : is_f64 y -> is_f64 (- y).
Proof. apply generic_format_opp. Qed.

Lemma muladd_is_f64 x y z : is_f64 (muladd x y z).
Proof. unfold muladd. destruct fused; apply rnd_is_f64. Qed.

Lemma double_is_f64 y : is_f64 y -> is_f64 (y * 2).
Proof. intros. now apply (mult_bpow_pos_exact_FLT radix2 _ _ y 1). Qed.

Hint Resolve rnd_is_f64 opp_is_f64 double_is_f64 : floats.

Lemma rnd_exact y : is_f64 y -> rnd y = y.
Proof. apply round_generic. typeclasses eauto. Qed.

Lemma rnd_opp y : rnd (- y) = - rnd y.
Proof. apply round_NE_opp. Qed.

Lemma rnd_le x y : x <= y -> rnd x <= rnd y.
Proof. apply round_le; typeclasses eauto. Qed.

Lemma same_is_f64 x y : is_f64 x -> x = y -> is_f64 y.
Proof. congruence. Qed.

Lemma times_4_is_exact y : is_f64 y -> y ⊗ 4 = y * 4.
Proof. intros. apply rnd_exact, (same_is_f64 (y * 2 * 2)); [premise | ring]. Qed.

(** ** Sums *)

Lemma sum_error_is_f64 x y : is_f64 x -> is_f64 y -> is_f64 (x ⊕ y - (x + y)).
Proof. apply plus_error; typeclasses eauto. Qed.

Lemma small_sum_is_f64 x y : is_f64 x -> is_f64 y -> |x + y| <= 2 * η -> is_f64 (x + y).
Proof.
  change (2 * η) with (bpow radix2 1 * bpow radix2 (-1022)). rewrite <- bpow_plus.
  exact (FLT_format_plus_small radix2 (-1074) 53 x y).
Qed.

(** A sum of floats loses nothing to underflow. *)
Lemma sum_error x y : is_f64 x -> is_f64 y -> |x ⊕ y - (x + y)| <= u * |x + y|.
Proof.
  intros. destruct (Rle_or_lt η (|x + y|)); [now apply rnd_error_if_normal|].
  rewrite rnd_exact; [linear|]. apply small_sum_is_f64; premise.
Qed.

Lemma sterbenz_f64 x y : is_f64 x -> is_f64 y -> y / 2 <= x <= 2 * y -> is_f64 (x - y).
Proof. apply sterbenz; typeclasses eauto. Qed.

Lemma close_is_f64 x y : is_f64 x -> is_f64 y -> |x - y| <= |y| / 2 -> is_f64 (x - y).
Proof.
  intros ? ?. unfold Rabs at 2. destruct Rcase_abs; intros.
  - use (sterbenz_f64 (- x) (- y)). apply (same_is_f64 (- (- x - - y))); [premise | ring].
  - apply sterbenz_f64; premise.
Qed.

(** The heart of Dekker's two-sum: what a sum kept of its lesser term is a float. *)
Lemma kept_is_f64 x y : is_f64 x -> is_f64 y -> |y| <= |x| -> is_f64 (x ⊕ y - x).
Proof.
  assert (forall x y, is_f64 x -> is_f64 y -> |y| <= x -> is_f64 (x ⊕ y - x)) as positive.
  { clear x y. intros x y ? ? ?.
    assert (is_f64 (x + y) -> is_f64 (x ⊕ y - x)) as if_exact.
    { intros. rewrite rnd_exact by easy. apply (same_is_f64 y); [easy | ring]. }
    destruct (Rle_or_lt y (- x / 2)).
    { use (sterbenz_f64 x (- y)). apply if_exact, (same_is_f64 (x - - y)); [easy | ring]. }
    destruct (Rle_or_lt (x + y) (2 * η)); [apply if_exact, small_sum_is_f64; premise|].
    apply sterbenz_f64; try premise. split.
    - destruct (Rle_or_lt 0 y).
      + use (rnd_le x (x + y)) as above. rewrite (rnd_exact x) in above by easy. linear.
      + rewrite <- (rnd_exact (x / 2)); [apply rnd_le; lra|].
        apply (mult_bpow_exact_FLT radix2 _ _ x (-1)); [easy|].
        enough (-1020 <= mag radix2 x)%Z by lia. apply mag_ge_bpow.
        change (-1020 - 1)%Z with (1 + -1022)%Z. rewrite bpow_plus.
        change (2 * η <= |x|). linear.
    - rewrite Rmult_comm, <- (rnd_exact (x * 2)) by premise. apply rnd_le. linear. }
  intros ? ?. unfold Rabs at 2. destruct Rcase_abs; intros; [|now apply positive].
  use (positive (- x) (- y)) as mirrored. rewrite <- Ropp_plus_distr, rnd_opp in mirrored.
  apply (same_is_f64 _ _ (opp_is_f64 _ mirrored)). ring.
Qed.

(** Knuth's two-sum: whichever term is greater, the three steps after [y_kept] are exact. *)
Lemma knuth x y :
  is_f64 x -> is_f64 y ->
  let y_kept := x ⊕ y ⊖ x in
  is_f64 (x ⊕ y - y_kept) /\ is_f64 (y - y_kept) /\ is_f64 (x - (x ⊕ y - y_kept)).
Proof.
  intros ? ?. cbv zeta. rewrite <- and_assoc. split.
  2: { use (sum_error_is_f64 (x ⊕ y) (- x)) as error.
       apply (same_is_f64 _ _ error). unfold Rminus. ring. }
  destruct (Rle_or_lt (|y|) (|x|)).
  { rewrite (rnd_exact (x ⊕ y - x)) by now apply kept_is_f64. split.
    - apply (same_is_f64 x); [easy | ring].
    - use (sum_error_is_f64 x y) as error. apply (same_is_f64 _ _ (opp_is_f64 _ error)). ring. }
  split.
  - destruct (Rle_or_lt (|x|) (|x ⊕ y|)) as [|cancelled].
    + use (kept_is_f64 (x ⊕ y) (- x)) as kept.
      apply (same_is_f64 _ _ (opp_is_f64 _ kept)). unfold Rminus. ring.
    + assert (is_f64 (x + y)).
      { assert (|x + y| <= |x|).
        { apply Rnot_lt_le. intros ?%Rlt_le. revert cancelled. apply Rle_not_lt.
          apply abs_round_ge_generic; try typeclasses eauto; auto. now apply generic_format_abs. }
        apply generic_format_plus_weak; try typeclasses eauto; auto. apply Rmin_glb; lra. }
      rewrite (rnd_exact (x + y)) by easy. replace (x + y - x) with y by ring.
      rewrite rnd_exact by easy. apply (same_is_f64 x); [easy | ring].
  - use (sum_error x y). use (sum_error (x ⊕ y) (- x)). fold (x ⊕ y - x) in *.
    so (|x + y| <= 2 * |y|). so (|x ⊕ y - x| <= 2 * |y|).
    use (close_is_f64 (x ⊕ y ⊖ x) y) as close. apply (same_is_f64 _ _ (opp_is_f64 _ close)). ring.
Qed.

Theorem two_sum_is_exact x y :
  is_f64 x -> is_f64 y -> two_sum_high x y + two_sum_low x y = x + y.
Proof.
  intros. destruct (knuth x y) as (x_kept & y_lost & x_lost); try easy.
  unfold two_sum_low, two_sum_high.
  rewrite (rnd_exact _ x_kept), (rnd_exact _ y_lost), (rnd_exact _ x_lost).
  rewrite (rnd_exact (_ + (y - _))); [ring|].
  use (sum_error_is_f64 x y) as error. apply (same_is_f64 _ _ (opp_is_f64 _ error)). ring.
Qed.

(** ** Products *)

(** Exact but for underflow, fused or not. *)
Theorem two_product_is_exact x y :
  is_f64 x -> is_f64 y -> |two_product_high x y + two_product_low x y - x * y| <= 2 * η.
Proof.
  intros Hx Hy. pose proof least_is_positive.
  unfold two_product_low, two_product_high, muladd. cbn [short f64]. destruct fused.
  - destruct (Rle_or_lt (bpow radix2 (53 + -1022)) (|x * y|)) as [|tiny].
    + rewrite (rnd_exact (_ + _)); [linear|]. apply (same_is_f64 (- (x ⊗ y - x * y))); [|ring].
      apply opp_is_f64, mult_error_FLT; try typeclasses eauto; auto.
    + rewrite bpow_plus in tiny. change (|x * y| < 9007199254740992 * η) in tiny.
      use (rnd_error (x * y)).
      use (rnd_error (x * y + - (x ⊗ y))). so (|x * y + - (x ⊗ y)| <= 2 * η). linear.
  - assert (forall s z, s ⊖ (s ⊖ z) = z ⊖ s ⊕ s) as mirror.
    { intros. rewrite <- (Ropp_minus_distr s z), rnd_opp. f_equal. ring. }
    rewrite !mirror. replace (_ - x ⊗ y) with
      (- (x ⊗ y) + (x ⊖ x ⊗ 134217729 ⊕ x ⊗ 134217729) ⊗ (y ⊖ y ⊗ 134217729 ⊕ y ⊗ 134217729))
      by ring.
    destruct (Dekker radix2 (-1074) 53 (fun x => negb (Z.even x)) ltac:(lia) eq_refl x y Hx Hy)
      as [_ dekker]; [now left|].
    replace (bpow radix2 (53 - Z.div2 53) + 1) with 134217729 in dekker by (simpl; lra).
    rewrite Rabs_minus_sym. apply (Rle_trans _ _ _ dekker).
    change (-1074)%Z with (-52 + -1022)%Z. rewrite bpow_plus. fold η. simpl. lra.
Qed.

Lemma cancelling_is_f64 x y z : is_f64 (cancelling_mul_add x y z).
Proof. unfold cancelling_mul_add, muladd. destruct fused; apply rnd_is_f64. Qed.

(** [x·y + z], as its comment bounds it. *)
Theorem cancelling_error x y z :
  is_f64 x -> is_f64 y -> is_f64 z ->
  |cancelling_mul_add x y z - (x * y + z)|
    <= 2.001 * u * |x * y + z| + 1.001 * u * u * |x * y| + 4 * η.
Proof.
  intros. pose proof least_is_positive. use (two_product_is_exact x y).
  unfold cancelling_mul_add, muladd. destruct fused.
  - use (rnd_error (x * y + z)). linear.
  - unfold two_product_high in *. set (low := two_product_low x y) in *.
    use (rnd_error (x * y)). use (sum_error (x ⊗ y) z). use (rnd_error (x ⊗ y ⊕ z + low)).
    so (|x ⊗ y + z| <= |x * y + z| + u * |x * y| + η).
    so (|x ⊗ y ⊕ z + low| <= |x * y + z| + u * |x ⊗ y + z| + 2 * η). linear.
Qed.

Theorem cancelling_error_if_sum_is_exact x y z :
  is_f64 x -> is_f64 y -> is_f64 (x ⊗ y + z) ->
  |cancelling_mul_add x y z - (x * y + z)| <= u * |x * y + z| + 4 * η.
Proof.
  intros ? ? exact. pose proof least_is_positive. use (two_product_is_exact x y).
  unfold cancelling_mul_add, muladd. destruct fused.
  - use (rnd_error (x * y + z)). linear.
  - unfold two_product_high in *. set (low := two_product_low x y) in *.
    rewrite (rnd_exact _ exact). use (rnd_error (x ⊗ y + z + low)).
    so (|x ⊗ y + z + low| <= |x * y + z| + 2 * η). linear.
Qed.

End ErrorFree.

#[global] Hint Resolve rnd_is_f64 opp_is_f64 muladd_is_f64 : floats.
