(** * One Newton step to an eigenvalue: [matrix::certify] and [matrix::fast::bracket] *)

From Cubic Require Export Characteristic Roots.

Section Eigenvalue.
Context {F : Fusing} {M : Matrix}.
Hypothesis floats : entries_are_floats.
Hypothesis range : matrix_in_range matrix_norm.

Notation η := least_f64.
Notation N := matrix_norm.
Notation N2 := (N * N). Notation N3 := (N * N * N).

Definition characteristic :=
  Build_Polynomial 1 (- trace) minors (- determinant) false 0 0 0 0.
#[local] Existing Instance characteristic.

Lemma p_expanded r : p r = ((r - trace) * r + minors) * r - determinant.
Proof. unfold p. simpl. ring. Qed.

Lemma root_is_eigenvalue r : p r = 0 -> is_eigenvalue r.
Proof. rewrite p_expanded. unfold is_eigenvalue, trace, minors, determinant. lra. Qed.

Variable anchored : R.
Hypothesis anchored_is_f64 : is_f64 anchored.

Notation x := (matrix_x anchored).
Hypothesis is_near : |x| < N ⊗ (9 / 2 ^ 3).

Ltac norm := destruct (norm_dwarfs_underflow range) as (? & ? & ? & ? & _).

(** ** The values *)

Lemma x_size : |x| <= 1.1251 * N.
Proof.
  norm. use (rounding (N * (9 / 2 ^ 3)) 1 (2 * N)). so (N ⊗ (9 / 2 ^ 3) <= 1.1251 * N). lra.
Qed.

Notation m0 := (N ⊗ N ⊗ 16).
Notation first := (anchored ⊖ matrix_t N).
Notation total := (muladd first x (matrix_m N)).
Notation quadratic := (total ⊖ m0).
Notation loss := (lost (matrix_m N) first x ⊕ muladd (- matrix_t_lost N) x (matrix_m_lost N)).

(** The anchors cancel exactly. *)
Lemma first_step : first = x - (matrix_t N - 8 * N).
Proof.
  pose proof x_size as near. destruct (trace_error floats range) as [[] ?]. clear is_near. norm.
  assert (N ⊗ 8 = N * 8) as anchor by (apply (times_power 3); [apply norm_is_f64 | lra]).
  assert (is_f64 (matrix_t N)) by apply rnd_is_f64. unfold matrix_x in *.
  use (rnd_error (anchored - N ⊗ 8)).
  so (|anchored - N ⊗ 8| <= |anchored ⊖ N ⊗ 8| + |anchored ⊖ N ⊗ 8 - (anchored - N ⊗ 8)|).
  rewrite !(rnd_exact (anchored - _)) by (apply sterbenz_f64; premise). lra.
Qed.

Lemma second_step :
  Split quadratic loss ((x - trace) * x + minors) (184.5 * u * N2) (1330 * u * u * N2)
  /\ |(x - trace) * x + minors| <= 7.7 * N2.
Proof.
  pose proof x_size as near. pose proof first_step as exact. clear is_near. norm.
  destruct (trace_error floats range) as [[t_error t_size] ?].
  assert (|first * x| <= 4.126 * N * (1.1251 * N)) by (apply abs_product; [linear | easy]).
  pose proof (abs_product _ _ _ _ t_error near). pose proof (abs_product _ _ _ _ t_size near).
  assert (first * x = x * x - (matrix_t N - 8 * N) * x) by (rewrite exact; ring).
  clear t_error t_size near. destruct (minors_error floats range) as ([] & ? & _).
  pose proof (m_anchor range). assert (is_f64 (matrix_m N)) by apply muladd_is_f64.
  assert (is_f64 x) by apply rnd_is_f64.
  use (add_product (matrix_m N) first x (4.65 * N2) (23.66 * N2)) as step.
  destruct step as (_ & ? & ?).
  rewrite (rnd_exact (total - m0)) by (apply sterbenz_f64; premise).
  use (muladding (- matrix_t_lost N) x (matrix_m_lost N) 1 (34 * u * N2) (155 * u * N2)).
  use (rounding (lost (matrix_m N) first x + muladd (- matrix_t_lost N) x (matrix_m_lost N)) 1
         (184 * u * N2)).
  unfold Split. linear.
