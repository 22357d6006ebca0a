(** * The model, computed in rationals with Flocq's own division and rounding *)

From Coq Require Import List QArith Qabs Qreals.
From Flocq Require Import Bracket Div Round.
From Cubic Require Export ErrorFree Terms TracedMatrix TracedSample.
Open Scope R_scope.

Definition of_float m e : Q := inject_Z m * 2 ^ e.

Lemma of_float_is_right m e : Q2R (of_float m e) = F2R (Float radix2 m e).
Proof.
  unfold of_float, F2R. rewrite Q2R_mult, RMicromega.Q2RpowerRZ, bpow_powerRZ by now left.
  unfold Q2R. simpl. now rewrite Rinv_1, !Rmult_1_r.
Qed.

Section Rounding.
Variables (exponent : Z -> Z) (integer : R -> Z) (goes_up : Z -> bool).
Context {valid : Valid_exp exponent} {valid_integer : Valid_rnd integer}.
Notation nearest := (round radix2 exponent integer).
Notation choose := (fun m l => cond_incr (round_N (goes_up m) l) m).
Hypothesis chooses : forall x m l, inbetween_int m x l -> integer x = choose m l.
Hypothesis symmetric : forall x, nearest (- x) = - nearest x.

Definition round_positive n d :=
  let quotient := Fdiv exponent (Float radix2 (Zpos n) 0) (Float radix2 (Zpos d) 0) in
  let '(m, e, l) := truncate radix2 exponent quotient in of_float (choose m l) e.

Definition round_rational (q : Q) : Q :=
  match Qnum q with
  | Z0 => 0 | Zpos n => round_positive n (Qden q) | Zneg n => - round_positive n (Qden q)
  end.

Lemma round_positive_is_right n d : nearest (Q2R (Zpos n # d)) = Q2R (round_positive n d).
Proof.
  unfold round_positive. set (x := Float radix2 (Zpos n) 0). set (y := Float radix2 (Zpos d) 0).
  assert (0 < F2R x /\ 0 < F2R y) as [Hx Hy] by (split; now apply F2R_gt_0).
  replace (Q2R _) with (F2R x / F2R y) by (unfold F2R, Q2R; simpl; now rewrite !Rmult_1_r).
  generalize (Fdiv_correct exponent x y Hx Hy). destruct Fdiv as [[m e] l]. intros [? between].
  rewrite (round_trunc_any_correct' radix2 exponent integer choose chooses _ m e l);
    auto using Rlt_le, Rdiv_lt_0_compat.
  destruct truncate as [[] ?]. now rewrite of_float_is_right.
Qed.

Lemma round_rational_is_right q : nearest (Q2R q) = Q2R (round_rational q).
Proof.
  destruct q as [[|n|n] d]; unfold round_rational; cbn [Qnum Qden].
  - unfold Q2R. simpl. rewrite !Rmult_0_l. now apply round_0.
  - apply round_positive_is_right.
  - change (Zneg n # d) with (- (Zpos n # d))%Q.
    now rewrite !Q2R_opp, symmetric, round_positive_is_right.
Qed.

End Rounding.

Definition if_odd m := negb (Z.even m).

Lemma in_f64 F q : @rnd (@f64 F) (Q2R q) = Q2R (round_rational (FLT_exp (-1074) 53) if_odd q).
Proof.
  apply round_rational_is_right; try typeclasses eauto;
    [apply inbetween_int_NE | apply round_NE_opp].
Qed.

Lemma in_f32 F q : @rnd (@f32 F) (Q2R q) = Q2R (round_rational (FLT_exp (-149) 24) if_odd q).
Proof.
  apply round_rational_is_right; try typeclasses eauto;
    [now apply FLT_exp_valid | apply inbetween_int_NE | apply round_NE_opp].
Qed.

Lemma in_24_bits q :
  round radix2 (FLX_exp 24) ZnearestA (Q2R q) = Q2R (round_rational (FLX_exp 24) (Z.leb 0) q).
Proof.
  apply round_rational_is_right; try typeclasses eauto;
    [now apply FLX_exp_valid | apply inbetween_int_NA | apply round_NA_opp].
Qed.

Lemma in_integers z : IZR z = Q2R (inject_Z z).
Proof. unfold Q2R. simpl. lra. Qed.

Lemma in_powers n : 2 ^ n = Q2R (inject_Z (2 ^ Z.of_nat n)).
Proof. now rewrite <- in_integers, pow_IZR. Qed.

Lemma in_abs q : |Q2R q| = Q2R (Qabs q).
Proof.
  apply Qabs_case; intros sign%Qle_Rle; rewrite RMicromega.Q2R_0 in sign; [|rewrite Q2R_opp].
  - now apply Rabs_pos_eq.
  - now apply Rabs_left1.
Qed.

Lemma in_max q r : Rmax (Q2R q) (Q2R r) = Q2R (if Qlt_le_dec q r then r else q).
Proof. destruct Qlt_le_dec; auto using Rmax_left, Rmax_right, Rlt_le, Qlt_Rlt, Qle_Rle. Qed.

Lemma in_min q r : Rmin (Q2R q) (Q2R r) = Q2R (if Qlt_le_dec q r then q else r).
Proof. destruct Qlt_le_dec; auto using Rmin_left, Rmin_right, Rlt_le, Qlt_Rlt, Qle_Rle. Qed.

Lemma in_quotients q r : Q2R q / Q2R r = Q2R (q / r).
Proof. unfold Qdiv. now rewrite Q2R_mult, RMicromega.Q2R_inv_ext; destruct Qeq_bool eqn:zero;
  [apply RMicromega.Qeq_true in zero; rewrite zero, RMicromega.Q2R_0; unfold Rdiv; rewrite Rinv_0|].
Qed.

Lemma reduced x q r : x = Q2R q -> Qred q = r -> x = Q2R r.
Proof. intros -> <-. symmetry. apply Qeq_eqR, Qred_correct. Qed.

Lemma call {A} (f g : R -> A) x y : f = g -> x = y -> f x = g y.
Proof. congruence. Qed.

Lemma compare x y q r :
  x = Q2R q -> y = Q2R r -> match (q ?= r)%Q with Eq => x = y | Lt => x < y | Gt => y < x end.
Proof. intros -> ->. destruct (Qcompare_spec q r); auto using Qeq_eqR, Qlt_Rlt. Qed.

(** The value of a mask. *)
Definition Means (mask : Prop) (answer : bool) := if answer then mask else ~ mask.

Lemma means_and X Y x y : Means X x -> Means Y y -> Means (X /\ Y) (x && y).
Proof. destruct x, y; simpl; tauto. Qed.

Lemma means_or X Y x y : Means X x -> Means Y y -> Means (X \/ Y) (x || y).
Proof. destruct x, y; simpl; tauto. Qed.

Lemma means_not X x : Means X x -> Means (~ X) (negb x).
Proof. destruct x; simpl; tauto. Qed.

Lemma means_less x y q r :
  x = Q2R q -> y = Q2R r -> Means (x < y) match (q ?= r)%Q with Lt => true | _ => false end.
Proof. intros X Y. generalize (compare x y q r X Y). clear. destruct (q ?= r)%Q; simpl; lra. Qed.

Lemma means_equal x y q r :
  x = Q2R q -> y = Q2R r -> Means (x = y) match (q ?= r)%Q with Eq => true | _ => false end.
Proof. intros X Y. generalize (compare x y q r X Y). clear. destruct (q ?= r)%Q; simpl; lra. Qed.

Lemma means_same X Y y z : X = Y -> Means Y y -> y = z -> Means X z.
Proof. congruence. Qed.

Lemma selected {A} mask answer (yes no : A) :
  Means mask answer -> select mask yes no = if answer then yes else no.
Proof. destruct answer; [apply select_yes | apply select_no]. Qed.

(** No other lane has a say, and the estimates are 1, 2 and 2. *)
Definition alone := Build_Unknowns (fun _ => 1 = 0) (fun n => if Nat.eqb n 0 then 1 else 2).

Definition matrix := Build_Matrix 2 1 0 2 1 2.

Ltac head term := lazymatch term with ?f _ => head f | _ => term end.

Ltac open term :=
  let f := head term in unfold f;
  cbn [fused short tailed f64 f32 sample matrix plain alone Nat.eqb]; unfold fusing.

(** [run] solves [term = Q2R ?q], arguments first, and [judge] solves [Means mask ?answer]. *)
Ltac run :=
  let by_rule rule :=
    eapply reduced; [first [apply rule | symmetry; apply rule]|];
    match goal with |- ?q = _ => let r := eval vm_compute in q in
      exact (@eq_refl Q r <: q = r) end in
  lazymatch goal with
  | |- Q2R _ = _ => reflexivity
  | |- IZR _ = _ => apply in_integers
  | |- 2 ^ _ = _ => by_rule in_powers
  | |- select _ _ _ = _ => eapply eq_trans; [eapply selected; judge | cbv iota; run]
  | |- _ =>
      eapply eq_trans; [arguments|];
      lazymatch goal with
      | |- _ + _ = _ => by_rule Q2R_plus
      | |- _ - _ = _ => by_rule Q2R_minus
      | |- _ * _ = _ => by_rule Q2R_mult
      | |- _ / _ = _ => by_rule in_quotients
      | |- - _ = _ => by_rule Q2R_opp
      | |- Rabs _ = _ => by_rule in_abs
      | |- Rmax _ _ = _ => by_rule in_max
      | |- Rmin _ _ = _ => by_rule in_min
      | |- @rnd f64 _ = _ => by_rule in_f64
      | |- @rnd f32 _ = _ => by_rule in_f32
      | |- round _ _ _ _ = _ => by_rule in_24_bits
      | |- ?term = _ => open term; run
      end
  end
with arguments :=
  lazymatch goal with
  | |- ?f ?x = _ =>
      lazymatch type of x with R => eapply call; [arguments | run] | _ => reflexivity end
  | _ => reflexivity
  end
with judge :=
  eapply means_same;
  [ lazymatch goal with
    | |- select _ _ _ = _ => eapply selected; judge
    | |- (_ < _) = _ => reflexivity | |- (_ = _) = _ => reflexivity
    | _ => arguments
    end
  | cbv iota;
    lazymatch goal with
    | |- Means (_ /\ _) _ => eapply means_and; judge
    | |- Means (_ \/ _) _ => eapply means_or; judge
    | |- Means (~ _) _ => eapply means_not; judge
    | |- Means (_ < _) _ => eapply means_less; run
    | |- Means (_ = _) _ => eapply means_equal; run
    | |- Means (select _ _ _) _ => judge
    | |- Means ?mask _ => open mask; judge
    end
  | lazymatch goal with |- ?x = _ =>
      let answer := eval vm_compute in x in exact (@eq_refl bool answer <: x = answer)
    end ].

Ltac by_judging :=
  lazymatch goal with |- ?mask =>
    let known := fresh in eassert (Means mask _) as known by judge; exact known
  end.

(** Replaces [term] by its value. *)
Ltac compute_real term :=
  let known := fresh in eassert (term = Q2R _) as known by run; rewrite !known; clear known.

(** Computes each of the dearer calls once, for all the places that use it. *)
Ltac compute_values :=
  repeat match goal with
  | |- context [@times_high ?L ?x ?t ?y] => compute_real (@times_high L x t y)
  | |- context [@times_low ?L ?x ?t ?y] => compute_real (@times_low L x t y)
  | |- context [@evaluate_value ?L ?P ?x] => compute_real (@evaluate_value L P x)
  | |- context [@evaluate_slope ?L ?P ?x] => compute_real (@evaluate_slope L P x)
  | |- context [@plain_value ?L ?P ?x] => compute_real (@plain_value L P x)
  | |- context [@plain_slope ?L ?P ?x] => compute_real (@plain_slope L P x)
  | |- context [@matrix_value ?L ?M ?x] => compute_real (@matrix_value L M x)
  | |- context [@enclose_ratio ?L ?P ?x ?y ?z ?r ?f] => compute_real (@enclose_ratio L P x y z r f)
  end.

Ltac by_computing :=
  compute_values;
  let check x y :=
    eassert (x = Q2R _) as Hx by run; eassert (y = Q2R _) as Hy by run;
    first [exact (compare _ _ _ _ Hx Hy) | left; exact (compare _ _ _ _ Hx Hy)] in
  lazymatch goal with
  | |- _ ?x ?y => check x y
  end.

Lemma is_float x : @rnd (@f64 true) x = x -> is_f64 x.
Proof. intros <-. apply rnd_is_f64. Qed.
