(** * The model

    What the traced operations mean, and the words in which the theorems are stated. To know what is
    proved, read this file and [Theorems.v]. Coq checks the rest. *)

From Coq Require Export Reals.
From Coq Require ClassicalDedekindReals List Permutation Sorted.
From Flocq Require Export Core.
#[global] Open Scope R_scope.

Notation "| x |" := (Rabs x) (at level 29, x at level 99, format "| x |") : R_scope.

(** ** Arithmetic

    A float is a real number, so zero has no sign. Underflow is gradual, as in IEEE 754. There is no
    largest float, so the model describes just those runs that neither overflow nor divide by zero.
    The test in [solve/model.rs] holds each real number type to these definitions. *)

(** The trait [Lanes]: how each operation rounds, and the constants [FUSED] and [SHORT]. *)
Class Lanes := { rnd : R -> R; fused : bool; short : bool }.

Notation "x ⊕ y" := (rnd (x + y)) (at level 50, left associativity).
Notation "x ⊖ y" := (rnd (x - y)) (at level 50, left associativity).
Notation "x ⊗ y" := (rnd (x * y)) (at level 40, left associativity).
Notation "x ⊘ y" := (rnd (x / y)) (at level 40, left associativity).

Definition muladd {L : Lanes} x y z := if fused then rnd (x * y + z) else x ⊗ y ⊕ z.

(** [to_24_bits]. The proof does not use the direction of its ties. *)
Definition round24 {L : Lanes} x := if short then x else round radix2 (FLX_exp 24) ZnearestA x.

(** [inverse_binade], of a normal number below 2¹⁰²³. *)
Definition binade x := bpow radix2 (1 - mag radix2 x).

(** [select]. A mask is a proposition about the one lane that the trace follows. *)
Definition select {A} (mask : Prop) (yes no : A) :=
  if ClassicalDedekindReals.sig_not_dec mask then yes else no.

(** [ABSENT], which is only ever compared and selected. *)
Definition absent := 2 ^ 1024.

(** What the trace leaves open: whether some other lane makes the [n]th [any] of a run true, and
    the value of each estimate. *)
Class Unknowns := { elsewhere : nat -> Prop; guess : nat -> R }.

Definition any {U : Unknowns} n mask := mask \/ elsewhere n.

Definition is_f64 := generic_format radix2 (FLT_exp (-1074) 53).
Definition nearest_f64 := round radix2 (FLT_exp (-1074) 53) ZnearestE.
Definition nearest_f32 := round radix2 (FLT_exp (-149) 24) ZnearestE.

(** Every theorem holds for both values of this. *)
Class Fusing := fusing : bool.

#[global] Instance f64 {F : Fusing} : Lanes :=
  {| rnd := nearest_f64; fused := fusing; short := false |}.

Definition f32 {F : Fusing} : Lanes := {| rnd := nearest_f32; fused := fusing; short := true |}.

(** The unit roundoffs of the two formats. *)
Notation u := (/ 2 ^ 53).
Notation v := (/ 2 ^ 24).

(** ** The polynomial *)

(** The struct [Poly]: heads, and tails if [tailed]. *)
Class Polynomial := {
  a : R; b : R; c : R; d : R;
  tailed : bool;
  ta : R; tb : R; tc : R; td : R
}.

Section Polynomial.
Context {P : Polynomial}.

Definition p x := (a + ta) * x * x * x + (b + tb) * x * x + (c + tc) * x + (d + td).
Definition p' x := 3 * (a + ta) * x * x + 2 * (b + tb) * x + (c + tc).

(** The size of the terms that are rounded. *)
Definition S x := |a * x * x * x| + |b * x * x| + |c * x|.

Definition discriminant :=
  let '(a, b, c, d) := (a + ta, b + tb, c + tc, d + td) in
  18 * a * b * c * d - 4 * b ^ 3 * d + b ^ 2 * c ^ 2 - 4 * a * c ^ 3 - 27 * a ^ 2 * d ^ 2.

(** What [Poly] asks of its fields. *)
Class WellFormed : Prop := {
  heads_are_floats : is_f64 a /\ is_f64 b /\ is_f64 c /\ is_f64 d;
  tails_are_small : |ta| <= u * |a| /\ |tb| <= u * |b| /\ |tc| <= u * |c| /\ |td| <= u * |d|;
  tails_or_zeros : tailed = false -> ta = 0 /\ tb = 0 /\ tc = 0 /\ td = 0
}.

(** The struct [Range]. Leading zeros are let in. *)
Definition in_range least most :=
  (least <= |a| \/ a = 0 /\ (least <= |b| \/ b = 0 /\ least <= |c|)) /\ least <= |d|
  /\ |a| <= most /\ |b| <= most /\ |c| <= most /\ |d| <= most.

Definition cubic_in_range least most := least <= |a| /\ in_range least most.

(** [p] changes sign at a number whose rounding is [y]: it has opposite signs at two points, and
    all that lies between them rounds to [y]. *)
Definition crosses_at (nearest : R -> R) y :=
  exists low high, low < high /\ p low * p high < 0 /\ forall r, low < r < high -> nearest r = y.

(** The real roots are these, in ascending order, and no others. *)
Definition roots_are (roots : list R) :=
  Sorted.Sorted Rlt roots /\ forall r, p r = 0 <-> List.In r roots.

End Polynomial.

(** ** A symmetric matrix *)

Class Matrix := { xx : R; xy : R; xz : R; yy : R; yz : R; zz : R }.

Section Matrix.
Context {M : Matrix}.

Definition entries_are_floats :=
  is_f64 xx /\ is_f64 xy /\ is_f64 xz /\ is_f64 yy /\ is_f64 yz /\ is_f64 zz.

(** [det (rI − A) = 0] *)
Definition is_eigenvalue r :=
  (r - xx) * ((r - yy) * (r - zz) - yz * yz) - xy * (xy * (r - zz) + yz * xz)
  - xz * (xy * yz + (r - yy) * xz) = 0.

End Matrix.