Qed.

Notation value := (matrix_value anchored).
Notation slope := (matrix_slope anchored).
Notation Q := (|slope|).

Theorem matrix_value_error : |value - p x| <= 3.1 * u * |value| + 4600 * u * u * N3.
Proof.
  destruct (norm_dwarfs_underflow range) as (? & _ & _ & ? & _). assert (0 <= N3) by positive.
  enough (|value - p x| <= 3.01 * u * |p x| + 4590 * u * u * N3) as error.
  { use (by_computed _ _ _ _ error) as computed. apply (Rle_trans _ _ _ computed). linear. }
  destruct second_step as [[error size] whole], (determinant_error floats range) as [[] _].
  apply (fun H => abs_product _ _ _ _ H x_size) in error, size, whole. clear is_near.
  pose proof (p_expanded x).
  change value
    with (cancelling_mul_add quadratic x (- matrix_d N) ⊕ muladd loss x (- matrix_d_lost N)).
  use (cancelling_error quadratic x (- matrix_d N) (rnd_is_f64 _) (rnd_is_f64 _)
         (opp_is_f64 _ (rnd_is_f64 _))).
  set (q := quadratic) in *. set (l := loss) in *.
  use (muladding l x (- matrix_d_lost N) 1 (208 * u * N3) (399 * u * N3)).
  so (|q * x| <= 9 * N3). so (|q * x + - matrix_d N| <= |p x| + 399 * u * N3).
  use (rounding (cancelling_mul_add q x (- matrix_d N) + muladd l x (- matrix_d_lost N)) 1
         (1.001 * |p x| + u * N3)).
  linear.
Qed.

Theorem matrix_slope_error : |slope - p' x| <= 262 * u * N2 /\ Q <= 14 * N2.
Proof.
  pose proof x_size as near. pose proof first_step as exact. destruct second_step as [[] ?].
  clear is_near. destruct (norm_dwarfs_underflow range) as (? & ? & ? & _ & _ & ? & _).
  destruct (trace_error floats range) as [[] ?].
  assert (|first ⊕ x - (2 * x - trace)| <= 35.5 * u * N /\ |first ⊕ x| <= 5.26 * N) as [error size]
    by (use (rounding (first + x) 1 (5.26 * N)); linear).
  apply (fun H => abs_product _ _ _ _ H near) in error, size. clear near exact.
  assert (p' x = (2 * x - trace) * x + ((x - trace) * x + minors)) by (unfold p'; simpl; ring).
  unfold matrix_slope. cbn [short f64]. pose proof (m_anchor range).
  set (q := quadratic) in *. set (l := loss) in *.
  use (muladding (first ⊕ x) x q 1 (5.92 * N2) (13.7 * N2)).
  use (rounding (m0 * (1 / 2 ^ 160)) 1 (u * u * N2)).
  use (rounding (muladd (first ⊕ x) x q + m0 ⊗ (1 / 2 ^ 160)) 1 (13.8 * N2)). linear.
Qed.

(** ** The enclosure *)

Notation δ := (matrix_delta value slope).
Notation w := (matrix_width value slope).
Notation ratio := (matrix_ratio value slope).

Hypothesis nonzero : slope <> 0.
Hypothesis valid : ratio < 1 / 2 ^ 3.

Lemma slope_is_moderate : 0 < Q <= 14 * N2 /\ η * Q <= 14 * u ^ 5 * N /\ η * Q <= 1.
Proof.
  destruct matrix_slope_error as [_ small],
    (norm_dwarfs_underflow range) as (_ & _ & _ & _ & _ & _ & _ & ?).
  pose proof least_is_positive. scale small by η. destruct range as [_ ?].
  pose proof (Rabs_pos_lt _ nonzero). lra.
