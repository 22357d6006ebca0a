//! Brings any finite polynomial into range, by taking off the roots that stand far apart and
//! scaling what is left by powers of two.
//!
//! Let `η = 2⁻¹¹⁸` and `R = −b/a`. If `|c/b| ≤ η|R|` and `|d/b| ≤ (ηR)²`, one root is `R(1 ± 2η)`.
//! Dividing it out leaves `b(1 ± 3η)x² + (c ± 2η√|bd|)x + d`, which differs from `bx² + cx + d` by
//! at most `4η(|b|x² + |d|)`. The mirror image holds for a root far below the others.
//!
//! The bounds on a quadratic have room for that change. So has a plain quotient: the ratio of two
//! floats is never a 54-bit midpoint, hence at least 2⁻¹⁰⁷ of itself from one, and two splits move
//! it by less than 2⁻¹¹⁴.

use super::candidates::Candidates;
use crate::arith::format::{Dyadic, is_zero};
use crate::arith::power_of_two;
use crate::solve::steps::poly::{Poly, Range, degree};

/// The gap in exponents at which a root splits off: `log₂(1/η)`, and 2 for the mantissas.
const GAP: i32 = 120;
/// Stands for the exponent of zero, far below every other.
const NOTHING: i32 = -100_000;

/// A polynomial in range whose roots, times `2^scale`, are the ones still to find.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// A lower degree has leading zeros.
    pub poly: Poly<f64>,
    pub degree: usize,
    pub scale: i32,
    /// Whether `poly` has precisely those roots, and no coefficient so small that a product of
    /// four might underflow. If not, it is only as near as the error bounds allow for.
    pub is_exact: bool,
}

impl Piece {
    /// Divides by `x`, or by `x` less a negligible root.
    #[cfg_attr(optimised, inline(always))]
    fn drop_last(&mut self) {
        let shifted = |[a, b, c, _]: [f64; 4]| [0.0, a, b, c];
        self.poly = Poly { heads: shifted(self.poly.heads), tails: self.poly.tails.map(shifted) };
        self.degree -= 1;
    }

    #[cfg_attr(optimised, inline(always))]
    fn first(&self) -> f64 {
        let [a, b, c, _] = self.poly.heads;
        match self.degree {
            3 => a,
            2 => b,
            _ => c,
        }
    }

    #[cfg_attr(optimised, inline(always))]
    fn is_in_range(&self) -> bool {
        let ([_, b, c, d], range) = (self.poly.heads, Range::DOUBLE);
        range.has_cubic([self.first(), b, c, d])
    }
}

/// Adds the root `−x/y · 2^scale`. Neither `x` nor `y` may be zero.
#[inline(never)]
pub fn add_ratio(roots: &mut Candidates, x: f64, y: f64, scale: i32) -> Option<()> {
    let (x, y) = (Dyadic::of(x), Dyadic::of(y));
    let ratio = -x.mantissa() / y.mantissa();
    roots.add(ratio, ratio, x.log2() - y.log2() + scale)
}

/// Adds to `roots` those of a nonzero polynomial that need no iteration, and returns the rest.
#[cfg_attr(optimised, inline(always))]
pub fn reduce(poly: Poly<f64>, roots: &mut Candidates) -> Option<Piece> {
    let degree = degree(poly.heads);
    let mut piece = Piece { poly, degree, scale: 0, is_exact: true };
    while piece.degree > 0 && is_zero(piece.poly.heads[3]) {
        roots.add(0.0, 0.0, 0)?;
        piece.drop_last();
    }
    if piece.degree > 0 && !piece.is_in_range() {
        if !poly.is_plain() {
            return None;
        }
        split(&mut piece, roots)?;
        if piece.degree > 1 {
            balance(&mut piece);
            // Or else a root would have split off.
            debug_assert!(piece.is_in_range());
        }
    }
    let [_, b, c, d] = piece.poly.heads;
    if piece.degree == 1 && poly.is_plain() {
        add_ratio(roots, d, c, 0)?;
        piece.degree = 0;
    }
    piece.is_exact &= [b, c].into_iter().all(|k| is_zero(k) || Range::DOUBLE.holds(k));
    Some(piece)
}

#[cfg_attr(optimised, inline(always))]
fn exponents(piece: &Piece) -> [i32; 4] {
    let log2 = |k| if is_zero(k) { NOTHING } else { Dyadic::of(k).log2() };
    let [a, b, c, d] = piece.poly.heads;
    [log2(a), log2(b), log2(c), log2(d)]
}

/// Takes off a root far above or far below the other two, then one far from the other one.
#[cfg_attr(optimised, inline(always))]
fn split(piece: &mut Piece, roots: &mut Candidates) -> Option<()> {
    let is_far = |[a, b, c, d]: [i32; 4]| 2 * b - a - c > GAP && 3 * b - 2 * a - d > 2 * GAP;
    let before = piece.degree;
    let ([a, b, c, d], [ea, eb, ec, ed]) = (piece.poly.heads, exponents(piece));
    if piece.degree == 3 && is_far([ea, eb, ec, ed]) {
        add_ratio(roots, b, a, 0)?;
        (piece.poly.heads[0], piece.degree) = (0.0, 2);
    } else if piece.degree == 3 && is_far([ed, ec, eb, ea]) {
        add_ratio(roots, d, c, 0)?;
        piece.drop_last();
    }
    let ([_, b, c, _], [_, eb, ec, ed]) = (piece.poly.heads, exponents(piece));
    if piece.degree == 2 && 2 * ec - eb - ed > GAP {
        add_ratio(roots, c, b, 0)?;
        (piece.poly.heads[1], piece.degree) = (0.0, 1);
    }
    piece.is_exact = piece.degree == before;
    Some(())
}

/// Scales `x` and `p` so that the last coefficient is in `[1, 2)` and the first in `(1/8, 2)`.
///
/// With no root left to split off, the others are then below 2¹²⁴. One below 2⁻⁹⁰⁰ becomes zero,
/// which is within what the bounds allow for.
#[cfg_attr(optimised, inline(always))]
fn balance(piece: &mut Piece) {
    let exponents = exponents(piece);
    let spread = exponents[3] - Dyadic::of(piece.first()).log2();
    piece.scale = if piece.degree == 3 { spread.div_euclid(3) } else { spread.div_euclid(2) };
    for (i, (k, exponent)) in piece.poly.heads.iter_mut().zip(exponents).enumerate() {
        let scaled = exponent + (3 - i as i32) * piece.scale - exponents[3];
        if scaled >= -900 {
            *k = Dyadic::of(*k).mantissa() * power_of_two(scaled);
        } else {
            piece.is_exact &= is_zero(*k);
            *k = 0.0;
        }
    }
}
