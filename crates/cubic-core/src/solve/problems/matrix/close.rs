//! Two eigenvalues that nearly or exactly coincide, as under uniaxial stress.
//!
//! The polynomial is flat there, and would lose half the digits. But for a `centre` beside them,
//! `B = A − centre·I` has two tiny eigenvalues `ν₁`, `ν₂` and a large one `μ`. Its adjugate `C` has
//! the eigenvalues `μν₁`, `μν₂` and `ν₁ν₂`. So once the 2×2 minors have cancelled, in double words,
//! plain floats will do for the rest:
//!
//! ```text
//! ν₁ + ν₂ ≈ tr C / τ       (ν₁ − ν₂)² ≈ (2‖C‖² − (tr C)²) / τ²
//! ```
//!
//! Here `τ = tr B`, and `‖C‖²` is the sum of the squares of the entries.

use super::Entries;
use crate::arith::{DoubleWord, Lanes, U, mapped, power_of_two, two_sum};
use crate::solve::steps::Bracket;

/// The two tiny eigenvalues of `B`.
#[derive(Clone, Copy, Debug)]
pub struct Gap<L> {
    pub trace: DoubleWord<L>,
    /// `ν₁ + ν₂`, within `slack/4`.
    pub sum: L,
    /// `(ν₁ − ν₂)²`, within `slack · size`.
    pub gap_squared: L,
    pub size: L,
    pub slack: L,
}

impl<L: Lanes> Gap<L> {
    /// It holds in the lanes of the mask, where the two are tiny indeed.
    ///
    /// The norm of `B` must be within 2^±110. For a [moved](super::careful) matrix it is above 2⁻¹¹
    /// whatever the centre, since a matrix nearer than that to a multiple of the identity is centred.
    /// (If that leaves only subnormals the norm is less, but then the shift alone is the answer.)
    ///
    /// The two products of a minor total at most `μ²`. So each entry of `C` errs by `u` of itself
    /// and `16u²μ²`, and `C/τ` as a whole by `Δ = uv + 49u²|τ|`, where the size `v` is the computed
    /// `‖C‖/|τ|` plus `64u²|τ|`. With `v ≤ 2⁻¹⁶|τ|`, both `τ/μ` and `‖C/τ‖ / √(ν₁² + ν₂²)` are 1 to
    /// within 2⁻¹⁵, and `|tr C/τ| ≤ √3·v`. The two formulas then err by
    ///
    /// ```text
    ///                          the sum           the squared gap, over v
    /// ν₁ν₂, and τ for μ        1.51v²/|τ|        7.2v²/|τ|
    /// the entries of C         √3·Δ              10Δ
    /// every other rounding     11uv              54uv
    /// ```
    ///
    /// The slack is `8v²/|τ| + 80uv + 512u²|τ|`. What that spares covers its own rounding, all
    /// underflow, and a change of `2⁻¹²⁰|τ|` in the entries.
    #[cfg_attr(optimised, inline(always))]
    pub fn of([xx, xy, xz, yy, yz, zz]: Entries<L>, centre: L) -> (Self, L::Mask) {
        let [xx, yy, zz] = mapped!([xx, yy, zz], |entry| two_sum(entry, -centre));
        let [xy, xz, yz] = mapped!([xy, xz, yz], |entry| DoubleWord::from(entry));
        let [x, y, z] =
            [cofactor(yy, zz, yz, yz), cofactor(xx, zz, xz, xz), cofactor(xx, yy, xy, xy)];
        let [p, q, r] =
            [cofactor(xz, yz, xy, zz), cofactor(xy, yz, xz, yy), cofactor(xy, xz, yz, xx)];
        let shear = p.mul_add(p, q.mul_add(q, r * r));
        let squares = x.mul_add(x, y.mul_add(y, z * z)) + (shear + shear);

        let trace = xx + yy + zz;
        let (length, magnitude) = (squares.sqrt(), trace.high.abs());
        let holds = length.less((magnitude * magnitude).times(power_of_two(-17)));
        let (reciprocal, total) = (trace.high.recip(), x + y + z);
        let size = length.mul_add(reciprocal.abs(), magnitude.times(64.0 * U * U));
        let share = size.times(8.0).mul_add(reciprocal.abs(), size.splat(80.0 * U));
        let gap = Self {
            trace,
            sum: total * reciprocal,
            gap_squared: (-total).mul_add(total, squares + squares) * (reciprocal * reciprocal),
            size,
            slack: share.mul_add(size, magnitude.times(512.0 * U * U)),
        };
        (gap, holds)
    }
}

/// `wx − yz`. Without a fused multiply-add this is long, so there is one copy.
#[cfg_attr(optimised, inline(always))]
fn cofactor<L: Lanes>(w: DoubleWord<L>, x: DoubleWord<L>, y: DoubleWord<L>, z: DoubleWord<L>) -> L {
    #[inline(never)]
    fn shared<L: Lanes>(
        w: DoubleWord<L>,
        x: DoubleWord<L>,
        y: DoubleWord<L>,
        z: DoubleWord<L>,
    ) -> L {
        DoubleWord::product_difference(w, x, y, z).high
    }
    if L::FUSED { DoubleWord::product_difference(w, x, y, z).high } else { shared(w, x, y, z) }
}

/// Brackets around all three eigenvalues, ascending.
///
/// The sum has three quarters of the slack to spare, `60uv` and `384u²|τ|`. That covers the
/// roundings here, but for the last of each end. The isolated eigenvalue is
/// `centre + τ − (ν₁ + ν₂)`, whose three sums of double words err by `13u²|τ| + 4u²|centre|`, and
/// whose low part is rounded twice more.
#[cfg_attr(optimised, inline(always))]
pub fn brackets<L: Lanes>(matrix: Entries<L>, centre: L) -> ([Bracket<L>; 3], L::Mask) {
    let (Gap { trace, sum, gap_squared, size, slack }, holds) = Gap::of(matrix, centre);
    let (doubt, zero) = (slack * size, slack.splat(0.0));
    let [least, most] = mapped!([gap_squared - doubt, gap_squared + doubt], |x| x.max(zero).sqrt());
    let (low, high) = (sum - slack, sum + slack);
    let twice = [low - most, high - least, low + least, high + most];
    let [a, b, c, d] = mapped!(twice, |twice| centre + twice.times(0.5));
    let (lower, upper) = (Bracket { low: a, high: b }, Bracket { low: c, high: d });

    let whole = trace + DoubleWord::from(centre);
    let (rest, error) = (whole.low - sum, centre.abs().mul_add(sum.splat(8.0 * U * U), slack));
    let isolated = Bracket { low: whole.high + (rest - error), high: whole.high + (rest + error) };
    let orders = [[isolated, lower], [lower, upper], [upper, isolated]];
    (mapped!(orders, |[first, last]| Bracket::select(trace.high.is_negative(), first, last)), holds)
}