Qed.

Lemma matrix_width_bound : 0.9999 * |δ| + 63.9 * u * N <= w.
Proof.
  norm. unfold matrix_width. pose proof (Rabs_pos δ).
  lazymatch goal with |- context [N ⊗ ?reach] =>
    use (rnd_roughly (N * reach)); use (rnd_roughly (|δ| + N ⊗ reach))
  end.
  lra.
Qed.

Lemma matrix_ratio_bound : 15.9 * N * w <= ratio * Q.
Proof.
  destruct slope_is_moderate as ((? & small) & ? & normal). pose proof matrix_width_bound.
  destruct (norm_dwarfs_underflow range) as (? & _ & ? & _). pose proof (Rabs_pos δ).
  assert (63 * u * N <= w) as wide by lra. scale wide by N. unfold matrix_ratio.
  set (r := 1 ⊘ slope). set (curvature := N ⊗ _).
  assert (15.99 * N <= curvature) as large.
  { destruct (norm_dwarfs_underflow range) as (_ & ? & _). unfold curvature.
    lazymatch goal with |- _ <= rnd ?y => use (rnd_roughly y) end. lra. }
  assert (|r * slope - 1| <= u) by now apply reciprocal_error.
  assert (0.9999 <= |r| * Q) as inverse by (rewrite <- Rabs_mult; linear).
  use (rnd_roughly (curvature * |r|)) as product. apply proj1 in product.
  use (rnd_nonnegative (curvature * |r|)).
  use (rnd_roughly (curvature ⊗ |r| * w)) as last. apply proj1 in last.
  scale large by (|r| * Q * w).
  scale last by Q. scale product by (w * Q). scale inverse by (N * w).
  use (times_le w (η * Q) (14 * u ^ 5 * N)). pose proof least_is_positive. scale small by η.
  assert (η <= u ^ 5) as tiny by (rewrite least_f64_value; lra). scale tiny by N2.
  use (Rmult_le_pos N N). lra.
Qed.

Lemma matrix_remainder z :
  |z - δ| <= 0.126 * w -> |p (x - z) + slope * (z - δ)| <= 15.4 * N * w * w.
