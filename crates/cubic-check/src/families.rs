//! Seeded families of cubics. They use no platform mathematics, so a seed means the same everywhere.

use fastrand::Rng;
use libm::{exp10, ldexp};

use crate::outlines;
use crate::planted::{self, Coefficients, GUARDS};

/// A named distribution of rows of `N` numbers: cubics, unless it says otherwise.
#[derive(Clone, Copy)]
pub struct Family<const N: usize = 4> {
    /// The name.
    pub name: &'static str,
    pub(crate) draw: fn(&mut Rng) -> [f64; N],
}

impl<const N: usize> Family<N> {
    /// An endless stream of its rows.
    pub fn stream(self, seed: u64) -> impl Iterator<Item = [f64; N]> {
        let salt =
            self.name.bytes().fold(seed, |salt, byte| salt.wrapping_mul(257) ^ u64::from(byte));
        let mut rng = Rng::with_seed(salt);
        std::iter::repeat_with(move || (self.draw)(&mut rng))
    }

    /// The first `count` of a stream.
    pub fn sample(self, count: usize, seed: u64) -> Vec<[f64; N]> {
        self.stream(seed).take(count).collect()
    }
}

macro_rules! families {
    ($($draw:ident)*) => { &[$(Family { name: stringify!($draw), draw: $draw }),*] };
}
pub(crate) use families;

/// What programs really solve.
pub const EVERYDAY: &[Family] = families!(uniform three_real bezier peng_robinson eigenvalues);

/// What breaks other solvers.
pub const HARD: &[Family] = families!(
    small_integers exact_multiple near_double near_triple hard_to_round spread tiny_leading any_bits
    edges
);

/// What is aimed at this one: the seams between its rungs.
pub const SEAMS: &[Family] = families!(
    nudged_repeat perturbed_repeat at_guards rescaled powers_of_two hard_to_round_single
    pair_beside_midpoint any_single_bits outline scaled_outline lower_degree short_repeat
);

/// Every family.
pub fn all() -> impl Iterator<Item = Family> + Clone {
    EVERYDAY.iter().chain(HARD).chain(SEAMS).copied()
}

/// `count` cubics from each family.
pub fn mixture(count: usize, seed: u64) -> Vec<Coefficients> {
    all().flat_map(|family| family.stream(seed).take(count)).collect()
}

/// Uniform in `[low, high)`.
pub fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

fn several<const N: usize>(rng: &mut Rng, reach: f64) -> [f64; N] {
    [(); N].map(|()| between(rng, -reach, reach))
}

pub(crate) fn sign(rng: &mut Rng) -> f64 {
    if rng.bool() { 1.0 } else { -1.0 }
}

/// Of either sign, with a decimal logarithm uniform in `[low, high)`.
fn decades(rng: &mut Rng, low: f64, high: f64) -> f64 {
    sign(rng) * exp10(between(rng, low, high))
}

pub(crate) fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.u32(..choices.len() as u32) as usize]
}

fn uniform(rng: &mut Rng) -> Coefficients {
    several(rng, 1.0)
}

fn three_real(rng: &mut Rng) -> Coefficients {
    planted::with_roots(decades(rng, -1.0, 1.0), several(rng, 10.0))
}

/// The control values of a curve on a canvas, and a scan line.
pub fn curve_and_level(rng: &mut Rng) -> ([f64; 4], f64) {
    (several(rng, 500.0).map(|p| p + 500.0), between(rng, 0.0, 1000.0))
}

/// The rounded power form of a Bézier function, less a level.
pub fn power_form([p0, p1, p2, p3]: [f64; 4], level: f64) -> Coefficients {
    let [first, second, third] = [p1 - p0, p2 - p1, p3 - p2];
    [first + third - 2.0 * second, 3.0 * (second - first), 3.0 * first, p0 - level]
}

fn bezier(rng: &mut Rng) -> Coefficients {
    let (control, level) = curve_and_level(rng);
    power_form(control, level)
}

/// The compressibility of a fluid, by reduced temperature and pressure.
fn peng_robinson(rng: &mut Rng) -> Coefficients {
    let (temperature, pressure) = (between(rng, 0.4, 2.0), decades(rng, -6.0, 1.0).abs());
    let softening = (1.6 - 0.6 * temperature.sqrt()) / temperature;
    let (pull, bulk) =
        (0.45724 * pressure * softening * softening, 0.0778 * pressure / temperature);
    [1.0, bulk - 1.0, pull - bulk * (3.0 * bulk + 2.0), bulk * (bulk * (bulk + 1.0) - pull)]
}

