//! Cubics built to have a given difficulty. Fuzzers and seeded generators choose the parameters.

use libm::ldexp;

/// `a`, `b`, `c` and `d`.
pub type Coefficients = [f64; 4];

/// `a(x − root)(x² − sum·x + product)`, rounded.
fn expand(a: f64, root: f64, sum: f64, product: f64) -> Coefficients {
    [1.0, -root - sum, root * sum + product, -root * product].map(|k| a * k)
}

/// With three real roots, but for rounding.
pub fn with_roots(a: f64, [r, s, t]: [f64; 3]) -> Coefficients {
    expand(a, r, s + t, s * t)
}

/// With a real root and the pair `re ± i·im`, but for rounding.
pub fn with_pair(a: f64, root: f64, re: f64, im: f64) -> Coefficients {
    expand(a, root, 2.0 * re, re * re + im * im)
}

/// The product of three factors `mx − n`: exact while the integers are below 2¹⁷.
pub fn with_fractions(factors: [(i32, i32); 3]) -> Coefficients {
    let [(m, n), (p, q), (r, s)] = factors.map(|(m, n)| (f64::from(m), -f64::from(n)));
    let [x, y, z] = [m * p, m * q + n * p, n * q];
    [x * r, x * s + y * r, y * s + z * r, z * s]
}

/// With a root beside the point `x + offset`, which need not be a float: `c` cancels the higher
/// terms there, and `d` what the rounding of `c` left.
pub fn with_root_beside(a: f64, b: f64, x: f64, offset: f64) -> Coefficients {
    // One step of Horner's rule in double-word arithmetic.
    let times = |(high, low): (f64, f64)| {
        let product = high * x;
        (product, libm::fma(high, x, -product) + high * offset + low * x)
    };
    let (high, low) = times((a, 0.0));
    let sum = high + b;
    let (large, small) = if high.abs() > b.abs() { (high, b) } else { (b, high) };
    let (high, low) = times((sum, small - (sum - large) + low));
    [a, b, -high, -low * x]
}

/// With a root beside the midpoint between `x` and the next `f64`.
pub fn beside_midpoint(a: f64, b: f64, x: f64) -> Coefficients {
    with_root_beside(a, b, x, (x.next_up() - x) / 2.0)
}

/// In `f32`, with a root beside the midpoint between `x` and the next `f32`.
pub fn beside_single_midpoint(a: f32, b: f32, x: f32) -> Coefficients {
    let midpoint = f64::from(x).midpoint(x.next_up().into());
    let higher = (f64::from(a) * midpoint + f64::from(b)) * midpoint;
    let c = -higher as f32;
    [a, b, c, (-(higher + f64::from(c)) * midpoint) as f32].map(f64::from)
}

/// Each coefficient moved by some floats.
pub fn nudged(coefficients: Coefficients, steps: [i8; 4]) -> Coefficients {
    std::array::from_fn(|i| {
        let step = if steps[i] < 0 { f64::next_down } else { f64::next_up };
        (0..steps[i].unsigned_abs()).fold(coefficients[i], |k, _| step(k))
    })
}

/// `2^size · p(x / 2^stretch)`, whose roots are those of `p` times `2^stretch`.
pub fn scaled(coefficients: Coefficients, size: i32, stretch: i32) -> Coefficients {
    std::array::from_fn(|i| ldexp(coefficients[i], size - (3 - i as i32) * stretch))
}

/// The exponents at which the solver changes course: its ranges, the gap at which a root splits
/// off, `DBL_EPSILON`, and the ends of both formats.
pub const GUARDS: [i32; 22] = [
    -1074, -1022, -900, -240, -149, -128, -126, -120, -100, -60, -52, -45, 0, 30, 45, 60, 120, 128,
    240, 512, 900, 1023,
];
