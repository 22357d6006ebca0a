//! Seeded families of symmetric matrices. Like those of cubics, they use no platform mathematics.

use cubic_core::Symmetric;
use fastrand::Rng;
use libm::{exp10, ldexp};

use crate::families::{between, families, pick, sign};

/// The upper triangle, row by row: `xx`, `xy`, `xz`, `yy`, `yz`, `zz`.
pub type Entries<T = f64> = [T; 6];

/// The matrix with these entries.
pub fn symmetric<T>([xx, xy, xz, yy, yz, zz]: Entries<T>) -> Symmetric<T> {
    Symmetric { xx, xy, xz, yy, yz, zz }
}

/// A named distribution of matrices.
pub type Family = crate::families::Family<6>;

/// What programs mostly have.
pub const EVERYDAY: &[Family] = families!(stress surface_patch diffusion plane_stress);

/// What they also have, and closed forms get wrong.
pub const DEGENERATE: &[Family] =
    families!(uniaxial nearly_isotropic small_entries flat_patch thin_line mixed_units);

/// What is aimed at this solver: ties, the seams between its rungs, and the ends of the range.
pub const EXTREME: &[Family] = families!(
    exact_repeat close_pair low_rank split beside_midpoint beside_single_midpoint powers_of_two
    graded rescaled any_bits edges
);

/// Every family.
pub fn all() -> impl Iterator<Item = Family> + Clone {
    EVERYDAY.iter().chain(DEGENERATE).chain(EXTREME).copied()
}

/// `count` matrices from each family.
pub fn mixture(count: usize, seed: u64) -> Vec<Entries> {
    all().flat_map(|family| family.stream(seed).take(count)).collect()
}

/// The row and column of each entry.
pub(crate) const PLACES: Entries<(usize, usize)> = [(0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)];

/// The whole matrix.
pub fn rows<T: Copy>([xx, xy, xz, yy, yz, zz]: Entries<T>) -> [[T; 3]; 3] {
    [[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]]
}

fn normal(rng: &mut Rng) -> f64 {
    (-2.0 * libm::log(1.0 - rng.f64())).sqrt() * libm::cos(std::f64::consts::TAU * rng.f64())
}

/// With a decimal logarithm uniform in `[low, high)`.
fn decades(rng: &mut Rng, low: f64, high: f64) -> f64 {
    exp10(between(rng, low, high))
}

/// With these eigenvalues but for rounding, along axes that two random reflections have turned.
fn rotated(rng: &mut Rng, values: [f64; 3]) -> Entries {
    let reflection = |n: [f64; 3]| {
        let scale = 2.0 / (n[0] * n[0] + n[1] * n[1] + n[2] * n[2]);
        move |i: usize, j: usize| f64::from(u8::from(i == j)) - scale * n[i] * n[j]
    };
    let [first, second] = [(); 2].map(|()| reflection([(); 3].map(|()| normal(rng))));
    let axis = |i: usize, k: usize| (0..3).map(|j| first(i, j) * second(j, k)).sum::<f64>();
    PLACES.map(|(i, j)| (0..3).map(|k| axis(i, k) * values[k] * axis(j, k)).sum())
}

/// With the axes renamed and reversed at random, which is exact.
pub(crate) fn permuted(rng: &mut Rng, matrix: Entries) -> Entries {
    let order = pick(rng, &[[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]]);
    let signs = [(); 3].map(|()| sign(rng));
    PLACES.map(|(i, j)| rows(matrix)[order[i]][order[j]] * signs[i] * signs[j])
}

fn stress(rng: &mut Rng) -> Entries {
    [(); 6].map(|()| 100.0 * normal(rng))
}

/// The covariance of points on a slightly rough plane.
fn surface_patch(rng: &mut Rng) -> Entries {
    let values = [between(rng, 0.5, 2.0), between(rng, 0.5, 2.0), decades(rng, -7.0, -2.0)];
    rotated(rng, values)
}

