//! The first and cheapest proof that there is no repeated root: the discriminant is too large.
//!
//! `h`, `m`, `k`, `g` and `D` are the [invariants](crate::solve::steps::invariants), and
//!
//! ```text
//! H = b² + 3|ac|      K = c² + 3|bd|      R = 9|ad|      Z = HK + R².
//! ```
//!
//! Let no error exceed `τ` times its coefficient. If a repeat is admitted, then `|D| ≤ 224τZ`:
//!
//! **A double root.** With `q = |b| + √h`, the stationary points have the sizes `X = q/3|a|` and
//! `Y = |c|/q`. As `b²` and `3|ac|` are at most `q²`,
//!
//! ```text
//! 27a²S(X) ≤ 7q³ + 27a²|d|      3S(Y) ≤ 7c²/q + 3|d|.
//! ```
//!
//! `|D|` is `81a²` times the product of `|p|` at the two points, so `|D| ≤ 81τa²S(X)S(Y)`. With
//! `q² ≤ 2|b|q + 3|ac|` and `q² ≤ 4H`, that is at most
//!
//! ```text
//! τ(q²(49c² + 42|bd|) + 14Rq|c| + R²) ≤ τ(q²(56c² + 42|bd|) + 8R²) ≤ 224τZ.
//! ```
//!
//! **A quadratic** has `|D| = 3b²|c² − 4bd| ≤ 9τHK`.
//!
//! **A triple root.** As `|D| ≤ 6Z` always, take `τ < 1/16`. The test on `p′` says
//! `|h| ≤ 3τ(b² + |ac|)`, so `b² ≤ 4|ac|`. That on `p` then says `|g| ≤ τ|a|(25|bc| + 3R)`. From
//! `3am = 2bh − g` follows `|m| ≤ τ(19|bc| + R)`, and so `|D| ≤ 4|hk| + m² ≤ 12τZ + 23τZ`.

use crate::arith::{U, is_zero, power_of_two};
use crate::solve::steps::Range;

/// If a relative `tolerance` certainly admits no repeated root, whether two roots are not real.
///
/// `h` and `k` err by `3u` of `H` and `K`, and `m` by `4u(|bc| + R)`, so `D` by `24uHK + 16uZ`. Its
/// own three roundings add `12uZ`. Both constants have room for the `14u` by which the right side
/// errs. Below 2¹²⁸ nothing overflows, and underflow, even if flushed, stays below 2⁻⁶²⁰.
///
/// It does not fuse, so it needs no call into code for one instruction set.
#[cfg_attr(optimised, inline(always))]
pub fn has_pair(floats @ [a, b, c, d]: [f64; 4], tolerance: f64) -> Option<bool> {
    if !floats.into_iter().all(|k| Range::DOUBLE.caps(k)) {
        return None;
    }
    let (a3, d3, bb, cc) = (3.0 * a, 3.0 * d, b * b, c * c);
    let (ac3, bd3, r) = (a3 * c, b * d3, a3 * d3);
    let m = b * c - r;
    let discriminant = 4.0 * (bb - ac3) * (cc - bd3) - m * m;
    let size = (bb + ac3.abs()) * (cc + bd3.abs()) + r * r;
    (discriminant.abs() > (256.0 * tolerance + 64.0 * U) * size + power_of_two(-600))
        .then_some(discriminant < 0.0)
}

/// A relative tolerance that admits a repeat if the finite `errors` do; or 1, with which nothing is
/// separated.
///
/// It is at least `4τ`, where `e₀ ≤ τ|a|`, `e₃ ≤ τ|d|`, and since a middle coefficient is often zero,
///
/// ```text
/// e₁ ≤ τ·max(|b|, √|ac|)      e₂ ≤ τ·max(|c|, √|bd|).
/// ```
///
/// A geometric mean is at most the arithmetic one, so `E ≤ 1.5τS`, and `E′ ≤ τ(1.6S′ + √|bd|)`.
/// Where `|p| ≤ E` and `τ ≤ 1/8`, we have `|d| ≤ 1.5|x|S′`. As `2|bx| ≤ S′`, there `E′ ≤ 2.5τS′`.
#[cfg_attr(optimised, inline(always))]
pub fn covering([a, b, c, d]: [f64; 4], errors: [f64; 4]) -> f64 {
    /// So low that no mean or difference brings it back among the exponents of floats.
    const NOTHING: i32 = -10_000;
    // A float is below `2^(field − 1022)`, and a normal one is at least half that.
    let field = |x: f64| (x.to_bits() << 1 >> 53) as i32;
    let least = |k: f64| if field(k) == 0 { NOTHING } else { field(k) - 1 };
    let (a, b, c, d) = (least(a), least(b), least(c), least(d));
    let mut log2 = -100;
    for (size, error) in [a, b.max((a + c) >> 1), c.max((b + d) >> 1), d].into_iter().zip(errors) {
        log2 = log2.max(if is_zero(error) { NOTHING } else { field(error) - size });
    }
    power_of_two((log2 + 2).min(0))
}
