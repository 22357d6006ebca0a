(** * What is proved

    The words of these statements are defined in [Model.v] and [Terms.v], or else in the [Traced]
    files, which are the trace of the Rust source.
    Each holds fused and unfused, with tails and without. *)

From Coq Require Import List.
From Cubic Require Export Precise Certify Roots Eigenvalue Repeat Inexact PowerForm Crossing Narrow.
Import ListNotations.

Section Theorems.
Context {F : Fusing} {P : Polynomial} {well_formed : WellFormed}.

(** ** The ranges that the code tests are within those that the theorems ask for *)

Theorem ranges :
  (double_range_holds -> cubic_in_range (/ 2 ^ 128) (2 ^ 128))
  /\ (single_range_holds -> cubic_in_range (/ 2 ^ 60) (2 ^ 60))
  /\ (long_range_holds -> cubic_in_range (/ 2 ^ 128) (2 ^ 128))
  /\ (@short_range_holds P -> cubic_in_range (/ 2 ^ 60) (2 ^ 30)).
Proof.
  unfold long_range_holds, double_range_holds, single_range_holds, short_range_holds.
  unfold cubic_in_range, in_range.
  cbn [short f64]. rewrite !Rmax_Rlt. pose proof (Rmin_l (|a|) (|d|)).
  pose proof (Rmin_r (|a|) (|d|)).
  repeat split; try left; lra.
Qed.

(** ** The count: a sign that is accepted is the sign of the discriminant *)

Theorem count :
  cubic_in_range (/ 2 ^ 128) (2 ^ 128) ->
  (quick_is_sure -> 0 < quick_discriminant * discriminant)
  /\ (precise_is_sure -> 0 < precise_discriminant * discriminant).
Proof. auto using quick_sign, precise_sign. Qed.

(** A batch asks the same in other words. *)
Theorem count_in_a_batch :
  (quick_has_one <-> quick_is_sure /\ quick_discriminant < 0)
  /\ (quick_has_three <-> quick_is_sure /\ 0 < quick_discriminant).
Proof.
  assert (0 <= quick_doubt).
  { unfold quick_doubt, muladd at 1.
    destruct fused; repeat first [apply Rle_0_sqr | apply rnd_nonnegative | lra
      | apply Rplus_le_le_0_compat | apply Rmult_le_pos]. }
  unfold quick_has_one, quick_has_three, quick_is_sure. split_Rabs; lra.
Qed.

(** ** The values, as the comments on [evaluate] and [evaluate_plainly] bound them *)

Theorem values x :
  in_range (/ 2 ^ 128) (2 ^ 128) -> is_f64 x -> |x| <= 2 ^ 400 ->
  |evaluate_value x - p x| <= 5 * u * |evaluate_value x| + 48 * u * u * S x
  /\ |plain_value x - p x| <= 7 * u * |plain_value x| + 15 * u * S x.
Proof. auto using evaluate_value_error, plain_value_error. Qed.

Theorem slopes x slope :
  |x| <= 2 ^ 400 -> slope = evaluate_slope x \/ slope = plain_slope x ->
  |slope - p' x| <= u * (4 * |slope| + 27 * (|a * x * x| + |b * x|)) + / 2 ^ 600.
Proof. intros ? [-> | ->]; [now apply evaluate_slope_error | now apply plain_slope_error]. Qed.

(** ** A root that is accepted is correctly rounded, whatever the estimate [x] was *)

Theorem root_in_f64 x :
  in_range (/ 2 ^ 128) (2 ^ 128) -> is_f64 x -> |x| <= 2 ^ 400 -> evaluate_slope x <> 0 ->
  double_accepts x -> crosses_at nearest_f64 (double_root x).
Proof. intros. now apply double_is_right. Qed.

(** [rounded_without_trap]. *)
Theorem root_in_f64_sooner x :
  in_range (/ 2 ^ 128) (2 ^ 128) -> is_f64 x -> |x| <= 2 ^ 400 -> evaluate_slope x <> 0 ->
  soon_accepts x -> crosses_at nearest_f64 (soon_root x).
Proof. intros. now destruct double_is_right with (x := x) as [? ->]. Qed.

Theorem root_in_f32 x :
  in_range (/ 2 ^ 60) (2 ^ 60) -> |x| <= 2 ^ 400 -> plain_slope x <> 0 ->
  single_accepts x -> crosses_at nearest_f32 (single_root x).
Proof. apply single_is_right. Qed.

