//! All the roots of a real polynomial: the real ones, and a conjugate pair `re ± i·im`.
//!
//! The pair follows from the real root `r` in double-word arithmetic, by two identities that do not
//! cancel merely because the roots differ in size:
//!
//! ```text
//! re = (bc − ad) / (−2a(ar² + c))        im² = −d/(ar) − re²
//! ```

use num_complex::Complex;

use super::fast::Counted;
use super::invariants::PRECISE_ERROR;
use super::poly::{Poly, Range};
use super::repeated::same_product;
use super::{after_fast, certify, degree, exact, widen};
use crate::arith::double::{Double, two_product, two_sum};
use crate::arith::format::{Format, Stored, is_zero};
use crate::arith::isa::{Isa, compiled_for};
use crate::arith::lanes::Real;
use crate::arith::scalar::Scalar;
use crate::error::Error;
use crate::roots::Roots;

/// The real roots ascending, then the pair, negative imaginary part first.
#[inline(always)]
pub fn all_roots<S: Isa, T: Stored>(
    isa: S,
    coefficients: [T; 4],
) -> Result<Roots<Complex<T>>, Error> {
    let floats = widen(coefficients);
    let roots = match fast(isa, T::FORMAT, floats) {
        Some(roots) => roots,
        None => slow(isa, T::FORMAT, &floats)?,
    };
    Ok(roots.map_slots(|z| Complex::new(T::narrow(z.re), T::narrow(z.im))))
}

#[inline(always)]
fn fast<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Option<Roots<Complex<f64>>> {
    let counted = Counted::new(isa, format, Poly::plain(floats))?;
    if counted.has_three() {
        return Some(counted.real_roots(format)?.map_slots(Complex::from));
    }
    let (real, re, im) = of_cubic(&counted)?;
    let upper = Complex::new(re.rounded(format)?, im.rounded(format)?);
    Some(Roots::three([format.round_again(real, 0)?.into(), upper.conj(), upper]))
}

#[cold]
#[inline(never)]
fn slow<S: Isa>(isa: S, format: Format, floats: &[f64; 4]) -> Result<Roots<Complex<f64>>, Error> {
    let mut roots = after_fast(isa, format, floats)?.map_slots(Complex::from);
    if roots.len() < degree(*floats) {
        let upper = compiled_for!(isa, of_quadratic(isa, format, *floats))
            .unwrap_or_else(|| exact::with_floats(*floats, |p| exact::pair::upper_root(format, p)));
        roots.push(upper.conj());
        roots.push(upper);
    }
    Ok(roots)
}

/// A number within `error` of `value`.
///
/// Each `error` below is twice what first-order analysis gives. The spare half covers the higher
/// orders, which matter only when `error` is too large for the rounding to be proved anyway, and
/// the rounding of the bound and of `low ± error`.
#[derive(Clone, Copy, Debug)]
pub struct Ball<S> {
    pub value: Double<Scalar<S>>,
    pub error: Scalar<S>,
}

impl<S: Isa> Ball<S> {
    #[inline(always)]
    fn rounded(self, format: Format) -> Option<f64> {
        let Double { high, low } = self.value;
        let (below, above) = (high + (low - self.error), high + (low + self.error));
        if below == above { format.round_again(above.0, 0) } else { None }
    }
}

/// The real root, correctly rounded to `f64`, and the parts of the pair.
///
/// Let `η` be twice the relative error of `r`, plus `128u²`, which is twice the most that the
/// double-word operations add to any one quantity here. In range, nothing overflows, and each
/// bound exceeds 2⁻⁸⁸⁰, far above what underflow can add to its value.
#[inline(always)]
pub fn of_cubic<S: Isa>(counted: &Counted<S>) -> Option<(f64, Ball<S>, Ball<S>)> {
    let poly = counted.poly.scalar(counted.isa);
    let step = certify::newton(&poly, counted.estimate_one());
    let (real, true) = step.rounded() else { return None };
    let ([a, b, c, d], [_, _, whole_c, whole_d]) = (poly.heads, poly.doubles());
    let r = two_sum(step.x, -step.delta);
    let eta = (step.ratio * step.width / real.abs() + a.splat(PRECISE_ERROR)).times(2.0);

    let ar = r.times(a);
    let arr = ar * r;
    let denominator = (arr + whole_c).times(a.times(-2.0));
    let (bc, ad) = (two_product(b, c), two_product(a, d));
    let (numerator, numerator_error) =
        (bc - ad, (bc.high.abs() + ad.high.abs()).times(PRECISE_ERROR));
    let value = numerator / denominator;
    // `ar² + c` errs by `η(2|ar²| + |c|)`, which is at least `η` of itself.
    let denominator_error = eta * arr.high.abs().mul_add(a.splat(2.0), c.abs()) * (a + a).abs();
    let error = value.high.abs().mul_add(denominator_error, numerator_error)
        * denominator.high.recip().abs();
    let zero = Double::from(a.splat(0.0));
    let re = if numerator.high.0 == 0.0 && same_product([b, c, a, d]) {
        Ball { value: zero, error: zero.high }
    } else {
        Ball { value, error }
    };
    Some((real.0, re, imaginary_part(-whole_d / ar, eta, re)?))
}

/// The upper root, if `a` or `d` is zero and the rest is in range.
#[inline(always)]
fn of_quadratic<S: Isa>(isa: S, format: Format, [a, b, c, d]: [f64; 4]) -> Option<Complex<f64>> {
    let [b, c, d] = if is_zero(a) { [b, c, d] } else { is_zero(d).then_some([a, b, c])? };
    let range = Range::DOUBLE;
    if !(range.holds(b) && range.holds(d) && (is_zero(c) || range.holds(c))) {
        return None;
    }
    let [_, b, c, d] = Poly::plain([0.0, b, c, d]).scalar(isa).doubles();
    // Each quotient errs by `32u²`. A zero `c` gives a zero, which `rounded` makes +0.
    let (value, eta) = (c / b.scaled(-2.0), b.high.splat(2.0 * PRECISE_ERROR));
    let re = Ball { value, error: value.high.abs() * eta };
    Some(Complex::new(re.rounded(format)?, imaginary_part(d / b, eta, re)?.rounded(format)?))
}

/// `√(norm − re²)`, where `eta` is twice the relative error of `norm`, and at least `128u²`.
///
/// The square errs by `eta · norm + 2|re| · error`; as `re² < norm`, the `64u²` that `eta` has to
/// spare covers its own operations and those of the root. The root errs by that over `2·im`.
#[inline(always)]
fn imaginary_part<S: Isa>(norm: Double<Scalar<S>>, eta: Scalar<S>, re: Ball<S>) -> Option<Ball<S>> {
    let square = norm - re.value * re.value;
    let error =
        (re.value.high.abs().times(2.0) + re.error).mul_add(re.error, eta * norm.high.abs());
    // Only a square that is far clear of its error has a root that first-order analysis bounds.
    if square.high <= error.times(1024.0) {
        return None;
    }
    let value = square.sqrt();
    Some(Ball { value, error: error / value.high })
}
