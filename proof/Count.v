(** * The sign of the discriminant, in plain arithmetic: [invariants::quick] *)

From Cubic Require Export ErrorFree TracedCount.

(** ** Algebra *)

Lemma sum_of_sizes x y s t : x * y = s * t -> |x| + |y| <= |x + y| + |s| + |t|.
Proof.
  intros products. assert (|x| * |y| = |s| * |t|) by now rewrite <- !Rabs_mult, products.
  pose proof (Rabs_pos s). pose proof (Rabs_pos t).
  assert (2 * Rmin (|x|) (|y|) <= |s| + |t|) as least.
  { pose proof (Rle_0_sqr (|s| - |t|)). pose proof (Rabs_pos x). pose proof (Rabs_pos y).
    apply Rsqr_incr_0_var; [|lra]. unfold Rsqr, Rmin in *. destruct Rle_dec; nra. }
  so (|x| <= |x + y| + |y|). so (|y| <= |x + y| + |x|).
  revert least. clear -x. unfold Rmin. destruct Rle_dec; split_Rabs; lra.
Qed.

(** The cross terms of the error are bounded by what the test looks at. *)
Lemma cross_terms h k m P Q R :
  h * Q + k * P = (m + R) * m - h * k -> P * Q = (m + R) * R ->
  |h| * |Q| + |k| * |P| <= 2 * (m * m + R * R) + 2 * (|h| * |k|)
  /\ |P| * |Q| <= 2 * (m * m + R * R).
Proof.
  intros sum product. rewrite <- !Rabs_mult.
  pose proof (Rle_0_sqr (m + R)). pose proof (Rle_0_sqr (m - R)).
  pose proof (Rle_0_sqr m). pose proof (Rle_0_sqr R). unfold Rsqr in *.
  assert (h * Q * (k * P) = h * k * ((m + R) * R)) by (rewrite <- product; ring).
  use (sum_of_sizes (h * Q) (k * P) (h * k) ((m + R) * R)).
  so (|h * Q + k * P| <= 1.5 * m * m + 0.5 * R * R + |h * k|).
  so (|(m + R) * R| <= 0.5 * m * m + 1.5 * R * R). linear.
Qed.

Lemma product_near x y X Y e f :
  |x - X| <= e * |X| -> |y - Y| <= f * |Y| -> |x * y - X * Y| <= (e + f + e * f) * |X * Y|.
Proof. intros Hx Hy. pose proof (product_error _ _ _ _ _ _ Hx Hy). rewrite Rabs_mult. lra. Qed.

Lemma head_near x t : |t| <= u * |x| -> |x - (x + t)| <= 1.001 * u * |x + t|.
Proof. intros. so (|x| <= |x + t| + |t|). linear. Qed.

Section Invariants.
Context {P : Polynomial}.

Definition h := (b + tb) * (b + tb) - 3 * (a + ta) * (c + tc).
Definition m := (b + tb) * (c + tc) - 3 * (a + ta) * (3 * (d + td)).
Definition k := (c + tc) * (c + tc) - 3 * (d + td) * (b + tb).
Definition D := 4 * h * k - m * m.

Lemma D_is_thrice_the_discriminant : D = 3 * discriminant.
Proof. unfold D, h, m, k, discriminant. ring. Qed.

End Invariants.

(** ** Rounding *)

Section Count.
Context {F : Fusing} {P : Polynomial} {well_formed : WellFormed}.
Hypothesis range : cubic_in_range (/ 2 ^ 128) (2 ^ 128).

Notation η := least_f64.
Notation A := (a + ta). Notation B := (b + tb). Notation C := (c + tc).
Notation ac3 := (3 * A * C). Notation bd3 := (3 * (d + td) * B).
Notation ad9 := (3 * A * (3 * (d + td))).

Lemma tripled_near x t :
  is_f64 x -> |t| <= u * |x| -> |x ⊗ 3 - 3 * (x + t)| <= 2.002 * u * |3 * (x + t)|.
Proof.
  intros. use (head_near x t). use (sum_error (x * 2) x ltac:(now apply double_is_f64)) as error.
  replace (x * 2 + x) with (x * 3) in error by ring.
  so (|x + t| <= |3 * (x + t)| / 3). so (|x * 3| <= 1.0001 * |3 * (x + t)|). linear.
Qed.

(** [xy − zw], where [x] and [y] are heads and [zw] errs by [n] roundings. *)
Lemma difference_near x y z w W Z n :
  0 <= n <= 5 -> |x * y - W| <= 2.003 * u * |W| -> |z * w - Z| <= n * u * |Z| ->
  |muladd x y (- (z ⊗ w)) - (W - Z)| <= 4.01 * u * |W - Z| + (n + 4.01) * u * |Z| + 5 * η.
