(** * Rounding a bracket again, to [f32]: [Bracket::rounded] *)

From Flocq Require Relative.
From Cubic Require Export Grid TracedNarrow.

Notation short_exp := (FLX_exp 24).
Notation to_even := (round radix2 short_exp ZnearestE).
Notation away := (round radix2 short_exp ZnearestA).

Section Narrow.
Context {F : Fusing}.

Instance short_precision : Prec_gt_0 24 := eq_refl.

Lemma short_error y : |away y - y| <= v * |y| /\ |to_even y - y| <= v * |y|.
Proof.
  replace v with (/ 2 * two_to (- (24) + 1)) by (powers; lra).
  split; now apply Relative.relative_error_N_FLX.
Qed.

(** Of two different numbers, the lesser rounds no higher, however each breaks a tie. *)
Lemma away_is_below x r : x < r -> away x <= to_even r.
Proof.
  apply Rnd_N_pt_monotone with (F := generic_format radix2 short_exp);
    apply round_N_pt; typeclasses eauto.
Qed.

(** The boundary above [away y] is a float, and is beyond [y], since a tie goes up. *)
Lemma away_is_above y r : / 2 ^ 200 <= y -> rnd r <= y -> to_even r <= away y.
Proof.
  intros ? below. set (e := cexp radix2 short_exp y).
  set (n := Zfloor (y * two_to (- e) + / 2)). pose proof (bpow_gt_0 radix2 e) as positive.
  assert (y = y * two_to (- e) * two_to e) as whole
    by (rewrite Rmult_assoc, <- bpow_plus, Z.add_opp_diag_l; simpl; ring).
  assert (2 ^ 23 <= y * two_to (- e) < 2 ^ 24 /\ (-300 <= e)%Z) as [size normal].
  { unfold e, cexp, FLX_exp. destruct (mag radix2 y) as [m between]. cbn [mag_val].
    rewrite Rabs_pos_eq in between by lra. destruct between; [lra|].
    assert (two_to (m - 1) * two_to (- (m - 24)) = two_to 23
      /\ two_to m * two_to (- (m - 24)) = two_to 24) as [least most]
      by (rewrite <- !bpow_plus; split; f_equal; lia).
    pose proof (bpow_gt_0 radix2 (- (m - 24))). simpl (two_to 23) in least.
    simpl (two_to 24) in most.
    split; [nra|]. enough (-200 < m)%Z by lia. apply (lt_bpow radix2).
    rewrite (bpow_minus 200 : two_to (-200) = _). lra. }
  set (scaled := y * two_to (- e)) in *.
  pose proof (Zfloor_lb (scaled + / 2) : IZR n <= _).
  pose proof (Zfloor_ub (scaled + / 2) : _ < IZR n + 1).
  assert (away y = IZR n * two_to e) as rounded.
  { change (IZR (ZnearestA scaled) * two_to e = IZR n * two_to e). do 2 f_equal.
    destruct (Req_dec (IZR n) (scaled + / 2)) as [tie|]; [|apply Znearest_imp, Rabs_def1; lra].
    assert (Zfloor scaled = n - 1)%Z as floor
      by (apply Zfloor_imp; rewrite plus_IZR, minus_IZR; lra).
    unfold Znearest. rewrite floor, Rcompare_Eq, Zle_imp_le_bool;
      [apply Zceil_imp | apply le_IZR |]; rewrite minus_IZR; lra. }
  assert (r < (IZR n + / 2) * two_to e) as inside.
  { apply Rnot_le_lt. intros beyond%float_le_rnd; [rewrite whole in below; nra|].
    assert (two_to e = 2 * two_to (e - 1))
      by (change 2 with (two_to 1); rewrite <- bpow_plus; f_equal; lia).
    apply (multiple_is_f64 (e - 1)); [exists (2 * n + 1)%Z; rewrite plus_IZR, mult_IZR; nra | lia|].
    rewrite bpow_plus, Rabs_pos_eq by nra. simpl (two_to 53). nra. }
  assert (generic_format radix2 short_exp (away y))
    by (apply generic_format_round; typeclasses eauto).
  apply round_N_le_midp; [typeclasses eauto | easy|]. rewrite succ_eq_pos by (rewrite rounded; nra).
  enough (two_to e <= ulp radix2 short_exp (away y)) by lra.
  replace (two_to e) with (ulp radix2 short_exp y) by (apply ulp_neq_0; lra).
  rewrite !ulp_neq_0 by (rewrite ?rounded; nra). apply bpow_le, Z.sub_le_mono_r.
  apply mag_round_ge; try typeclasses eauto. rewrite rounded. nra.
Qed.

