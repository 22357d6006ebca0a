//! The bounds of the fast rung for cubics, and those of the 128-bit float.

use cubic_check::families::EVERYDAY;
use fearless_simd::f32x4;

use super::*;
use crate::solve::ladder::fast::Counted;
use crate::solve::steps::certify::{self, evaluate, evaluate_plainly, inverted};
use crate::solve::steps::invariants::{self, Bounded};

measurements!(discriminants evaluations enclosures short_enclosures fast_rung);

/// Cubics in the range of `f32` lanes. The last have a root near the least that it allows, and so
/// near a float that Newton's step from there is subnormal.
pub fn singles(count: usize) -> impl Iterator<Item = Poly<f64>> {
    let above =
        |floats: i32, log2| (1.0 + f64::from(floats) * power_of_two(-23)) * power_of_two(log2);
    let least_roots = (1..20).map(move |i| [1.0, 0.0, above(i, 29), -above(2 * i, -60)]);
    let rows = polynomials(count).map(|p| p.heads.map(|k| f64::from(k as f32))).chain(least_roots);
    rows.filter(|&row| Range::SHORT_LANES.has_cubic(row)).map(Poly::plain)
}

/// Lanes of `f32`.
pub type Short<S> = Vector<S, f32x4<S>>;

pub fn first<S: Isa>(lanes: Short<S>) -> f64 {
    lanes.first().into()
}

/// The step as a batch of `f32` takes it: the values in `f64`, and the rest in `f32`.
pub fn short_step<S: Isa>(isa: S, p: &Poly<f64>, x: f32) -> Step<Short<S>> {
    let (value, slope) = evaluate_plainly(&p.scalar(isa), Scalar(x.into(), isa));
    let x = Short::all(isa, x.into());
    certify::single_newton(&p.spread(x), x, inverted((x.splat(value.0), x.splat(slope.0))))
}

fn discriminants<S: Isa>(isa: S) {
    let [mut quick, mut precise] = shares(["discriminant", "precise discriminant"]);
    for p in polynomials(1000) {
        let ([exact, _], lanes) = (super::discriminants(&whole(&p)), &p.scalar(isa));
        // Neither bound covers the part of the error that is relative to `D`, and so harmless.
        for (share, Bounded { invariants, doubt }, relative) in [
            (&mut quick, invariants::quick(lanes), 25.0 * U),
            (&mut precise, invariants::precise(lanes), 32.0 * U),
        ] {
            share.note(&exact - invariants.discriminant.0, exact.abs() * relative + doubt.0, p);
        }
    }
    quick.report(0.02);
    precise.report(0.005);
}

fn evaluations<S: Isa>(isa: S) {
    let mut shares = shares(["compensated p", "compensated p′", "plain p", "plain p′"]);
    for p in polynomials(100) {
        let (exact, poly) = (ExactPoly::new(whole(&p)), p.scalar(isa));
        let sizes = exact.map(|power, k| if power == 0 { Big::default() } else { k.abs() });
        for x in points(&p) {
            let at = Big::from(x);
            let curvature = (at.abs() * p.heads[0].abs() + p.heads[1].abs()) * x.abs();
            let both = [
                (0, evaluate(&poly, Scalar(x, isa)), 5.0 * U, 48.0 * U * U),
                (2, evaluate_plainly(&poly, Scalar(x, isa)), 7.0 * U, 15.0 * U),
            ];
            for (i, (Scalar(value, _), Scalar(slope, _)), of_value, of_size) in both {
                let bound = Big::from(value.abs()) * of_value + sizes.at(&at.abs()) * of_size;
                shares[i].note(exact.at(&at) - value, bound, (p, x));
                let bound = (Big::from(slope.abs()) * 4.0 + &curvature * 27.0) * U;
                shares[i + 1].note(exact.derivative().at(&at) - slope, bound, (p, x));
            }
        }
    }
    shares.into_iter().for_each(|share| share.report(0.1));
}

fn enclosures<S: Isa>(isa: S) {
    let mut shares = shares(["enclosure, f64", "enclosure, f32"]);
    for p in polynomials(150) {
        let (exact, poly) = (ExactPoly::new(whole(&p)), &p.scalar(isa));
        for x in points(&p).map(|x| Scalar(x, isa)) {
            let double = certify::newton(poly, x, inverted(evaluate(poly, x)));
            let single = certify::single_newton(poly, x, inverted(evaluate_plainly(poly, x)));
            for (share, step) in shares.iter_mut().zip([double, single]) {
                assert!(
                    !step.rounded().1 || step.is_valid(),
                    "ends that round alike imply validity"
                );
                if step.is_valid() {
                    share.note_root(ball(step), |x| exact.at(x), (p, x.0));
                }
            }
        }
    }
    shares.into_iter().for_each(|share| share.report(0.2));
}

fn short_enclosures<S: Isa>(isa: S) {
    let (mut share, mut flushed) = (Share("enclosure, f32 lanes", 0.0), 0);
    for p in singles(150) {
        let exact = ExactPoly::new(p.heads);
        let steps = points(&p).map(|x| short_step(isa, &p, x as f32));
        for step in steps.filter(|step| Short::<S>::any(step.is_valid())) {
            let [x, delta, ratio, width] = [step.x, step.delta, step.ratio, step.width].map(first);
            let mut note = |delta: f64| {
                let ball = [Big::from(x) - delta, Big::from(ratio) * width];
                share.note_root(ball, |x| exact.at(x), (p, x));
            };
            note(delta);
            // The floor of the width is there for a caller who flushes such a step to zero.
            if (delta as f32).is_subnormal() {
                note(0.0);
                flushed += 1;
            }
        }
    }
    assert!(flushed > 0, "no step was small enough to be flushed");
    share.report(0.2);
}

/// A bound that is too wide gives right answers slowly, which no other test would notice.
fn fast_rung<S: Isa>(isa: S) {
    for (family, format) in
        EVERYDAY.iter().flat_map(|family| [(family, Format::Double), (family, Format::Single)])
    {
        let solve = |row| Counted::new(isa, format, Poly::plain(row))?.real_roots(format);
        let declined = family.stream(1).take(10_000).filter(|&row| solve(row).is_none()).count();
        assert!(declined < 100, "{declined} of 10,000 {} cubics in {format:?}", family.name);
    }
}

#[test]
fn soft_operations() {
    /// Peels off floats. The first subtraction may drop the last of the 128 bits.
    fn exactly(mut x: Soft) -> Big {
        (0..4).fold(Big::default(), |total, _| {
            let part = x.round(Format::Double);
            x = x - part.into();
            total + part
        })
    }
    let mut share = Share("128-bit operations", 0.0);
    for row in EVERYDAY[0].stream(1).take(5000) {
        let [a, b, c, d] = row.map(Soft::from);
        let (x, y) = (a / b, c / d);
        let (big_x, big_y, root) = (exactly(x), exactly(y), exactly(x.sqrt()));
        // `exactly` may lose the last bit, hence one more than each stated bound.
        let mut note = |got: Big, right: Big, bits: i64| {
            share.note(got - &right, right.abs().shifted(bits + 1), row)
        };
        note(exactly(x * y), &big_x * &big_y, -124);
        note(exactly(x / y) * &big_y, big_x.clone(), -122);
        note(&root * &root, big_x.abs(), -121);
    }
    share.report(0.05);
}
