//! The bounds on conjugate pairs, and on the minor that they start from.

use super::*;
use crate::solve::ladder::fast::Counted;
use crate::solve::problems::all_roots::{ball::Pair, careful, fast};

measurements!(minors fast_rung quadratics close_pairs);

fn sign(rng: &mut Rng) -> f64 {
    if rng.bool() { 1.0 } else { -1.0 }
}

/// From 1 to 2, and often near 1, where rounding loses most.
fn mantissa(rng: &mut Rng) -> f64 {
    1.0 + rng.f64() * power_of_two(-4 * rng.i32(0..3))
}

/// `x`, moved by up to `2^−bits` of itself.
fn beside(rng: &mut Rng, x: f64, bits: i32) -> f64 {
    x + x * (sign(rng) * rng.f64() * power_of_two(-bits))
}

/// The products cancel to any depth, or not at all.
fn minors<S: Isa>(isa: S) {
    let (mut share, rng) = (Share("minor", 0.0), &mut Rng::with_seed(1));
    for _ in 0..20_000 {
        let [w, x, y] = [(); 3].map(|()| sign(rng) * mantissa(rng));
        let bits = if rng.bool() { rng.i32(-2..3) } else { rng.i32(3..60) };
        let mut row = [w, x, y, beside(rng, w * x / y, bits)];
        // If they cancel, the difference of the low parts rounds only on either side of a power of two.
        if rng.u8(..8) == 0 {
            let [y, z, excess] = [(); 3].map(|()| rng.f64() * power_of_two(-20));
            row = [w, (4.0 + excess) / w, 2.0 - y, 2.0 - z];
        }
        let [w, x, y, z] = row;
        let (got, exact) =
            (minor(row.map(|k| Scalar(k, isa))), Big::from(w) * x - Big::from(y) * z);
        share.note(&exact - got.high.0 - got.low.0, exact.abs() * (6.0 * U * U), row);
    }
    share.report(0.2);
}

/// Notes each part that is narrow enough to prove a rounding, and returns whether both are.
#[track_caller]
fn note_pair<S: Isa>(
    shares: &mut [Share; 2],
    exact: &ExactPoly,
    pair: Pair<S>,
    input: impl Debug,
) -> bool {
    let comparisons = [oracle::compare_real_part, oracle::compare_imaginary_part];
    let mut are_narrow = true;
    for ((share, compare), ball) in shares.iter_mut().zip(comparisons).zip([pair.re, pair.im]) {
        let is_narrow = ball.error.0 <= ball.high.0.abs() * power_of_two(-22);
        if is_narrow {
            let straddles =
                |low: &Big, high: &Big| compare(exact, low).is_ge() && compare(exact, high).is_le();
            share.note_ball(
                [Big::from(ball.high.0) + ball.low.0, ball.error.0.into()],
                straddles,
                &input,
            );
        }
        are_narrow &= is_narrow;
    }
    are_narrow
}

fn fast_rung<S: Isa>(isa: S) {
    let mut shares = shares(["real part", "imaginary part"]);
    for p in polynomials(200).filter(|p| p.tails.is_none()) {
        let counted = Counted::new(isa, Format::Double, p).filter(|counted| !counted.has_three());
        let (Some(counted), exact) = (counted, ExactPoly::new(p.heads)) else { continue };
        for x in points(&p).take(4).chain([counted.estimate_one().0]) {
            if let Some((_, pair)) = fast::of_cubic(p.heads, Scalar(x, isa)) {
                note_pair(&mut shares, &exact, pair, (p, x));
            }
        }
    }
    shares.into_iter().for_each(|share| share.report(0.05));
}

/// Balanced quadratics with a pair near either axis: exact, and as wrong as their error allows.
fn quadratics<S: Isa>(isa: S) {
    let rng = &mut Rng::with_seed(2);
    for (error, names, floor) in [
        (0.0, ["quadratic, re", "quadratic, im"], 0.0005),
        (power_of_two(-80), ["inexact quadratic, re", "inexact quadratic, im"], 0.02),
    ] {
        let mut shares = shares(names);
        for _ in 0..300 {
            let (b, d) = (mantissa(rng) * power_of_two(rng.i32(-1..1)), mantissa(rng));
            let cosine = match rng.u8(..4) {
                0 => rng.f64() * power_of_two(rng.i32(-890..0)),
                _ => 1.0 - rng.f64() * power_of_two(rng.i32(-54..1)),
            };
            let (c, flip) = (sign(rng) * 2.0 * libm::sqrt(b * d) * cosine, sign(rng));
            let row = [0.0, b * flip, c, d * flip];
            let moved = [row[1], c, row[3]].map(|k| Big::from(k) + sign(rng) * error);
            if let Some(pair) = careful::of_quadratic(row.map(|k| Scalar(k, isa)), error) {
                note_pair(&mut shares, &ExactPoly::new(moved), pair, row);
            }
        }
        shares.into_iter().for_each(|share| share.report(floor));
    }
}

/// A cubic in or near the range. Its pair is often close to the axis, and its real root may be
/// close to that, or far above or below.
fn with_close_pair(rng: &mut Rng) -> [f64; 4] {
    let [a, re] = [(); 2].map(|()| sign(rng) * mantissa(rng) * power_of_two(rng.i32(-25..25)));
    let (im, bits) = (re * rng.f64() * power_of_two(rng.i32(-30..0)), rng.i32(0..18));
    let real = match rng.bool() {
        true => beside(rng, re, bits),
        false => sign(rng) * re * mantissa(rng) * power_of_two(rng.i32(-60..60)),
    };
    let norm = re * re + im * im;
    [a, -a * (real + 2.0 * re), a * (norm + 2.0 * re * real), -a * real * norm]
}

/// Neither the estimate of the real root nor the centre is trusted, so both are also made poor.
fn close_pairs<S: Isa>(isa: S) {
    let mut shares = shares(["close pair, re", "close pair, im"]);
    let (rng, mut narrow, mut others) = (&mut Rng::with_seed(3), 0, 0);
    for _ in 0..200 {
        let row = with_close_pair(rng);
        let roots = Cubic::from(row).all_roots().unwrap();
        let (real, upper, exact) = (roots[0].re, roots[2], ExactPoly::new(row));
        if upper.im == 0.0 || !Range::DOUBLE.has_cubic(row) {
            continue;
        }
        for bits in [[60, 60], [24, 60], [60, 12], [40, 0], [12, 20], [0, -4]] {
            let (x, centre) = (beside(rng, real, bits[0]), beside(rng, upper.re, bits[1]));
            let is_narrow =
                careful::near_the_axis(row, Scalar(x, isa), Scalar(centre, isa).to_24_bits().0)
                    .is_some_and(|pair| note_pair(&mut shares, &exact, pair, (row, x, centre)));
            *(if is_narrow { &mut narrow } else { &mut others }) += 1;
        }
    }
    assert!(narrow > 300 && others > 100, "{narrow} were narrow, and {others} not");
    shares.into_iter().for_each(|share| share.report(0.05));
}