Proof.
  intros [_ few] ? ?. pose proof least_is_positive. scale few by (|Z|).
  use (rnd_error (z * w)). use (muladd_error x y (- (z ⊗ w))).
  so (|W| <= |W - Z| + |Z|). so (|x * y| <= 1.0001 * |W|). so (|z * w| <= 1.0001 * |Z|).
  so (|x * y + - (z ⊗ w)| <= 1.0001 * |W - Z| + 0.0001 * |Z| + η). linear.
Qed.

Notation r' := (a ⊗ 3 ⊗ (d ⊗ 3)).
Notation h' := (muladd b b (- (a ⊗ 3 ⊗ c))).
Notation m' := (muladd b c (- r')).
Notation k' := (muladd c c (- (d ⊗ 3 ⊗ b))).
Notation δh := (4.01 * u * |h| + 7.02 * u * |ac3| + 5 * η).
Notation δm := (4.01 * u * |m| + 8.02 * u * |ad9| + 5 * η).
Notation δk := (4.01 * u * |k| + 7.02 * u * |bd3| + 5 * η).

Lemma invariants_near :
  |h' - h| <= δh /\ |m' - m| <= δm /\ |k' - k| <= δk /\ |r' - ad9| <= 6 * u * |ad9| + η.
Proof.
  destruct heads_are_floats as (Fa & _ & _ & Fd), tails_are_small as (Ta & Tb & Tc & Td).
  pose proof (tripled_near _ _ Fa Ta) as a3. pose proof (tripled_near _ _ Fd Td) as d3.
  apply head_near in Tb, Tc. clear Ta Td.
  assert (forall x y X Y e f g, |x - X| <= e * |X| -> |y - Y| <= f * |Y| -> e + f + e * f <= g ->
    |x * y - X * Y| <= g * |X * Y|) as product.
  { intros * Hx Hy Hg. pose proof (product_near _ _ _ _ _ _ Hx Hy). scale Hg by (|X * Y|). lra. }
  replace 7.02 with (3.01 + 4.01) by lra. replace 8.02 with (4.01 + 4.01) by lra.
  repeat split; [apply difference_near; [lra | eapply product; eauto; lra..] ..|].
  assert (|a ⊗ 3 * (d ⊗ 3) - ad9| <= 4.01 * u * |ad9|) by (eapply product; eauto; lra).
  use (rnd_error (a ⊗ 3 * (d ⊗ 3))). so (|a ⊗ 3 * (d ⊗ 3)| <= 1.1 * |ad9|). linear.
Qed.

(** In range, nothing that multiplies an underflow is above 2²⁶⁰, and [9ad] is above 2⁻²⁵³. *)
Lemma invariants_are_bounded : exists M, M <= 2 ^ 260 /\
  (|ac3| <= M /\ |bd3| <= M /\ |ad9| <= M) /\ (|h| <= M /\ |m| <= M /\ |k| <= M) /\ 1 <= M.
Proof.
  destruct range as (_ & _ & _ & small). exists (11 * (2 ^ 128 * 2 ^ 128)). split; [lra|].
  assert (1 <= 2 ^ 128 * 2 ^ 128) by lra. revert small H. generalize (2 ^ 128). clear range.
  intros M (? & ? & ? & ?) ?. destruct tails_are_small as (? & ? & ? & ?).
  assert (|A| <= 1.01 * M /\ |B| <= 1.01 * M /\ |C| <= 1.01 * M /\ |d + td| <= 1.01 * M)
    as (HA & HB & HC & HD) by linear.
  pose proof (abs_product _ _ _ _ HA HC). pose proof (abs_product _ _ _ _ HA HD).
  pose proof (abs_product _ _ _ _ HB HB). pose proof (abs_product _ _ _ _ HB HC).
  pose proof (abs_product _ _ _ _ HC HC). pose proof (abs_product _ _ _ _ HD HB).
  unfold h, m, k. linear.
Qed.

Lemma ad9_is_large : / 2 ^ 253 <= |ad9|.
Proof.
  destruct range as (? & _ & ? & _), tails_are_small as (? & _ & _ & ?).
  so (|a| <= |A| + |ta|). so (|d| <= |d + td| + |td|).
  use (product_le (0.99 / 2 ^ 128) (0.99 / 2 ^ 128) (|A|) (|d + td|)).
  rewrite !Rabs_mult, (Rabs_pos_eq 3); lra.
Qed.

Lemma underflow_is_negligible M : M <= 2 ^ 260 -> M * η <= u ^ 4 * (ad9 * ad9).
Proof.
  intros. pose proof ad9_is_large. rewrite <- (abs_square ad9).
  use (product_le (/ 2 ^ 253) (/ 2 ^ 253) (|ad9|) (|ad9|)). rewrite least_f64_value. lra.
