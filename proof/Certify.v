(** * From an enclosure to a correctly rounded root: [certify::rounded]

    The constants of the three tests come from the trace, and are checked here against what
    [Enclose.v] asks of them. *)

From Cubic Require Export Evaluate Enclose Roots.

Section Certify.
Context {F : Fusing} {P : Polynomial} {well_formed : WellFormed}.

Lemma widen least most :
  / 2 ^ 128 <= least -> most <= 2 ^ 128 -> in_range least most -> in_range (/ 2 ^ 128) (2 ^ 128).
Proof. unfold in_range. intros ? ? (first & ?). split; lra. Qed.

(** Between two numbers that round alike, everything rounds alike. *)
Lemma crossing (nearest : R -> R) low high :
  (forall x y, x <= y -> nearest x <= nearest y) ->
  low < high /\ p low * p high < 0 -> nearest low = nearest high ->
    crosses_at nearest (nearest low).
Proof.
  intros monotone [] ?. exists low, high. repeat split; try easy. intros r [].
  use (monotone low r). use (monotone r high). lra.
Qed.

Section Wide.
Hypothesis range : in_range (/ 2 ^ 128) (2 ^ 128).
Variable x : R.
Hypothesis x_is_bounded : |x| <= 2 ^ 400.

Notation upper := (|a| * |x| * |x| + |b| * |x|).

Lemma slope_expanded slope :
  slope_is_near x slope -> |slope - p' x| <= 4 * u * |slope| + 27.001 * u * upper + / 2 ^ 600.
Proof.
  unfold slope_is_near. rewrite !Rabs_mult. assert (0 <= upper) by positive. lra.
Qed.

Lemma reciprocal_is_normal slope : slope_is_near x slope -> least_f64 * |slope| <= 1.
Proof.
  unfold slope_is_near, p'.
  destruct range as (_ & _ & ? & ? & ? & _), tails_are_small as (? & ? & ? & _).
  assert (forall k, |k| <= 2 ^ 129 -> |k * x * x| <= 2 ^ 129 * 2 ^ 400 * 2 ^ 400) as square
    by auto using abs_product.
  assert (forall k, |k| <= 2 ^ 129 -> |k * x| <= 2 ^ 129 * 2 ^ 400) as once
    by auto using abs_product.
  assert (|a + ta| <= 2 ^ 129 /\ |b + tb| <= 2 ^ 129) as [?%square ?%once] by linear.
  use (square a). use (once b). clear square once. intros.
  set (error := slope - _) in *.
  assert (|slope| <= |error| + 3 * |(a + ta) * x * x| + 2 * |(b + tb) * x| + |c| + |tc|)
    by (clear; unfold error; linear).
  rewrite least_f64_value. lra.
Qed.

Lemma wide_setting value slope reach floor of_value of_size γ :
  slope <> 0 -> slope_is_near x slope ->
  |value - p x| <= of_value * |value| + of_size * S x ->
  0 <= of_value <= 0.0001 /\ 0 <= of_size <= 0.0001 /\ u <= reach <= 0.001 /\ 2.1 * u <= γ <= 0.001
  /\ of_size <= of_value * reach /\ of_size <= 0.49 * reach * reach /\ 27.001 * u <= 1.7 * reach
  /\ 1.04 * of_value + 1.13 * (4 * u) + 2.4 * u + γ <= 0.98 * floor ->
  Setting (ε := u) (η := least_f64) x value slope reach floor (/ 2 ^ 128) (2 ^ 128)
    of_value of_size (4 * u) (/ 2 ^ 600) γ.
Proof.
  intros ? near ? ?. split; auto using slope_expanded, reciprocal_is_normal; try (clear near; lra).
  left. pose proof least_f64_value. easy.
Qed.

Theorem double_is_right :
  is_f64 x -> evaluate_slope x <> 0 -> double_accepts x ->
  crosses_at nearest_f64 (double_root x) /\ soon_root x = double_root x.
