(** * The sign of the discriminant, in double words: [invariants::precise] *)

From Cubic Require Export Count.

Section Words.
Context {F : Fusing}.
Notation η := least_f64.

(** [high] and [low] make a [Double]. *)
Definition is_word high low := is_f64 high /\ |low| <= 1.001 * u * |high|.

(** They make one that is as near to [X] as tripling leaves it. *)
Definition stands_for high low X := is_word high low /\ |high + low - X| <= 3.01 * u * u * |X|.

Lemma sum_is_word x y low : is_f64 x -> is_f64 y -> x ⊕ y + low = x + y -> is_word (x ⊕ y) low.
Proof.
  intros. split; [premise|]. use (sum_error x y).
  so (|x + y| <= |x ⊕ y| + |x ⊕ y - (x + y)|). linear.
Qed.

Lemma head_and_tail x t : is_f64 x -> |t| <= u * |x| -> stands_for x t (x + t).
Proof. intros. repeat split; [easy | linear..]. Qed.

Lemma tripled x t :
  is_f64 x -> |t| <= u * |x| -> / 2 ^ 128 <= |x| ->
  stands_for (times_high x t 3) (times_low x t 3) (3 * (x + t)).
Proof.
  intros ? ? large. assert (η <= u ^ 3 * |x|) by (rewrite least_f64_value; lra). clear large.
  assert (is_f64 3) by (apply generic_format_FLT, (FLT_spec _ _ _ _ (Float radix2 3 0));
    [unfold F2R; simpl; lra | easy..]).
  use (two_product_is_exact x 3). unfold times_low, times_high, two_product_high in *.
  set (low := two_product_low x 3) in *. use (rounding (x * 3) 1 (3 * |x|)).
  use (muladding t 3 low 1 (3 * u * |x|) (6.001 * u * |x|)).
  set (rest := muladd t 3 low) in *. assert (is_f64 rest) by apply muladd_is_f64.
  so (|x| <= |x ⊗ 3| / 3 + |x ⊗ 3 - x * 3|). so (|x ⊗ 3 - x * 3| <= |x| / 2).
  use (kept_is_f64 (x ⊗ 3) rest) as kept. rewrite (rnd_exact _ kept).
  use (sum_error_is_f64 (x ⊗ 3) rest) as error.
  rewrite (rnd_exact (rest - _)) by (apply (same_is_f64 _ _ (opp_is_f64 _ error)); ring).
  split; [apply sum_is_word; try premise; ring|].
  so (|x| <= |3 * (x + t)| / 3 + |t|). linear.
Qed.

Lemma loose_product xh xl yh yl :
  is_word xh xl -> is_word yh yl ->
  |xh ⊗ yh + loose_product_low xh xl yh yl - (xh + xl) * (yh + yl)|
    <= 8.1 * u * u * |xh * yh| + 9 * η
  /\ |loose_product_low xh xl yh yl| <= 3.01 * u * |xh * yh| + 10 * η.
Proof.
  intros [? Hx] [? Hy]. use (two_product_is_exact xh yh). use (rnd_error (xh * yh)).
  pose proof least_is_positive. unfold loose_product_low, two_product_high in *.
  pose proof (abs_product _ _ _ _ Hx Hy). pose proof (abs_product _ _ _ _ Hx (Rle_refl (|yh|))).
  pose proof (abs_product _ _ _ _ (Rle_refl (|xh|)) Hy). pose proof (Rabs_mult xh yh). clear Hx Hy.
  set (low := two_product_low xh yh) in *. set (size := |xh * yh|) in *.
  assert (0 <= size) by apply Rabs_pos.
  use (muladding xh yl low 1 (1.001 * u * size) (2.001 * u * size + 3 * η)).
  use (muladding xl yh (muladd xh yl low) 1 (1.001 * u * size) (3.003 * u * size + 7 * η)).
  linear.
Qed.

Section Difference.
Variables wh wl xh xl yh yl zh zl : R.
Notation high := (product_difference_high wh wl xh xl yh yl zh zl).
Notation low := (product_difference_low wh wl xh xl yh yl zh zl).
Notation size := (|wh * xh| + |yh * zh|).
Notation bound := (difference_error wh xh yh zh).

(** [Double::product_difference], as its comment bounds it. *)
Theorem product_difference_error :
  is_word wh wl -> is_word xh xl -> is_word yh yl -> is_word zh zl ->
  is_word high low
  /\ |high + low - ((wh + wl) * (xh + xl) - (yh + yl) * (zh + zl))| <= 16 * u * u * size + 21 * η.