(** For positive ends. [inner] is the lower one, moved towards zero. *)
Lemma positive_ends inner high r :
  is_f64 inner -> / 2 ^ 126 < high -> inner < rnd r <= high -> away inner = away high ->
  nearest_f32 r = away high.
Proof.
  intros float large [above below] same.
  assert (inner < r) by (apply Rnot_le_lt; intros ?%(rnd_le_float _ _ float); lra).
  assert (to_even r = away high) as rounded
    by (apply Rle_antisym; [apply away_is_above; lra | rewrite <- same; now apply away_is_below]).
  assert (two_to (-126) <= away high).
  { apply round_ge_generic; try typeclasses eauto;
    [apply generic_format_bpow; now compute | powers; lra]. }
  destruct (Rle_or_lt (two_to (-126)) r) as [|tiny].
  - rewrite <- rounded. apply round_FLT_FLX. now eapply Rle_trans, Rle_abs.
  - (* Just below the normal numbers, [f32] is the coarser, and rounds up the sooner. *)
    assert (to_even r <= two_to (-126))
      by (apply round_le_generic; try typeclasses eauto;
        [apply generic_format_bpow; now compute | lra]).
    assert (away high = two_to (-126)) as least by lra. rewrite least in *.
    destruct (short_error r) as [_ error]. rewrite rounded in error.
    pose proof (bpow_minus 126 : two_to (-126) = _) as value. rewrite value in error, tiny.
    assert (/ 2 ^ 127 <= r /\ / 2 ^ 126 - r < / 2 ^ 150) as []
      by (clear -error tiny; split_Rabs; lra).
    unfold nearest_f32, round, scaled_mantissa, cexp, F2R.
    rewrite (mag_unique_pos _ _ (-126)) by (powers; lra). change (FLT_exp _ _ _) with (-149)%Z.
    rewrite (Znearest_imp _ _ 8388608) by (simpl; apply Rabs_def1; lra). simpl. lra.
Qed.

Lemma moves_inwards y : / 2 ^ 200 <= y -> y ⊗ (4503599627370495 / 2 ^ 52) < y.
Proof.
  intros. pose proof least_f64_value.
  pose proof (rnd_error (y * (4503599627370495 / 2 ^ 52))) as error%Rabs_le_inv.
  rewrite Rabs_pos_eq in error; lra.
Qed.

Lemma zero_stays r : rnd r = 0 -> nearest_f32 r = 0.
Proof.
  intros zero. destruct (Req_dec r 0) as [->|nonzero]; [apply round_0; typeclasses eauto|].
  pose proof (rnd_error r) as error. rewrite zero, Rminus_0_l, Rabs_Ropp, least_f64_value in error.
  assert (mag radix2 r <= -200)%Z by (apply mag_le_bpow; [easy | powers; lra]).
  apply Rabs_eq_R0. unfold nearest_f32. rewrite <- round_NE_abs by now apply FLT_exp_valid.
  apply (round_N_small_pos _ _ _ _ (mag radix2 r)); [|unfold FLT_exp; lia].
  split; [now apply bpow_mag_le | apply bpow_mag_gt].
Qed.

Theorem narrowed_is_right low high r :
  is_f64 low -> is_f64 high -> low <= rnd r <= high -> low <> absent ->
  narrowed_is_sure low high -> nearest_f32 r = narrowed_root low.
Proof.
  unfold narrowed_is_sure, narrowed_root, round24. cbn [short f64].
  intros ? ? between present [[[size ends] inner_low] inner_high].
  destruct (short_error low) as [?%Rabs_le_inv _], (short_error high) as [?%Rabs_le_inv _].
  assert (low = 0 \/ / 2 ^ 126 < low \/ low < - / 2 ^ 126) as [-> | [|]]
    by (clear -size present; split_Rabs; lra).
  - rewrite round_0 in * by typeclasses eauto. apply zero_stays. clear size. split_Rabs; lra.
  - rewrite ends. pose proof (moves_inwards low).
    apply (positive_ends (low ⊗ (4503599627370495 / 2 ^ 52))); [premise | lra | lra | congruence].
  - assert (high < - 0.99 / 2 ^ 126) by (clear size; split_Rabs; lra).
    pose proof (moves_inwards (- high)) as inwards.
    rewrite <- Ropp_mult_distr_l, rnd_opp in inwards.
    apply Rmult_eq_reg_l with (-1); [|lra].
    enough (nearest_f32 (- r) = away (- low)) as mirrored.
    { unfold nearest_f32 in *. rewrite round_NE_opp, round_NA_opp in mirrored. lra. }
    apply (positive_ends (- (high ⊗ (4503599627370495 / 2 ^ 52))));
      [premise | lra | rewrite rnd_opp; lra|].
    rewrite !round_NA_opp. congruence.
Qed.

End Narrow.
