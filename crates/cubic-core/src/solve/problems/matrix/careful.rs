//! The careful rung, for any lanes. It *moves* the matrix, exactly: it takes off the isotropic part
//! if that is nearly all, and scales the rest to a norm of about 1. Then it narrows a bracket around
//! each eigenvalue, by each method that some lane needs.

use super::certify::Characteristic;
use super::estimate::{self, Spectrum};
use super::{Entries, close, fast, graded, row_sums, tie};
use crate::arith::{Format, Lanes, Real, Thrice, U, each, mapped, power_of_two};
use crate::solve::ladder::careful::Brackets;
use crate::solve::steps::{Bracket, is_moderate};

/// The largest entry of the matrix less `xx` times the identity.
#[cfg_attr(optimised, inline(always))]
pub fn anisotropy<R: Real>([xx, xy, xz, yy, yz, zz]: Entries<R>) -> R {
    xy.abs().max(xz.abs()).max(yz.abs()).max((yy - xx).abs().max((zz - xx).abs()))
}

/// The matrix less `xx` times the identity, where that is tiny beside `xx`; and what was taken off.
/// The differences are then exact, by Sterbenz's lemma.
#[cfg_attr(optimised, inline(always))]
pub fn centred<L: Lanes>(matrix @ [xx, xy, xz, yy, yz, zz]: Entries<L>) -> (Entries<L>, L) {
    let shift =
        L::select(anisotropy(matrix).less(xx.abs().times(power_of_two(-8))), xx, xx.splat(0.0));
    ([xx - shift, xy, xz, yy - shift, yz, zz - shift], shift)
}

/// The lanes that this rung takes: finite, and far from both ends of the floats.
#[cfg_attr(optimised, inline(always))]
pub fn is_in_range<L: Lanes>([xx, xy, xz, yy, yz, zz]: Entries<L>) -> L::Mask {
    is_moderate((xx.abs() + xy.abs() + xz.abs()) + (yy.abs() + yz.abs() + zz.abs()))
}

/// What is known of the ascending eigenvalues `shift + μ·size`.
struct Known<L: Lanes> {
    format: Format,
    shift: L,
    size: L,
    /// Around each `μ`.
    brackets: [Bracket<L>; 3],
}

impl<L: Lanes> Known<L> {
    #[cfg_attr(optimised, inline(always))]
    fn narrow(&mut self, found: [Bracket<L>; 3], holds: [L::Mask; 3]) {
        self.brackets = mapped!([0, 1, 2], |i| {
            let known = self.brackets[i];
            let both =
                Bracket { low: known.low.max(found[i].low), high: known.high.min(found[i].high) };
            Bracket::select(holds[i], both, known)
        });
    }

    /// Around each eigenvalue itself.
    #[cfg_attr(optimised, inline(always))]
    fn moved_back(&self) -> [Bracket<L>; 3] {
        mapped!(self.brackets, |bracket| moved_back(bracket, self.size, self.shift))
    }

    /// For each eigenvalue, the lanes in which a narrower bracket may still round it. Where the matrix
    /// `is_symmetric` in two axes, one that is in doubt between neighbours is most likely a tie.
    #[cfg_attr(optimised, inline(always))]
    fn open(&self, is_wanted: L::Mask, is_symmetric: L::Mask) -> [L::Mask; 3] {
        mapped!(self.moved_back(), |bracket| is_wanted
            & !(bracket.rounded(self.format).1 | (is_symmetric & is_tight(bracket))))
    }
}

/// Around `shift + μ·size`, from a bracket around `μ`. Before a shift, it is widened.
#[cfg_attr(optimised, inline(always))]
pub fn moved_back<L: Lanes>(ends: Bracket<L>, size: L, shift: L) -> Bracket<L> {
    let wide = ends.widened(L::select(shift.is_zero(), shift, shift.splat(4.0 * U)));
    Bracket { low: wide.low.mul_add(size, shift), high: wide.high.mul_add(size, shift) }
}

/// Whether no float lies between the ends.
#[cfg_attr(optimised, inline(always))]
fn is_tight<L: Lanes>(Bracket { low, high }: Bracket<L>) -> L::Mask {
    let middle = (low + high).times(0.5);
    middle.equals(low) | middle.equals(high)
}

