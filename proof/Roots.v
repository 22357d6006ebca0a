(** * From changes of sign to the whole list of roots

    Nothing here is rounded. *)

From Coq Require Import List Sorted.
From Cubic Require Export Linear.
Import ListNotations.

Section Roots.
Context {P : Polynomial}.
Notation A := (a + ta). Notation B := (b + tb).

Lemma root_between low high :
  low < high -> p low * p high < 0 -> exists r, low < r < high /\ p r = 0.
Proof.
  intros ? signs. destruct (IVT_cor p low high) as (r & [] & root); [unfold p; reg | lra..|].
  exists r. repeat split; try easy; apply Rnot_le_lt; intros ?.
  - replace low with r in signs by lra. nra.
  - replace high with r in signs by lra. nra.
Qed.

Lemma crossing_is_a_root nearest y : crosses_at nearest y -> exists r, p r = 0 /\ nearest r = y.
Proof.
  intros (low & high & ? & ? & ?). destruct (root_between low high) as (r & ? & ?); eauto.
Qed.

(** Two different roots fix the last two coefficients. *)
Lemma two_roots r s : p r = 0 -> p s = 0 -> r <> s ->
  c + tc = - A * (r * r + r * s + s * s) - B * (r + s) /\ d + td = r * s * (A * (r + s) + B).
Proof.
  unfold p. intros Hr Hs different.
  assert (c + tc = - A * (r * r + r * s + s * s) - B * (r + s)) as C
    by (apply (Rmult_eq_reg_l (r - s)); lra).
  rewrite C in Hr. lra.
Qed.

Theorem only_root r : discriminant < 0 -> p r = 0 -> roots_are [r].
Proof.
  intros negative Hr. split; [repeat constructor|]. intros s. split; [|now intros [<- | []]].
  intros Hs. left. destruct (Req_dec r s) as [|different]; [easy | exfalso].
  destruct (two_roots r s) as [C D]; try easy. unfold discriminant in negative.
  rewrite C, D in negative.
  pose proof (Rle_0_sqr ((r - s) * (A * (2 * r + s) + B) * (A * (r + 2 * s) + B))).
  unfold Rsqr in *. lra.
Qed.

Theorem three_roots r s t :
  A <> 0 -> p r = 0 -> p s = 0 -> p t = 0 -> r < s < t -> roots_are [r; s; t].
Proof.
  intros cubic Hr Hs Ht []. split; [now repeat constructor|].
  destruct (two_roots r s) as [C D]; [lra..|].
  assert (forall x, p x = (x - r) * (x - s) * (A * (x + r + s) + B)) as factors
    by (intros; unfold p; rewrite C, D; ring).
  intros x. split; [|now intros [<- | [<- | [<- | []]]]]. rewrite factors in *.
  apply Rmult_integral in Ht as [[|]%Rmult_integral | Ht]; [lra..|].
  intros [[|]%Rmult_integral | ?]%Rmult_integral; simpl; [lra..|].
  right. right. left. apply (Rmult_eq_reg_l A); lra.
Qed.

End Roots.