(** A call for one cubic makes the same test. *)
Theorem one_call x :
  (double_call_root x, double_call_accepts x) = (soon_root x, soon_accepts x).
Proof. reflexivity. Qed.

Theorem root_in_f32_lanes x :
  let value := nearest_f32 (plain_value x) in
  let slope := nearest_f32 (plain_slope x) in
  cubic_in_range (/ 2 ^ 60) (2 ^ 30) -> |x| <= 2 ^ 400 -> 0 < |slope| <= 2 ^ 126 ->
  short_accepts (L := f32) x value slope ->
  crosses_at nearest_f32 (short_root (L := f32) x value slope).
Proof.
  intros ? ? range bounded. apply (short_is_right f32 x f32_rounds eq_refl range bounded).
  apply round_le; [now apply FLT_exp_valid | typeclasses eauto].
Qed.

(** ** Together: what the fast rung returns is every real root, correctly rounded *)

Theorem one_root nearest y :
  cubic_in_range (/ 2 ^ 128) (2 ^ 128) -> quick_is_sure -> quick_discriminant < 0 ->
  crosses_at nearest y ->
  exists r, roots_are [r] /\ nearest r = y.
Proof.
  intros range sure ? (r & ? & ?)%crossing_is_a_root. pose proof (quick_sign range sure).
  exists r. split; [apply only_root; nra | easy].
Qed.

Theorem three_different_roots nearest y0 y1 y2 :
  (forall x y, x <= y -> nearest x <= nearest y) -> a <> 0 ->
  crosses_at nearest y0 -> crosses_at nearest y1 -> crosses_at nearest y2 -> y0 < y1 < y2 ->
  exists roots, roots_are roots /\ map nearest roots = [y0; y1; y2].
Proof.
  intros monotone cubic%Rabs_pos_lt (r0 & ? & <-)%crossing_is_a_root
    (r1 & ? & <-)%crossing_is_a_root (r2 & ? & <-)%crossing_is_a_root [].
  exists [r0; r1; r2]. split; [|easy]. apply three_roots; try easy.
  - destruct tails_are_small as (? & _). intros ?. so (|a| <= |ta|). lra.
  - split; apply Rnot_le_lt; intros ?%monotone; lra.
Qed.

(** ** The careful rung: zero coefficients and exact repeats give every root, correctly rounded

    That is so whatever the other lanes hold, and for any estimates that are tame where used. *)

Theorem zero_coefficients {U : Unknowns} :
  tailed = false ->
  (zero_b <> 0 -> quadratic_has_two zero_b zero_c zero_d ->
    is_tame (plain 0 zero_b zero_c zero_d) quadratic_x
    /\ is_tame (plain 0 zero_b zero_c zero_d) quadratic_y) ->
  lower_proved -> lists_the_roots lower_slots.
Proof. exact lower_is_right. Qed.

Theorem exact_repeats {U : Unknowns} :
  tailed = false ->
  (invariants_is_sure repeat_range_holds -> invariants_is_double ->
    is_tame (plain a b c d) simple_x) ->
  repeat_proved -> lists_the_roots repeat_slots.
Proof. exact repeat_is_right. Qed.

(** ** [inexact::bracket], for any [q] that is within the errors of [p] *)

Theorem bracket_with_errors q ea eb ec ed x :
  in_range (/ 2 ^ 128) (2 ^ 128) -> is_tame P x ->
  |x| <= 2 ^ 300 -> |enclose_delta (evaluate_value x) (evaluate_slope x)| <= 2 ^ 300 ->
  0 <= ea -> 0 <= eb -> 0 <= ec -> 0 <= ed ->
  (forall y, |q y - p y| <= value_at (ea, eb, ec, ed) (|y|) + / 2 ^ 1000) ->
  inexact_holds ea eb ec ed x ->
  brackets q (evaluate_slope x) (inexact_low ea eb ec ed x) (inexact_high ea eb ec ed x).
Proof. intros. apply inexact_is_right; assumption. Qed.

Theorem bracket_without_errors x :
  (errorless_low x, errorless_high x, errorless_holds x)
  = (inexact_low 0 0 0 0 x, inexact_high 0 0 0 0 x, inexact_holds 0 0 0 0 x).
Proof. reflexivity. Qed.

End Theorems.

(** ** [Bracket::rounded]: a second rounding that is accepted is the same as a single one *)

Theorem second_rounding {F : Fusing} low high r :
  is_f64 low -> is_f64 high -> low <= nearest_f64 r <= high -> low <> absent ->
  narrowed_is_sure low high -> nearest_f32 r = narrowed_root low.
