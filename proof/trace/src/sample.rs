//! One cubic, run through the same steps on real floats.
//!
//! `Sample.v` runs the trace on it in the model, and must get the same bits. That checks the tracer
//! and the model against the processor.

use fearless_simd::f32x4;

use crate::arith::{Format, InstructionSet, Isa, Real, Scalar, Vector, dispatch};
use crate::definitions::exactly;
use crate::solve::steps::{Poly, certify, invariants};

/// Floats of `f32`, so that lanes of either type hold them.
const HEADS: [f32; 4] = [0.7, -1.3, 2.9, -5.3];
const TAILS: [f64; 4] = [3e-17, -7e-17, 1e-16, 2e-16];
/// The real root, to eleven digits.
const ESTIMATE: f64 = 1.840_885_061_5;

/// The sample, and for each backend a list of traced terms with the floats that they came to.
pub fn print() -> String {
    let heads = HEADS.map(|head| exactly(head.into())).join(" ");
    let tails = TAILS.map(exactly).join(" ");
    let mut sets = vec![InstructionSet::Portable];
    sets.extend(InstructionSet::available().nth(1).map(|_| InstructionSet::best()));
    let runs = sets.into_iter().map(|set| dispatch!(set, |isa| run(isa, HEADS)));
    format!(
        "From Cubic Require Export TracedCount TracedCertify.\n\n\
         Definition sample := Build_Polynomial {heads} true {tails}.\n\
         Definition estimate := {}.\n\
         Definition short_estimate := {}.\n\
         Definition observed : list (R * R) := (\n{}  nil)%list.\n",
        exactly(ESTIMATE),
        exactly((ESTIMATE as f32).into()),
        runs.collect::<String>(),
    )
}

fn run<S: Isa>(isa: S, heads: [f32; 4]) -> String {
    let poly = Poly { heads: heads.map(f64::from), tails: Some(TAILS), errors: None };
    let (p, x) = (&poly.scalar(isa), Scalar(ESTIMATE, isa));
    let quick = invariants::quick(p);
    let ((value, slope), plain) = (certify::evaluate(p, x), certify::evaluate_plainly(p, x));
    let wide = [
        ("quick_discriminant", "", quick.invariants.discriminant),
        ("quick_doubt", "", quick.doubt),
        ("evaluate_value", "estimate", value),
        ("evaluate_slope", "estimate", slope),
        ("plain_value", "estimate", plain.0),
        ("double_root", "estimate", certify::rounded(Format::Double, p, x).0),
        ("single_root", "estimate", certify::rounded(Format::Single, p, x).0),
    ];
    let fused = S::FUSED;
    let mut list: String = wide
        .map(|(name, x, Scalar(y, _))| {
            format!("  (@{name} (@f64 {fused}) sample {x}, {}) ::\n", exactly(y))
        })
        .concat();

    let x = Vector::<S, f32x4<S>>::all(isa, ESTIMATE);
    let step = certify::enclose(
        &poly.spread(x),
        x,
        certify::inverted((x.splat(0.125), x.splat(3.0))),
        [0.25, 0.5],
    );
    let ratio = exactly(step.ratio.to_array::<4>()[0].into());
    list += &format!("  (@enclose_ratio (@f32 {fused}) sample short_estimate ");
    list + &format!("(1 / 8) 3 (1 / 4) (1 / 2), {ratio}) ::\n")
}
