//! No estimate, however bad, may change an answer: each accepting test must be right or decline.
//!
//! The right answers come from the oracle. Each test also counts both outcomes, so that it cannot
//! pass by declining everything.

use super::cubics::{Short, first, short_step, singles};
use super::matrix::{characteristic, graded_holds, holds, prepared};
use super::*;
use crate::roots::Roots;
use crate::solve::ladder::careful::{Candidates, Verdict};
use crate::solve::ladder::careful::{close::Estimates, rescale};
use crate::solve::ladder::exact;
use crate::solve::problems::{all_roots, all_roots::ball, matrix, real};
use crate::solve::steps::{certify, check, inexact};

measurements!(fast_rung short_lanes careful_rung zero_beside_a_tiny_root inexact_coefficients pairs
    eigenvalues);

const FORMATS: [Format; 2] = [Format::Double, Format::Single];

/// How often a test declined, and how often it accepted.
#[derive(Default)]
pub struct Tally([usize; 2]);

impl Tally {
    pub fn note(&mut self, accepted: bool) -> bool {
        self.0[usize::from(accepted)] += 1;
        accepted
    }

    /// The same for an answer, which is handed on.
    pub fn pass<T>(&mut self, answer: Option<T>) -> Option<T> {
        self.note(answer.is_some());
        answer
    }

    #[track_caller]
    pub fn require_both(self) {
        let [declined, accepted] = self.0;
        let is_mixed = declined.min(accepted) * 50 > declined + accepted;
        assert!(is_mixed, "{accepted} accepted and {declined} declined");
    }
}

/// The roots of `p`, and the points at which Newton's step does worst.
pub fn landmarks([a, b, c, d]: [f64; 4]) -> Vec<f64> {
    let roots = |k: [f64; 4]| Cubic::from(k).real_roots().unwrap_or_default();
    let stationary = roots([0.0, 3.0 * a, 2.0 * b, c]);
    roots([a, b, c, d]).into_iter().chain(stationary).chain([-b / (3.0 * a)]).collect()
}

/// A landmark, or a point at any distance from one, or no sensible number at all.
pub fn estimate(rng: &mut Rng, landmarks: &[f64]) -> f64 {
    const ABSURD: [f64; 6] = [f64::NAN, f64::INFINITY, f64::MAX, f64::MIN_POSITIVE, 5e-324, 0.0];
    let [near, other] = [(); 2].map(|()| landmarks[rng.usize(..landmarks.len())]);
    let sign = if rng.bool() { 1.0 } else { -1.0 };
    match rng.u8(..10) {
        0 => sign * ABSURD[rng.usize(..ABSURD.len())],
        1 => sign * power_of_two(rng.i32(-1022..=1023)),
        2 => sign * near * power_of_two(rng.i32(-70..=70)),
        3 => near.midpoint(other),
        4 => near,
        _ => near + sign * near * (1.0 + rng.f64()) * power_of_two(-rng.i32(0..=54)),
    }
}

/// The bits of the real roots in `format`, by the oracle. Bits tell −0 from +0.
fn right_roots(format: Format, p: &Poly<f64>) -> Vec<u64> {
    let exact = ExactPoly::new(whole(p));
    let hints = Cubic::from(p.heads).real_roots().unwrap();
    match format {
        Format::Double => bits(oracle::real_roots(&exact, &hints)),
        Format::Single => bits(oracle::real_roots(&exact, &hints.map_slots(f32::narrow))),
    }
}

fn bits<T: Stored>(roots: impl IntoIterator<Item = T>) -> Vec<u64> {
    roots.into_iter().map(|root| root.widen().to_bits()).collect()
}

fn fast_rung<S: Isa>(isa: S) {
    let mut rng = Rng::with_seed(1);
    for format in FORMATS {
        let mut tally = Tally::default();
        for p in polynomials(100).filter(|p| Range::of(format).has_cubic(p.heads)) {
            let (right, landmarks) = (right_roots(format, &p), landmarks(p.heads));
            for _ in 0..200 {
                let x = estimate(&mut rng, &landmarks);
                let (root, proved) = certify::rounded(format, &p.scalar(isa), Scalar(x, isa));
                if tally.note(proved) {
                    assert!(right.contains(&root.0.to_bits()), "{format:?}, {p:?} from {x:e}");
                }
            }
        }
        tally.require_both();
    }
}

