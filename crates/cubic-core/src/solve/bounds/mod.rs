//! Measures how near the true error comes to each bound, and fails if it passes one.
//!
//! `cargo test -p cubic-core --lib bounds -- --nocapture` prints the shares. Each must also reach a
//! floor, or the inputs would not be testing it.

use core::fmt::Debug;
use std::{println, vec::Vec};

use cubic_check::families::mixture;
use cubic_check::oracle::{self, Big, Poly as ExactPoly};
use fastrand::Rng;

use self::hostile::{Tally, estimate};
use crate::arith::*;
use crate::solve::steps::{Poly, Range, certify::Step};
use crate::{Complex, Cubic};

/// Runs a measurement with a fused multiply-add, if the processor has one, and without.
macro_rules! measurements {
    ($($name:ident)*) => {
        mod measure {$(
            #[test]
            fn $name() {
                use crate::arith::{InstructionSet, dispatch};
                for set in [InstructionSet::best(), InstructionSet::Portable] {
                    dispatch!(set, |isa| super::$name(isa));
                }
            }
        )*}
    };
}

mod complex;
mod cubics;
mod curves;
mod hostile;
mod inexact;
mod matrix;
mod outlines;
mod pairs;

/// The largest share of a bound that was used.
struct Share(&'static str, f64);

fn shares<const N: usize>(names: [&'static str; N]) -> [Share; N] {
    names.map(|name| Share(name, 0.0))
}

impl Share {
    #[track_caller]
    fn note(&mut self, error: Big, bound: impl Into<Big>, input: impl Debug) {
        let bound = bound.into();
        assert!(error.abs() <= bound, "{}: the error passes the bound for {input:?}", self.0);
        self.1 = self.1.max(error.ratio(&bound));
    }

    /// Rises until that much of the radius on each side of the centre `straddles` the true value.
    #[track_caller]
    fn note_ball(
        &mut self,
        [centre, radius]: [Big; 2],
        straddles: impl Fn(&Big, &Big) -> bool,
        input: impl Debug,
    ) {
        let holds = |part: f64| straddles(&(&centre - &radius * part), &(&centre + &radius * part));
        assert!(holds(1.0), "{}: the enclosure misses for {input:?}", self.0);
        while !holds(self.1) {
            self.1 = (self.1 * 1.02 + 1e-4).min(1.0);
        }
    }

    /// The same for a ball that holds a change of sign of `p`.
    #[track_caller]
    fn note_root(&mut self, ball: [Big; 2], p: impl Fn(&Big) -> Big, input: impl Debug) {
        self.note_ball(ball, |low, high| p(low).sign() * p(high).sign() <= 0, input);
    }

    #[track_caller]
    fn report(self, floor: f64) {
        println!("{:<28} {:.4}", self.0, self.1);
        assert!(self.1 > floor, "{}: the inputs came no nearer than {}", self.0, self.1);
    }
}

/// The centre and the radius of the enclosure of a step.
fn ball<S>(Step { x, delta, ratio, width }: Step<Scalar<S>>) -> [Big; 2] {
    [Big::from(x.0) - delta.0, Big::from(ratio.0) * width.0]
}

/// Cubics in range, every other one with tails as large as they may be.
fn polynomials(count: usize) -> impl Iterator<Item = Poly<f64>> {
    let mut rng = Rng::with_seed(1);
    let rows = mixture(cubic_check::share(count).max(count / 5), 1)
        .into_iter()
        .filter(|&row| Range::DOUBLE.has_cubic(row));
    rows.map(move |heads| {
        let tails = rng.bool().then(|| heads.map(|k| if rng.bool() { k * U } else { -k * U }));
        Poly { heads, tails, errors: None }
    })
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

/// `D` and `c² − 4bd`.
fn discriminants([a, b, c, d]: &[Big; 4]) -> [Big; 2] {
    let (h, m, k) = (b * b - a * c * 3.0, b * c - a * d * 9.0, c * c - b * d * 3.0);
    [h * k * 4.0 - &m * &m, c * c - b * d * 4.0]
}
