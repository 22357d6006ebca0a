(** * The certificate for coefficients with errors: [inexact::bracket] *)

From Cubic Require Export Certify Grid Terms TracedInexact.

Lemma against_slope y slope t : |y + slope * t| < t * |slope| -> slope * y < 0.
Proof.
  intros ?%Rabs_def2. unfold Rabs in *. destruct Rcase_abs; [assert (0 < y) by lra; nra|].
  assert (y < 0) by lra. assert (slope <> 0) by (intros ->; lra). nra.
Qed.

Lemma with_slope y slope t : |y - slope * t| < t * |slope| -> 0 < slope * y.
Proof.
  intros. enough (slope * - y < 0) by lra. apply (against_slope _ _ t).
  replace (- y + _) with (- (y - slope * t)) by ring. now rewrite Rabs_Ropp.
Qed.

Section Inexact.
Context {F : Fusing} {P : Polynomial} {well_formed : WellFormed}.
Notation η := least_f64.

(** One step of Horner's rule at [X], from below by the same step at a lesser [Y]. *)
Lemma horner_step s k X Y whole lost :
  0 <= s -> 0 <= k -> 0 <= Y <= X -> X <= 2 ^ 302 -> 0 <= lost -> whole - lost <= s ->
  0 <= muladd s X k /\ 0.9999 * (whole * Y + k) - (lost * 2 ^ 302 + 3 * η) <= muladd s X k.
Proof.
  intros ? ? [? below] bounded ? known. split; [apply muladd_nonnegative; lra|].
  assert (0 <= s * X) as product by positive. pose proof (muladd_roughly s X k product ltac:(easy)).
  scale known by Y. scale below by s. scale below by lost. scale bounded by lost.
  use (Rmult_le_pos lost Y). lra.
Qed.

Lemma horner_is_enough ea eb ec ed X Y :
  0 <= ea -> 0 <= eb -> 0 <= ec -> 0 <= ed -> 0 <= Y <= X -> X <= 2 ^ 302 ->
  let computed := muladd (muladd (muladd ea X eb) X ec) X ed in
  0 <= computed /\ 0.999 * value_at (ea, eb, ec, ed) Y - / 2 ^ 400 <= computed.
Proof.
  intros Ea Eb Ec Ed range bounded. pose proof least_f64_value as least.
  destruct (horner_step ea eb X Y ea 0) as [N1 H1]; try easy; try lra.
  destruct (fun lost => horner_step _ ec X Y _ _ N1 Ec range bounded lost H1) as [N2 H2]; [lra|].
  destruct (fun lost => horner_step _ ed X Y _ _ N2 Ed range bounded lost H2) as [N3 H3]; [lra|].
  split; [easy|]. destruct range. unfold value_at.
  assert (0 <= ea * Y * Y * Y /\ 0 <= eb * Y * Y /\ 0 <= ec * Y) by (repeat split; positive). lra.
Qed.

Hypothesis range : in_range (/ 2 ^ 128) (2 ^ 128).
Variable x : R.
Hypothesis tame : is_tame P x.

Notation value := (evaluate_value x). Notation slope := (evaluate_slope x).
Notation Q := (|slope|). Notation δ := (enclose_delta value slope).

Lemma double_setting reach floor :
  16 * u <= reach <= 0.001 -> 15 * u <= floor ->
  Setting (ε := u) (η := η) x value slope reach floor (/ 2 ^ 128) (2 ^ 128)
    (5 * u) (48 * u * u) (4 * u) (/ 2 ^ 600) (2.1 * u).
Proof.
  destruct tame as (float & bounded & steep). intros [far ?] ?.
  apply (wide_setting range x bounded _ _ _ _ _ _ _ steep (evaluate_slope_error x bounded)
    (evaluate_value_error range x bounded float)).
  use (product_le (15 * u) (15 * u) reach reach). lra.
Qed.

Hypothesis x_is_near : |x| <= 2 ^ 300.
Hypothesis step_is_short : |δ| <= 2 ^ 300.

Variables (q : R -> R) (ea eb ec ed : R).
Hypothesis (Ea : 0 <= ea) (Eb : 0 <= eb) (Ec : 0 <= ec) (Ed : 0 <= ed).
Hypothesis q_is_near : forall y, |q y - p y| <= value_at (ea, eb, ec, ed) (|y|) + / 2 ^ 1000.

Section Radius.
Variables reach floor : R.
Hypothesis (far : 16 * u <= reach <= 0.001) (high : 15 * u <= floor).
Let setting := double_setting reach floor far high.

Notation w := (enclose_width x value slope reach).
Notation ratio := (enclose_ratio x value slope reach floor).
Notation X := (muladd w 2 (|x|)).
Notation moved := (muladd (muladd (muladd ea X eb) X ec) X ed).
Notation widening := (moved ⊗ (|1 ⊘ slope| ⊗ 2)).
Notation radius := (muladd ratio w widening).
Notation by_setting lemma := (lemma _ _ _ _ _ _ _ _ _ _ _ _ setting) (only parsing).

Lemma width_sizes : η <= u ^ 3 * w /\ 0 < w <= 2 ^ 300 * 1.1 /\ |δ| + 15 * u * |x| <= 1.002 * w.
Proof.
  destruct (by_setting width_bounds) as [[] _], (by_setting width_is_positive).
  pose proof (by_setting T_is_large) as large. pose proof (times_le _ _ _ (Rabs_pos x) (proj1 far)).
  pose proof (Rabs_pos x). pose proof (Rabs_pos δ).
  rewrite least_f64_value in *. lra.
Qed.

Lemma point_is_far_enough : |x| + 1.9 * w <= X <= 2 ^ 302.
Proof.
  pose proof width_sizes. pose proof (Rabs_pos x). pose proof (Rabs_pos δ).
  pose proof (muladd_error w 2 (|x|)) as error.
  rewrite (Rabs_pos_eq (w * 2)), (Rabs_pos_eq (w * 2 + _)) in error by lra.
  apply Rabs_le_inv in error. lra.
Qed.

Lemma widening_is_enough :
  0 <= widening /\ forall y, |y| <= |x| + 1.9 * w -> |q y - p y| <= (widening + η) * Q + / 2 ^ 399.
Proof.
  destruct point_is_far_enough, width_sizes as (_ & [] & _). pose proof (Rabs_pos x).
  pose proof (fun Y => horner_is_enough ea eb ec ed X Y Ea Eb Ec Ed) as horner. cbv zeta in horner.
  assert (0 <= moved) by (apply (horner 0); lra).
  assert (|1 ⊘ slope * slope - 1| <= u) as error by (apply reciprocal_error; apply setting).
  assert (0.9999 <= |1 ⊘ slope| * Q) as inverse by (rewrite <- Rabs_mult; clear -error; linear).
  rewrite (rnd_exact (_ * 2)) by (apply double_is_f64; premise).
  assert (0 <= moved * (|1 ⊘ slope| * 2)) as product by positive.
  split; [now apply rnd_nonnegative|]. intros y ?. apply rnd_roughly, proj1 in product.
  destruct (horner (|y|)) as [_ ?]; [pose proof (Rabs_pos y); lra | easy |].
  pose proof (times_le Q _ _ (Rabs_pos _) product). scale inverse by moved.
  pose proof (q_is_near y). clear error horner. lra.
Qed.

Hypothesis holds : radius < w ⊗ (1 / 2 ^ 3).

Lemma radius_size :
  0 <= ratio * w + widening <= 0.126 * w /\ |radius - (ratio * w + widening)| <= 0.3 * u * w.
Proof.
  destruct width_sizes as (? & [? _] & _), widening_is_enough as [? _], (by_setting ratio_bound)
    as [? _].
  assert (0 <= ratio * w) by positive. pose proof (muladd_error ratio w widening) as error.
  rewrite (Rabs_pos_eq (ratio * w)), (Rabs_pos_eq (_ + widening)) in error by lra.
  use (rnd_roughly (w * (1 / 2 ^ 3))). apply Rabs_le_inv in error.
  clear x_is_near step_is_short. repeat split; try apply Rabs_le; lra.
Qed.

(** As [d] is not tiny, nor is the room that the certificate has to spare. *)
Lemma room : / 2 ^ 240 <= w * Q.
Proof.
  destruct radius_size as [[_ ?] _], widening_is_enough as [? _], (by_setting ratio_bound) as [_ ?],
    (by_setting width_is_positive) as [? wide].
  pose proof (by_setting Q_or_N_is_large). set (T := |x| + |δ|) in *. set (N := |a| * T + |b|) in *.
  assert (0 <= T) by (unfold T; positive). assert (0 <= N) by (unfold N; positive).
  assert (ratio <= 0.126) as small by (apply (Rmult_le_reg_r w); lra).
  pose proof (Rabs_pos slope) as steep. pose proof (times_le Q _ _ steep small).
  pose proof (times_le Q _ _ steep high). assert (N * w <= Q / 60) as flat by lra.
  pose proof (times_le T _ _ ltac:(easy) flat). pose proof (times_le Q _ _ steep wide).
  pose proof (times_le (N * T) _ _ ltac:(positive) wide). assert (0 <= w * Q) by positive. lra.
Qed.

Lemma inexact_remainder z :
  |z - δ| <= 0.127 * w ->
  |q (x - z) + slope * (z - δ)| < (ratio * w + widening - 2 * u * w) * Q.
Proof.
  intros near. pose proof (by_setting remainder z near) as ?%Rabs_def2. pose proof room.
  destruct width_sizes as (tiny & [? _] & wide), widening_is_enough as [_ enough].
  assert (|x - z| <= |x| + 1.9 * w) as ?%enough%Rabs_le_inv by (clear -near wide; linear).
  pose proof (times_le Q _ _ (Rabs_pos _) tiny). apply Rabs_def1; lra.
Qed.

Lemma widened_ends : brackets q slope (x ⊖ (δ ⊕ radius)) (x ⊖ (δ ⊖ radius)).
Proof.
  destruct radius_size as [sum error], width_sizes as (tiny & [positive _] & wide).
  pose proof inexact_remainder as close. set (r := radius) in *.
  set (s := ratio * w + widening) in *.
  assert (forall t, |t| <= 0.1261 * w -> |δ ⊕ t - (δ + t)| <= 1.2 * u * w) as rounded.
  { intros t small. pose proof (rnd_error (δ + t)). pose proof (Rabs_triang δ t).
    pose proof (Rabs_pos x). lra. }
  apply Rabs_le_inv in error.
  assert (|r| <= 0.1261 * w /\ | - r| <= 0.1261 * w)
    as [?%rounded%Rabs_le_inv ?%rounded%Rabs_le_inv]
    by (split; apply Rabs_le; lra).
  fold (δ - r) in *. clear rounded holds x_is_near step_is_short wide.
  assert (|δ ⊕ r - δ| <= 0.127 * w /\ |δ ⊖ r - δ| <= 0.127 * w) as [down%close up%close]
    by (split; apply Rabs_le; lra).
  assert (0 < Q) as steep by apply Rabs_pos_lt, tame.
  assert (0 < s - 2 * u * w).
  { apply (Rmult_lt_reg_r Q _ _ steep). rewrite Rmult_0_l.
    exact (Rle_lt_trans _ _ _ (Rabs_pos _) up). }
  exists (x - (δ ⊕ r)), (x - (δ ⊖ r)). repeat split; [lra | |].
  - apply (against_slope _ _ (δ ⊕ r - δ)), (Rlt_le_trans _ _ _ down), times_le; lra.
  - apply (with_slope _ _ (δ - (δ ⊖ r))).
    replace (_ - slope * _) with (q (x - (δ ⊖ r)) + slope * (δ ⊖ r - δ)) by ring.
    apply (Rlt_le_trans _ _ _ up), times_le; lra.
Qed.

End Radius.

Theorem inexact_is_right :
  inexact_holds ea eb ec ed x ->
  brackets q slope (inexact_low ea eb ec ed x) (inexact_high ea eb ec ed x).
Proof. apply widened_ends; lra. Qed.

End Inexact.