Proof.
  unfold double_accepts, double_root. intros float nonzero accepted.
  lazymatch type of accepted with context [enclose_ratio _ _ _ ?reach ?floor] =>
    use (wide_setting _ _ reach floor _ _ (2.1 * u) nonzero
      (evaluate_slope_error x x_is_bounded)
        (evaluate_value_error range x x_is_bounded float) ltac:(lra))
      as setting
  end.
  eapply equal_ends_are_valid in accepted as valid; eauto; [|lra]. split.
  - apply (crossing _ _ _ rnd_le) with (2 := accepted). eapply exact_ends_enclose; eauto.
  - eapply centre_is_between in valid as [above%rnd_le below%rnd_le]; eauto.
    apply Rle_antisym; [rewrite accepted; exact below | exact above].
Qed.

End Wide.

(** ** Single precision *)

Lemma root_is_not_tiny r : in_range (/ 2 ^ 60) (2 ^ 60) -> p r = 0 -> / 2 ^ 123 <= |r|.
Proof.
  intros range root. apply Rnot_lt_le. intros tiny%Rlt_le. pose proof (last_coefficient r) as last.
  destruct range as (_ & ? & ? & ? & ? & _). rewrite root, Rabs_R0 in last. unfold S in last.
  assert (|r| <= 1) by lra.
  assert (|a * r * r * r| <= 2 ^ 60 * 1 * 1 * / 2 ^ 123) by auto using abs_product.
  assert (|b * r * r| <= 2 ^ 60 * 1 * / 2 ^ 123) by auto using abs_product.
  assert (|c * r| <= 2 ^ 60 * / 2 ^ 123) by auto using abs_product. lra.
Qed.

Notation nearest_24 := (round radix2 (FLX_exp 24) ZnearestE).

Instance precision_24 : Prec_gt_0 24 := eq_refl.

(** In range, it does not matter that [to_24_bits] has no least exponent. *)
Lemma no_least_exponent y :
  in_range (/ 2 ^ 60) (2 ^ 60) -> crosses_at nearest_24 y -> crosses_at nearest_f32 y.
Proof.
  intros range crosses. destruct (crossing_is_a_root _ _ crosses) as (r & root & rounded).
  assert (forall e, generic_format radix2 (FLX_exp 24) (bpow radix2 e)) as power
    by (intros; apply generic_format_bpow; unfold FLX_exp; lia).
  assert (bpow radix2 (-123) <= |y|) as large.
  { rewrite <- rounded. apply abs_round_ge_generic; try typeclasses eauto; auto.
    rewrite (bpow_minus 123 : bpow radix2 (-123) = _). now apply root_is_not_tiny. }
  destruct crosses as (low & high & ? & ? & rounds). exists low, high. repeat split; try easy.
  intros s <-%rounds. apply round_FLT_FLX, Rnot_lt_le. intros tiny%Rlt_le.
  apply (abs_round_le_generic radix2 (FLX_exp 24) ZnearestE _ _ (power _)) in tiny.
  pose proof (bpow_lt radix2 (-149 + 24 - 1) (-123) eq_refl). lra.
Qed.

Lemma plain_value_for_single x :
  in_range (/ 2 ^ 128) (2 ^ 128) -> |x| <= 2 ^ 400 ->
  |plain_value x - p x| <= v * |plain_value x| + 15 * u * S x.
Proof.
  intros range bounded. pose proof (plain_value_error range x bounded).
  pose proof (Rabs_pos (plain_value x)). lra.
Qed.

Theorem single_is_right x :
  in_range (/ 2 ^ 60) (2 ^ 60) -> |x| <= 2 ^ 400 -> plain_slope x <> 0 ->
  single_accepts x -> crosses_at nearest_f32 (single_root x).
