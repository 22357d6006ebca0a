(** * The style of the proofs

    An error analysis by hand bounds one rounding after another, each weighted by what multiplies it
    later, and adds up the bounds. Here [use] states such a bound, and [linear] does the adding. *)

From Coq Require Export Lra Lia Psatz.
From Coq Require Classical_Prop.
From Cubic Require Export Model.

Lemma between_abs x : - |x| <= x <= |x|.
Proof. apply Rabs_le_inv, Rle_refl. Qed.

Ltac name_abs x := pose proof (between_abs x); let m := fresh "m" in set (m := Rabs x) in *;
  clearbody m.

(** Linear arithmetic, in which each [|x|] is a new unknown that bounds [x] and [-x]. Products of
    unknowns are unknowns too. An [|x|] that is only bounded once needs no name, which saves time.
    *)
Ltac linear :=
  repeat match goal with |- _ /\ _ => split end;
  try apply Rabs_le;
  repeat match goal with
  | H : Rabs ?x <= _ |- _ =>
      apply Rabs_le_inv in H;
      lazymatch goal with
      | |- context [Rabs x] => fail | _ : context [Rabs x] |- _ => fail | _ => idtac
      end
  end;
  repeat match goal with
  | |- context [Rabs ?x] => name_abs x
  | _ : context [Rabs ?x] |- _ => name_abs x
  end;
  lra.

Create HintDb floats.

Ltac positive :=
  solve [repeat first
    [ assumption | apply Rabs_pos | apply Rle_0_sqr | lra
    | apply Rmult_le_pos | apply Rplus_le_le_0_compat ]].

Ltac premise :=
  lazymatch goal with
  | |- is_f64 _ => solve [auto 6 with floats]
  | |- 0 <= _ => first [positive | linear]
  | |- _ => first [assumption | apply Rle_refl | linear]
  end.

(** Adds the conclusion of a lemma to what is known, once its premises are shown. *)
Tactic Notation "use" constr(lemma) "as" ident(H) :=
  pose proof lemma as H;
  repeat lazymatch type of H with
  | ?A -> _ =>
      let shown := fresh in
      tryif assert A as shown by premise then specialize (H shown); clear shown
      else fail 2 "cannot show" A
  end;
  rewrite ?Rabs_R1 in H.
Tactic Notation "use" constr(lemma) := let H := fresh "known" in use lemma as H.

Tactic Notation "so" constr(claim) := assert claim by linear.

(** ** Masks *)

Lemma select_yes {A} (mask : Prop) (yes no : A) : mask -> select mask yes no = yes.
Proof. unfold select. now destruct ClassicalDedekindReals.sig_not_dec. Qed.

Lemma select_no {A} (mask : Prop) (yes no : A) : ~ mask -> select mask yes no = no.
Proof. unfold select. now destruct ClassicalDedekindReals.sig_not_dec. Qed.

(** One case in which [mask] holds and one in which it does not, each without its [select]s. *)
Ltac by_cases mask :=
  let H := fresh "case" in
  destruct (Classical_Prop.classic mask) as [H | H];
  [rewrite ?(fun A yes no => @select_yes A mask yes no H) in *
  |rewrite ?(fun A yes no => @select_no A mask yes no H) in *].

(** ** Products, which linear arithmetic cannot see into *)

Lemma times_le w x y : 0 <= w -> x <= y -> x * w <= y * w.
Proof. nra. Qed.

Lemma product_le x y x' y' : 0 <= x -> 0 <= y -> x <= x' -> y <= y' -> x * y <= x' * y'.
Proof. nra. Qed.

(** Multiplies the inequality [H] by [w]. *)
Tactic Notation "scale" constr(H) "by" constr(w) :=
  let scaled := fresh "scaled" in use (fun nonnegative => times_le w _ _ nonnegative H) as scaled.

Lemma abs_product x y X Y : |x| <= X -> |y| <= Y -> |x * y| <= X * Y.
Proof. intros. rewrite Rabs_mult. apply product_le; auto using Rabs_pos. Qed.

Lemma abs_square x : |x| * |x| = x * x.
Proof. rewrite <- Rabs_mult. apply Rabs_pos_eq. nra. Qed.

Lemma product_error x y x' y' e f :
  |x' - x| <= e -> |y' - y| <= f -> |x' * y' - x * y| <= |x| * f + e * |y| + e * f.
Proof.
  intros. use (abs_product x (y' - y) (|x|) f). use (abs_product (x' - x) y e (|y|)).
  use (abs_product (x' - x) (y' - y) e f). linear.
Qed.

(** A bound on an error [e] in terms of [y] and [z], with the weight [w] on all three. *)
Lemma weigh e y z α β γ w Y Z :
  |e| <= α * |y| + β * |z| + γ -> 0 <= α -> 0 <= β ->
  |y * w| <= Y -> |z * w| <= Z -> |e * w| <= α * Y + β * Z + γ * |w|.
Proof.
  rewrite !Rabs_mult. intros He Hα Hβ Hy Hz.
  scale He by (|w|). scale Hy by α. scale Hz by β. lra.
Qed.

(** A bound in terms of the true value [y] gives one in terms of the computed [x]. *)
Lemma by_computed x y α β : |x - y| <= α * |y| + β -> 0 <= α <= 0.0001 -> 0 <= β ->
  |x - y| <= 1.001 * (α * |x| + β).
Proof.
  intros ? [? small] ?. assert (|y| <= |x| + |x - y|) as triangle by linear.
  scale triangle by α. scale small by (|x - y|). pose proof (Rabs_pos (x - y)). lra.
Qed.

(** Two values near a line of this [slope], at distances [s] and [t] on each side of its zero. *)
Lemma opposite_signs y z slope s t :
  |y + slope * s| < s * |slope| -> |z - slope * t| < t * |slope| -> y * z < 0.
Proof.
  intros ?%Rabs_def2 ?%Rabs_def2. unfold Rabs in *. destruct Rcase_abs.
  - assert (0 < y /\ z < 0) as [] by lra. nra.
  - assert (y < 0 /\ 0 < z) as [] by lra. nra.
Qed.

Lemma same_sign x y : |x - y| < |x| -> 0 < x * y.
Proof. split_Rabs; nra. Qed.