Qed.

(** The errors of the two products in [D], before they are rounded. *)
Lemma products_near :
  |h' * k' - h * k| <= u * (22.09 * |h * k| + 14.05 * (m * m + ad9 * ad9))
  /\ |m' * m' - m * m| <= u * (16.1 * m * m + 8.1 * ad9 * ad9).
Proof.
  destruct invariants_are_bounded
    as (M & tiny%underflow_is_negligible & (? & ? & ?) & (? & ? & ?) & ?).
  pose proof least_is_positive. assert (η <= 1) by (rewrite least_f64_value; lra).
  pose proof (Rle_0_sqr m). pose proof (Rle_0_sqr ad9). unfold Rsqr in *.
  use (times_le η η M). destruct invariants_near as (Eh & Em & Ek & _). split.
  - apply (Rle_trans _ _ _ (product_error _ _ _ _ _ _ Eh Ek)). clear Eh Em Ek.
    destruct (cross_terms h k m ac3 bd3 ad9); [unfold h, m, k; ring..|].
    use (times_le η (|h|) M). use (times_le η (|ac3|) M).
    use (times_le η (|k|) M). use (times_le η (|bd3|) M).
    use (Rmult_le_pos (|h|) (|k|)). rewrite (Rabs_mult h k). lra.
  - apply (Rle_trans _ _ _ (product_error _ _ _ _ _ _ Em Em)). clear Eh Em Ek.
    use (times_le η (|m|) M). use (times_le η (|ad9|) M).
    pose proof (abs_square m). pose proof (abs_square ad9).
    pose proof (Rle_0_sqr (|m| - |ad9|)). unfold Rsqr in *. lra.
Qed.

Theorem quick_error : |quick_discriminant - D| <= u * (25 * |D| + 97 * m * m + 65 * ad9 * ad9).
Proof.
  destruct products_near. use (underflow_is_negligible 1).
  pose proof (Rle_0_sqr m). pose proof (Rle_0_sqr ad9). unfold Rsqr in *.
  unfold quick_discriminant. rewrite (times_4_is_exact h') by premise.
  use (rnd_error (m' * m')). use (muladd_error (h' * 4) k' (- (m' ⊗ m'))).
  set (slack := 0.001 * (|D| + m * m + ad9 * ad9)).
  assert (|h * k| <= (|D| + m * m) / 4) by (unfold D; linear).
  assert (|m' * m'| <= m * m + slack) by (unfold slack; linear).
  assert (|h' * 4 * k'| <= |D| + m * m + slack) by (unfold slack; linear).
  assert (|h' * 4 * k' + - (m' ⊗ m')| <= |D| + slack) by (unfold slack, D in *; linear).
  unfold slack, D in *. linear.
Qed.

Lemma quick_doubt_is_enough : 98 * u * (m * m + ad9 * ad9) <= quick_doubt.
Proof.
  destruct invariants_near as (_ & Em & _ & Er). pose proof ad9_is_large as large.
  assert (η <= u * |ad9|) by (rewrite least_f64_value; lra). clear large.
  use (underflow_is_negligible 1).
  assert (|m' - m| <= 14 * u * (|m| + |ad9|)) as Em' by linear.
  assert (|r' - ad9| <= 7 * u * |ad9|) as Er' by linear. clear Em Er.
  pose proof (product_error _ _ _ _ _ _ Em' Em'). pose proof (product_error _ _ _ _ _ _ Er' Er').
  pose proof (abs_square m). pose proof (abs_square ad9).
  pose proof (Rle_0_sqr m). pose proof (Rle_0_sqr ad9). pose proof (Rle_0_sqr (|m| - |ad9|)).
  unfold Rsqr in *. use (rnd_roughly (m' * m')). use (rnd_nonnegative (m' * m')).
  use (muladd_roughly r' r' (m' ⊗ m')).
  so (0.999 * (m * m + ad9 * ad9) <= muladd r' r' (m' ⊗ m')).
  unfold quick_doubt. match goal with |- _ <= rnd ?y => use (rnd_roughly y) end. lra.
Qed.

Theorem quick_sign : quick_is_sure -> 0 < quick_discriminant * discriminant.
Proof.
  unfold quick_is_sure. intros sure. pose proof quick_error. pose proof quick_doubt_is_enough.
  pose proof (Rle_0_sqr m). pose proof (Rle_0_sqr ad9). unfold Rsqr in *.
  so (|D| <= |quick_discriminant| + |quick_discriminant - D|).
  enough (0 < quick_discriminant * D) as same
    by (rewrite D_is_thrice_the_discriminant in same; lra).
  apply same_sign. lra.
Qed.

End Count.