Proof.
  intros w x y z. destruct (loose_product _ _ _ _ w x), (loose_product _ _ _ _ y z).
  clear w x y z. pose proof least_is_positive.
  unfold product_difference_high, product_difference_low, two_product_high.
  set (left := loose_product_low wh wl xh xl) in *.
  set (right := loose_product_low yh yl zh zl) in *.
  use (two_sum_is_exact (wh ⊗ xh) (- (yh ⊗ zh))). set (lost := two_sum_low (wh ⊗ xh) _) in *.
  unfold two_sum_high in *. set (heads := wh ⊗ xh ⊕ _) in *.
  pose proof (two_sum_is_exact heads (lost ⊕ (left ⊖ right)) (rnd_is_f64 _) (rnd_is_f64 _)).
  unfold two_sum_high in *. split; [apply sum_is_word; try apply rnd_is_f64; easy|].
  assert (|lost| <= 1.001 * u * size + η).
  { use (rnd_error (wh * xh)). use (rnd_error (yh * zh)).
    use (sum_error (wh ⊗ xh) (- (yh ⊗ zh))) as error.
    fold heads in error. so (|wh ⊗ xh + - (yh ⊗ zh)| <= 1.0001 * size + 2 * η). linear. }
  use (rounding (left - right) 1 (3.01 * u * size + 20 * η)).
  use (rounding (lost + (left ⊖ right)) 1 (4.02 * u * size + 23 * η)). linear.
Qed.

Lemma bound_size : 63.9 * u * u * size - 2 * η <= bound <= size + 2 * η /\ 0 <= bound.
Proof.
  pose proof least_is_positive. use (muladd_roughly (|wh|) (|xh|) (|yh ⊗ zh|)).
  use (muladd_nonnegative (|wh|) (|xh|) (|yh ⊗ zh|)). rewrite (Rabs_mult wh xh).
  use (rnd_error (yh * zh)). use (Rmult_le_pos (|wh|) (|xh|)).
  so (|yh ⊗ zh| <= |yh * zh| + |yh ⊗ zh - yh * zh|).
  so (|yh * zh| <= |yh ⊗ zh| + |yh ⊗ zh - yh * zh|).
  unfold difference_error.
  match goal with |- _ /\ 0 <= rnd ?y => use (rnd_roughly y); use (rnd_nonnegative y) end. linear.
Qed.

(** What the rest needs of a computed invariant, its stated [bound], and the [true] value. *)
Record Bounded high low bound true most : Prop := {
  bounded_word : is_word high low;
  error_is_a_third : |high + low - true| <= 0.36 * bound + 22 * η;
  bound_is_relative : 63 * u * u * |high| <= bound + 3 * η;
  bound_is_positive : 0 <= bound;
  all_is_below : |high| + bound <= most
}.

Lemma products_of_words x'h x'l X y'h y'l Y :
  stands_for x'h x'l X -> stands_for y'h y'l Y ->
  |(x'h + x'l) * (y'h + y'l) - X * Y| <= 6.03 * u * u * |X * Y|
  /\ 0.9999 * |X * Y| <= |x'h * y'h| <= 1.0001 * |X * Y|.