/// The characteristic polynomial of a symmetric matrix with normal entries.
fn eigenvalues(rng: &mut Rng) -> Coefficients {
    let [p, q, r, u, v, w] = [(); 6].map(|()| {
        (-2.0 * libm::log(1.0 - rng.f64())).sqrt() * libm::cos(std::f64::consts::TAU * rng.f64())
    });
    let cofactors = [q * r - u * u, p * r - v * v, p * q - w * w];
    let determinant = p * cofactors[0] - w * (w * r - u * v) + v * (w * u - q * v);
    [1.0, -(p + q + r), cofactors.iter().sum(), -determinant]
}

fn small_integers(rng: &mut Rng) -> Coefficients {
    [(); 4].map(|()| rng.i32(-6..=6).into())
}

/// An exact double or triple root at a fraction of integers up to these sizes.
fn repeat(rng: &mut Rng, denominator: i32, numerator: i32) -> Coefficients {
    let [twice, other] =
        [(); 2].map(|()| (rng.i32(1..=denominator), rng.i32(-numerator..=numerator)));
    planted::with_fractions([twice, twice, if rng.f64() < 0.3 { twice } else { other }])
}

fn exact_multiple(rng: &mut Rng) -> Coefficients {
    let stretch = if rng.u8(..3) == 0 { rng.i32(-40..=40) } else { 0 };
    planted::scaled(repeat(rng, 40, 300), 3 * stretch, stretch)
}

fn near_double(rng: &mut Rng) -> Coefficients {
    let (a, [close, far]) = (decades(rng, -2.0, 2.0), several(rng, 10.0));
    let gap = close * decades(rng, -12.0, -4.0);
    match rng.bool() {
        true => planted::with_roots(a, [far, close, close + gap]),
        false => planted::with_pair(a, far, close, gap),
    }
}

fn near_triple(rng: &mut Rng) -> Coefficients {
    let (centre, width) = (between(rng, -10.0, 10.0), decades(rng, -9.0, -3.0));
    planted::with_roots(
        decades(rng, -2.0, 2.0),
        several(rng, width).map(|offset| centre + centre * offset),
    )
}

fn hard_to_round(rng: &mut Rng) -> Coefficients {
    let [a, b] = several(rng, 1.0);
    planted::beside_midpoint(a, b, decades(rng, -3.0, 3.0))
}

fn spread(rng: &mut Rng) -> Coefficients {
    let roots @ [root, re, im] = [(); 3].map(|()| decades(rng, -30.0, 30.0));
    if rng.bool() { planted::with_roots(1.0, roots) } else { planted::with_pair(1.0, root, re, im) }
}

fn tiny_leading(rng: &mut Rng) -> Coefficients {
    let [b, c, d] = several(rng, 1.0);
    [decades(rng, -20.0, -6.0), b, c, d]
}

fn any_bits(rng: &mut Rng) -> Coefficients {
    [(); 4].map(|()| sign(rng) * f64::from_bits(rng.u64(..f64::INFINITY.to_bits())))
}

fn edges(rng: &mut Rng) -> Coefficients {
    let small = [0.0, f64::from_bits(1), f64::MIN_POSITIVE, f64::EPSILON.next_down(), f64::EPSILON];
    let large = [1.0, 2.0, 3.0, ldexp(1.0, 512), f64::MAX];
    [(); 4].map(|()| sign(rng) * pick(rng, [small, large].as_flattened()))
}

/// A long or short exact repeat, moved by a few floats or not at all.
fn nudged_repeat(rng: &mut Rng) -> Coefficients {
    let size = pick(rng, &[3, 50, 100_000]);
    planted::nudged(
        repeat(rng, size, size),
        [(); 4].map(|()| pick(rng, &[0, 0, 0, 0, 1, -1, 2, -3])),
    )
}

/// A repeat that a term of any smallness disturbs.
fn perturbed_repeat(rng: &mut Rng) -> Coefficients {
    let reach = pick(rng, &[140, 1074]);
    let (tiny, r) = (sign(rng) * ldexp(1.0, -rng.i32(40..=reach)), f64::from(rng.i32(-9..=9)));
    let mut cubic =
        pick(rng, &[[1.0, tiny, -3.0 * r * r, 2.0 * r * r * r], [tiny, 1.0, -2.0 * r, r * r]]);
    if rng.bool() {
        cubic.reverse();
    }
    cubic
}