fn short_lanes<S: Isa>(isa: S) {
    let (mut rng, mut tally) = (Rng::with_seed(2), Tally::default());
    for p in singles(100) {
        let (right, landmarks) = (right_roots(Format::Single, &p), landmarks(p.heads));
        for _ in 0..200 {
            let x = estimate(&mut rng, &landmarks) as f32;
            let (root, proved) = short_step(isa, &p, x).rounded_to_single();
            if tally.note(Short::<S>::bits(proved) != 0) {
                assert!(right.contains(&first(root).to_bits()), "{p:?} from {x:e}");
            }
        }
    }
    tally.require_both();
}

/// The last two rungs, with `spoil` applied to the estimates of the scaled piece that it is given.
fn climb<S: Isa>(
    isa: S,
    format: Format,
    floats: [f64; 4],
    spoil: &mut dyn FnMut([f64; 4], Roots<f64>) -> Roots<f64>,
) -> Option<Vec<u64>> {
    let mut found = Candidates::new(format);
    let (piece, scale) = rescale::reduce(floats, &mut found)?;
    let two = Two::all(isa, 0.0);
    let mut estimates = Estimates::of(&piece.spread(two));
    let count = estimates.has.into_iter().filter(|&has| Two::<S>::any(has)).count();
    if count == 0 {
        return None;
    }
    let good = Roots::first_of(estimates.roots.map(|x| x.first()), count);
    estimates.roots = spread(two, spoil(piece.heads, good).padded());
    let brackets = apart!(isa, estimates.alone(isa, &piece));
    let roots = match found.with(isa, &brackets, scale) {
        Verdict::Declined => return None,
        verdict => verdict.or_else(|found| Ok(real::exact::roots(format, floats, found))),
    };
    roots.ok().map(bits)
}

fn careful_rung<S: Isa>(isa: S) {
    let (mut rng, mut tally) = (Rng::with_seed(3), Tally::default());
    let rows = mixture(50, 3).into_iter().flat_map(|[a, b, c, d]| [[a, b, c, d], [a, b, c, 0.0]]);
    // These have a root that is exactly zero, beside one that rounds to zero.
    let zeros = (0..400).map(|i| {
        let sign = |bit: i32| if i >> bit & 1 == 0 { 1.0 } else { -1.0 };
        [power_of_two(1000), sign(0) * power_of_two(i / 20), sign(1) * 5e-324, 0.0]
    });
    for floats in rows.filter(|&row| check(row).is_ok()).chain(zeros) {
        let format = FORMATS[rng.usize(..2)];
        let (right, mut marks) = (right_roots(format, &Poly::plain(floats)), None);
        for _ in 0..60 {
            let mut tried = Roots::default();
            let got = climb(isa, format, floats, &mut |piece, estimates| {
                let marks = marks.get_or_insert_with(|| landmarks(piece));
                tried =
                    estimates.convert(|x| if rng.bool() { x } else { estimate(&mut rng, marks) });
                tried
            });
            let Some(got) = tally.pass(got) else { continue };
            assert_eq!(got, right, "{format:?}, {floats:?} from {tried:?}");
        }
    }
    tally.require_both();
}

/// The second estimate's enclosure holds both zeros, and a root that is exactly zero with them.
fn zero_beside_a_tiny_root<S: Isa>(isa: S) {
    let floats = [power_of_two(1000), power_of_two(21), 5e-324, 0.0];
    let right = right_roots(Format::Double, &Poly::plain(floats));
    assert_eq!(right[1..], [(-0.0_f64).to_bits(), 0]);
    let hostile = Roots::first_of([-power_of_two(58), 0.125, 0.0], 2);
    let got = climb(isa, Format::Double, floats, &mut |_, _| hostile);
    assert!(got.as_ref().is_none_or(|got| *got == right), "{got:x?}");
    assert_eq!(climb(isa, Format::Double, floats, &mut |_, estimates| estimates), Some(right));
}

