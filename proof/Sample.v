(** * One cubic and one matrix, worked through

    This guards against two ways in which a proof can be empty. The model might not be what the
    processor does: here it must give the same bits. And the hypotheses of a theorem might never all
    hold: here they do. *)

From Coq Require Import List.
From Cubic Require Import Theorems Compute.
Import ListNotations.

(** ** The model gives the bits that the processor gave *)

Theorem same_bits : Forall (fun '(model, processor) => model = processor) observed.
Proof.
  unfold observed, double_root, single_root. compute_values.
  repeat (apply Forall_cons; [by_computing|]). apply Forall_nil.
Qed.

(** ** The hypotheses can all hold *)

#[local] Existing Instance sample.

#[local] Instance sample_is_well_formed : WellFormed.
Proof.
  split; [repeat split; apply is_float | rewrite <- (Rmult_1_l u); fold (1 / 2 ^ 53);
    repeat split | easy];
    by_computing.
Qed.

Lemma sample_is_in_range least most :
  least <= / 2 -> 8 <= most -> cubic_in_range least most.
Proof.
  intros. assert (1 / 2 < |a| /\ 1 / 2 < |d| /\ |a| < 8 /\ |b| < 8 /\ |c| < 8 /\ |d| < 8)
    by (repeat split; by_computing).
  repeat split; try left; lra.
Qed.

Theorem sample_is_solved (F : Fusing) :
  (exists r, roots_are [r] /\ nearest_f64 r = double_root estimate)
  /\ crosses_at nearest_f32 (single_root estimate)
  /\ (exists y, crosses_at nearest_f32 y /\ y = short_root (L := f32) short_estimate
        (nearest_f32 (plain_value short_estimate)) (nearest_f32 (plain_slope short_estimate))).
Proof.
  assert (forall x, 0 < x -> x <> 0) as nonzero by (intros; lra).
  repeat split.
  - apply one_root; [apply sample_is_in_range; lra | unfold quick_is_sure | |
      apply root_in_f64; [apply sample_is_in_range; lra | apply is_float | | apply nonzero |
        unfold double_accepts, double_root]]; destruct F; by_computing.
  - apply root_in_f32; [apply sample_is_in_range; lra | | apply nonzero |
      unfold single_accepts, single_root; split]; destruct F; by_computing.
  - eexists. split; [|reflexivity].
    apply root_in_f32_lanes; [apply sample_is_in_range; lra | | split |
      unfold short_accepts, short_root; split];
      change nearest_f32 with (@rnd f32); destruct F; by_computing.
Qed.

Theorem sample_is_counted_precisely : precise_is_sure (L := @f64 true).
Proof.
  unfold precise_is_sure, precise_doubt, precise_discriminant. cbn [tailed sample]. by_computing.
Qed.

(** An estimate of [2 + √2], plus the anchor 32. *)
Theorem matrix_is_solved :
  let L := @f64 true in let anchored := 32 + 437 / 128 in
  exists r, @is_eigenvalue matrix r
    /\ @bracket_low L matrix anchored <= nearest_f64 r <= @bracket_high L matrix anchored.
Proof.
  apply eigenvalue; [repeat split; apply is_float | split | apply is_float |
    apply not_eq_sym, Rlt_not_eq | split]; by_computing.
Qed.
