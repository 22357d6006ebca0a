//! Proves a repeated root that is well inside the errors, and rounds its point, in floating point.
//!
//! Between the ends of a gap in the row, `|p|` is greatest at the stationary point. So roots are joined
//! if that *peak* is below the least `E` on the gap. That is `e₃` at least. If the gap is *narrow*,
//! within a sixteenth of its point `x`, it is also `(15/16)³E(x) > 0.8·E(x)`.
//!
//! Each coefficient is zero or within 2^±126. The points then are zero or within 2^±254, and no term of
//! `p` there is below 2⁻⁸⁹⁰. So the spare part of each bound covers all underflow, that of the errors too.
//! Below, `h = b² − 3ac`.

use super::careful::Possible;
use super::{Errors, Repeat};
use crate::arith::{
    DoubleWord, Format, Four, Isa, Real, Scalar, Two, U, each, is_zero, mapped, power_of_two,
    spread, two_product,
};
use crate::solve::steps::certify::{evaluate, rounded_without_trap};
use crate::solve::steps::invariants::difference;
use crate::solve::steps::{Poly, Range, horner, magnitudes};

/// Far more than a few roundings, as a share of what is rounded.
const SPARE: f64 = power_of_two(-40);

/// The repeated root of a polynomial for which some are `possible`, if it is plainly admitted.
#[cfg_attr(optimised, inline(always))]
pub fn repeat<S: Isa>(
    isa: S,
    format: Format,
    floats: [f64; 4],
    errors: &Errors,
    possible: Possible,
) -> Option<Repeat> {
    let sizes = errors.within(Range::WITH_SLOPE, floats, isa)?;
    let p @ [a, b, c, _] = spread(sizes[0], floats);
    let given =
        Given { p, errors: mapped!(sizes, |size| size.times(errors.scale * (1.0 - SPARE))) };
    if is_zero(a.0) {
        return Some(Repeat::Whole(format.round_again(given.vertex()?)?));
    }
    let a3 = two_product(a, a.splat(3.0));
    let (h, h_error) =
        difference([DoubleWord::from(b), DoubleWord::from(b), a3, DoubleWord::from(c)]);
    if possible.triple {
        let inflection = given.triple(a3, h.high.abs() + h_error)?;
        return Some(Repeat::Whole(format.round_again(inflection)?));
    }
    if h.high <= h_error.times(power_of_two(10)) {
        return None;
    }
    given.double(format, a3, h.high.sqrt())
}

/// The coefficients, and their errors less the [`SPARE`] share.
struct Given<S> {
    p: [Scalar<S>; 4],
    errors: [Scalar<S>; 4],
}

impl<S: Isa> Given<S> {
    /// A lower and an upper bound on `|p|` at the stationary point that rounds to `x`, or at `x` itself.
    ///
    /// [`evaluate`] errs by `5u|P| + 48u²S`. At such a point `p` is flat, so rounding moves it by `4u²S`.
    #[cfg_attr(optimised, inline(always))]
    fn heights(&self, x: Two<S>) -> [Two<S>; 2] {
        let p = Poly::plain(spread(x, mapped!(self.p, |k| k.0)));
        let value = evaluate(&p, x).0.abs();
        let error = horner(magnitudes(p.heads), x.abs())
            .mul_add(x.splat(256.0 * U * U), value.times(SPARE));
        [value - error, value + error]
    }

    /// The upper one alone.
    #[cfg_attr(optimised, inline(always))]
    fn height(&self, x: Scalar<S>) -> Scalar<S> {
        x.splat(self.heights(Two::all(x.1, x.0))[1].first())
    }

    /// Whether `peak` is below `E` on all of a gap around `x`.
    #[cfg_attr(optimised, inline(always))]
    fn is_joined(&self, x: Scalar<S>, peak: Scalar<S>, is_narrow: bool) -> bool {
        (peak < self.errors[3]) | (is_narrow & (peak < horner(self.errors, x.abs()).times(0.8)))
    }

    /// The same for the two roots beside a stationary point `x`, where `|p″/2|` is about `bend`.
    ///
    /// For a cubic, it must be the point at which `|p|` is less. The nearer root then comes before the
    /// inflection point, and up to there the cubic term takes less than a third off the square one.
    /// So both are within `√(1.5·peak/bend)` of `x`.
    ///
    /// A start from rest has `d = 0`, often with no error, and so a gap that ends where `E` is zero. There
    /// `p = xq`. If `|ac| < b²/8`, the lesser peak lies between zero and the small root of `q`, and `q`
    /// is monotone up to that root. So `|p| ≤ |cx|` on the gap, which is below `E` if `|c| < e₂`.
    #[cfg_attr(optimised, inline(always))]
    fn is_double(&self, x: Scalar<S>, peak: Scalar<S>, bend: Scalar<S>) -> bool {
        let [a, b, c, d] = magnitudes(self.p);
        self.is_joined(x, peak, peak.times(2.0 * 256.0) < bend * x * x)
            || (is_zero(d.0) & (c < self.errors[2]) & ((a * c).times(9.0) < b * b))
    }