/// The true coefficients are the heads. Those in hand have tails that put them an `error` off.
fn inexact_coefficients<S: Isa>(isa: S) {
    let (mut rng, mut tally) = (Rng::with_seed(6), Tally::default());
    for (i, Poly { mut heads, .. }) in polynomials(100).enumerate() {
        if i % 4 == 0 && Range::DOUBLE.holds(heads[1]) {
            heads[0] = 0.0;
        }
        let (right, landmarks) =
            (right_roots(Format::Double, &Poly::plain(heads)), landmarks(heads));
        let least = heads.into_iter().filter(|&k| k != 0.0).map(f64::abs).fold(f64::MAX, f64::min);
        for _ in 0..200 {
            let error = least * power_of_two(-rng.i32(53..64));
            let tails = heads.map(|k| if k == 0.0 { k } else { error.copysign(rng.f64() - 0.5) });
            let x = Two::all(isa, estimate(&mut rng, &landmarks));
            let p = Poly { heads, tails: Some(tails), errors: Some(tails.map(f64::abs)) };
            let (bracket, holds, _) = inexact::bracket(&p.spread(x), x);
            let (root, is_sure) = bracket.rounded(Format::Double);
            if tally.note(Two::<S>::any(holds & is_sure)) {
                assert!(right.contains(&root.first().to_bits()), "{p:?} from {:e}", x.first());
            }
        }
    }
    tally.require_both();
}

fn pairs<S: Isa>(isa: S) {
    let (mut rng, mut tally) = (Rng::with_seed(4), Tally::default());
    for p in polynomials(100).filter(|p| p.tails.is_none()) {
        let [right_root] = right_roots(Format::Double, &p)[..] else { continue };
        let pair = exact::with_floats(p.heads, |p| all_roots::exact::upper_root(Format::Double, p));
        let (right, landmarks) =
            ([f64::from_bits(right_root), pair.re, pair.im], landmarks(p.heads));
        for _ in 0..200 {
            let x = estimate(&mut rng, &landmarks);
            let got = all_roots::fast::of_cubic(p.heads, Scalar(x, isa))
                .and_then(|(root, pair)| Some((root, ball::rounded(Format::Double, pair, 0)?)));
            let Some((root, Complex { re, im })) = tally.pass(got) else { continue };
            assert_eq!(bits([root, re, im]), bits(right), "{p:?}, {x:e}");
        }
    }
    tally.require_both();
}

fn eigenvalues<S: Isa>(isa: S) {
    let (mut rng, mut tallies) = (Rng::with_seed(7), [(); 3].map(|()| Tally::default()));
    for (entries, _, right @ [low, middle, high]) in prepared(100) {
        let landmarks = [low, middle, high, (low + middle + high) / 3.0];
        let (p, lanes) = (characteristic(isa, entries), spread(Scalar(0.0, isa), entries));
        let zero_within = matrix::fast::zero_within(matrix::row_sums(lanes));
        for _ in 0..100 {
            let estimates = [(); 3].map(|()| estimate(&mut rng, &landmarks));
            let (x, input) = (Scalar(estimates[0], isa), (entries, estimates));
            let (ends, is_bracket) = matrix::fast::bracket(&p, zero_within, p.anchor() + x);
            if tallies[0].note(is_bracket) {
                assert!(right.iter().any(|r| (ends.low.0..=ends.high.0).contains(r)), "{input:?}");
            }
            let (found, is_close) = matrix::close::brackets(lanes, x);
            if tallies[1].note(is_close) {
                holds(found, |x| x.0, right, input);
            }
            tallies[2].note(graded_holds(isa, entries, estimates, right) > 0);
        }
    }
    tallies.into_iter().for_each(Tally::require_both);
}
