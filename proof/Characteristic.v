(** * A matrix's characteristic polynomial, in anchored sums: [Characteristic::of] *)

From Cubic Require Export ErrorFree TracedMatrix.

Section Anchored.
Context {F : Fusing}.
Notation η := least_f64.

Lemma power_of_two_times n y : is_f64 y -> is_f64 (y * 2 ^ n).
Proof.
  intros. induction n; [now rewrite Rmult_1_r|].
  apply (same_is_f64 _ _ (double_is_f64 _ IHn)). simpl. ring.
Qed.

Lemma times_power n y k : is_f64 y -> k = 2 ^ n -> y ⊗ k = y * k.
Proof. intros ? ->. now apply rnd_exact, power_of_two_times. Qed.

Lemma add_exactly before x :
  is_f64 before -> is_f64 x -> |x| <= |before| ->
  x ⊖ (before ⊕ x ⊖ before) = before + x - (before ⊕ x).
Proof.
  intros. rewrite (rnd_exact (before ⊕ x - before)) by now apply kept_is_f64.
  use (sum_error_is_f64 before x) as error. rewrite rnd_exact; [ring|].
  apply (same_is_f64 _ _ (opp_is_f64 _ error)). ring.
Qed.

(** What [add_product] loses. *)
Definition lost before x y := cancelling_mul_add x y (- (muladd x y before ⊖ before)).

(** For a product of at most [X], and a new total of at most [B]. *)
Lemma add_product before x y X B :
  is_f64 before -> is_f64 x -> is_f64 y ->
  |x * y| <= X -> 2.1 * X <= before -> before + x * y <= B -> η <= u ^ 4 * X ->
  muladd x y before ⊖ before = muladd x y before - before
  /\ |muladd x y before - (before + x * y)| <= 1.002 * u * (X + B)
  /\ |muladd x y before + lost before x y - (before + x * y)| <= 3.1 * u * u * (X + B).
Proof.
  intros. pose proof least_is_positive. use (muladding x y before 1 X B).
  assert (muladd x y before ⊖ before = muladd x y before - before) as exact.
  { use (muladding x y before 1 X (2 * before)). apply rnd_exact, sterbenz_f64; premise. }
  unfold lost. use (cancelling_error x y (- (muladd x y before ⊖ before))) as error.
  rewrite exact in *. so (|x * y + - (muladd x y before - before)| <= 1.002 * u * (X + B)). linear.
Qed.

End Anchored.

Lemma two_by_two p q r s ρ : |p| + |q| <= ρ -> |r| + |s| <= ρ -> |p * s| + |q * r| <= ρ * ρ.
Proof.
  intros. rewrite !Rabs_mult. use (product_le (|p| + |q|) (|r| + |s|) ρ ρ).
  use (Rmult_le_pos (|p|) (|r|)). use (Rmult_le_pos (|q|) (|s|)). lra.
Qed.

Section Characteristic.
Context {F : Fusing} {M : Matrix}.
Hypothesis floats : entries_are_floats.
Hypothesis range : matrix_in_range matrix_norm.

Notation η := least_f64.
Notation N := matrix_norm.
Notation N2 := (N * N). Notation N3 := (N * N * N).
Notation ρ := (1.0001 * N).

Definition trace := xx + yy + zz.
Definition minors := xx * yy - xy * xy + xx * zz - xz * xz + yy * zz - yz * yz.
Definition determinant :=
  2 * xy * (xz * yz) + zz * (xx * yy - xy * xy) + yy * (- xz * xz) + xx * (- yz * yz).

(** ** The norm bounds every term *)

Lemma norm_is_f64 : is_f64 N.
Proof. unfold matrix_norm. repeat apply Rmax_case; premise. Qed.

Lemma norm_dwarfs_underflow :
  0 < N /\ η <= u ^ 5 * N /\ η <= u ^ 5 * N2 /\ η <= u ^ 5 * N3
  /\ η * N <= u ^ 5 /\ η * N <= u ^ 5 * N2 /\ η * N <= u ^ 5 * N3 /\ η * N2 <= u ^ 5 * N.
Proof.
  destruct range as [least%Rlt_le most%Rlt_le]. clear floats.
  scale least by N. scale least by N2. scale most by N. rewrite least_f64_value. repeat split; lra.
Qed.

Lemma rows : |xx| + |xy| + |xz| <= ρ /\ |yy| + |xy| + |yz| <= ρ /\ |zz| + |xz| + |yz| <= ρ.
Proof.
  assert (forall x y z, |x| ⊕ |y| ⊕ |z| <= N -> |x| + |y| + |z| <= ρ) as row.
  { intros. destruct norm_dwarfs_underflow as (? & ? & _). pose proof (Rabs_pos z).
    use (rnd_roughly (|x| + |y|)). use (rnd_nonnegative (|x| + |y|)).
    use (rounding (|x| + |y|) 1 (|x| + |y|)). use (rounding (|x| ⊕ |y| + |z|) 1 (|x| ⊕ |y| + |z|)).
    linear. }
  repeat split; apply row; unfold matrix_norm; rewrite !Rmax_Rle; auto using Rle_refl.
Qed.

Lemma terms_of_m :
  |xx * yy| + |xy * xy| <= ρ * ρ /\ |xx * zz| + |xz * xz| <= ρ * ρ
    /\ |yy * zz| + |yz * yz| <= ρ * ρ.
Proof. destruct rows as (? & ? & ?). repeat split; apply two_by_two; linear. Qed.

Lemma terms_of_d :
  |(xy + xy) * (xz * yz)| + |zz * (xx * yy - xy * xy)| + |yy * (- xz * xz)| + |xx * (- yz * yz)|
    <= 1.001 * N3.
Proof.
  destruct rows as (first & ? & ?), terms_of_m as (_ & _ & x), norm_dwarfs_underflow as (? & _).
  use (two_by_two xy yz xz zz ρ) as y. use (two_by_two xy yy xz yz ρ) as z.
  scale x by (|xx|). scale y by (|xy|). scale z by (|xz|). scale first by (ρ * ρ).
  assert (|xx * yy - xy * xy| <= |xx * yy| + |xy * xy|) as minor by (clear; linear).
  scale minor by (|zz|). assert (0 <= N3) by positive. replace (xy + xy) with (2 * xy) by ring.
  rewrite ?Rabs_mult, ?Rabs_Ropp, (Rabs_pos_eq 2) in * by lra. lra.
Qed.

(** ** The three sums

    Each comes as a leading part, and what that lost. *)

Definition Split leading loss true size error := |leading + loss - true| <= error /\ |loss| <= size.

Theorem trace_error :
  Split (matrix_t N - 8 * N) (matrix_t_lost N) trace (30.1 * u * N) (50 * u * u * N)
  /\ |trace| <= 3 * ρ.
Proof.
  destruct floats as (? & _ & _ & ? & _ & ?), norm_dwarfs_underflow as (? & ? & _).
  assert (|xx| <= ρ /\ |yy| <= ρ /\ |zz| <= ρ) as (? & ? & ?) by (pose proof rows; linear).
  unfold Split, trace, matrix_t_lost, matrix_t.
  assert (N ⊗ 8 = N * 8) as anchor by (apply (times_power 3); [apply norm_is_f64 | lra]).
  use (rounding (N ⊗ 8 + xx) 1 (9.001 * N)). use (rounding (N ⊗ 8 ⊕ xx + yy) 1 (10.001 * N)).
  use (rounding (N ⊗ 8 ⊕ xx ⊕ yy + zz) 1 (11.001 * N)). rewrite !add_exactly by premise.
  match goal with |- context [Rabs (?x ⊕ ?y ⊕ ?z)] =>
    use (rounding (x + y) 1 (19.01 * u * N)); use (rounding (x ⊕ y + z) 1 (30.02 * u * N)) end.
  linear.
Qed.

Notation m0 := (N ⊗ N ⊗ 16).
Notation m1 := (muladd xx yy m0).      Notation lost1 := (lost m0 xx yy).
Notation m2 := (muladd (- xy) xy m1).  Notation lost2 := (lost m1 (- xy) xy).
Notation m3 := (muladd (- xz) xz m2).  Notation lost3 := (lost m2 (- xz) xz).
Notation m4 := (muladd (- yz) yz m3).  Notation lost4 := (lost m3 (- yz) yz).
Notation m5 := (muladd xx zz m4).      Notation lost5 := (lost m4 xx zz).
Notation m6 := (muladd yy zz m5).      Notation lost6 := (lost m5 yy zz).

Lemma m_anchor : 15.999 * N2 <= m0 <= 16.001 * N2.
Proof.
  destruct norm_dwarfs_underflow as (? & _ & ? & _). rewrite (times_power 4) by (premise || lra).
  use (Rmult_le_pos N N). use (rounding N2 1 N2). linear.
Qed.

Lemma m_step before x y :
  is_f64 before -> is_f64 x -> is_f64 y ->
  |x * y| <= ρ * ρ -> 12 * N2 <= before -> before + x * y <= 19.01 * N2 ->
  muladd x y before ⊖ before = muladd x y before - before
  /\ Split (muladd x y before - before) (lost before x y) (x * y) (20.1 * u * N2) (63 * u * u * N2).
Proof.
  intros. destruct norm_dwarfs_underflow as (? & _ & ? & _). use (Rmult_le_pos N N).
  use (add_product before x y (ρ * ρ) (19.01 * N2)) as step. destruct step as (? & ? & ?).
  unfold Split. linear.
Qed.

(** A second factor of a term of [d]: a part of [m], or [xz·yz]. *)
Definition Factor leading loss true := Split leading loss true (41 * u * N2) (170 * u * u * N2).

Theorem minors_error :
  Split (matrix_m N - m0) (matrix_m_lost N) minors (121 * u * N2) (800 * u * u * N2)
  /\ |minors| <= 3.001 * N2
  /\ Factor (m2 ⊖ m0) (lost1 ⊕ lost2) (xx * yy - xy * xy)
  /\ Factor (m3 ⊖ m2) lost3 (- xz * xz) /\ Factor (m4 ⊖ m3) lost4 (- yz * yz).
Proof.
  destruct floats as (? & ? & ? & ? & ? & ?), norm_dwarfs_underflow as (_ & _ & ? & _).
  destruct terms_of_m as (? & ? & ?). pose proof m_anchor. unfold Factor, Split, minors.
  change (matrix_m_lost N) with (lost1 ⊕ lost2 ⊕ lost3 ⊕ lost4 ⊕ lost5 ⊕ lost6). unfold matrix_m.
  use (m_step m0 xx yy) as step. destruct step as (_ & ? & ?).
  use (m_step m1 (- xy) xy) as step. destruct step as (_ & ? & ?).
  rewrite (rnd_exact (m2 - m0)) by (apply sterbenz_f64; premise).
  use (m_step m2 (- xz) xz) as step. destruct step as (-> & ? & ?).
  use (m_step m3 (- yz) yz) as step. destruct step as (-> & ? & ?).
  use (m_step m4 xx zz) as step. destruct step as (_ & ? & ?).
  use (m_step m5 yy zz) as step. destruct step as (_ & ? & ?).
  set (l1 := lost1) in *. set (l2 := lost2) in *. set (l3 := lost3) in *.
  set (l4 := lost4) in *. set (l5 := lost5) in *. set (l6 := lost6) in *.
  use (rounding (l1 + l2) 1 (40.3 * u * N2)). use (rounding (l1 ⊕ l2 + l3) 1 (60.5 * u * N2)).
  use (rounding (l1 ⊕ l2 ⊕ l3 + l4) 1 (80.6 * u * N2)).
  use (rounding (l1 ⊕ l2 ⊕ l3 ⊕ l4 + l5) 1 (100.7 * u * N2)).
  use (rounding (l1 ⊕ l2 ⊕ l3 ⊕ l4 ⊕ l5 + l6) 1 (120.8 * u * N2)). linear.
Qed.

Lemma d_step before y leading loss true :
  is_f64 before -> is_f64 y -> is_f64 leading -> 
  |y * (leading + loss - true)| <= 171 * u * u * N3 -> |y * loss| <= 41.1 * u * N3 ->
  |y * true| <= 1.001 * N3 -> 2.9 * N3 <= before -> before + y * true <= 5.1 * N3 ->
  Split (muladd y leading before - before) (muladd y loss (lost before y leading)) (y * true)
    (47.5 * u * N3) (280 * u * u * N3).
Proof.
  intros. destruct norm_dwarfs_underflow as (_ & _ & _ & ? & _).
  use (add_product before y leading (1.01 * N3) (5.11 * N3)) as step. destruct step as (_ & ? & ?).
  use (muladding y loss (lost before y leading) 1 (41.1 * u * N3) (47.3 * u * N3)).
  unfold Split. linear.
Qed.

Lemma times_factor y leading loss true :
  Factor leading loss true -> |y| <= ρ ->
  |y * (leading + loss - true)| <= 171 * u * u * N3 /\ |y * loss| <= 41.1 * u * N3.
Proof.
  intros [error size] small. apply (abs_product _ _ _ _ small) in error, size.
  destruct norm_dwarfs_underflow as (? & _). assert (0 <= N3) by positive. lra.
Qed.

Theorem determinant_error :
  Split (matrix_d N) (matrix_d_lost N) determinant (191 * u * N3) (1560 * u * u * N3)
  /\ |determinant| <= 1.001 * N3.
Proof.
  destruct floats as (? & ? & ? & ? & ? & ?), minors_error as (_ & _ & by_zz & by_yy & by_xx).
  assert (Factor (2 * two_product_high xz yz) (2 * two_product_low xz yz) (2 * (xz * yz))) as by_xy.
  { destruct norm_dwarfs_underflow as (? & _ & ? & _). use (two_product_is_exact xz yz).
    assert (|xz * yz| <= ρ * ρ) by (pose proof rows; apply abs_product; linear).
    use (rnd_error (xz * yz)). unfold Factor, Split, two_product_high in *. linear. }
  set (d0 := N ⊗ N ⊗ (N ⊗ 4)). assert (is_f64 d0) by apply rnd_is_f64.
  assert (3.999 * N3 <= d0 <= 4.001 * N3).
  { destruct norm_dwarfs_underflow as (? & _ & ? & ? & _ & _ & ? & _).
    unfold d0. rewrite times_4_is_exact by apply norm_is_f64. assert (0 <= N3) by positive.
    use (rounding N2 N N3) as square. rewrite (Rabs_pos_eq N) in square by lra.
    use (rounding (N ⊗ N * (N * 4)) 1 (4.1 * N3)). linear. }
  assert (is_f64 (xy + xy)) by (apply (same_is_f64 (xy * 2)); [now apply double_is_f64 | ring]).
  assert (|xy| <= ρ /\ |zz| <= ρ /\ |yy| <= ρ /\ |xx| <= ρ) as (Hxy & Hzz & Hyy & Hxx)
    by (pose proof rows; linear).
  destruct (times_factor _ _ _ _ by_xy Hxy), (times_factor _ _ _ _ by_zz Hzz),
    (times_factor _ _ _ _ by_yy Hyy), (times_factor _ _ _ _ by_xx Hxx).
  clear Hxy Hzz Hyy Hxx.
  pose proof terms_of_d. destruct norm_dwarfs_underflow as (_ & _ & _ & ? & _).
  assert (is_f64 (two_product_high xz yz)) by apply rnd_is_f64.
  unfold matrix_d, matrix_d_lost, determinant, Split.
  
    repeat match goal with |- context [cancelling_mul_add ?x ?y (- (muladd ?x ?y ?before ⊖ ?before))] =>
    fold (lost before x y) end.
  rewrite (rnd_exact (xy + xy)) by easy. fold d0.
  use (d_step d0 (xy + xy) (two_product_high xz yz) (two_product_low xz yz) (xz * yz)) as step.
  destruct step.
  set (d1 := muladd (xy + xy) _ d0) in *. assert (is_f64 d1) by apply muladd_is_f64.
  use (d_step d1 zz (m2 ⊖ m0) (lost1 ⊕ lost2) (xx * yy - xy * xy)) as step. destruct step.
  set (d2 := muladd zz _ d1) in *. assert (is_f64 d2) by apply muladd_is_f64.
  use (d_step d2 yy (m3 ⊖ m2) lost3 (- xz * xz)) as step. destruct step.
  set (d3 := muladd yy _ d2) in *. assert (is_f64 d3) by apply muladd_is_f64.
  use (d_step d3 xx (m4 ⊖ m3) lost4 (- yz * yz)) as step. destruct step.
  rewrite (rnd_exact (_ - d0)) by (apply sterbenz_f64; premise).
  match goal with |- context [Rabs (?p ⊕ ?q ⊕ ?r ⊕ ?s)] =>
    set (l1 := p) in *; set (l2 := q) in *; set (l3 := r) in *; set (l4 := s) in * end.
  use (rounding (l1 + l2) 1 (95.1 * u * N3)). use (rounding (l1 ⊕ l2 + l3) 1 (142.6 * u * N3)).
  use (rounding (l1 ⊕ l2 ⊕ l3 + l4) 1 (190.1 * u * N3)). linear.
Qed.

End Characteristic.