/// Brackets around the eigenvalues, in the lanes that are [in range](is_in_range), not diagonal and
/// wanted. They may meet.
///
/// A single call passes what its fast rung `estimated`, which saves an eighth of its time.
#[cfg_attr(optimised, inline(always))]
pub fn brackets<L: Thrice>(
    format: Format,
    given: Entries<L>,
    is_wanted: L::Mask,
    estimated: Option<Spectrum<L>>,
) -> Brackets<L> {
    let (rest, shift) = centred(given);
    let norm = row_sums(rest).1;
    let unit = norm.inverse_binade();
    let (matrix, norm) = (mapped!(rest, |entry| entry * unit), norm * unit);
    let everything = Bracket { low: unit.splat(-4.0), high: unit.splat(4.0) };
    let mut known = Known { format, shift, size: unit.inverse_binade(), brackets: [everything; 3] };

    let spectrum @ [mean, reach, half_gap] = match estimated {
        Some(given) if !L::any(given[1].is_zero() | !shift.is_zero()) => {
            mapped!(given, |x| x * unit)
        }
        _ => estimate::spectrum(matrix, norm),
    };
    let zero = norm.splat(0.0);
    let mut rough @ [low, middle, high] = fast::ascending(estimate::values(spectrum, zero)).0;
    let is_small = low.abs().min(middle.abs()).min(high.abs()).less(zero.splat(power_of_two(-30)))
        & shift.is_zero();
    let are_close = half_gap.abs().less(reach.abs().times(power_of_two(-18)));

    if L::any(is_wanted & !is_small & !are_close) {
        let (found, holds) = by_fast_rung(matrix, norm, rough);
        known.narrow(found, [holds; 3]);
    }
    // A pair beside zero needs more digits than that method has.
    let centre = reach.mul_add(reach.splat(-0.5), mean);
    let is_clear = !shift.is_zero() | zero.splat(power_of_two(-36)).less(centre.abs());
    if L::any(is_wanted & are_close & is_clear) {
        let (found, holds) = close::brackets(matrix, centre);
        known.narrow(found, [holds; 3]);
        let middles = mapped!(found, |ends| (ends.low + ends.high).times(0.5));
        rough = each!(|i| L::select(holds, middles[i], rough[i]));
    }
    let [xx, _, _, yy, _, zz] = given;
    let open = known.open(is_wanted, xx.equals(yy) | yy.equals(zz) | zz.equals(xx));
    if L::any(open[0] | open[1] | open[2]) {
        let p = graded::characteristic(matrix);
        let is_exact = graded::has_no_speck(rest, unit);
        let zeros = mapped!(graded::places_of_zeros(&p), |is_zero| is_zero & is_exact);
        let wanted = mapped!([0, 1, 2], |i| open[i] & !zeros[i]);
        known.narrow(graded::brackets(matrix, &p, graded::estimates(&p, rough), wanted), wanted);
        known.narrow([Bracket::at(zero); 3], zeros);
    }

    // Moving back is exact, or lost in the shift, unless an end underflows.
    let (each, mut holds) = (known.moved_back(), is_wanted);
    for (moved, back) in known.brackets.into_iter().zip(each) {
        let is_normal = zero.splat(power_of_two(-1010)).less(back.low.abs().min(back.high.abs()));
        holds = holds & (is_normal | (moved.low.is_zero() & moved.high.is_zero()));
    }
    Brackets { each, holds }
}

/// The fast rung's brackets. Where they hold and do not meet, each has its own eigenvalue.
#[cfg_attr(optimised, inline(always))]
fn by_fast_rung<L: Thrice>(matrix: Entries<L>, norm: L, x: [L; 3]) -> ([Bracket<L>; 3], L::Mask) {
    let sums = mapped!(Characteristic::of(matrix, norm).sums, |[x, y]| [x.thrice(), y.thrice()]);
    let p = Characteristic { norm: norm.thrice(), sums };
    let (ends, holds) = fast::bracket(&p, p.norm.splat(0.0), p.anchor() + L::join(x));
    let found @ [x, y, z] = graded::split::<L>(ends, holds);
    let all_hold = norm.splat(-graded::FAR).less(x.low) & z.high.less(norm.splat(graded::FAR));
    (found, x.high.less(y.low) & y.high.less(z.low) & all_hold)
}

/// Closes each bracket that cannot be rounded because its eigenvalue is a [`tie`].
///
/// The tie is the eigenvalue of that bracket if no other bracket meets it; or if it is repeated, and
/// one other is the same while the last does not meet them.
#[cfg_attr(optimised, inline(always))]
pub fn settle_ties<L: Thrice>(format: Format, matrix: Entries<L>, found: &mut Brackets<L>) {
    let [x, y, z] = found.each;
    let (lower, upper) = (x.high.less(y.low), y.high.less(z.low));
    let [as_lower, as_upper] =
        mapped!([x, z], |other| other.low.equals(y.low) & other.high.equals(y.high));
    let (low_pair, high_pair) = (as_lower & upper, as_upper & lower);
    let cases = [(lower, low_pair), (lower & upper, low_pair | high_pair), (upper, high_pair)];

    let unit = row_sums(matrix).1.inverse_binade();
    // A loop, so that there is one copy of the test.
    for (bracket, (is_alone, is_paired)) in found.each.iter_mut().zip(cases) {
        let is_doubtful = found.holds & is_tight(*bracket) & !bracket.rounded(format).1;
        if L::any(is_doubtful) {
            let [once, twice] = tie::multiplicity(matrix, unit, *bracket);
            let is_tie = is_doubtful & ((once & is_alone) | (twice & is_paired));
            let (tie, can_round) = tie::rounded(format, *bracket);
            *bracket = Bracket::select(is_tie & can_round, Bracket::at(tie), *bracket);
        }
    }
}
