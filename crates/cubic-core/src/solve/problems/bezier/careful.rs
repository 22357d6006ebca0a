//! The careful rung: every real root of the power form, once those at the ends are divided out.
//!
//! It has each coefficient to two good words, so that it can tell a zero from noise. A parabola or a
//! straight line that is stored as a cubic needs that, and so does a root beside the start.

use super::heights::size;
use super::level;
use super::power::{self, coefficients, divided};
use super::question::Question;
use super::signs::Signs;
use crate::arith::{Four, Isa, Lanes, Real, Two, Words, apart, mapped, spread};
use crate::solve::ladder::careful::{Candidates, Verdict, brackets};
use crate::solve::steps::{ABSENT, Bracket, Poly, is_moderate};

/// All the real roots of one curve against a level, wherever they lie.
///
/// Heights on the grid have an exact power form in two words. That makes a tangent 2.3 times as quick.
#[cfg_attr(optimised, inline(always))]
pub fn at_level<S: Isa>(isa: S, asked: &Question, row: [f64; 5]) -> Verdict {
    let heights = level::heights(spread(Two::all(isa, 0.0), row));
    if !Two::<S>::any(heights.are_usable()) {
        return Verdict::Declined;
    }
    if !Two::<S>::any(heights.are_on_grid()) {
        return of_sums(isa, asked, &level::sums(isa, &heights));
    }
    let signs = Signs::of(asked, heights.highs);
    let mut form = heights.power_form(asked.degree, heights.is_sound);
    if Two::<S>::any(signs.has_ends()) {
        form = form.divided(&signs);
    }
    let [heads, tails] = mapped!(form.words(), |lanes| mapped!(lanes, |k| k.first()));
    with_ends(isa, asked, &signs, &Poly { heads, tails: Some(tails), errors: None })
}

/// The same for any heights, one in each lane. They are sums that share their size, and are far from
/// underflow and overflow.
#[cfg_attr(optimised, inline(always))]
pub fn of_sums<S: Isa>(isa: S, asked: &Question, sums: &Words<Four<S>, 3>) -> Verdict {
    apart!(isa, {
        let (two, (heights, error)) = (Two::all(isa, 0.0), sums.rounded());
        let each = |lanes: Four<S>| lanes.to_array::<4>();
        // Only which of them are surely zero matters here.
        let sizes = spread(two, each(heights.high.abs() + error));
        // Unless one is surely not, the whole curve may be on the line.
        if !(Two::<S>::any(is_moderate(size(sizes)))
            & Four::<S>::any((error + error).less(heights.high.abs())))
        {
            return Verdict::Declined;
        }
        let (signs, unit) = (Signs::of(asked, sizes), size(sizes).inverse_binade());
        let [high, middle, low] =
            mapped!(sums.words, |word| coefficients(asked.degree, spread(two, each(word))));
        let errors = spread(two, each(sums.error));
        let mut parts =
            [high, middle, low, power::errors(asked.degree, size(errors).times(6.0), errors[0])];
        if Two::<S>::any(signs.has_ends()) {
            parts = mapped!(parts, |part| divided(part, &signs));
        }
        let [words @ .., error] =
            mapped!(parts, |part| Four::new(isa, mapped!(part, |k| (k * unit).first())));
        let (p, error) = Words { words, error }.rounded();
        let p = Poly { heads: each(p.high), tails: Some(each(p.low)), errors: Some(each(error)) };
        with_ends(isa, asked, &signs, &p)
    })
}

/// The roots at the ends, and those of `rest`.
#[cfg_attr(optimised, inline(always))]
fn with_ends<S: Isa>(isa: S, asked: &Question, signs: &Signs<Two<S>>, rest: &Poly<f64>) -> Verdict {
    let mut found = Candidates::new(asked.format);
    if Two::<S>::any(signs.has_ends()) {
        for end in signs.ends().roots {
            if end.first() < ABSENT && found.add(Bracket::at(end.first()), 0).is_none() {
                return Verdict::Declined;
            }
        }
        // A triple root at an end is divided out only twice, but then no other is left to find.
        if found.roots.len() == asked.degree as usize {
            return found.verdict();
        }
    }
    found.with(isa, &brackets(isa, rest), 0)
}
