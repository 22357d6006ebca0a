//! Inputs for the fuzz targets. Raw bits rarely land anywhere interesting, so most are built.

use arbitrary::{Arbitrary, Unstructured};
use cubic_check::families;
use cubic_check::oracle::Precision;
use cubic_check::planted::{self, Coefficients, GUARDS};
use cubic_core::Complex;
use libm::ldexp;

use crate::report;

/// What the bytes describe. Missing ones count as zeros, so there is always something.
pub fn decode<'a, T: Arbitrary<'a>>(bytes: &'a [u8]) -> T {
    T::arbitrary_take_rest(Unstructured::new(bytes)).expect("any bytes will do")
}

/// One number.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub enum Number {
    /// Any bits, NaN included.
    Raw(f64),
    /// Any bits of an `f32`.
    Single(f32),
    /// A small integer.
    Integer(i8),
    /// A small integer over a power of two. Sums and quotients of these fall on midpoints.
    Short(i8, u8),
    /// All the digits, and a modest size.
    Everyday(i64),
    /// Some floats from zero, `DBL_EPSILON` or another guard, with a sign.
    AtGuard(Exponent, i8, bool),
}

impl Number {
    /// Its value.
    pub fn value(self) -> f64 {
        match self {
            Self::Raw(x) => x,
            Self::Single(x) => x.into(),
            Self::Integer(n) => n.into(),
            Self::Short(n, shift) => ldexp(n.into(), -i32::from(shift % 128)),
            Self::Everyday(n) => ldexp(n as f64, -60),
            Self::AtGuard(exponent, steps, is_negative) => {
                let power = [ldexp(1.0, exponent.value()); 4];
                planted::nudged(power, [steps / 32; 4])[0] * if is_negative { -1.0 } else { 1.0 }
            }
        }
    }
}

/// An exponent on either side of a guard.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Exponent(u8, i8);

impl Exponent {
    /// Its value.
    pub fn value(self) -> i32 {
        GUARDS[usize::from(self.0) % GUARDS.len()] + i32::from(self.1 / 32)
    }
}

/// Where the roots are.
#[derive(Arbitrary, Clone, Copy, Debug)]
enum Shape {
    Coefficients([Number; 4]),
    /// An exact double root, at the edge of the domains of acos and acosh, and another root.
    Double((i16, i16), (i16, i16)),
    Triple((i16, i16)),
    Roots(Number, [Number; 3]),
    Pair([Number; 4]),
    BesideMidpoint([Number; 3]),
    BesideSingleMidpoint([Number; 3]),
    /// The first cubic of a seeded family.
    Family(u8, u32),
}

/// One cubic: a shape, perhaps nudged by a few floats, perhaps carried to the guards.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Equation {
    shape: Shape,
    nudge: Option<[i8; 4]>,
    scale: Option<(Exponent, Exponent, u8)>,
}

impl Equation {
    /// Its coefficients.
    pub fn coefficients(self) -> Coefficients {
        let fraction = |(m, n): (i16, i16)| (m.into(), n.into());
        let mut cubic = match self.shape {
            Shape::Coefficients(numbers) => numbers.map(Number::value),
            Shape::Double(twice, other) => {
                planted::with_fractions([twice, twice, other].map(fraction))
            }
            Shape::Triple(thrice) => planted::with_fractions([fraction(thrice); 3]),
            Shape::Roots(a, roots) => planted::with_roots(a.value(), roots.map(Number::value)),
            Shape::Pair(numbers) => {
                let [a, root, re, im] = numbers.map(Number::value);
                planted::with_pair(a, root, re, im)
            }
            Shape::BesideMidpoint([a, b, x]) => {
                planted::beside_midpoint(a.value(), b.value(), x.value())
            }
            Shape::BesideSingleMidpoint(numbers) => {
                let [a, b, x] = numbers.map(|number| number.value() as f32);
                planted::beside_single_midpoint(a, b, x)
            }
            Shape::Family(index, seed) => family(index).stream(seed.into()).next().expect("no end"),
        };
        if let Some(steps) = self.nudge {
            cubic = planted::nudged(cubic, steps.map(|step| step / 32));
        }
        if let Some((size, span, divisor)) = self.scale {
            let stretch = span.value().checked_div(i32::from(divisor % 4)).unwrap_or(0);
            cubic = planted::scaled(cubic, size.value(), stretch);
        }
        cubic
    }
}

/// A cubic with complex coefficients.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub enum ComplexEquation {
    Parts(Equation, Equation),
    /// A real cubic times a complex number.
    Multiple(Equation, [Number; 2]),
    /// A real cubic with its roots turned by `i`, which keeps them exactly as close together.
    Turned(Equation),
}

impl ComplexEquation {
    /// Its coefficients, reported.
    pub fn coefficients<T: Precision>(self) -> [Complex<T>; 4] {
        let parts = match self {
            Self::Parts(re, im) => [re, im].map(Equation::coefficients),
            Self::Multiple(real, factor) => {
                let k = real.coefficients();
                factor.map(|part| k.map(|k| k * part.value()))
            }
            Self::Turned(real) => {
                let [a, b, c, d] = real.coefficients();
                [[a, 0.0, -c, 0.0], [0.0, b, 0.0, -d]]
            }
        };
        let (re, im) = (rounded("real parts", parts[0]), rounded("imaginary parts", parts[1]));
        [0, 1, 2, 3].map(|i| Complex::new(re[i], im[i]))
    }
}

/// Some numbers in `T`, reported under a name.
pub fn rounded<T: Precision, const N: usize>(name: &str, values: [f64; N]) -> [T; N] {
    let values = values.map(T::nearest);
    report::numbers(name, &values);
    values
}

/// Any one of the seeded families.
pub fn family(index: u8) -> families::Family {
    families::all().nth(usize::from(index) % families::all().count()).expect("one of them")
}

/// A number of rows, up to 255. Most are few, as a run takes time in proportion.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Length(u8, u8);

impl Length {
    /// Its value.
    pub fn value(self) -> usize {
        usize::from(self.0 >> (self.1 % 8))
    }
}
