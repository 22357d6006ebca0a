//! The Rust solver against the exact oracle: counts and bits.
#![no_main]

use arbitrary::Arbitrary;
use cubic_check::oracle::Precision;
use cubic_check::verify;
use cubic_core::Complex;
use cubic_fuzz::{Equation, Number};

/// What to check beside the real roots.
#[derive(Arbitrary, Clone, Copy, Debug)]
enum Ability {
    Nothing,
    AllRoots,
    Shape,
    Methods,
    Between(Number, Number),
    Tolerance(Number),
    Bezier(Number),
    BezierThrough(u8),
    ComplexCoefficients(Equation),
}

fn check<T: Precision>(equation: Equation, ability: Ability) {
    let (k, value) =
        (equation.coefficients().map(T::nearest), |number: Number| T::nearest(number.value()));
    verify::real_roots(k);
    match ability {
        Ability::Nothing => {}
        Ability::AllRoots => verify::all_roots(k),
        Ability::Shape => verify::shape(k),
        Ability::Methods => verify::methods(k.map(T::exact)),
        Ability::Between(low, high) => verify::roots_between(k, value(low), value(high)),
        Ability::Tolerance(tolerance) => verify::roots_with_tolerance(k, value(tolerance)),
        Ability::Bezier(level) => verify::bezier(k, value(level)),
        Ability::BezierThrough(point) => verify::bezier(k, k[usize::from(point % 4)]),
        Ability::ComplexCoefficients(imaginary) => {
            let im = imaginary.coefficients().map(T::nearest);
            verify::complex_roots([0, 1, 2, 3].map(|i| Complex::new(k[i], im[i])));
        }
    }
}

libfuzzer_sys::fuzz_target!(|input: (bool, Equation, Ability)| {
    let (is_single, equation, ability) = input;
    if is_single { check::<f32>(equation, ability) } else { check::<f64>(equation, ability) }
});
