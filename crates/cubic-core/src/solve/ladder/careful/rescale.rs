//! Brings any finite polynomial into range, by taking off the roots that stand far apart and
//! scaling what is left by powers of two.
//!
//! Let `η = 2⁻¹¹⁸` and `R = −b/a`. If `|c/b| ≤ η|R|` and `|d/b| ≤ (ηR)²`, one root is `R(1 ± 2η)`.
//! Dividing it out leaves `b(1 ± 3η)x² + (c ± 2η√|bd|)x + d`. The mirror image holds for a root far
//! below the others. Once `b` and `d` are scaled to below 2, each coefficient errs by less than `8η`.
//!
//! A plain quotient needs no such bound: the ratio of two floats is never a 54-bit midpoint, hence
//! at least 2⁻¹⁰⁷ of itself from one, and two splits move it by less than 2⁻¹¹⁴.

use super::candidates::Candidates;
use crate::arith::{Dyadic, is_zero, power_of_two};
use crate::solve::steps::{Bracket, Poly};

/// The gap in exponents at which a root splits off: `log₂(1/η)`, and 2 for the mantissas.
const GAP: i32 = 120;
/// Stands for the exponent of zero, far below every other.
const NOTHING: i32 = -100_000;

/// A coefficient `mantissa · 2^log2`, with a mantissa from 1 to 2 in size, or [`ZERO`].
#[derive(Clone, Copy)]
struct Part {
    mantissa: f64,
    log2: i32,
}

const ZERO: Part = Part { mantissa: 0.0, log2: NOTHING };

/// Adds the root `−x/y`.
fn add_ratio(roots: &mut Candidates, x: Part, y: Part) -> Option<()> {
    roots.add(Bracket::at(-x.mantissa / y.mantissa), x.log2 - y.log2)
}

/// Adds to `roots` those of a nonzero polynomial that are zero or a quotient. Returns a polynomial
/// in range whose roots, times `2^scale`, are the rest; and that scale.
#[inline(never)]
pub fn reduce(floats: [f64; 4], roots: &mut Candidates) -> Option<(Poly<f64>, i32)> {
    let part = |k| Part { mantissa: Dyadic::of(k).mantissa(), log2: Dyadic::of(k).log2() };
    let [mut a, mut b, mut c, mut d] = floats.map(|k| if is_zero(k) { ZERO } else { part(k) });
    for _ in 0..3 {
        if d.log2 == NOTHING {
            roots.add(Bracket::at(0.0), 0)?;
            [a, b, c, d] = [ZERO, a, b, c];
        }
    }
    // A root far above or far below the other two, then one far from the other one.
    let is_far = |parts: [Part; 4]| {
        let [a, b, c, d] = parts.map(|part| part.log2);
        2 * b - a - c > GAP && 3 * b - 2 * a - d > 2 * GAP
    };
    let before = roots.roots.len();
    if a.log2 != NOTHING && is_far([a, b, c, d]) {
        add_ratio(roots, b, a)?;
        a = ZERO;
    } else if a.log2 != NOTHING && is_far([d, c, b, a]) {
        add_ratio(roots, d, c)?;
        [a, b, c, d] = [ZERO, a, b, c];
    }
    if a.log2 == NOTHING && b.log2 != NOTHING && 2 * c.log2 - b.log2 - d.log2 > GAP {
        add_ratio(roots, c, b)?;
        b = ZERO;
    }
    if a.log2 == NOTHING && b.log2 == NOTHING {
        if c.log2 != NOTHING {
            add_ratio(roots, d, c)?;
        }
        return Some((Poly::plain([0.0, 0.0, 0.0, 1.0]), 0));
    }
    Some(balanced([a, b, c, d], roots.roots.len() == before))
}

/// Scales `x` and a quadratic or cubic, so that the last coefficient is in `[1, 2)` and the first in
/// `(1/8, 2)`.
///
/// With no root left to split off, the others are then below 2¹²⁴. One below 2⁻⁹⁰⁰ becomes zero.
#[cfg_attr(optimised, inline(always))]
fn balanced(parts @ [a, b, _, d]: [Part; 4], mut is_exact: bool) -> (Poly<f64>, i32) {
    let scale = match a.log2 {
        NOTHING => (d.log2 - b.log2).div_euclid(2),
        _ => (d.log2 - a.log2).div_euclid(3),
    };
    let mut heads = [0.0; 4];
    for (power, (head, part)) in [3, 2, 1, 0].iter().zip(heads.iter_mut().zip(&parts)) {
        match part.log2 + power * scale - d.log2 {
            log2 @ -900.. => *head = part.mantissa * power_of_two(log2),
            _ => is_exact &= part.log2 == NOTHING,
        }
    }
    let error = if is_exact { 0.0 } else { power_of_two(5 - GAP) };
    (Poly { heads, tails: None, errors: Some([0.0, error, error, error]) }, scale)
}
