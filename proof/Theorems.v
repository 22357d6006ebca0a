(** * What is proved

    The words of these statements are defined in [Model.v], or else in [Kernel.v], which is the
    trace of the Rust source. Each holds fused and unfused, with tails and without. *)

From Coq Require Import List.
From Cubic Require Export Precise Certify Roots Eigenvalue.
Import ListNotations.

Section Theorems.
Context {F : Fusing} {P : Polynomial} {well_formed : WellFormed}.

(** ** The ranges that the code tests are within those that the theorems ask for *)

Theorem ranges :
  (double_range_holds -> cubic_in_range (/ 2 ^ 128) (2 ^ 128))
  /\ (single_range_holds -> cubic_in_range (/ 2 ^ 60) (2 ^ 60))
  /\ (@short_range_holds P -> cubic_in_range (/ 2 ^ 60) (2 ^ 30)).
Proof.
  unfold double_range_holds, single_range_holds, short_range_holds, cubic_in_range, in_range.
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

(** [inexact::rounded] without an error, for lower degrees, close roots and curves. *)
Theorem root_in_f64_sooner x :
  in_range (/ 2 ^ 128) (2 ^ 128) -> is_f64 x -> |x| <= 2 ^ 400 -> evaluate_slope x <> 0 ->
  soon_accepts x -> crosses_at nearest_f64 (soon_root x).
Proof. intros. now destruct double_is_right with (x := x) as [? ->]. Qed.

Theorem root_in_f32 x :
  in_range (/ 2 ^ 60) (2 ^ 60) -> |x| <= 2 ^ 400 -> plain_slope x <> 0 ->
  single_accepts x -> crosses_at nearest_f32 (single_root x).
Proof. apply single_is_right. Qed.

(** A call for one cubic makes these same tests. *)
Theorem one_call x :
  (double_call_root x, double_call_accepts x) = (soon_root x, soon_accepts x)
  /\ (single_call_root x, single_call_accepts x) = (single_root x, single_accepts x).
Proof. split; reflexivity. Qed.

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

(** ** Together: what the first rung returns is every real root, correctly rounded *)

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
  
    intros monotone cubic%Rabs_pos_lt (r0 & ? & <-)%crossing_is_a_root (r1 & ? & <-)%crossing_is_a_root
    (r2 & ? & <-)%crossing_is_a_root [].
  exists [r0; r1; r2]. split; [|easy]. apply three_roots; try easy.
  - destruct tails_are_small as (? & _). intros ?. so (|a| <= |ta|). lra.
  - split; apply Rnot_le_lt; intros ?%monotone; lra.
Qed.

End Theorems.

(** ** The first rung for a matrix: a bracket that holds has an eigenvalue in it *)

Theorem eigenvalue {F : Fusing} {M : Matrix} anchored :
  entries_are_floats -> matrix_in_range matrix_norm -> is_f64 anchored ->
  matrix_slope anchored <> 0 -> bracket_holds anchored ->
  exists r, is_eigenvalue r /\ bracket_low anchored <= nearest_f64 r <= bracket_high anchored.
Proof. auto using bracket_is_right. Qed.