fn near_guard(rng: &mut Rng) -> i32 {
    pick(rng, &GUARDS) + rng.i32(-2..=2)
}

/// Each coefficient on either side of a guard.
fn at_guards(rng: &mut Rng) -> Coefficients {
    [(); 4].map(|()| {
        let mantissa = if rng.bool() { 1.0 } else { between(rng, 1.0, 2.0) };
        sign(rng) * ldexp(mantissa, near_guard(rng).min(1023))
    })
}

/// An everyday or hard cubic, with its size and its roots carried to the guards or anywhere.
fn rescaled(rng: &mut Rng) -> Coefficients {
    loop {
        let families = pick(rng, &[EVERYDAY, HARD]);
        let cubic = (pick(rng, families).draw)(rng);
        let [size, span] =
            [(); 2].map(|()| if rng.bool() { near_guard(rng) } else { rng.i32(-1100..=1100) });
        let cubic = planted::scaled(cubic, size, span / pick(rng, &[1, 2, 3, 2000]));
        if cubic.iter().all(|k| k.is_finite()) {
            return cubic;
        }
    }
}

/// Short coefficients whose roots fall on or beside midpoints, at the edges of binades.
fn powers_of_two(rng: &mut Rng) -> Coefficients {
    let exponents =
        [0, 0, 0, 1, -1, -23, -24, -25, -26, -48, -52, -53, -54, -106, -107, -120, -122];
    [(); 4].map(|()| ldexp(f64::from(rng.i32(-3..=3)), pick(rng, &exponents)))
}

fn hard_to_round_single(rng: &mut Rng) -> Coefficients {
    let [a, b] = several(rng, 1.0).map(|k| k as f32);
    // With a higher term that is tiny, the root is nearer the midpoint than `f64` can tell.
    let a = if rng.bool() { a } else { a * 1e-12 };
    planted::beside_single_midpoint(a, b, decades(rng, -3.0, 3.0) as f32)
}

/// A real root of half an ulp of `b`, so that the sum of the pair is all but a midpoint.
fn pair_beside_midpoint(rng: &mut Rng) -> Coefficients {
    let (b, c) = (between(rng, 1.0, 2.0), between(rng, 1.5, 4.0));
    [1.0, b, c, sign(rng) * ldexp(c, -53)]
}

fn any_single_bits(rng: &mut Rng) -> Coefficients {
    [(); 4].map(|()| sign(rng) * f64::from(f32::from_bits(rng.u32(..f32::INFINITY.to_bits()))))
}

fn outline(rng: &mut Rng) -> Coefficients {
    let (control, level) = outlines::any_scan(rng);
    power_form(control, level)
}

/// An outline that was scaled before it was met, which turns its exact repeats into near ones.
fn scaled_outline(rng: &mut Rng) -> Coefficients {
    let ((control, level), zoom) = (outlines::any_scan(rng), decades(rng, -2.0, 2.0));
    power_form(control.map(|p| p * zoom), level * zoom)
}

/// A quadratic that is a square or nearly, or has coefficients at the guards, times 1 or `x`.
fn lower_degree(rng: &mut Rng) -> Coefficients {
    let size = pick(rng, &[9, 3000, 60_000_000]);
    let [m, n] = [(); 2].map(|()| f64::from(rng.i32(-size..=size)));
    let nudges = [(); 4].map(|()| pick(rng, &[0, 0, 0, 1, -1]));
    let [_, b, c, d] = match rng.u8(..4) {
        0 => at_guards(rng),
        1 => powers_of_two(rng),
        _ => planted::nudged([0.0, m * m, 2.0 * m * n, n * n], nudges),
    };
    pick(rng, &[[0.0, b, c, d], [b, c, d, 0.0], [0.0, c, d, 0.0], [c, d, 0.0, 0.0]])
}

/// `(x − r)²(ax + e)` for a short `r`, with `a` and `e` so long that it may or may not have rounded.
fn short_repeat(rng: &mut Rng) -> Coefficients {
    let r = ldexp(f64::from(rng.i32(-7..=7)), rng.i32(-3..=3));
    let [a, e] =
        [(); 2].map(|()| ldexp((rng.i64(..) >> rng.u32(11..24)) as f64, rng.i32(-52..-46)));
    let cubic = [a, e - 2.0 * a * r, r * (a * r - 2.0 * e), e * r * r];
    planted::nudged(cubic, [(); 4].map(|()| pick(rng, &[0, 0, 0, 0, 0, 0, 1, -1])))
}
