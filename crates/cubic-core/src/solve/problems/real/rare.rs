//! The passes for [degenerate](crate::solve::ladder::degenerate) rows. They work in `f64` whatever
//! the rows' type, so that one copy of each serves both.

use crate::arith::bundle::{Bundle, Table, WidePair};
use crate::arith::element::Element;
use crate::arith::format::Format;
use crate::arith::isa::{Isa, apart};
use crate::arith::lanes::{Lanes, Real};
use crate::solve::batch::{Answers, Group};
use crate::solve::ladder::degenerate::found::{ABSENT, Found};
use crate::solve::ladder::degenerate::{close, lower, repeat};
use crate::solve::steps::poly::{Poly, Range};

/// Which formulas to try.
#[derive(Clone, Copy)]
pub enum Rare {
    Lower,
    Repeat,
    Close,
}

/// Answers the rows of `kind`, and returns those that it proves.
#[cfg_attr(optimised, inline(always))]
pub fn solve<S: Isa, T: Element>(
    isa: S,
    kind: Rare,
    group: &Group<T, 4>,
    answers: &mut Answers<T>,
) -> u64 {
    apart!(isa, {
        let (mut heads, mut roots) = (Table::default(), Table::default());
        for at in WidePair::<S>::starts(group.len) {
            for (wide, column) in heads.0.iter_mut().zip(group.columns) {
                WidePair::load_wide(isa, column, at).store(wide, at);
            }
        }
        let (format, len) = (T::FORMAT, group.len);
        let proved = match kind {
            Rare::Lower => lower_degree(isa, format, &heads, len, &mut roots),
            Rare::Repeat => repeated(isa, format, &heads, len, &mut roots),
            Rare::Close if S::FUSED => {
                close_roots(isa, (format, Range::of(format)), (&heads, None), len, &mut roots)
            }
            Rare::Close => 0,
        };
        deliver(isa, &roots, len, answers);
        proved
    })
}

/// Turns the `roots` of [`Found`] into answers.
#[cfg_attr(optimised, inline(always))]
pub fn deliver<S: Isa, T: Element>(
    isa: S,
    roots: &Table<f64, 3>,
    len: usize,
    answers: &mut Answers<T>,
) {
    apart!(isa, {
        let mut present = [0; 3];
        for at in WidePair::<S>::starts(len) {
            for (i, x) in roots.load::<S, 2>(isa, at).into_iter().enumerate() {
                let is_root = x.less(x.splat(ABSENT));
                WidePair::select(is_root, x, x.splat(f64::NAN))
                    .store_wide(&mut answers.roots[i], at);
                present[i] |= is_root.bits() << at;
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
    roots: &mut Table<f64, 3>,
    at: usize,
) -> u64 {
    let found = found.rounded(format);
    roots.store(found.roots, at);
    found.proved.bits() << at
}

#[cfg_attr(optimised, inline(always))]
fn lower_degree<S: Isa>(
    isa: S,
    format: Format,
    heads: &Table<f64, 4>,
    len: usize,
    roots: &mut Table<f64, 3>,
) -> u64 {
    apart!(isa, {
        let mut proved = 0;
        for at in Bundle::<S, f64, 2>::starts(len) {
            let found = lower::roots(Range::of(format), heads.load::<S, 2>(isa, at));
            proved |= store(found, format, roots, at);
        }
        proved
    })
}

#[cfg_attr(optimised, inline(always))]
fn repeated<S: Isa>(
    isa: S,
    format: Format,
    heads: &Table<f64, 4>,
    len: usize,
    roots: &mut Table<f64, 3>,
) -> u64 {
    apart!(isa, {
        let mut proved = 0;
        for at in Bundle::<S, f64, 1>::starts(len) {
            let found = repeat::roots(Range::of(format), heads.load::<S, 1>(isa, at));
            proved |= store(found, format, roots, at);
        }
        proved
    })
}

/// [`close::in_lanes`] for the first `len` rows.
#[cfg_attr(optimised, inline(always))]
pub fn close_roots<S: Isa>(
    isa: S,
    (format, range): (Format, Range),
    (heads, tails): (&Table<f64, 4>, Option<&Table<f64, 4>>),
    len: usize,
    roots: &mut Table<f64, 3>,
) -> u64 {
    apart!(isa, {
        let mut proved = 0;
        for at in Bundle::<S, f64, 2>::starts(len) {
            let heads = heads.load::<S, 2>(isa, at);
            let tails = match tails {
                Some(tails) => tails.load(isa, at),
                None => [heads[0].splat(0.0); 4],
            };
            let found = close::in_lanes(range, &Poly { heads, tails: Some(tails) });
            proved |= store(found, format, roots, at);
        }
        proved
    })
}