Proof.
  intros near. pose proof least_is_positive.
  destruct slope_is_moderate as ((? & small) & ? & normal). pose proof matrix_width_bound.
  destruct (norm_dwarfs_underflow range) as (? & ? & _). pose proof (Rabs_pos δ).
  assert (63.9 * u * N <= w) as wide by lra. assert (0 <= N * w * w) by positive.
  assert (w <= 0.111 * N).
  { pose proof matrix_ratio_bound. scale (Rlt_le _ _ valid) by Q. apply (Rmult_le_reg_l N); nra. }
  assert (|z| <= 1.127 * w) as Hz by linear. clear near.
  assert (|(3 * x - trace - z) * z * z| <= 6.51 * N * (1.127 * w) * (1.127 * w)).
  { do 2 (apply abs_product; [|easy]). pose proof x_size.
    destruct (trace_error floats range) as [_ ?]. linear. }
  pose proof (abs_product _ _ _ _ Hz (proj1 matrix_slope_error)). clear Hz.
  scale wide by (N * w). scale wide by (u * N2).
  destruct (quotient_error value slope nonzero normal) as [error size]. fold δ in error, size.
  use (product_le Q (|δ| + η) (14 * N2) (1.001 * w)).
  assert (η * Q <= u * u * N3).
  { scale small by η. use (times_le N2 η (u ^ 5 * N)).
    assert (0 <= N3) by positive. lra. }
  pose proof matrix_value_error.
  replace (p (x - z)) with (p x - p' x * z + (3 * x - trace - z) * z * z)
    by (unfold p, p'; simpl; ring).
  linear.
Qed.

Notation down := (muladd ratio w δ).
Notation up := (muladd (- ratio) w δ).

Theorem matrix_sign_changes : x - down < x - up /\ p (x - down) * p (x - up) < 0.
Proof.
  destruct slope_is_moderate as ((? & small) & _). pose proof matrix_width_bound.
  destruct (norm_dwarfs_underflow range) as (? & ? & _). pose proof (Rabs_pos δ).
  assert (63.9 * u * N <= w) as wide by lra. assert (0 < w) by lra.
  assert (0 < N * w * w) by auto using Rmult_lt_0_compat.
  pose proof matrix_ratio_bound as large. assert (0 <= ratio) by nra.
  use (Rmult_le_pos ratio w). scale (Rlt_le _ _ valid) by w.
  use (muladding ratio w δ 1 (w / 8) (1.126 * w)).
  use (muladding (- ratio) w δ 1 (w / 8) (1.126 * w)).
  use (matrix_remainder down) as low. use (matrix_remainder up) as high.
  use (times_le Q (ratio * w - 1.3 * u * w) (down - δ)).
  use (times_le Q (ratio * w - 1.3 * u * w) (δ - up)).
  scale large by w. scale small by w. scale wide by (N * w).
  assert (15.5 * N * w * w <= (down - δ) * Q /\ 15.5 * N * w * w <= (δ - up) * Q) as [above below]
    by lra.
  split; [apply (Rmult_lt_reg_r Q); lra|].
  apply (opposite_signs _ _ slope (down - δ) (δ - up)); [lra|].
  replace (p (x - up) - _) with (p (x - up) + slope * (up - δ)) by ring. lra.
Qed.

End Eigenvalue.

Section Bracket.
Context {F : Fusing} {M : Matrix}.

(** A row of zeros, as in plane stress. *)
Lemma thinnest_is_zero : entries_are_floats -> matrix_thinnest = 0 -> is_eigenvalue 0.
Proof.
  intros (? & ? & ? & ? & ? & ?).
  assert (forall x y z, is_f64 x -> is_f64 y -> is_f64 z ->
    |x| ⊕ |y| ⊕ |z| = 0 -> x = 0 /\ y = 0 /\ z = 0) as row.
  { clear. intros x y z ? ? ? ?.
    assert (is_f64 (|x|) /\ is_f64 (|y|) /\ is_f64 (|z|)) as (? & ? & ?)
      by now repeat split; apply generic_format_abs.
    use (sum_error (|x|) (|y|)).
    use (sum_error (|x| ⊕ |y|) (|z|)).
    so (| |x| + |y| | <= |x| + |y|). so (| |x| ⊕ |y| + |z| | <= 2 * (|x| + |y| + |z|)). linear. }
  unfold matrix_thinnest, is_eigenvalue.
  repeat apply Rmin_case; intros (-> & -> & ->)%row; try easy; ring.
Qed.

Theorem bracket_is_right anchored :
  entries_are_floats -> matrix_in_range matrix_norm -> is_f64 anchored ->
  matrix_slope anchored <> 0 -> bracket_holds anchored ->
  exists r, is_eigenvalue r /\ bracket_low anchored <= nearest_f64 r <= bracket_high anchored.
Proof.
  intros floats range float nonzero [near valid]. unfold bracket_low, bracket_high.
  lazymatch goal with |- context [select (?x < ?y)] => by_cases (x < y) end.
  - by_cases (matrix_thinnest = 0); [|pose proof (Rabs_pos (matrix_x anchored)); lra].
    exists 0. split; [now apply thinnest_is_zero|]. unfold nearest_f64. rewrite round_0; [lra|].
    typeclasses eauto.
  - destruct (matrix_sign_changes floats range anchored float near nonzero valid)
    as [ordered signs].
    destruct (root_between _ _ ordered signs) as (r & [] & ?).
    exists r. split; [now apply root_is_eigenvalue|]. split; apply rnd_le; lra.
Qed.

End Bracket.
