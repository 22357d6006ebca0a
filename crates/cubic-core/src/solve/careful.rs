//! The second rung: any finite polynomial, still in floating point.
//!
//! It takes lower degrees and wild scales ([`super::rescale`]), roots that nearly coincide
//! (double-word invariants), small exact repeats, and a root next to one rounding boundary (one
//! exact sign). It uses the estimate and the certificate of the first rung.

use super::certify;
use super::invariants::{self, difference};
use super::poly::Poly;
use super::rescale::{self, Piece, minus_ratio};
use super::{estimate, repeated};
use crate::arith::exact::{ONE, Room, Term, Word, WordProduct, sum};
use crate::arith::format::{Format, is_even, rank_of};
use crate::arith::isa::{Isa, enter};
use crate::arith::lanes::{Lanes, Real};
use crate::arith::vector::Four;
use crate::roots::Roots;

/// The real roots of a finite nonzero polynomial, or `None` if it takes exact arithmetic.
#[inline(always)]
pub fn real_roots<S: Isa>(isa: S, format: Format, poly: &Poly<f64>) -> Option<Roots<f64>> {
    enter!(isa, solve, poly.heads, (format, poly.tails.as_ref().unwrap_or(&[0.0; 4])))
}

#[inline(always)]
fn solve<S: Isa>(
    isa: S,
    heads: [f64; 4],
    (format, tails): (Format, &[f64; 4]),
) -> Option<Roots<f64>> {
    let poly = Poly { heads, tails: Some(*tails) };
    let mut roots = Roots::default();
    let piece = rescale::reduce(format, poly, &mut roots)?;
    let Found { estimates, repeat } = match piece.degree {
        0 => return Some(roots),
        1 => Found::simple(Roots::one(-piece.poly.heads[3] / piece.poly.heads[2])),
        2 => quadratic(isa, &piece)?,
        _ => cubic(isa, &piece)?,
    };
    if let Some((numerator, denominator, times)) = repeat {
        let root = minus_ratio(Format::Double, numerator, denominator)?;
        let root = format.round_again(root, piece.scale)?;
        (0..times).for_each(|_| roots.insert_value(root));
    }
    if !estimates.is_empty() {
        for root in prove(isa, &piece, estimates)? {
            roots.insert_value(format.round_again(root, piece.scale)?);
        }
    }
    Some(roots)
}

/// The real roots of a piece, in a number that is proved.
struct Found {
    /// The simple roots, ascending.
    estimates: Roots<f64>,
    /// A repeated root, exactly `−numerator/denominator`, and its multiplicity.
    repeat: Option<(f64, f64, usize)>,
}

impl Found {
    #[inline(always)]
    fn simple(estimates: Roots<f64>) -> Self {
        Self { estimates, repeat: None }
    }
}

/// The bound on `c² − 4bd` is four times its rounding error. The rest covers underflow, and the
/// change that splitting off a root makes, which is below `2⁻¹¹⁵(c² + 4|bd|)`.
#[inline(always)]
fn quadratic<S: Isa>(isa: S, piece: &Piece) -> Option<Found> {
    let [_, b, c, d] = piece.poly.scalar(isa).doubles();
    let (discriminant, doubt) = difference([c, c, b.scaled(4.0), d]);
    let (b, c, d, discriminant) = (b.high, c.high, d.high, discriminant.high);
    if discriminant.abs() <= doubt {
        let repeats = is_exact_and_plain(piece) && repeated::quadratic(b, c, d);
        return repeats
            .then_some(Found { estimates: Roots::default(), repeat: Some((c.0, 2.0 * b.0, 2)) });
    }
    if discriminant.0 < 0.0 {
        return Some(Found::simple(Roots::default()));
    }
    // The sign that does not cancel.
    let q = (c + discriminant.sqrt().copysign(c)).times(-0.5);
    let (x, y) = ((q / b).0, (d / q).0);
    Some(Found::simple(Roots::first_of([x.min(y), x.max(y), 0.0], 2)))
}

