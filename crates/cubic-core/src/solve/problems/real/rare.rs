//! The passes for [degenerate](crate::solve::ladder::careful::degenerate) rows. They work in `f64` whatever
//! the rows' type, so that one copy of each serves both.

use crate::arith::bundle::{Bundle, Table, WidePair};
use crate::arith::element::Element;
use crate::arith::format::Format;
use crate::arith::isa::{Isa, apart};
use crate::arith::lanes::{Lanes, Real};
use crate::solve::batch::{Answers, Group};
use crate::solve::ladder::careful::found::{ABSENT, Found};
use crate::solve::ladder::careful::{close, lower, repeat};
use crate::solve::steps::poly::{Poly, Range};

/// Which formulas to try.
#[derive(Clone, Copy)]
pub enum Rare {
    Lower,
    Repeat,
    Close,
}

/// Answers the rows of `kind`, and returns those that it proves. It may overwrite `spare`.
#[cfg_attr(optimised, inline(always))]
pub fn solve<S: Isa, T: Element>(
    isa: S,
    kind: Rare,
    group: &Group<T, 4>,
    spare: &mut Table<T, 4>,
    answers: &mut Answers<T>,
) -> u64 {
    let (format, len) = (T::FORMAT, group.len);
    let mut own;
    // The coefficients of each row, and then in their place its roots.
    let rows = match T::as_wide(spare) {
        Some(spare) => spare,
        None => {
            own = Table::default();
            &mut own
        }
    };
    for at in WidePair::<S>::starts(len) {
        for (wide, column) in rows.0.iter_mut().zip(group.columns) {
            WidePair::load_wide(isa, column, at).store(wide, at);
        }
    }
    let proved = match kind {
        Rare::Lower => lower_degree(isa, format, rows, len),
        Rare::Repeat => repeated(isa, format, rows, len),
        Rare::Close if S::FUSED => close_roots(isa, (format, Range::of(format)), rows, None, len),
        Rare::Close => 0,
    };
    for at in WidePair::<S>::starts(len) {
        for (wide, column) in rows.0.iter().zip(&mut answers.roots) {
            WidePair::load(isa, wide, at).store_wide(column, at);
        }
    }
    count_present(isa, len, answers);
    proved
}

/// Turns the roots of [`Found`] into answers: it counts them, and puts NaN for [`ABSENT`].
#[cfg_attr(optimised, inline(always))]
pub fn count_present<S: Isa, T: Element>(isa: S, len: usize, answers: &mut Answers<T>) {
    apart!(isa, {
        let mut present = [0; 3];
        for at in Bundle::<S, T, 1>::starts(len) {
            for (column, present) in answers.roots.iter_mut().zip(&mut present) {
                let x = Bundle::<S, T, 1>::load(isa, column, at);
                let is_root = x.less(x.splat(ABSENT));
                Bundle::select(is_root, x, x.splat(f64::NAN)).store(column, at);
                *present |= is_root.bits() << at;
            }
        }
        answers.count(present[0] ^ present[1] ^ present[2], present[1]);
    });
}

/// Stores the roots, rounded to `format`, and returns the rows that are proved.
#[cfg_attr(optimised, inline(always))]
fn store<S: Isa, const K: usize>(
    found: Found<Bundle<S, f64, K>>,
    format: Format,
    rows: &mut Table<f64, 4>,
    at: usize,
) -> u64 {
    let found = found.rounded(format);
    for (root, column) in found.roots.into_iter().zip(&mut rows.0) {
        root.store(column, at);
    }
    found.proved.bits() << at
}

#[cfg_attr(optimised, inline(always))]
fn lower_degree<S: Isa>(isa: S, format: Format, rows: &mut Table<f64, 4>, len: usize) -> u64 {
    apart!(isa, {
        let mut proved = 0;
        for at in Bundle::<S, f64, 2>::starts(len) {
            let found = lower::roots(Range::of(format), rows.load::<S, 2>(isa, at));
            proved |= store(found, format, rows, at);
        }
        proved
    })
}

#[cfg_attr(optimised, inline(always))]
fn repeated<S: Isa>(isa: S, format: Format, rows: &mut Table<f64, 4>, len: usize) -> u64 {
    apart!(isa, {
        let mut proved = 0;
        for at in Bundle::<S, f64, 1>::starts(len) {
            let found = repeat::roots(Range::of(format), rows.load::<S, 1>(isa, at));
            proved |= store(found, format, rows, at);
        }
        proved
    })
}

/// [`close::in_lanes`] for the first `len` rows, whose heads it replaces by their roots.
#[cfg_attr(optimised, inline(always))]
pub fn close_roots<S: Isa>(
    isa: S,
    (format, range): (Format, Range),
    rows: &mut Table<f64, 4>,
    tails: Option<&Table<f64, 4>>,
    len: usize,
) -> u64 {
    apart!(isa, {
        let mut proved = 0;
        for at in Bundle::<S, f64, 1>::starts(len) {
            let heads = rows.load::<S, 1>(isa, at);
            let tails = match tails {
                Some(tails) => tails.load(isa, at),
                None => [heads[0].splat(0.0); 4],
            };
            let found = close::in_lanes(range, &Poly { heads, tails: Some(tails) });
            proved |= store(found, format, rows, at);
        }
        proved
    })
}
