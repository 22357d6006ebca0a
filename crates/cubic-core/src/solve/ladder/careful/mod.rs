//! The second rung: any finite polynomial, still in floating point.
//!
//! It takes lower degrees and wild scales ([`rescale`]), roots that nearly coincide
//! (double-word invariants), and small exact repeats. It uses the estimate and the certificate of
//! the first rung, but may leave a root in doubt between two neighbouring floats.

pub mod candidates;
pub mod close;
pub mod degenerate;
pub mod found;
pub mod lower;
pub mod repeat;
pub mod repeated;
mod rescale;

use self::candidates::Candidates;
use self::rescale::{Piece, add_ratio};
use crate::arith::isa::{Isa, enter};
use crate::arith::lanes::{Lanes, Real};
use crate::arith::power_of_two;
use crate::arith::vector::Four;
use crate::roots::Roots;
use crate::solve::steps::invariants::{self, difference};
use crate::solve::steps::poly::Poly;
use crate::solve::steps::{certify, estimate};

/// Fills the empty `roots` with those of a finite nonzero polynomial, or declines.
#[cfg_attr(optimised, inline(always))]
pub fn real_roots<S: Isa>(isa: S, poly: &Poly<f64>, roots: &mut Candidates) -> Option<()> {
    enter!(isa, solve, poly.heads, (poly.tails.as_ref().unwrap_or(&[0.0; 4]), roots))
}

#[cfg_attr(optimised, inline(always))]
fn solve<S: Isa>(
    isa: S,
    heads: [f64; 4],
    (tails, roots): (&[f64; 4], &mut Candidates),
) -> Option<()> {
    let (piece, estimates) = count(isa, Poly { heads, tails: Some(*tails) }, roots)?;
    if estimates.is_empty() { Some(()) } else { prove(isa, &piece, estimates, roots) }
}

/// Adds the roots that are quotients. Returns the piece that has the others, and an estimate of
/// each: their number is proved.
#[cfg_attr(optimised, inline(always))]
pub fn count<S: Isa>(
    isa: S,
    poly: Poly<f64>,
    roots: &mut Candidates,
) -> Option<(Piece, Roots<f64>)> {
    let piece = rescale::reduce(poly, roots)?;
    let Found { estimates, repeat } = match piece.degree {
        0 => return Some((piece, Roots::default())),
        1 => Found::simple(Roots::one(-piece.poly.heads[3] / piece.poly.heads[2])),
        2 => quadratic(isa, &piece)?,
        _ => cubic(isa, &piece)?,
    };
    if let Some((numerator, denominator, times)) = repeat {
        for _ in 0..times {
            add_ratio(roots, numerator, denominator, piece.scale)?;
        }
    }
    Some((piece, estimates))
}

/// The real roots of a piece, in a number that is proved.
struct Found {
    /// The simple roots, ascending.
    estimates: Roots<f64>,
    /// A repeated root, exactly `−numerator/denominator`, and its multiplicity.
    repeat: Option<(f64, f64, usize)>,
}

impl Found {
    #[cfg_attr(optimised, inline(always))]
    fn simple(estimates: Roots<f64>) -> Self {
        Self { estimates, repeat: None }
    }
}

/// The bound on `c² − 4bd` is four times its rounding error. The rest covers underflow, and the
/// change that splitting off a root makes, which is below `2⁻¹¹⁵(c² + 4|bd|)`.
#[cfg_attr(optimised, inline(always))]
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

#[cfg_attr(optimised, inline(always))]
fn cubic<S: Isa>(isa: S, piece: &Piece) -> Option<Found> {
    let poly = piece.poly.scalar(isa);
    // Unless `D` has lost 16 bits, the quick invariants make estimates that are good enough.
    let mut bounded = invariants::quick(&poly);
    if bounded.invariants.discriminant.abs() <= bounded.doubt.times(power_of_two(30)) {
        bounded = invariants::precise(&poly);
    }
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

#[cfg_attr(optimised, inline(always))]
fn is_exact_and_plain(piece: &Piece) -> bool {
    piece.is_exact && piece.poly.is_plain()
}

/// Adds the root beside each estimate. Enclosures that do not meet prove different roots.
#[cfg_attr(optimised, inline(always))]
pub fn prove<S: Isa>(
    isa: S,
    piece: &Piece,
    estimates: Roots<f64>,
    roots: &mut Candidates,
) -> Option<()> {
    // The spare lanes repeat an estimate, so that they raise no exception of their own.
    let [x0, x1, x2] = estimates.padded();
    let x = Four::new(isa, [x0, x1, x2, x2]);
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
    let mut previous = f64::NEG_INFINITY;
    for (low, high) in
        low.to_array::<4>().into_iter().zip(high.to_array::<4>()).take(estimates.len())
    {
        if previous >= low {
            return None;
        }
        roots.add(low, high, piece.scale)?;
        previous = high;
    }
    Some(())
}
