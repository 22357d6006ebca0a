(** * The values of [p] and [p']: [certify::evaluate] and [certify::evaluate_plainly] *)

From Cubic Require Export ErrorFree TracedCertify.

Section Step.
Context {F : Fusing}.
Notation η := least_f64.

(** One compensated step. Both bounds have the form that [weigh] takes. *)
Lemma compensated_errors s x k :
  is_f64 s -> is_f64 x -> is_f64 k ->
  |compensated_sum s x k - (s * x + k)| <= 2.001 * u * |s * x| + 2.001 * u * |k| + 2 * η
  /\ |compensated_sum s x k + compensated_loss s x k - (s * x + k)|
       <= 3.001 * u * u * |s * x| + 3.001 * u * u * |k| + 5 * η.
Proof.
  intros. pose proof least_is_positive.
  destruct (knuth (s ⊗ x) k) as (product_kept & k_lost & product_lost); try premise.
  unfold compensated_loss, compensated_sum.
  rewrite (rnd_exact _ product_kept), (rnd_exact _ k_lost).
  use (rnd_error (s * x)). use (sum_error (s ⊗ x) k). use (sum_error (s ⊗ x ⊕ k) (- (s ⊗ x))).
  set (product := s ⊗ x) in *. set (sum := product ⊕ k) in *. fold (sum - product) in *.
  set (k_kept := sum ⊖ product) in *.
  use (cancelling_error_if_sum_is_exact s x (- (sum - k_kept))).
  assert (is_f64 (cancelling_mul_add s x (- (sum - k_kept)))) by apply cancelling_is_f64.
  set (first := cancelling_mul_add s x _) in *. use (sum_error first (k - k_kept)).
  so (|product + k| <= 1.0001 * (|s * x| + |k|) + η).
  so (|sum - product| <= |k| + u * |product + k|).
  so (|s * x + - (sum - k_kept)| <= 1.0001 * u * (|s * x| + |k|) + 2 * η).
  so (|first + (k - k_kept)| <= 2.0003 * u * (|s * x| + |k|) + 6 * η).
  linear.
Qed.

(** The same with a weight [w]. The terms that went into the step have the weighted size [Σ]. *)
Lemma compensating s x k w Σ :
  is_f64 s -> is_f64 x -> is_f64 k -> |s * x * w| <= Σ - |k * w| ->
  |(compensated_sum s x k - (s * x + k)) * w| <= 2.001 * u * Σ + 2 * η * |w|
  /\ |(compensated_sum s x k + compensated_loss s x k - (s * x + k)) * w|
       <= 3.001 * u * u * Σ + 5 * η * |w|.
Proof.
  intros. destruct (compensated_errors s x k) as [sum whole]; try easy.
  eapply weigh with (w := w) in sum, whole; try eassumption; try apply Rle_refl; lra.
Qed.

End Step.

Section Evaluate.
Context {F : Fusing} {P : Polynomial} {well_formed : WellFormed}.
Hypothesis range : in_range (/ 2 ^ 128) (2 ^ 128).
Variable x : R.

Notation η := least_f64.

(** ** The value

    Bounds are counted in [E], which is [S] and a trace of [p] that stands in for [d]. *)
Notation E := (S x + u * |p x|).

Lemma tails_weighted :
  |ta * x * x * x| <= u * |a * x * x * x| /\ |tb * x * x| <= u * |b * x * x|
  /\ |tc * x| <= u * |c * x|.
Proof.
  destruct tails_are_small as (? & ? & ? & _). rewrite !Rabs_mult, <- !Rmult_assoc.
  repeat split; repeat apply (times_le (|x|) _ _ (Rabs_pos x)); easy.
Qed.

Lemma last_coefficient : |d| <= 1.001 * (|p x| + S x).
Proof.
  destruct tails_weighted as (? & ? & ?), tails_are_small as (_ & _ & _ & ?).
  so (|d| <= |d + td| + |td|).
  assert (|d + td| <= |p x| + 1.0001 * S x) by (unfold p, S; linear).
  assert (0 <= S x) by (unfold S; positive). linear.
Qed.

Hypothesis x_is_bounded : |x| <= 2 ^ 400.

(** The first and last terms of [p] dwarf an underflow, whatever its weight. *)
Lemma underflow_is_dwarfed :
  η <= u ^ 3 * E /\ η * |x| <= u ^ 3 * E /\ η * |x * x| <= u ^ 3 * E.
Proof.
  pose proof last_coefficient. pose proof (Rabs_pos (p x)). pose proof (Rabs_pos x).
  assert (0 <= S x) by (unfold S; positive).
  assert (1 + |x| + |x| * |x| <= 2 ^ 530 * (S x + |d|)).
  { destruct range as (first & ? & _). destruct (Rle_or_lt (|x|) 1) as [small | large%Rlt_le].
    - scale small by (|x|). pose proof (Rabs_pos d). lra.
    - assert (/ 2 ^ 128 <= |a| + |b| + |c|) as leading by (destruct first as [|[_ [|[]]]]; linear).
      scale large by (|a| * |x| * |x|). scale large by ((|a| + |b|) * |x|).
      scale leading by (|x|). scale x_is_bounded by (|x|). unfold S. rewrite !Rabs_mult. lra. }
  use (Rmult_le_pos (|x|) (|x|)). rewrite least_f64_value, Rabs_mult. lra.
Qed.

Lemma S_nonnegative : 0 <= S x.
Proof. unfold S. positive. Qed.

Notation tails := (ta * x * x * x + tb * x * x + tc * x + td).

Lemma tails_size : |tails| <= 2.002 * u * E + 1.001 * u * |p x|.
Proof.
  destruct tails_weighted as (? & ? & ?), tails_are_small as (_ & _ & _ & ?).
  pose proof last_coefficient. unfold S in *. linear.
Qed.

Lemma tails_error :
  |muladd (muladd (muladd ta x tb) x tc) x td - tails| <= 7.1 * u * u * E + 0.01 * u * |p x|.
Proof.
  destruct underflow_is_dwarfed as (? & ? & ?), tails_weighted as (? & ? & ?).
  pose proof tails_size. set (Σ := E) in *.
  assert (|a * x * x * x| + |b * x * x| + |c * x| <= Σ) by (unfold Σ, S; linear).
  use (muladding ta x tb (x * x) (u * Σ) (u * Σ)).
  use (muladding (muladd ta x tb) x tc x (1.001 * u * Σ) (1.001 * u * Σ)).
  use (muladding (muladd (muladd ta x tb) x tc) x td 1
         (1.01 * u * Σ) (2.01 * u * Σ + 2 * u * |p x|)).
  linear.
Qed.

Notation s1 := (compensated_sum a x b). Notation loss1 := (compensated_loss a x b).
Notation s2 := (compensated_sum s1 x c). Notation loss2 := (compensated_loss s1 x c).
Notation losses := (muladd loss1 x loss2).
Notation last := (cancelling_mul_add s2 x d).

(** The two compensated steps and their losses make up the first three terms. *)
Lemma compensated_steps :
  is_f64 x ->
  |s2 * x + losses * x - (a * x * x * x + b * x * x + c * x)| <= 12.1 * u * u * E
  /\ |losses * x| <= 4.03 * u * E.
Proof.
  intros. destruct heads_are_floats as (? & ? & ? & _), underflow_is_dwarfed as (_ & ? & ?).
  assert (is_f64 s1) by apply rnd_is_f64. set (Σ := E) in *.
  assert (|a * x * x * x| + |b * x * x| + |c * x| <= Σ) by (unfold Σ, S; linear).
  so (|b * (x * x)| <= |b * x * x|).
  use (compensating a x b (x * x) Σ) as first. destruct first.
  use (compensating s1 x c x (1.001 * Σ)) as second. destruct second.
  use (muladding loss1 x loss2 x (2.01 * u * Σ) (4.02 * u * Σ)). linear.
Qed.

(** The last step cancels down to [p] less the losses and the tails, so it errs little. *)
Lemma last_step :
  is_f64 x -> |last + losses * x + tails - p x| <= 2.01 * u * |p x| + 25.2 * u * u * E.
Proof.
  intros. destruct compensated_steps, heads_are_floats as (_ & _ & _ & ?); [easy|].
  destruct underflow_is_dwarfed as (? & _). pose proof tails_size.
  use (cancelling_error s2 x d (rnd_is_f64 _)). set (Σ := E) in *.
  assert (|a * x * x * x + b * x * x + c * x| <= Σ) by (unfold Σ, S; linear).
  assert (p x = a * x * x * x + b * x * x + c * x + d + tails) by (unfold p; ring).
  so (|s2 * x| <= 1.01 * Σ). so (|s2 * x + d| <= 1.001 * |p x| + 6.04 * u * Σ). linear.
Qed.

Theorem evaluate_value_error :
  is_f64 x -> |evaluate_value x - p x| <= 5 * u * |evaluate_value x| + 48 * u * u * S x.
Proof.
  intros float. pose proof S_nonnegative.
  enough (|evaluate_value x - p x| <= 4.1 * u * |p x| + 42 * u * u * S x) as error.
  { use (by_computed _ _ _ _ error) as computed. apply (Rle_trans _ _ _ computed). linear. }
  destruct underflow_is_dwarfed as (? & _), (compensated_steps float) as [_ ?].
  pose proof (last_step float) as so_far. unfold evaluate_value. destruct tailed eqn:has_tails.
  - pose proof tails_error. set (horner := muladd _ x td) in *.
    use (rounding (last + horner) 1 (1.001 * |p x| + 4.04 * u * E)).
    use (muladding losses x (last ⊕ horner) 1 (4.03 * u * E) (1.002 * |p x| + 0.01 * u * E)).
    linear.
  - destruct (tails_or_zeros has_tails) as (Za & Zb & Zc & Zd). rewrite Za, Zb, Zc, Zd in so_far.
    use (muladding losses x last 1 (4.03 * u * E) (1.001 * |p x| + 0.01 * u * E)). linear.
Qed.

Theorem plain_value_error : |plain_value x - p x| <= 7 * u * |plain_value x| + 15 * u * S x.
Proof.
  pose proof S_nonnegative.
  enough (|plain_value x - p x| <= 3 * u * |p x| + 8 * u * S x) as error.
  { use (by_computed _ _ _ _ error) as computed. apply (Rle_trans _ _ _ computed). linear. }
  destruct underflow_is_dwarfed as (? & ? & ?). pose proof tails_size.
  assert (S x = |a * x * x * x| + |b * x * x| + |c * x|) by easy.
  assert (p x = a * x * x * x + b * x * x + c * x + d + tails) by (unfold p; ring).
  use (muladding a x b (x * x) E E).
  use (muladding (muladd a x b) x c x (1.001 * E) (1.001 * E)).
  use (muladding (muladd (muladd a x b) x c) x d 1 (1.002 * E) (1.001 * |p x| + 0.01 * E)).
  unfold plain_value. linear.
Qed.

(** ** The slope *)

Notation A := (|a * x * x|). Notation B := (|b * x|).

Definition slope_is_near slope := |slope - p' x| <= u * (4 * |slope| + 27 * (A + B)) + / 2 ^ 600.

(** From any [s1] and [s2] that are as good as multiply-adds. *)
Lemma slope_from_steps t1 t2 :
  |t1 - (a * x + b)| <= 1.001 * u * |a * x| + u * |a * x + b| + 3 * η ->
  |t2 - (t1 * x + c)| <= 1.001 * u * |t1 * x| + u * |t1 * x + c| + 3 * η ->
  slope_is_near (muladd (muladd a x t1) x t2).
Proof.
  intros first second. unfold slope_is_near. set (slope := muladd _ x t2).
  assert (exists θ, η * |x| <= θ /\ η <= θ /\ 100 * θ <= / 2 ^ 600) as (θ & ? & ? & small).
  { exists (/ 2 ^ 622). rewrite least_f64_value. lra. }
  apply Rle_trans with (u * (4 * |slope| + 27 * (A + B)) + 100 * θ); [clear small | lra].
  clear x_is_bounded. pose proof least_is_positive.
  destruct tails_are_small as (Ta & Tb & ? & _).
  use (abs_product ta (x * x) (u * |a|) (|x| * |x|) Ta ltac:(rewrite Rabs_mult; lra)) as Ta'.
  use (abs_product tb x (u * |b|) (|x|) Tb) as Tb'.
  replace (u * |a| * (|x| * |x|)) with (u * A) in Ta' by (rewrite !Rabs_mult; ring).
  replace (u * |b| * |x|) with (u * B) in Tb' by (rewrite !Rabs_mult; ring). clear Ta Tb.
  pose proof (eq_refl : p' x = 3 * _ * x * x + 2 * _ * x + (c + tc)).
  so (|c| <= |c + tc| + |tc|). so (|c + tc| <= |p' x| + 3.001 * A + 2.001 * B).

  use (weigh _ _ _ _ _ _ x A (A + B) first). clear first.
  so (|t1 * x| <= 1.001 * (A + B) + 3 * θ).
  so (|t1 * x + c| <= 1.001 * |p' x| + 2.01 * A + 1.01 * B + 3 * θ).
  use (muladding a x t1 x A (2.01 * A + 1.01 * B + 3 * θ)).
  use (muladd_error (muladd a x t1) x t2) as last. fold slope in last.
  so (|muladd a x t1 * x| <= 2.02 * A + 1.02 * B + 7 * θ).
  so (|muladd a x t1 * x + t2| <= 1.01 * |p' x| + 0.01 * (A + B) + 20 * θ).
  assert (|slope - p' x| <= 3.1 * u * |p' x| + (19 * u * (A + B) + 20 * θ)) as error by linear.
  use (by_computed _ _ _ _ error) as computed. apply (Rle_trans _ _ _ computed). linear.
Qed.

Theorem evaluate_slope_error : slope_is_near (evaluate_slope x).
Proof.
  (* The sum of a compensated step is an unfused multiply-add. *)
  apply slope_from_steps; apply (muladd_error (laws := @f64_rounds false)).
Qed.

Theorem plain_slope_error : slope_is_near (plain_slope x).
Proof. apply slope_from_steps; apply muladd_error. Qed.

End Evaluate.
