//! A batch too small to pay for a workspace: four rows at a time, each kind only if one needs it. That
//! takes 4 to 16 rows in half the time of single calls.

use crate::arith::{Element, Four, Isa, Real, each, mapped};
use crate::solve::batch::Columns;
use crate::solve::steps::{Poly, Range, certify, estimate, invariants, widen};

/// Solves from 1 to 64 rows, and returns as bits those that it declines.
#[cfg_attr(optimised, inline(always))]
pub fn solve<S: Isa, T: Element>(isa: S, mut rows: Columns<T, 4>) -> Option<u64> {
    let (last, mut declined) = (rows.len() - 1, 0);
    for start in (0..rows.len()).step_by(4) {
        // Spare lanes repeat the last row.
        let places = [start, last.min(start + 1), last.min(start + 2), last.min(start + 3)];
        let [p, q, r, s] = mapped!(places, |row| rows.get(row));
        let [p, q, r, s] = [widen(p?), widen(q?), widen(r?), widen(s?)];
        let poly = Poly::plain(mapped!([0, 1, 2, 3], |i| Four::new(isa, [p[i], q[i], r[i], s[i]])));
        let [a, b, ..] = poly.heads;

        let bounded = invariants::quick(&poly);
        let of = &bounded.invariants;
        let has_three = bounded.has_three();
        let (three, mut roots, mut proved) =
            (Four::<S>::bits(has_three), [a.splat(f64::NAN); 3], 0);
        if three != 0b1111 {
            let (root, is_proved) = certify::rounded(T::FORMAT, &poly, estimate::one(a, b, of));
            (roots[0], proved) = (root, Four::<S>::bits(is_proved) & !three);
        }
        if three != 0 {
            let found =
                mapped!(estimate::three(a, b, of), |x| certify::rounded(T::FORMAT, &poly, x));
            let [(x0, low), (x1, middle), (x2, high)] = found;
            proved |= Four::<S>::bits(has_three & low & middle & high & x0.less(x1) & x1.less(x2));
            roots = each!(|i| Four::select(has_three, found[i].0, roots[i]));
        }
        proved &= Four::<S>::bits(bounded.is_sure() & Range::of(T::FORMAT).has_cubics(poly.heads));

        let roots = mapped!(roots, |lanes| lanes.to_array::<4>());
        for (lane, row) in places.into_iter().enumerate() {
            let found = mapped!(roots, |lanes| T::narrow(lanes[lane]));
            rows.set(row, found, 1 + 2 * (three >> lane & 1) as i8)?;
            declined |= u64::from(!proved >> lane & 1) << row;
        }
    }
    Some(declined)
}