#[inline(always)]
fn cubic<S: Isa>(isa: S, piece: &Piece) -> Option<Found> {
    let poly = piece.poly.scalar(isa);
    let bounded = invariants::precise(&poly);
    if bounded.is_sure() {
        let y = estimate::polished(poly.heads[0], &bounded.invariants);
        return Some(Found::simple(
            estimate::all(poly.heads, &bounded.invariants, y).map_slots(|x| x.0),
        ));
    }
    if !is_exact_and_plain(piece) {
        return None;
    }
    let [h, m, k] = repeated::cubic(poly.heads)?;
    let [a, b, _, d] = piece.poly.heads;
    Some(if h == 0.0 {
        Found { estimates: Roots::default(), repeat: Some((b, 3.0 * a, 3)) }
    } else {
        // The double root's square is `k/h`, and the product of all three is `−d/a`.
        Found { estimates: Roots::one(-(d * h) / (a * k)), repeat: Some((m, 2.0 * h, 2)) }
    })
}

#[inline(always)]
fn is_exact_and_plain(piece: &Piece) -> bool {
    piece.is_exact && piece.poly.is_plain()
}

/// Rounds the root beside each estimate to `f64`. Different results prove different roots.
#[inline(always)]
fn prove<S: Isa>(isa: S, piece: &Piece, estimates: Roots<f64>) -> Option<Roots<f64>> {
    let (&first, &last) = (estimates.first()?, estimates.last()?);
    let x = Four::new(isa, [first, *estimates.get(1).unwrap_or(&last), last, last]);
    let poly = piece.poly.spread(x);
    let values @ (_, slope) = certify::evaluate(&poly, x);
    // Dividing by zero would do no harm, but to a caller who traps it.
    if Four::<S>::bits(slope.equals(x.splat(0.0))) != 0 {
        return None;
    }
    let step = certify::newton(&poly, x, values);
    if Four::<S>::bits(step.is_valid()) != 0b1111 {
        return None;
    }
    let (low, high) = step.ends();
    let [low, high, slope] = [low.to_array::<4>(), high.to_array(), step.slope.to_array()];
    let mut roots = [low[0], low[1], low[2]];
    for i in 0..estimates.len() {
        if low[i] != high[i] {
            let is_one_boundary = rank_of(low[i]) + 1 == rank_of(high[i]);
            if !(is_one_boundary && piece.is_exact) {
                return None;
            }
            if is_past_boundary(&piece.poly, low[i], slope[i] > 0.0) {
                roots[i] = high[i];
            }
        }
        if i > 0 && roots[i - 1] >= roots[i] {
            return None;
        }
    }
    Some(Roots::first_of(roots, estimates.len()))
}

/// Whether a root that `p` crosses, upwards if `rising`, rounds to the float after `low`.
///
/// The coefficients of an exact piece, tails included, lie within five limbs, from 2⁻¹⁹² to 2¹²⁸.
/// The two limbs of a boundary near a root lie within 2^±384, so its cube widens that by 18 at
/// most. That leaves 9 of the 32 for carries.
fn is_past_boundary(p: &Poly<f64>, low: f64, rising: bool) -> bool {
    let x = Word::from(Format::Double.boundary_above(rank_of(low)));
    let [a, b, c, d] = p.heads.map(Word::from);
    let [ta, tb, tc, td] = p.tails.unwrap_or_default().map(Word::from);
    let square: WordProduct = sum(&[Term(1, &x, &x)]);
    let upper: Room<32> =
        sum(&[Term(1, &a, &x), Term(1, &ta, &x), Term(1, &b, ONE), Term(1, &tb, ONE)]);
    let value: Room<32> = sum(&[
        Term(1, &square, &upper),
        Term(1, &c, &x),
        Term(1, &tc, &x),
        Term(1, &d, ONE),
        Term(1, &td, ONE),
    ]);
    match value.signum() {
        0 => !is_even(rank_of(low)),
        sign => (sign < 0) == rising,
    }
}