fn diffusion(rng: &mut Rng) -> Entries {
    let values = [(); 3].map(|()| between(rng, 2e-4, 2e-3));
    rotated(rng, values)
}

fn plane_stress(rng: &mut Rng) -> Entries {
    let [xx, xy, _, yy, ..] = stress(rng);
    permuted(rng, [xx, xy, 0.0, yy, 0.0, 0.0])
}

fn uniaxial(rng: &mut Rng) -> Entries {
    let (rest, load) = (pick(rng, &[0.0, 0.0, 0.1, 50.0]), between(rng, 60.0, 300.0));
    rotated(rng, [rest, rest, load])
}

fn nearly_isotropic(rng: &mut Rng) -> Entries {
    let (size, width) = (between(rng, 1.0, 200.0), decades(rng, -17.0, -2.0));
    let values = [(); 3].map(|()| size + size * between(rng, -width, width));
    rotated(rng, values)
}

fn small_entries(rng: &mut Rng) -> Entries {
    [(); 6].map(|()| pick(rng, &[0.0, 0.0, 1.0, 1.0, -1.0, 2.0, 3.0]))
}

/// The covariance of points exactly on a plane, half of them spread evenly.
fn flat_patch(rng: &mut Rng) -> Entries {
    let [x, y] = [(); 2].map(|()| between(rng, 0.5, 2.0));
    let values = [x, pick(rng, &[x, y]), 0.0];
    rotated(rng, values)
}

/// The covariance of points along a line.
fn thin_line(rng: &mut Rng) -> Entries {
    let width = decades(rng, -16.0, -3.0);
    let values = [1.0, width * rng.f64(), width * rng.f64()];
    rotated(rng, values)
}

/// `DAD`, for the diagonal matrix `D` of the `units`.
fn in_units(matrix: Entries, units: [f64; 3]) -> Entries {
    PLACES.map(|(i, j)| rows(matrix)[i][j] * units[i] * units[j])
}

/// The covariance of quantities of very different sizes.
fn mixed_units(rng: &mut Rng) -> Entries {
    in_units(diffusion(rng), [(); 3].map(|()| decades(rng, -6.0, 6.0)))
}

/// `a − b` twice and `a + 2b`, which are often midpoints.
fn exact_repeat(rng: &mut Rng) -> Entries {
    let a = normal(rng);
    let b = pick(rng, &[a, -0.5 * a, a.next_up(), 1.0, 1e-9]) * pick(rng, &[1.0, 1.0, 0.3, 1e9]);
    permuted(rng, [a, b, b, a, b, a])
}

/// Two eigenvalues of any size and any closeness.
fn close_pair(rng: &mut Rng) -> Entries {
    let centre = sign(rng) * decades(rng, -16.0, 4.0);
    let values = [centre, centre + centre * decades(rng, -17.0, -2.0), sign(rng)];
    rotated(rng, values)
}

/// Exactly singular, with long entries or short; or that plus a whisker, or plus a multiple of the
/// identity.
fn low_rank(rng: &mut Rng) -> Entries {
    let most = pick(rng, &[3, 1 << 11, 1 << 25]);
    let [p, q] = [(); 2].map(|()| [(); 3].map(|()| f64::from(rng.i32(-most..=most))));
    let (weight, shift) = (pick(rng, &[0.0, 1.0, -1.0]), pick(rng, &[0.0, 0.0, 1.0, 1e6]));
    let [a, b, c, ..] = stress(rng);
    let outer = |(i, j): (usize, usize)| p[i] * p[j] + weight * q[i] * q[j];
    let sums = PLACES.map(|(i, j)| outer((i, j)) + if i == j { shift } else { 0.0 });
    let whisker = ldexp(b, -rng.i32(30..=240));
    let matrix = pick(rng, &[sums, sums, [a, a, b, a, b, c], [a, a, whisker, a, 0.0, c]]);
    permuted(rng, matrix)
}

