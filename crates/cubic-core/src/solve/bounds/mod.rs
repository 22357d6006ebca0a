//! Measures how near the true error comes to each bound, and fails if it passes one.
//!
//! `cargo test -p cubic-core --lib bounds -- --nocapture` prints the shares. Each must also reach a
//! floor, or the inputs would not be testing it.

use std::println;

use cubic_check::families::{EVERYDAY, mixture};
use cubic_check::oracle::{self, Big, Poly as ExactPoly};
use fearless_simd::f32x4;

use crate::arith::format::Format;
use crate::arith::isa::{Isa, PORTABLE};
use crate::arith::lanes::Real;
use crate::arith::scalar::Scalar;
use crate::arith::soft::Soft;
use crate::arith::vector::Vector;
use crate::arith::{U, power_of_two};
use crate::solve::ladder::fast::Counted;
use crate::solve::problems::all_roots::{self, ball::Ball};
use crate::solve::problems::complex::{self, number::Z};
use crate::solve::steps::certify::{self, Step};
use crate::solve::steps::invariants::{self, Bounded};
use crate::solve::steps::poly::{Poly, Range};
use crate::{Complex, Cubic};

/// The largest share of a bound that was used.
struct Share(&'static str, f64);

impl Share {
    #[track_caller]
    fn note(&mut self, error: &Big, bound: &Big, input: impl core::fmt::Debug) {
        assert!(error.abs() <= *bound, "{}: the error passes the bound for {input:?}", self.0);
        self.1 = self.1.max(error.ratio(bound));
    }

    #[track_caller]
    fn report(self, floor: f64) {
        println!("{:<28} {:.4}", self.0, self.1);
        assert!(self.1 > floor, "{}: the inputs came no nearer than {}", self.0, self.1);
    }
}

/// Runs a measurement with a fused multiply-add, if the processor has one, and without.
macro_rules! measurements {
    ($($name:ident)*) => {
        mod measure {$(
            #[test]
            fn $name() {
                use crate::arith::isa::{InstructionSet, dispatch};
                for set in [InstructionSet::best(), InstructionSet::Portable] {
                    dispatch!(set, |isa| super::$name(isa));
                }
            }
        )*}
    };
}
measurements!(discriminants evaluations enclosures short_enclosures pairs fast_rung);

mod curves;
mod hostile;
mod inexact;
mod matrix;
mod outlines;
mod pairs;

/// Cubics in range, every other one with tails as large as they may be.
fn polynomials(count: usize) -> impl Iterator<Item = Poly<f64>> {
    let mut rng = fastrand::Rng::with_seed(1);
    let rows = mixture(cubic_check::share(count).max(count / 5), 1)
        .into_iter()
        .filter(|&row| Range::DOUBLE.has_cubic(row));
    rows.map(move |heads| {
        let tails = rng.bool().then(|| heads.map(|k| if rng.bool() { k * U } else { -k * U }));
        Poly { heads, tails, errors: None }
    })
}

/// Cubics in the range of `f32` lanes. The last have a root near the least that it allows, and so
/// near a float that Newton's step from there is subnormal.
fn singles(count: usize) -> impl Iterator<Item = Poly<f64>> {
    let above =
        |floats: i32, log2| (1.0 + f64::from(floats) * power_of_two(-23)) * power_of_two(log2);
    let least_roots = (1..20).map(move |i| [1.0, 0.0, above(i, 29), -above(2 * i, -60)]);
    let rows = polynomials(count).map(|p| p.heads.map(|k| f64::from(k as f32))).chain(least_roots);
    rows.filter(|&row| Range::SHORT_LANES.has_cubic(row)).map(Poly::plain)
}

/// Lanes of `f32`.
type Short<S> = Vector<S, f32x4<S>>;

fn first<S: Isa>(lanes: Short<S>) -> f64 {
    lanes.to_array::<4>()[0].into()
}

/// The step as a batch of `f32` takes it: the values in `f64`, and the rest in `f32`.
fn short_step<S: Isa>(isa: S, p: &Poly<f64>, x: f32) -> Step<Short<S>> {
    let (value, slope) = certify::evaluate_plainly(&p.scalar(isa), Scalar(x.into(), isa));
    let x = Short::all(isa, x.into());
    certify::single_newton(&p.spread(x), x, certify::inverted((x.splat(value.0), x.splat(slope.0))))
}

fn whole(p: &Poly<f64>) -> [Big; 4] {
    [0, 1, 2, 3].map(|i| &Big::from(p.heads[i]) + &p.tails.unwrap_or_default()[i].into())
}

/// Points at each root, and at distances from it that estimates have and exceed.
fn points(p: &Poly<f64>) -> impl Iterator<Item = f64> {
    let roots = Cubic::from(p.heads).real_roots().unwrap();
    let offsets = [0.0, 3.0 * U, -1e-12, 1e-9, -1e-7, 1e-4, -0.01, 0.3, -1.0];
    roots.into_iter().flat_map(move |root| offsets.map(|offset| root + root * offset))
}

fn discriminants<S: Isa>(isa: S) {
    let (mut quick, mut precise) = (Share("discriminant", 0.0), Share("precise discriminant", 0.0));
    for p in polynomials(1000) {
        let [a, b, c, d] = &whole(&p);
        let difference = |w: &Big, x: &Big, n: f64, y: &Big, z: &Big| &(w * x) - &(&(y * z) * n);
        let [h, m, k]: [Big; 3] =
            [difference(b, b, 3.0, a, c), difference(b, c, 9.0, a, d), difference(c, c, 3.0, b, d)];
        let exact = &(&(&h * &k) * 4.0) - &(&m * &m);
        // Neither bound covers the part of the error that is relative to `D`, and so harmless.
        let note = |share: &mut Share,
                    Bounded { invariants, doubt }: Bounded<Scalar<S>>,
                    relative: f64| {
            let bound = &Big::from(doubt.0) + &(&exact.abs() * relative);
            share.note(&(&Big::from(invariants.discriminant.0) - &exact), &bound, p);
        };
        note(&mut quick, invariants::quick(&p.scalar(isa)), 25.0 * U);
        note(&mut precise, invariants::precise(&p.scalar(isa)), 32.0 * U);
    }
    quick.report(0.02);
    precise.report(0.005);
}

fn evaluations<S: Isa>(isa: S) {
    let mut shares =
        ["compensated p", "compensated p′", "plain p", "plain p′"].map(|name| Share(name, 0.0));
    for p in polynomials(100) {
        let exact = ExactPoly::new(whole(&p));
        let sizes = exact.map(|power, k| if power == 0 { Big::default() } else { k.abs() });
        for x in points(&p) {
            let (at, poly) = (Big::from(x), p.scalar(isa));
            let curvature =
                &(&(&at.abs() * p.heads[0].abs()) + &p.heads[1].abs().into()) * &at.abs();
            let both = [
                (certify::evaluate(&poly, Scalar(x, isa)), 5.0 * U, 48.0 * U * U),
                (certify::evaluate_plainly(&poly, Scalar(x, isa)), 7.0 * U, 15.0 * U),
            ];
            for (((value, slope), of_value, of_size), shares) in
                both.into_iter().zip(shares.chunks_mut(2))
            {
                let (value, slope) = (Big::from(value.0), Big::from(slope.0));
                let bound = &(&value.abs() * of_value) + &(&sizes.at(&at.abs()) * of_size);
                shares[0].note(&(&value - &exact.at(&at)), &bound, (p, x));
                let bound = &(&(&slope.abs() * 4.0) + &(&curvature * 27.0)) * U;
                shares[1].note(&(&slope - &exact.derivative().at(&at)), &bound, (p, x));
            }
        }
    }
    shares.into_iter().for_each(|share| share.report(0.1));
}

/// Raises the share until that much of `radius` on each side of `centre` straddles the true value.
#[track_caller]
fn note_enclosure(
    share: &mut Share,
    centre: &Big,
    radius: &Big,
    straddles: impl Fn(&Big, &Big) -> bool,
    input: impl core::fmt::Debug,
) {
    let holds = |fraction: f64| {
        straddles(&(centre - &(radius * fraction)), &(centre + &(radius * fraction)))
    };
    assert!(holds(1.0), "{}: the enclosure misses for {input:?}", share.0);
    while !holds(share.1) {
        share.1 = (share.1 * 1.02 + 1e-4).min(1.0);
    }
}

fn enclosures<S: Isa>(isa: S) {
    let (mut double, mut single) = (Share("enclosure, f64", 0.0), Share("enclosure, f32", 0.0));
    for p in polynomials(150) {
        let (exact, poly) = (ExactPoly::new(whole(&p)), p.scalar(isa));
        for x in points(&p).map(|x| Scalar(x, isa)) {
            let note = |share: &mut Share, step: Step<Scalar<S>>| {
                let (low, high) = step.ends();
                assert!(
                    low != high || step.is_valid(),
                    "ends that round alike must imply validity"
                );
                if step.is_valid() {
                    let (centre, radius) = (
                        &Big::from(x.0) - &step.delta.0.into(),
                        &Big::from(step.ratio.0) * step.width.0,
                    );
                    let crosses =
                        |low: &Big, high: &Big| exact.at(low).sign() * exact.at(high).sign() <= 0;
                    note_enclosure(share, &centre, &radius, crosses, (p, x.0));
                }
            };
            note(
                &mut double,
                certify::newton(&poly, x, certify::inverted(certify::evaluate(&poly, x))),
            );
            note(
                &mut single,
                certify::single_newton(
                    &poly,
                    x,
                    certify::inverted(certify::evaluate_plainly(&poly, x)),
                ),
            );
        }
    }
    double.report(0.2);
    single.report(0.2);
}

fn short_enclosures<S: Isa>(isa: S) {
    let (mut share, mut flushed) = (Share("enclosure, f32 lanes", 0.0), 0);
    for p in singles(150) {
        let exact = ExactPoly::new(p.heads);
        let crosses = |low: &Big, high: &Big| exact.at(low).sign() * exact.at(high).sign() <= 0;
        for x in points(&p).map(|x| x as f32) {
            let step = short_step(isa, &p, x);
            if Short::<S>::bits(step.is_valid()) == 0 {
                continue;
            }
            let [delta, ratio, width] = [step.delta, step.ratio, step.width].map(first);
            let mut note = |delta: f64| {
                let centre = &Big::from(f64::from(x)) - &delta.into();
                note_enclosure(&mut share, &centre, &(&Big::from(ratio) * width), crosses, (p, x));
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

fn pairs<S: Isa>(isa: S) {
    let (mut re, mut im) = (Share("real part", 0.0), Share("imaginary part", 0.0));
    for p in polynomials(200).filter(|p| p.tails.is_none()) {
        let Some(counted) =
            Counted::new(isa, Format::Double, p).filter(|counted| !counted.has_three())
        else {
            continue;
        };
        let exact = ExactPoly::new(p.heads);
        for x in points(&p).take(4).chain([counted.estimate_one().0]) {
            let Some((_, pair)) = all_roots::fast::of_cubic(p.heads, Scalar(x, isa)) else {
                continue;
            };
            let note =
                |share: &mut Share,
                 ball: Ball<S>,
                 compare: fn(&ExactPoly, &Big) -> core::cmp::Ordering| {
                    // A ball too wide to prove any rounding promises nothing.
                    if ball.error.0 <= ball.high.0.abs() * power_of_two(-22) {
                        let centre = &Big::from(ball.high.0) + &ball.low.0.into();
                        let straddles = |low: &Big, high: &Big| {
                            compare(&exact, low).is_ge() && compare(&exact, high).is_le()
                        };
                        note_enclosure(share, &centre, &ball.error.0.into(), straddles, (p, x));
                    }
                };
            note(&mut re, pair.re, oracle::compare_real_part);
            note(&mut im, pair.im, oracle::compare_imaginary_part);
        }
    }
    re.report(0.05);
    im.report(0.05);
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
fn complex_evaluation() {
    let mut share = Share("complex p", 0.0);
    let rows =
        EVERYDAY.iter().flat_map(|family| family.sample(400, 1)).collect::<std::vec::Vec<_>>();
    for parts in rows.windows(2) {
        let k = [0, 1, 2, 3].map(|i| Complex::new(parts[0][i], parts[1][i]));
        let lanes = |z: Complex<f64>| Z { re: Scalar(z.re, PORTABLE), im: Scalar(z.im, PORTABLE) };
        for z in Cubic::from(k).complex_roots().unwrap() {
            let got = complex::fast::evaluate(k.map(lanes), lanes(z));
            let [re, im] = k.iter().fold([Big::default(), Big::default()], |[re, im], k| {
                [
                    &(&(&re * z.re) - &(&im * z.im)) + &k.re.into(),
                    &(&(&re * z.im) + &(&im * z.re)) + &k.im.into(),
                ]
            });
            let error = &(&re - &got.re.0.into()).abs() + &(&im - &got.im.0.into()).abs();
            let size = k.iter().fold(0.0, |total, k| total * z.re.hypot(z.im) + k.re.hypot(k.im));
            share.note(
                &error,
                &(2.0 * U * got.re.0.hypot(got.im.0) + 128.0 * U * U * size).into(),
                (k, z),
            );
        }
    }
    share.report(0.005);
}

#[test]
fn soft_operations() {
    /// Peels off floats. The first subtraction may drop the last of the 128 bits.
    fn exactly(mut x: Soft) -> Big {
        (0..4).fold(Big::default(), |total, _| {
            let part = x.round(Format::Double);
            x = x - part.into();
            &total + &part.into()
        })
    }
    let mut share = Share("128-bit operations", 0.0);
    for row in EVERYDAY[0].stream(1).take(5000) {
        let [a, b, c, d] = row.map(Soft::from);
        let (x, y) = (a / b, c / d);
        let (big_x, big_y, root) = (exactly(x), exactly(y), exactly(x.sqrt()));
        // `exactly` may lose the last bit, hence one more than each stated bound.
        let mut note = |got: Big, right: Big, bits: i64| {
            share.note(&(&got - &right), &right.abs().shifted(bits + 1), row)
        };
        note(exactly(x * y), &big_x * &big_y, -124);
        note(&exactly(x / y) * &big_y, big_x.clone(), -122);
        note(&root * &root, big_x.abs(), -121);
    }
    share.report(0.05);
}