    /// A quadratic's vertex, correctly rounded, if it is a double root.
    #[cfg_attr(optimised, inline(always))]
    fn vertex(&self) -> Option<f64> {
        let [_, b, c, _] = self.p;
        let x = (!is_zero(b.0)).then(|| if is_zero(c.0) { b.splat(0.0) } else { -c / (b + b) })?;
        self.is_double(x, self.height(x), b.abs()).then_some(x.0)
    }

    /// The inflection point, correctly rounded, if it is a triple root. `|h|` is at most about `most_h`.
    ///
    /// About that point `p = az³ + p₁z + p₀`, where `p₁ = −h/3a`. A stationary point has `z² = |p₁/3a|`,
    /// and there `|p| ≤ |p₀| + |p₁z|`. Rounding the inflection point moves `p` by `u|p₁x|` more than it
    /// would if `p` were flat. The whole row lies within any `r` for which `|a|r³ > |p₁|r + |p₀|`.
    #[cfg_attr(optimised, inline(always))]
    fn triple(&self, a3: DoubleWord<Scalar<S>>, most_h: Scalar<S>) -> Option<f64> {
        let ([a, b, ..], [e0, e1, e2, _], zero) = (self.p, self.errors, most_h.splat(0.0));
        let (third, mut x) = (a3.high.recip(), zero);
        if !is_zero(b.0) {
            let tails = Some([zero, zero, a3.low, zero]);
            let line = Poly { heads: [zero, zero, a3.high, b], tails, errors: None };
            let (root, true) = rounded_without_trap(&line, -b * third) else { return None };
            x = root;
        }
        let (slope, size) = (most_h * third.abs().times(1.0 + SPARE), x.abs());
        let is_flat = slope < e0.times(3.0).mul_add(size, e1 + e1).mul_add(size, e2);
        let reach = size.mul_add(x.splat(2.0 * U), (slope * third.abs()).sqrt());
        let (peak, r) = (slope.mul_add(reach, self.height(x)), size.times(1.0 / 16.0));
        let is_narrow = slope.mul_add(r, peak).times(2.0) < a.abs() * r * r * r;
        (is_flat & self.is_joined(x, peak, is_narrow)).then_some(x.0)
    }

    /// The double root of a cubic with no triple one, where `bend` is `√h` to 10 bits.
    ///
    /// One vector certifies both roots of `p′`, and beside each the third root that `p` would have if that
    /// were its double root. A root beyond the other stationary point is the third.
    #[cfg_attr(optimised, inline(always))]
    fn double(&self, format: Format, a3: DoubleWord<Scalar<S>>, bend: Scalar<S>) -> Option<Repeat> {
        let (p @ [a, b, c, d], isa) = (self.p, bend.1);
        let (q, zero) = (-(b + bend.copysign(b)), b.splat(0.0));
        let (far, near, sum) = (q / a3.high, c / q, -b / a);
        // If `c` is zero so is the near point, and the far one is the root of `p′/x`.
        let (slope, tails, second) = match is_zero(c.0) {
            true => ([zero, zero, a3.high, b + b], [zero, zero, a3.low, zero], far),
            false => ([zero, a3.high, b + b, c], [zero, a3.low, zero, zero], near),
        };
        let heads = each!(|i| Four::new(isa, [slope[i].0, slope[i].0, p[i].0, p[i].0]));
        let tails = Some(mapped!(tails, |tail| Four::new(isa, [tail.0, tail.0, 0.0, 0.0])));
        let both = Poly { heads, tails, errors: None };
        let estimates = mapped!([far, second, sum - (far + far), sum - (near + near)], |x| x.0);
        let (found, proved) = rounded_without_trap(&both, Four::new(isa, estimates));
        let ([far, near, thirds @ ..], proved) = (found.to_array::<4>(), Four::<S>::bits(proved));
        let points = [far, if is_zero(c.0) { 0.0 } else { near }];

        let [least, most] =
            mapped!(self.heights(Two::new(isa, points)), |bounds| bounds.to_array::<2>());
        let (i, j) = if most[1] < most[0] { (1, 0) } else { (0, 1) };
        let (at, other, third) = (points[i], points[j], thirds[i]);
        let is_double = self.is_double(b.splat(at), b.splat(most[i]), bend);
        if !((proved & 3 == 3) & (most[i] < least[j]) & is_double) {
            return None;
        }
        let is_upper = other < at;
        let is_third = (proved >> (2 + i) & 1 == 1)
            & !is_zero(d.0)
            & ((third < other) == is_upper)
            & (third != other);
        let third = if is_third { format.round_again(third) } else { None };
        Some(Repeat::Double { at: format.round_again(at)?, is_upper, third })
    }
}