Proof. apply narrowed_is_right. Qed.

(** ** Curves *)

Theorem heights_above_a_level {F : Fusing} p0 p1 p2 p3 level :
  is_f64 p0 -> is_f64 p1 -> is_f64 p2 -> is_f64 p3 -> is_f64 level ->
  let '(h0, h1, h2, h3) := level_highs p0 p1 p2 p3 level in
  let '(l0, l1, l2, l3) := level_lows p0 p1 p2 p3 level in
  near_word h0 l0 0 (p0 - level) /\ near_word h1 l1 0 (p1 - level)
  /\ near_word h2 l2 0 (p2 - level) /\ near_word h3 l3 0 (p3 - level).
Proof. cbn [level_highs level_lows]. auto 6 using level_is_exact. Qed.

(** The power form of the heights [y], times [unit], and the certificate on it. The form is exact on
    the grid. The mask [is_on_grid] may be false where the test holds, as the fast rung has it. *)
Theorem power_form {F : Fusing} h0 h1 h2 h3 l0 l1 l2 l3 y0 y1 y2 y3 is_sound is_on_grid :
  let size := heights_size h0 h1 h2 h3 in
  let unit := binade size in
  let holds form power :=
    let k := power (unit * y0) (unit * y1) (unit * y2) (unit * y3) in
    is_form_of is_on_grid form k /\ is_certified form k in
  near_word h0 l0 0 y0 /\ near_word h1 l1 0 y1 /\ near_word h2 l2 0 y2 /\ near_word h3 l3 0 y3 ->
  heights_in_range size -> (is_on_grid -> heights_on_grid h0 h1 h2 h3 l0 l1 l2 l3 is_sound) ->
  (y1 = y0 -> y2 = y3 -> holds (form_one h0 h1 h2 h3 l0 l1 l2 is_on_grid) power_one)
  /\ (y2 = y1 -> holds (form_two h0 h1 h2 h3 l0 l1 l2 l3 is_on_grid) power_two)
  /\ holds (form_three h0 h1 h2 h3 l0 l1 l2 l3 is_on_grid) power_three.
Proof.
  cbv beta zeta. intros words range tested.
  edestruct forms_are_divisible as (one & two & three); [eassumption..|].
  edestruct powers_are_gentle as (? & ? & ?); [eapply heights_add_up; eassumption|].
  split; [|split]; intros;
    (split; [apply divisible_is_form | eapply divisible_is_certified]); eauto.
Qed.

(** Those are the power forms of Bernstein's polynomials. *)
Theorem power_forms_are_the_curves y0 y1 y2 y3 t :
  let s := 1 - t in
  value_at (power_one y0 y0 y3 y3) t = y0 * s + y3 * t
  /\ value_at (power_two y0 y1 y1 y3) t = y0 * s ^ 2 + 2 * y1 * s * t + y3 * t ^ 2
  /\ value_at (power_three y0 y1 y2 y3) t
     = y0 * s ^ 3 + 3 * y1 * s ^ 2 * t + 3 * y2 * s * t ^ 2 + y3 * t ^ 3.
Proof. simpl. repeat split; ring. Qed.

(** ** The fast rung for a matrix: a bracket that holds has the rounding of an eigenvalue in it *)

Theorem eigenvalue {F : Fusing} {M : Matrix} anchored :
  entries_are_floats -> matrix_in_range matrix_norm -> is_f64 anchored ->
  matrix_slope anchored <> 0 -> bracket_holds anchored ->
  exists r, is_eigenvalue r /\ bracket_low anchored <= nearest_f64 r <= bracket_high anchored.
Proof. auto using bracket_is_right. Qed.

Theorem three_different_eigenvalues {M : Matrix} (nearest : R -> R) r0 r1 r2 :
  (forall x y, x <= y -> nearest x <= nearest y) ->
  is_eigenvalue r0 -> is_eigenvalue r1 -> is_eigenvalue r2 ->
    nearest r0 < nearest r1 < nearest r2 ->
  forall r, is_eigenvalue r <-> In r [r0; r1; r2].
Proof.
  assert (forall r, is_eigenvalue r <-> @p characteristic r = 0) as same.
  { intros. rewrite p_expanded. unfold is_eigenvalue, trace, minors, determinant. lra. }
  intros monotone ?%same ?%same ?%same [] r. rewrite same.
  apply three_roots; try easy; [simpl; lra|]. split; apply Rnot_le_lt; intros ?%monotone; lra.
Qed.
