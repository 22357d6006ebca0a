(** * The enclosure of a root: [certify::enclose] and [Step::ends]

    One argument serves [f64], [f32] in lanes of [f64], and [f32] in lanes of its own.
    It starts from
    any [value] and [slope] whose errors are small beside the constants [reach] and [floor]. *)

From Cubic Require Export Rounding TracedCertify.

Section Enclose.
Context {L : Lanes} {ε η : R} {laws : Rounds L ε η} {P : Polynomial} {well_formed : WellFormed}.
Variables x value slope reach floor least most : R.

Notation δ := (enclose_delta value slope).
Notation w := (enclose_width x value slope reach).
Notation ratio := (enclose_ratio x value slope reach floor).
Notation Q := (|slope|).
Notation T := (|x| + |δ|).
Notation N := (|a| * T + |b|).
(** The first two terms of [p'], less their factors 3 and 2. *)
Notation upper := (|a| * |x| * |x| + |b| * |x|).

(** The two kinds of lanes, each with its range. *)
Definition lanes_suit_range :=
  short = false /\ ε = u /\ η = / 2 ^ 1022 /\ least = / 2 ^ 128 /\ most = 2 ^ 128 /\ |x| <= 2 ^ 400
  \/ short = true /\ ε = v /\ η = / 2 ^ 126 /\ least = / 2 ^ 60 /\ most = 2 ^ 30 /\ least <= |a|.

(** The errors of [value] and [slope]. The term [θ] is for underflow. *)
Variables of_value of_size of_slope θ : R.

(** The ends of the enclosure may be off by [γ·w]. *)
Variable γ : R.

Record Setting : Prop := {
  range : in_range least most;
  suits : lanes_suit_range;
  slope_is_usable : slope <> 0 /\ η * Q <= 1;
  value_error : |value - p x| <= of_value * |value| + of_size * S x;
  slope_error : |slope - p' x| <= of_slope * Q + 27.001 * u * upper + θ;
  small : (0 <= of_value <= 0.0001 /\ 0 <= of_size <= 0.0001 /\ 0 <= of_slope <= 0.0001)
    /\ 0 <= θ <= ε * least / 1000 /\ ε <= reach <= 0.001 /\ 2.1 * ε <= γ <= 0.001;
  (** The table in the comment on [newton]: [reach] pays for the terms in [|x|], ... *)
  reach_is_enough :
    of_size <= of_value * reach /\ of_size <= 0.49 * reach * reach /\ 27.001 * u <= 1.7 * reach;
  (** ... and [floor] for those in [u·w]. *)
  floor_is_enough : 1.04 * of_value + 1.13 * of_slope + 2.4 * ε + γ <= 0.98 * floor
}.

Hypothesis setting : Setting.

Lemma signs : (0 < ε <= v /\ 0 < η) /\ (0 < least /\ 0 < most) /\ 0 < Q /\ 0 <= |x| /\ 0 <= |δ|.
Proof.
  pose proof roundoff_is_small. pose proof least_is_positive.
  repeat split; try easy; auto using Rabs_pos.
  1, 2: destruct (suits setting) as [(_ & _ & _ & ? & ? & _) | (_ & _ & _ & ? & ? & _)]; lra.
  apply Rabs_pos_lt, setting.
Qed.

Ltac signs := destruct signs as (([? ε_is_small] & ?) & (? & ?) & ? & ? & ?).

(** ** Newton's step *)

Lemma delta_error : |slope * δ - value| <= 2.001 * ε * |value| + η * Q.
Proof. apply quotient_error; apply setting. Qed.

Lemma value_size : |value| <= 1.001 * Q * (|δ| + η).
Proof. apply quotient_error; apply setting. Qed.

(** ** Sizes

    The slope stands in for [c], and with the value for [d]. *)

Lemma upper_size : 0 <= upper <= N * |x|.
Proof. split; [positive|]. assert (0 <= |a| * |δ| * |x|) by positive. lra. Qed.

Lemma slope_beside_c : |slope - c| <= 0.001 * Q + 3.001 * upper + 1.001 * θ.
Proof.
  destruct tails_are_small as (Ta & Tb & Tc & _), (small setting) as ((_ & _ & _ & e) & ? & _).
  scale e by Q. pose proof (slope_error setting) as error. unfold p' in error.
  assert (|(a + ta) * x * x| <= 1.0001 * |a| * |x| * |x|) by (repeat apply abs_product; linear).
  assert (|(b + tb) * x| <= 1.0001 * |b| * |x|) by (apply abs_product; linear).
  assert (0 <= |a| * |x| * |x| /\ 0 <= |b| * |x|) as [] by (split; positive). clear Ta Tb.
  so (|c| <= Q + |slope - c|).
  so (|slope - c| <= 0.0001 * Q + 3.0004 * upper + θ + u * |c|). linear.
Qed.

Lemma S_expanded : S x = (upper + |c|) * |x|.
Proof. unfold S. rewrite !Rabs_mult. ring. Qed.

Lemma d_size : |d| <= 1.002 * (|value| + S x).
Proof.
  destruct tails_are_small as (? & ? & ? & ?), (small setting) as (((_ & e) & (_ & f) & _) & _).
  assert (0 <= S x) by (unfold S; positive). scale e by (|value|). scale f by (S x).
  assert (|p x - (d + td)| <= 1.0001 * S x).
  { assert (|(a + ta) * x * x * x| <= 1.0001 * |a| * |x| * |x| * |x|)
      by (repeat apply abs_product; linear).
    assert (|(b + tb) * x * x| <= 1.0001 * |b| * |x| * |x|) by (repeat apply abs_product; linear).
    assert (|(c + tc) * x| <= 1.0001 * |c| * |x|) by (apply abs_product; linear).
    rewrite S_expanded. unfold p. linear. }
  pose proof (value_error setting).
  so (|d| <= |value| + |value - p x| + |p x - (d + td)| + |td|). linear.
Qed.

Lemma first_is_large : least <= |a| + |b| + |c|.
Proof. destruct (range setting) as ([|[_ [|[]]]] & _); linear. Qed.

Lemma S_size : S x <= 1.002 * Q * |x| + 4.01 * N * |x| * |x| + 0.001 * |value|.
Proof.
  signs. pose proof d_size. pose proof slope_beside_c. destruct upper_size as [? bound].
  destruct (range setting) as (_ & ? & _), (small setting) as (_ & ? & _).
  assert (least * |x| <= S x + |d|).
  { rewrite S_expanded. use (Rmult_le_pos (|c|) (|x|)). use (Rmult_le_pos upper (|x|)).
    destruct (Rle_or_lt (|x|) 1) as [near | far%Rlt_le]; [scale near by least; lra|].
    scale far by (|a| * |x| * |x|). scale far by ((|a| + |b|) * |x|).
    scale first_is_large by (|x|). lra. }
  scale ε_is_small by least. assert (θ <= least / 1000000) as tiny by lra. scale tiny by (|x|).
  assert (|c| <= Q + |slope - c|) by linear.
  assert (|c| <= 1.001 * Q + 3.001 * upper + 1.001 * θ) as c_size by lra.
  scale c_size by (|x|). scale bound by (|x|). pose proof S_expanded.
  use (Rmult_le_pos Q (|x|)). use (Rmult_le_pos upper (|x|)). pose proof (Rabs_pos value). lra.
Qed.

Lemma slope_size : Q <= 1.002 * most + 3.01 * N * |x|.
Proof.
  signs. pose proof slope_beside_c. pose proof upper_size. scale ε_is_small by least.
  destruct (range setting) as (_ & ? & _ & _ & ? & ?), (small setting) as (_ & ? & _).
  so (Q <= |c| + |slope - c|). lra.
Qed.

(** ** Underflow

    As [d] is not tiny, [x] and [δ] are not both tiny, nor [Q] and [N]. *)

Lemma T_is_large : least <= 4 * most * (T + η).
Proof.
  signs. destruct (range setting) as (_ & ? & Ha & Hb & Hc & ?). use (Rmult_le_pos most η).
  destruct (Rle_or_lt 0.25 T) as [large | near]; [scale large by most; lra|].
  use (product_le (|a|) T most 0.25). use (product_le N (|x|) (1.25 * most) 0.25).
  pose proof upper_size. pose proof slope_size. pose proof value_size. pose proof d_size.
  use (times_le (|δ| + η) Q (2 * most)). use (times_le (|x|) (upper + |c|) (2 * most)).
  use (Rmult_le_pos most (|x|)). use (Rmult_le_pos most (|δ|)). pose proof S_expanded. lra.
Qed.

Ltac by_format :=
  destruct (suits setting) as [(is_short & Eε & Eη & Eleast & Emost & ?)
                              |(is_short & Eε & Eη & Eleast & Emost & ?)].

Lemma T_is_normal : 1000 * η <= T /\ 1000 * η <= ε.
Proof. pose proof T_is_large as large. by_format; rewrite Eε, Eη, Eleast, Emost in *; lra. Qed.

Lemma width_bounds :
  0.999 * (|δ| + reach * |x|) <= w <= 1.01 * |δ| + T / 100 /\ η <= ε * w / 3.9.
Proof.
  signs. destruct (small setting) as (_ & _ & (lower & higher) & _).
  scale lower by (|x|). scale higher by (|x|). pose proof T_is_large. unfold enclose_width.
  use (muladd_roughly (|x|) reach (|δ|)). use (muladd_nonnegative (|x|) reach (|δ|)).
  set (sum := muladd (|x|) reach (|δ|)) in *. by_format; rewrite is_short.
  - rewrite Eε, Eη, Eleast, Emost in *. lra.
  - use (rnd_roughly (sum + 1 / 2 ^ 100)). rewrite Eε, Eη, Eleast, Emost in *. lra.
Qed.

Lemma width_is_positive : 0 < w /\ ε * T <= 1.002 * w.
Proof.
  signs. pose proof width_bounds. destruct (small setting) as (_ & _ & (lower & _) & _).
  scale lower by (|x|). scale ε_is_small by (|δ|). split; [nra|].
  use (Rmult_le_pos ε (|x|)). lra.
Qed.

Lemma Q_or_N_is_large : least <= 1.1 * Q * T + 4.2 * N * T * T.
Proof.
  signs. destruct (range setting) as (_ & ? & _), T_is_normal as (normal & _).
  pose proof d_size. pose proof S_size. pose proof value_size. scale normal by Q.
  use (product_le (|x|) (|x|) T T) as squares. scale squares by N.
  use (Rmult_le_pos Q (|x|)). use (Rmult_le_pos Q (|δ|)).
  assert (0 <= N * |x| * |x|) by positive. lra.
Qed.

(** Every underflow is small beside this, of which the test has a few parts in 100 to spare. *)
Notation spare := (ε * Q + N * w).

Lemma slope_underflow_is_spared : θ <= spare / 100.
Proof.
  signs. destruct (small setting) as (_ & ? & _), width_is_positive as [? wide].
  assert (0 <= N) by positive. assert (0 <= N * T) by positive.
  assert (least <= 5 * (Q + N * T)) as large.
  { destruct (Rle_or_lt T 1) as [near | far%Rlt_le].
    - pose proof Q_or_N_is_large. scale near by Q. scale near by (N * T). lra.
    - pose proof first_is_large. pose proof slope_beside_c. pose proof upper_size.
      so (|c| <= Q + |slope - c|). scale ε_is_small by least. use (Rmult_le_pos N (|δ|)).
      scale far by N. scale far by (|a|). lra. }
  scale large by ε. scale wide by N. use (Rmult_le_pos ε Q). use (Rmult_le_pos N w). lra.
Qed.

(** A straight line has no [N] to spare. But its slope is not small, so its step is not huge. *)
Lemma step_of_a_line :
  a = 0 -> b = 0 -> / 2 ^ 128 <= |c| -> most = 2 ^ 128 -> |x| <= 2 ^ 400 ->
  / 2 ^ 129 <= Q /\ |δ| <= 2 ^ 660.
Proof.
  intros no_a no_b ? ? ?. signs. destruct (range setting) as (_ & ? & _ & _ & ? & ?).
  destruct (small setting) as (((_ & e) & (_ & f) & _) & ? & _),
    tails_are_small as (Ta & Tb & ? & ?).
  pose proof slope_beside_c as near. pose proof S_expanded as size.
  pose proof (value_error setting) as error.
  rewrite no_a, no_b, Rabs_R0 in *.
  assert (ta = 0 /\ tb = 0) as [no_ta no_tb] by (clear -Ta Tb; linear).
  assert (/ 2 ^ 129 <= Q) as steep.
  { assert (θ <= / 2 ^ 140).
    { destruct (suits setting) as [(_ & -> & _ & -> & _) | (_ & _ & _ & _ & ? & _)]; lra. }
    so (|c| <= Q + |slope - c|). lra. }
  assert (|value| <= 2 ^ 530).
  { use (product_le (|c|) (|x|) most (2 ^ 400)).
    use (abs_product (c + tc) x (1.01 * most) (2 ^ 400)).
    assert (0 <= S x) by (unfold S; positive). scale e by (|value|). scale f by (S x).
    assert (|p x| <= 1.02 * most * 2 ^ 400) by (unfold p; rewrite no_a, no_b, no_ta, no_tb; linear).
    so (|value| <= |p x| + |value - p x|). lra. }
  pose proof delta_error. scale ε_is_small by (|value|). destruct (slope_is_usable setting).
  assert (Q * |δ| <= |value| + |slope * δ - value|) by (rewrite <- Rabs_mult; clear; linear).
  scale steep by (|δ|). lra.
Qed.

Lemma ratio_underflow_is_spared : η * w <= spare / 2000 /\ η * Q * w <= spare / 2000.
Proof.
  signs. destruct width_is_positive as [? _], width_bounds as ((_ & narrow) & _).
  assert (0 <= N) by positive. use (Rmult_le_pos ε Q). use (Rmult_le_pos N w).
  assert (forall y, y <= N / 2000 -> y * w <= spare / 2000) as by_N
    by (intros y below; scale below by w; lra).
  pose proof (Rabs_pos a). pose proof (Rabs_pos b). by_format.
  - assert (least <= |a| + |b| \/ a = 0 /\ b = 0 /\ least <= |c|) as [curved | (no_a & no_b & ?)]
      by (destruct (range setting) as ([|[? [|[]]]] & _); lra).
    2: { destruct (step_of_a_line no_a no_b); try lra.
         assert (w <= 2 ^ 661) as near by lra. scale near by Q. rewrite Eε, Eη in *. lra. }
    assert (/ 2 ^ 389 <= N).
    { assert (/ 2 ^ 261 <= T) as large
        by (pose proof T_is_large; rewrite Eη, Eleast, Emost in *; lra).
      scale large by (|a|). lra. }
    pose proof slope_size. use (times_le N (|x|) (2 ^ 400)). split; apply by_N; rewrite Eη; lra.
  - destruct (range setting) as (_ & _ & ? & ? & _). use (times_le T least (|a|)). split.
    + destruct (Rle_or_lt (/ 2 ^ 50) T) as [|near%Rlt_le].
      { apply by_N. rewrite Eη, Eleast in *. lra. }
      use (product_le (|a|) T most 1). use (product_le T T (/ 2 ^ 50) (/ 2 ^ 50)).
      use (product_le N (T * T) (2 ^ 31) (/ 2 ^ 100)). scale near by Q.
      pose proof Q_or_N_is_large. rewrite Eε, Eη in *. lra.
    + destruct (Rle_or_lt w (2 ^ 90)) as [near|].
      { scale near by Q. rewrite Eε, Eη in *. lra. }
      apply by_N. destruct (slope_is_usable setting). rewrite Eleast in *. lra.
Qed.

(** ** The ratio is as large as it claims, nearly *)

Lemma curvature_bound : 7.99 * N - 4 * η <= muladd (|a| ⊗ 8) (|x| ⊕ |δ|) (|b| ⊗ 8).
Proof.
  signs. destruct T_is_normal as (? & _). pose proof (Rabs_pos a). pose proof (Rabs_pos b).
  use (rnd_nonnegative (|a| * 8)). use (rnd_nonnegative (|b| * 8)). use (rnd_nonnegative T).
  assert (7.999 * |a| <= |a| ⊗ 8).
  { destruct (range setting) as ([|[zero _]] & _); [|rewrite zero, Rabs_R0 in *; lra].
    assert (η <= least) by (by_format; lra). use (normal_roughly (|a| * 8)). lra. }
  use (normal_roughly T). use (rnd_roughly (|b| * 8)).
  use (product_le (7.999 * |a|) (0.9999 * T) (|a| ⊗ 8) (rnd T)).
  use (muladd_roughly (|a| ⊗ 8) (rnd T) (|b| ⊗ 8)). use (Rmult_le_pos (|a|) T). lra.
Qed.

Lemma floor_is_large : 4 * ε <= floor.
Proof. pose proof (floor_is_enough setting). pose proof (small setting). signs. lra. Qed.

Lemma ratio_bound : 0 <= ratio /\ 0.98 * floor * Q + 7.9 * N * w <= ratio * Q.
Proof.
  signs. pose proof curvature_bound as curvature. pose proof floor_is_large as large.
  destruct width_is_positive as [? _], ratio_underflow_is_spared, T_is_normal as (_ & tiny).
  unfold enclose_ratio. set (n8 := muladd (|a| ⊗ 8) _ _) in *. set (r := 1 ⊘ slope).
  assert (0 <= n8) by (apply muladd_nonnegative; apply rnd_nonnegative; positive).
  assert (|r * slope - 1| <= ε) by (apply reciprocal_error; apply setting).
  assert (0.9999 <= |r| * Q) as inverse by (rewrite <- Rabs_mult; linear).
  use (rnd_nonnegative (n8 * |r|)). split; [apply muladd_nonnegative; lra|].
  use (rnd_roughly (n8 * |r|)) as product. apply proj1 in product.
  use (muladd_roughly (n8 ⊗ |r|) w floor) as sum. apply proj1 in sum.
  scale sum by Q. scale product by (w * Q). scale inverse by (n8 * w). scale curvature by w.
  scale tiny by Q. scale large by Q. use (Rmult_le_pos ε Q). use (Rmult_le_pos N w). lra.
Qed.

(** ** Taylor's formula *)

Lemma evaluation_errors :
  |value - p x| + 1.13 * w * |slope - p' x|
    <= (1.04 * of_value + 1.13 * of_slope + 0.02 * ε) * Q * w + 3.95 * N * w * w.
Proof.
  signs. destruct width_bounds as ((wide & _) & tiny), width_is_positive as [? _].
  destruct (small setting) as ((? & ? & ?) & _ & ? & _),
    (reach_is_enough setting) as (r1 & r2 & r3).
  assert (0 <= N) by positive. use (Rmult_le_pos reach (|x|)).
  assert (reach * |x| <= 1.002 * w) as far by lra.
  assert (|value - p x| <= 1.04 * of_value * Q * w + 1.99 * N * w * w).
  { scale ε_is_small by w.
    assert (1.01 * (|δ| + η) + 1.002 * reach * |x| <= 1.04 * w) as joint by lra.
    scale joint by (of_value * Q). scale r1 by (Q * |x|). scale r2 by (N * |x| * |x|).
    pose proof (product_le _ _ _ _ ltac:(eassumption) ltac:(eassumption) far far) as squares.
    scale squares by N. scale S_size by of_size. scale value_size by of_value.
    use (times_le (|value|) of_size of_value ltac:(positive) ltac:(nra)).
    assert (0 <= of_value * Q * (|δ| + η)) by positive. assert (0 <= N * w * w) by positive.
    pose proof (value_error setting). lra. }
  scale (slope_error setting) by w. scale slope_underflow_is_spared by w.
  scale (proj2 upper_size) by w. scale r3 by (N * |x| * w). scale far by (N * w).
  assert (0 <= N * w * w) by positive. assert (0 <= ε * Q * w) by positive. lra.
Qed.

(** Near [x − δ], [p] is within this of the line through that point with the computed slope. *)
Lemma remainder z :
  |z - δ| <= 0.127 * w ->
  |p (x - z) + slope * (z - δ)| < (ratio - γ) * w * Q.
Proof.
  intros near. signs. destruct width_bounds as ((? & ?) & tiny), width_is_positive as [? _].
  destruct (small setting) as (_ & _ & ? & _). use (Rmult_le_pos reach (|x|)).
  assert (|z| <= 1.13 * w) as Hz by linear. clear near.
  assert (|slope * δ - value| <= 2.3 * ε * Q * w).
  { pose proof delta_error. scale value_size by ε. scale tiny by Q. scale ε_is_small by w.
    use (times_le (ε * Q) (|δ| + η) (1.003 * w)). assert (0 <= ε * Q * w) by positive. lra. }
  assert (|(3 * (a + ta) * x + (b + tb) - (a + ta) * z) * z * z|
    <= 3.02 * N * (1.13 * w) * (1.13 * w)).
  { do 2 (apply abs_product; [|easy]). destruct tails_are_small as (? & ? & _).
    use (abs_product (a + ta) (3 * x - z) (1.0001 * |a|) (3.019 * T)).
    use (Rmult_le_pos (|a|) T). linear. }
  use (abs_product z (slope - p' x) (1.13 * w) (|slope - p' x|)).
  apply Rle_lt_trans with
    (|value - p x| + 1.13 * w * |slope - p' x| + 2.3 * ε * Q * w + 3.02 * N * (1.13 * w) ^ 2).
  - replace (p (x - z)) with
      (p x - p' x * z + (3 * (a + ta) * x + (b + tb) - (a + ta) * z) * z * z)
        by (unfold p, p'; ring).
    linear.
  - pose proof evaluation_errors. scale (proj2 ratio_bound) by w.
    scale (floor_is_enough setting) by (Q * w). assert (0 <= N * w * w) by positive.
    assert (0 < ε * Q * w) by auto using Rmult_lt_0_compat. lra.
Qed.

(** The enclosure holds a change of sign, even if each end is off by [γ·w]. *)
Theorem sign_changes low high :
  ratio <= 1 / 8 ->
  |x - low - (δ + ratio * w)| <= γ * w -> |x - high - (δ - ratio * w)| <= γ * w ->
  low < high /\ p low * p high < 0.
Proof.
  intros valid Hlow Hhigh. signs. destruct width_is_positive as [? _], ratio_bound as [? _].
  destruct (small setting) as (_ & _ & _ & _ & off). scale valid by w. scale off by w.
  use (Rmult_le_pos ratio w). use (remainder (x - low)) as Rlow.
  use (remainder (x - high)) as Rhigh.
  replace (x - (x - low)) with low in Rlow by ring.
  replace (x - (x - high)) with high in Rhigh by ring.
  assert (0 < (ratio - γ) * w)
    by (apply (Rmult_lt_reg_r Q); [|pose proof (Rabs_pos (p low + slope * (x - low - δ)))]; lra).
  use (times_le Q ((ratio - γ) * w) (x - low - δ)) as above.
  use (times_le Q ((ratio - γ) * w) (δ - (x - high))) as below.
  split; [linear|]. apply (opposite_signs _ _ slope (x - low - δ) (δ - (x - high))); [lra|].
  replace (p high - _) with (p high + slope * (x - high - δ)) by ring. lra.
Qed.

(** ** The ends *)

Notation down := (muladd ratio w δ).
Notation up := (muladd (- ratio) w δ).

Lemma steps_error :
  |down - (δ + ratio * w)| <= 2.001 * ε * (ratio * w) + 1.78 * ε * w
  /\ |up - (δ - ratio * w)| <= 2.001 * ε * (ratio * w) + 1.78 * ε * w.
Proof.
  signs. destruct width_bounds as ((? & _) & ?), width_is_positive as [? _], ratio_bound as [? _].
  destruct (small setting) as (_ & _ & ? & _). use (Rmult_le_pos reach (|x|)).
  use (Rmult_le_pos ratio w). use (Rmult_le_pos ε w).
  use (muladding ratio w δ 1 (ratio * w) (ratio * w + 1.002 * w)).
  use (muladding (- ratio) w δ 1 (ratio * w) (ratio * w + 1.002 * w)).
  linear.
Qed.

Lemma valid_steps_error :
  ratio <= 1 / 8 -> |down - (δ + ratio * w)| <= 2.1 * ε * w
    /\ |up - (δ - ratio * w)| <= 2.1 * ε * w.
Proof.
  intros valid. signs. destruct steps_error, width_is_positive as [? _].
  use (Rmult_le_pos ε w). scale valid by (ε * w). lra.
Qed.

(** Before the last rounding of each end. *)
Theorem exact_ends_enclose :
  ratio <= 1 / 8 -> x - down < x - up /\ p (x - down) * p (x - up) < 0.
Proof.
  intros valid. destruct (valid_steps_error valid), width_is_positive as [? _].
  destruct (small setting) as (_ & _ & _ & off & _). scale off by w.
  apply sign_changes; [easy | linear..].
Qed.

Theorem centre_is_between : ratio <= 1 / 8 -> x - down <= x - δ <= x - up.
Proof.
  intros valid. signs. destruct (valid_steps_error valid), width_is_positive as [? _].
  destruct ratio_bound as [_ ?]. assert (0 <= N * w) by positive. scale floor_is_large by Q.
  assert (3 * ε <= ratio) as wide by (apply (Rmult_le_reg_r Q); nra).
  scale wide by w. use (Rmult_le_pos ε w). linear.
Qed.

(** After that rounding, if the lanes are much more precise than [reach]. *)
Theorem rounded_ends_enclose κ :
  1.002 <= κ * reach -> (4 + κ) * ε <= γ -> ratio <= 1 / 8 ->
  ends_low x δ ratio w < ends_high x δ ratio w
  /\ p (ends_low x δ ratio w) * p (ends_high x δ ratio w) < 0.
Proof.
  intros inverse off valid. signs. unfold ends_low, ends_high.
  destruct (valid_steps_error valid), width_is_positive as [? _], width_bounds as ((? & _) & ?).
  destruct (small setting) as (_ & _ & ? & _), ratio_bound as [? _].
  use (Rmult_le_pos reach (|x|)). use (Rmult_le_pos ratio w). use (Rmult_le_pos ε w).
  assert (|x| <= κ * w).
  { assert (0 <= κ) by nra. scale inverse by (|x|). use (times_le κ (reach * |x|) (1.002 * w)). lra.
    }
  scale off by w. scale valid by w. scale ε_is_small by w.
  use (rounding (x - down) 1 (κ * w + 1.2 * w)). use (rounding (x - up) 1 (κ * w + 1.2 * w)).
  apply sign_changes; [easy | linear..].
Qed.

(** [Step::rounded] does not test the ratio: where the ends round alike, it is small. *)
Theorem equal_ends_are_valid :
  15 * ε <= reach -> ends_low x δ ratio w = ends_high x δ ratio w -> ratio <= 1 / 8.
Proof.
  unfold ends_low, ends_high. intros far equal. signs.
  destruct steps_error, width_is_positive as [? _], width_bounds as ((? & _) & ?),
    ratio_bound as [? _].
  use (Rmult_le_pos ratio w). scale far by (|x|). use (Rmult_le_pos ε (|x|)).
  scale ε_is_small by w. scale ε_is_small by (ratio * w).
  use (rounding (x - down) 1 (|x| + 2 * w + 2 * (ratio * w))).
  use (rounding (x - up) 1 (|x| + 2 * w + 2 * (ratio * w))).
  apply (Rmult_le_reg_r w); [easy | linear].
Qed.

End Enclose.
