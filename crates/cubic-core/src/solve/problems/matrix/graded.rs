//! Eigenvalues far smaller than the norm, as those of a matrix that is singular but for rounding.
//!
//! They rest on the last digits of `m` and `d`. So these are summed in four words, which leaves two
//! good ones however much has cancelled. Then come the cubic's own estimate and certificate.

use super::Entries;
use crate::arith::double::{Double, two_product, two_sum};
use crate::arith::isa::Isa;
use crate::arith::lanes::{Lanes, Real, mapped};
use crate::arith::scalar::Scalar;
use crate::arith::vector::{Four, Two};
use crate::arith::{U, power_of_two};
use crate::solve::steps::bracket::Bracket;
use crate::solve::steps::poly::Poly;
use crate::solve::steps::{certify, estimate, inexact, invariants};

/// A sum in four words, each of which takes what the one before it loses.
struct Cascade<L> {
    words: [L; 4],
    /// The sum of the magnitudes that the last word has had. Only that word is rounded.
    rounded: L,
}

impl<L: Lanes> Cascade<L> {
    /// Adds `part`, from the word `FIRST` on. Any word is right; the one of its size loses least.
    #[cfg_attr(optimised, inline(always))]
    fn add<const FIRST: usize>(&mut self, mut part: L) {
        for word in &mut self.words[FIRST..3] {
            Double { high: *word, low: part } = two_sum(*word, part);
        }
        self.words[3] = self.words[3] + part;
        self.rounded = self.rounded + self.words[3].abs();
    }

    #[cfg_attr(optimised, inline(always))]
    fn add_product(&mut self, [x, y, z]: [L; 3]) {
        let xy = two_product(x, y);
        let (upper, lower) = (two_product(xy.high, z), two_product(xy.low, z));
        self.add::<0>(upper.high);
        self.add::<1>(upper.low);
        self.add::<1>(lower.high);
        self.add::<2>(lower.low);
    }

    /// The sum, and a bound on its error but for the rounding of that. Each step here is exact,
    /// and what it drops joins the bound.
    #[cfg_attr(optimised, inline(always))]
    fn total(&self) -> (Double<L>, L) {
        let (mut total, mut error) = (two_sum(self.words[0], self.words[1]), self.rounded.times(U));
        for word in [self.words[2], self.words[3]] {
            let high = two_sum(total.high, word);
            let low = two_sum(total.low, high.low);
            (total, error) = (two_sum(high.high, low.high), error + low.low.abs());
        }
        (total, error)
    }
}

/// `p`, with its errors. The entries are [scaled](super::scale::Scaled), so that every product is exact.
#[cfg_attr(optimised, inline(always))]
pub fn characteristic<S: Isa>(isa: S, [xx, xy, xz, yy, yz, zz]: Entries<f64>) -> Poly<f64> {
    let zero = Two::all(isa, 0.0);
    let mut sums = Cascade { words: [zero; 4], rounded: zero };
    // The factors of a term of `m` in one lane, and of `−d` in the other.
    for [x, y, z] in &[
        [[xx, xx], [yy, yy], [1.0, -zz]],
        [[xy, xy], [xy, xy], [-1.0, zz]],
        [[xz, xz], [xz, xz], [-1.0, yy]],
        [[yz, yz], [yz, yz], [-1.0, xx]],
        [[xx, xy], [zz, xz], [1.0, -2.0 * yz]],
        [[yy, yy], [zz, zz], [1.0, 0.0]],
    ] {
        sums.add_product([Two::new(isa, *x), Two::new(isa, *y), Two::new(isa, *z)]);
    }
    let (total, error) = sums.total();
    let ([c, d], [c_tail, d_tail]) = (total.high.to_array(), total.low.to_array());
    let [c_error, d_error] = error.to_array();

    let partial = two_sum(Scalar(-xx, isa), Scalar(-yy, isa));
    let b = partial + Double::from(Scalar(-zz, isa));
    let b_error = 4.0 * U * U * (partial.high.0.abs() + zz.abs());
    Poly {
        heads: [1.0, b.high.0, c, d],
        tails: Some([0.0, b.low.0, c_tail, d_tail]),
        errors: Some([0.0, b_error, c_error, d_error]),
    }
}

/// Brackets around those eigenvalues, ascending, that it can prove. The matrix is
/// [scaled](super::scale::Scaled) and [centred](super::scale::centred).
#[cfg_attr(optimised, inline(always))]
pub fn brackets<S: Isa>(isa: S, matrix: Entries<f64>) -> [Option<[f64; 2]>; 3] {
    let poly = characteristic(isa, matrix);
    let mut found = around(isa, matrix, &poly, estimates(isa, &poly));

    // If `d` is exactly zero, the signs of `m` and `t` say which eigenvalues are. Where `m ≥ 0` no
    // two have opposite signs, so that `t` does not cancel.
    let ([_, b, c, d], [.., c_error, d_error]) = (poly.heads, poly.errors.unwrap_or_default());
    if d == 0.0 && d_error == 0.0 {
        let is_double = c == 0.0 && c_error == 0.0;
        if is_double || c > 2.0 * c_error {
            found[if b < 0.0 { 0 } else { 2 }] = Some([0.0; 2]);
        }
        if is_double || c < -2.0 * c_error {
            found[1] = Some([0.0; 2]);
        }
    }
    found
}

/// The eigenvalues, ascending, each accurate relative to itself.
#[cfg_attr(optimised, inline(always))]
pub fn estimates<S: Isa>(isa: S, poly: &Poly<f64>) -> [f64; 3] {
    let poly = poly.scalar(isa);
    let mut of = invariants::for_estimates(&poly, true).invariants;
    of.discriminant = of.discriminant.abs();
    estimate::polished(poly.heads, &of).0.map_slots(|x| x.0).padded()
}

/// A Newton step from each estimate. A floor on the errors covers underflow, since the last
/// coefficient may be tiny.
///
/// Only at the middle eigenvalue does `p` fall. Where it rises, the diagonal tells the other two
/// apart, as it lies between them.
#[cfg_attr(optimised, inline(always))]
pub fn around<S: Isa>(
    isa: S,
    [xx, _, _, yy, _, zz]: Entries<f64>,
    poly: &Poly<f64>,
    [x0, x1, x2]: [f64; 3],
) -> [Option<[f64; 2]>; 3] {
    let x = Four::new(isa, [x0, x1, x2, x2]);
    let errors = mapped!(poly.errors.unwrap_or_default(), |error| error + power_of_two(-860));
    let poly = Poly { errors: Some(errors), ..*poly }.spread(x);
    // One flat point would have the certificate decline them all.
    let is_flat = certify::evaluate(&poly, x).1.is_zero();
    let x = Four::select(is_flat, x.splat(power_of_two(43)), x);
    let (Bracket { low, high }, holds, slope) = inexact::bracket(&poly, x);
    let is_valid =
        Four::<S>::bits(holds & (slope * Four::new(isa, [-1.0, 1.0, -1.0, -1.0])).is_negative());
    let ([low0, low1, low2, _], [high0, high1, high2, _]) = (low.to_array(), high.to_array());
    let is_lowest = (high0 < xx) | (high0 < yy) | (high0 < zz);
    let is_highest = (low2 > xx) | (low2 > yy) | (low2 > zz);
    [
        (is_valid & 1 != 0 && is_lowest).then_some([low0, high0]),
        (is_valid & 2 != 0).then_some([low1, high1]),
        (is_valid & 4 != 0 && is_highest).then_some([low2, high2]),
    ]
}