/// Diagonal, or with one axis apart from a plane whose stress may be uniaxial.
fn split(rng: &mut Rng) -> Entries {
    let [x, y, z, ..] = stress(rng);
    let [xx, xy, yy] =
        pick(rng, &[[x, 0.0, y], [x, 0.0, x], [x, y, x], [x, y, z], [x * x, x * y, y * y]]);
    let zz = pick(rng, &[0.0, z, xx, xx + xy, 1e-30, 1e30]);
    permuted(rng, [xx, xy, 0.0, yy, 0.0, zz])
}

/// An eigenvalue halfway between two numbers that are `step` apart, or a whisker away.
fn beside(rng: &mut Rng, x: f64, step: f64) -> Entries {
    let whisker = if rng.bool() { 0.0 } else { ldexp(step, -rng.i32(0..=120)) };
    let shear = step * (f64::from(pick(rng, &[0, 1, 1000, 1 << 20])) + 0.5);
    let other = between(rng, -9.0, 9.0);
    let zz = pick(rng, &[x, other, 0.0]);
    permuted(rng, [x, shear, whisker, x, 0.0, zz])
}

fn beside_midpoint(rng: &mut Rng) -> Entries {
    let x = between(rng, 1.0, 2.0);
    beside(rng, x, f64::EPSILON)
}

fn beside_single_midpoint(rng: &mut Rng) -> Entries {
    let x = between(rng, 1.0, 2.0) as f32;
    beside(rng, x.into(), f32::EPSILON.into())
}

/// Short entries whose eigenvalues fall on or beside midpoints, at the edges of binades.
fn powers_of_two(rng: &mut Rng) -> Entries {
    let exponents = [0, 0, 0, 0, 1, -8, -12, -24, -26, -27, -53, -54, -60, -106, -250, -252];
    [(); 6].map(|()| ldexp(f64::from(rng.i32(-2..=2)), pick(rng, &exponents)))
}

fn graded(rng: &mut Rng) -> Entries {
    let (reach, draw) =
        (pick(rng, &[20.0, 45.0, 150.0]), pick(rng, &[stress, uniaxial, small_entries]));
    in_units(draw(rng), [(); 3].map(|()| decades(rng, -reach, reach)))
}

/// A matrix of another family, with its largest entry carried to a guard or anywhere.
fn rescaled(rng: &mut Rng) -> Entries {
    let guards = [-1070, -1050, -1022, -900, -145, -128, -100, -50, -40, 40, 100, 127, 1023];
    let families = pick(rng, &[EVERYDAY, DEGENERATE, &EXTREME[..7]]);
    let matrix = (pick(rng, families).draw)(rng);
    let largest = matrix.into_iter().fold(f64::MIN_POSITIVE, |most, x| most.max(x.abs()));
    let (near_guard, anywhere) = (pick(rng, &guards) + rng.i32(-2..=1), rng.i32(-1074..=1023));
    let log2 = pick(rng, &[near_guard, near_guard, anywhere]).min(1023);
    matrix.map(|x| ldexp(x, log2 - libm::ilogb(largest)))
}

fn any_bits(rng: &mut Rng) -> Entries {
    let is_single = rng.bool();
    [(); 6].map(|()| match is_single {
        true => sign(rng) * f64::from(f32::from_bits(rng.u32(..f32::INFINITY.to_bits()))),
        false => sign(rng) * f64::from_bits(rng.u64(..f64::INFINITY.to_bits())),
    })
}

/// Each entry one of three values from the ends of either format.
fn edges(rng: &mut Rng) -> Entries {
    let doubles = [0.0, 5e-324, 1e-323, f64::MIN_POSITIVE, 1.0, ldexp(1.0, 970), f64::MAX];
    let singles = [0.0, 1e-45, 3e-45, f32::MIN_POSITIVE, 1.0, libm::ldexpf(1.0, 103), f32::MAX];
    let values = pick(rng, &[doubles, singles.map(f64::from)]);
    let few = [(); 3].map(|()| pick(rng, &values));
    [(); 6].map(|()| sign(rng) * pick(rng, &few))
}