Proof.
  unfold single_accepts, single_root, round24. cbn [short f64].
  intros range bounded nonzero [accepted valid]. apply (no_least_exponent _ range).
  apply widen in range; [|lra..].
  lazymatch type of valid with context [enclose_ratio _ _ _ ?reach ?floor] =>
    use (wide_setting range x bounded _ _ reach floor _ _ (v / 10) nonzero
      (plain_slope_error x bounded) (plain_value_for_single x range bounded) ltac:(lra)) as setting
  end.
  destruct (rounded_ends_enclose _ _ _ _ _ _ _ _ _ _ _ _ setting (2 ^ 25))
    as [ordered signs]; try lra.
  eexists _, _. repeat split; [exact ordered | exact signs|]. intros r [above below].
  (* Strictly between the ends, so that it does not matter how they break a tie. *)
  eapply Rnd_N_pt_monotone with (F := generic_format radix2 (FLX_exp 24)) in above, below.
  - apply Rle_antisym; [rewrite accepted; exact below | exact above].
  - apply round_N_pt. typeclasses eauto.
  - apply round_N_pt. typeclasses eauto.
  - apply round_N_pt. typeclasses eauto.
  - apply round_N_pt. typeclasses eauto.
Qed.

(** A batch of [f32] rounds the two values into lanes [L] of [f32], and goes on there. *)
Section Short.
Variables (L : Lanes) (x : R).
Hypothesis (laws : Rounds L v least_f32) (is_short : @short L = true).
Hypothesis range : cubic_in_range (/ 2 ^ 60) (2 ^ 30).
Hypothesis x_is_bounded : |x| <= 2 ^ 400.

Notation value := (@rnd L (@plain_value f64 P x)).
Notation slope := (@rnd L (@plain_slope f64 P x)).

Lemma narrowed y : |@rnd L y - y| <= 1.001 * (v * |@rnd L y| + / 2 ^ 126).
Proof. apply by_computed; try lra. rewrite <- least_f32_value. apply rnd_error. Qed.

Lemma short_value_error : |value - p x| <= 1.01 * v * |value| + 15.1 * u * S x.
Proof.
  destruct range as (_ & range'). use (widen (/ 2 ^ 60) (2 ^ 30)) as wide.
  destruct range' as (_ & ? & _). set (plain := @plain_value f64 P x).
  pose proof (plain_value_error wide x x_is_bounded : |plain - _| <= _ * |plain| + _).
  pose proof (narrowed plain). pose proof (last_coefficient x). pose proof (S_nonnegative x).
  so (|plain| <= |rnd plain| + |rnd plain - plain|).
  so (|p x| <= |plain| + |plain - p x|). linear.
Qed.

Lemma short_slope_error :
  |slope - p' x| <= 1.01 * v * |slope| + 27.001 * u * (|a| * |x| * |x| + |b| * |x|) + / 2 ^ 125.
Proof.
  set (plain := @plain_slope f64 P x).
  pose proof (slope_expanded x plain (plain_slope_error x x_is_bounded)).
  pose proof (narrowed plain).
  so (|plain| <= |rnd plain| + |rnd plain - plain|). linear.
Qed.

Theorem short_is_right :
  (forall x y, x <= y -> @rnd L x <= @rnd L y) -> 0 < |slope| <= 2 ^ 126 ->
  @short_accepts L P x value slope -> crosses_at (@rnd L) (@short_root L P x value slope).
Proof.
  unfold short_accepts, short_root, round24. rewrite is_short. intros monotone ? [accepted valid].
  apply (crossing _ _ _ monotone) with (2 := accepted).
  apply (exact_ends_enclose (laws := laws)) with (least := / 2 ^ 60) (most := 2 ^ 30)
    (of_value := 1.01 * v) (of_size := 15.1 * u) (of_slope := 1.01 * v) (θ := / 2 ^ 125)
      (γ := 2.1 * v);
    [clear accepted valid | lra].
  pose proof least_f32_value as least.
  split; try apply range; try apply short_value_error; try apply short_slope_error; try lra.
  - right. repeat split; try easy. apply range.
  - split; [intros zero; rewrite zero, Rabs_R0 in * | rewrite least]; lra.
Qed.

End Short.
End Certify.