Proof.
  intros [[_ ?] Hx] [[_ ?] Hy]. pose proof (product_near _ _ _ _ _ _ Hx Hy).
  split; [linear|].
  assert (|x'h - X| <= 2 * u * |X|) as Hx' by (so (|x'h| <= |X| + |x'h + x'l - X| + |x'l|); linear).
  assert (|y'h - Y| <= 2 * u * |Y|) as Hy' by (so (|y'h| <= |Y| + |y'h + y'l - Y| + |y'l|); linear).
  pose proof (product_near _ _ _ _ _ _ Hx' Hy') as near. revert near. clear. intros.
  so (|X * Y| <= |x'h * y'h| + |x'h * y'h - X * Y|). split; linear.
Qed.

(** [invariants::difference] *)
Lemma difference_is_bounded W X Y Z M :
  stands_for wh wl W -> stands_for xh xl X -> stands_for yh yl Y -> stands_for zh zl Z ->
  |W * X - Y * Z| <= M -> |Y * Z| <= M -> 1 <= M ->
  Bounded high low bound (W * X - Y * Z) (7 * M) /\ 63 * u * u * |Y * Z| <= bound + 2 * η.
Proof.
  intros w x y z ? ? ?. destruct product_difference_error as [word ?]; try apply w; try apply x;
    try apply y; try apply z.
  destruct (products_of_words _ _ _ _ _ _ w x) as (? & ? & ?).
  destruct (products_of_words _ _ _ _ _ _ y z) as (? & ? & ?). clear w x y z.
  destruct bound_size as ((? & ?) & ?). pose proof least_is_positive. pose proof (proj2 word).
  assert (η <= 0.001) by (rewrite least_f64_value; lra).
  pose proof (Rabs_pos (W * X)). pose proof (Rabs_pos (Y * Z)).
  assert (|high + low - (W * X - Y * Z)| <= 22.1 * u * u * size + 21 * η) by linear.
  so (|high| <= |W * X| + |Y * Z| + |high + low - (W * X - Y * Z)| + |low|).
  so (|W * X| <= 2 * M). split; [split; try easy|]; lra.
Qed.

End Difference.
End Words.

Section Precise.
Context {F : Fusing} {P : Polynomial} {well_formed : WellFormed}.
Hypothesis range : cubic_in_range (/ 2 ^ 128) (2 ^ 128).
Notation η := least_f64.
Notation ad9 := (3 * (a + ta) * (3 * (d + td))).

(** The error of a product of two invariants, in the terms of the stated bound. *)
Lemma product_is_bounded xh xl δx X yh yl δy Y M :
  Bounded xh xl δx X M -> Bounded yh yl δy Y M -> 1 <= M ->
  |(xh + xl) * (yh + yl) - X * Y| + 16 * u * u * |xh * yh|
    <= 0.7 * (|xh| * δy + |yh| * δx + δx * δy) + 50 * M * η.
Proof.
  intros [[_ ?] Ex relative ? Mx] [[_ ?] Ey _ ? My] ?. rewrite Rabs_minus_sym in Ex, Ey |- *.
  pose proof least_is_positive. assert (η <= 0.001) as tiny by (rewrite least_f64_value; lra).
  pose proof (product_error _ _ _ _ _ _ Ex Ey). clear Ex Ey. rewrite (Rabs_mult xh yh).
  assert (|xh + xl| <= 1.01 * |xh|) as Sx by linear.
  assert (|yh + yl| <= 1.01 * |yh|) as Sy by linear.
  scale Sx by (0.36 * δy + 22 * η). scale Sy by (0.36 * δx + 22 * η). scale relative by (|yh|).
  scale Mx by η. scale My by η. scale tiny by η. use (times_le η 1 M).
  use (Rmult_le_pos (|xh|) δy). use (Rmult_le_pos (|yh|) δx). use (Rmult_le_pos δx δy).
  use (Rmult_le_pos δx η). use (Rmult_le_pos δy η). use (Rmult_le_pos (|xh|) η).
  use (Rmult_le_pos (|yh|) η). lra.
Qed.

Lemma doubt_bound hh δh kh δk mh δm :
  is_f64 hh -> is_f64 mh -> is_f64 δh -> is_f64 δm -> 0 <= δh -> 0 <= δk -> 0 <= δm ->
  0.99 * (4 * (|hh| * δk + |kh| * δh + δh * δk) + (2 * |mh| + δm) * δm) - 20 * η
    <= muladd (|mh| ⊗ 2 ⊕ δm) δm (muladd (|hh| ⊕ δh) δk (|kh| ⊗ δh) ⊗ 4).
Proof.
  intros. pose proof least_is_positive.
  assert (forall x y, is_f64 x -> is_f64 y -> 0 <= x -> 0 <= y -> 0.999 * (x + y) <= x ⊕ y) as sum.
  { clear. intros. use (sum_error x y) as error. rewrite (Rabs_pos_eq (x + y)) in error by lra.
    linear. }
  assert (is_f64 (|hh|) /\ is_f64 (|mh| * 2)) as [? twice]
    by (split; [|apply double_is_f64]; now apply generic_format_abs).
  rewrite (rnd_exact _ twice), times_4_is_exact by premise.
  use (sum (|hh|) δh) as h_sum. use (sum (|mh| * 2) δm) as m_sum. clear sum.
  scale h_sum by δk. scale m_sum by δm.
  use (rnd_nonnegative (|hh| + δh)). use (rnd_nonnegative (|mh| * 2 + δm)).
  use (rnd_roughly (|kh| * δh)). use (rnd_nonnegative (|kh| * δh)).
  use (muladd_roughly (|hh| ⊕ δh) δk (|kh| ⊗ δh)).
  use (muladd_nonnegative (|hh| ⊕ δh) δk (|kh| ⊗ δh)).
  use (muladd_roughly (|mh| * 2 ⊕ δm) δm (muladd (|hh| ⊕ δh) δk (|kh| ⊗ δh) * 4)).
  use (Rmult_le_pos (|hh| + δh) δk). use (Rmult_le_pos (|kh|) δh).
  use (Rmult_le_pos (|mh| * 2 + δm) δm). lra.
Qed.

(** From the three invariants to [D]. *)
Lemma sign_from_invariants hh hl δh kh kl δk mh ml δm M :
  Bounded hh hl δh h M -> Bounded kh kl δk k M -> Bounded mh ml δm m M ->
  is_f64 hl -> is_f64 δh -> is_f64 δm -> 1 <= M -> 1500 * M * η <= δm * δm ->
  let computed := product_difference_high (hh ⊗ 4) (hl ⊗ 4) kh kl mh ml mh ml in
  muladd (|mh| ⊗ 2 ⊕ δm) δm (muladd (|hh| ⊕ δh) δk (|kh| ⊗ δh) ⊗ 4) < |computed| ->
  0 < computed * D.
Proof.
  intros Bh Bk Bm ? ? ? large ?. cbv zeta. pose proof least_is_positive. scale large by η.
  pose proof (product_is_bounded _ _ _ _ _ _ _ _ _ Bh Bk large).
  pose proof (product_is_bounded _ _ _ _ _ _ _ _ _ Bm Bm large).
  destruct Bh as [[? ?] _ _ ? _], Bk as [Wk _ _ ? _], Bm as [Wm _ _ ? _].
  use (doubt_bound hh δh kh δk mh δm ltac:(easy) (proj1 Wm)).
  assert (is_word (hh ⊗ 4) (hl ⊗ 4)) as Wh.
  { split; [premise|]. rewrite !times_4_is_exact, !Rabs_mult, (Rabs_pos_eq 4) by (easy || lra). lra.
    }
  destruct (product_difference_error _ _ _ _ _ _ _ _ Wh Wk Wm Wm) as [[_ ?] error].
  set (computed := product_difference_high _ _ _ _ _ _ _ _) in *.
  set (low := product_difference_low _ _ _ _ _ _ _ _) in *.
  rewrite !times_4_is_exact in error by easy. so (|hh * 4 * kh| <= 4 * |hh * kh|).
  intros sure. apply same_sign.
  assert (0 <= |hh| * δk + |kh| * δh + δh * δk /\ 0 <= |mh| * δm) as [] by (split; positive).
  assert (|computed - D| <= |low|
    + |computed + low - ((hh * 4 + hl * 4) * (kh + kl) - (mh + ml) * (mh + ml))|
    + 4 * |(hh + hl) * (kh + kl) - h * k| + |(mh + ml) * (mh + ml) - m * m|)
    by (clear; unfold D; linear).
  pose proof (Rabs_pos computed). lra.
Qed.

(** [δm²] is never tiny, because [9ad] is not. *)
Lemma underflow_is_outweighed M δm :
  M <= 2 ^ 260 -> 63 * u * u * |ad9| <= δm + 2 * η -> 1500 * (7 * M) * η <= δm * δm.
Proof.
  intros. pose proof (ad9_is_large range). rewrite least_f64_value in *.
  use (product_le (/ 2 ^ 354) (/ 2 ^ 354) δm δm). lra.
Qed.

Theorem precise_sign : precise_is_sure -> 0 < precise_discriminant * discriminant.
Proof.
  intros sure. enough (0 < precise_discriminant * D) as same
    by (rewrite D_is_thrice_the_discriminant in same; lra).
  destruct heads_are_floats as (Fa & Fb & Fc & Fd), tails_are_small as (Ta & Tb & Tc & Td).
  pose proof (tripled a ta Fa Ta (proj1 range)) as a3.
  pose proof (tripled d td Fd Td ltac:(apply range)) as d3.
  pose proof (head_and_tail b tb Fb Tb) as b1. pose proof (head_and_tail c tc Fc Tc) as c1.
  destruct (invariants_are_bounded range) as (M & most & (Mac & Mbd & Mad) & (Mh & Mm & Mk) & one).
  destruct (difference_is_bounded _ _ _ _ _ _ _ _ _ _ _ _ M b1 b1 a3 c1 Mh Mac one) as [Bh _].
  destruct (difference_is_bounded _ _ _ _ _ _ _ _ _ _ _ _ M c1 c1 d3 b1 Mk Mbd one) as [Bk _].
  destruct (difference_is_bounded _ _ _ _ _ _ _ _ _ _ _ _ M b1 c1 a3 d3 Mm Mad one) as [Bm floor].
  assert (1 <= 7 * M) as seven by (clear -one; lra).
  pose proof (sign_from_invariants _ _ _ _ _ _ _ _ _ _ Bh Bk Bm
    (rnd_is_f64 _) (rnd_is_f64 _) (rnd_is_f64 _) seven (underflow_is_outweighed _ _ most floor))
      as sign.
  revert sure sign. clear -well_formed. unfold precise_is_sure, precise_discriminant, precise_doubt.
  destruct tailed eqn:has_tails; [auto|].
  destruct (tails_or_zeros has_tails) as (-> & -> & -> & ->). auto.
Qed.

End Precise.
