//! The [careful rung](crate::solve::ladder::careful) over a group, for every problem that ends in a
//! polynomial.

use super::{Answers, Group, rows_where};
use crate::arith::bundle::{Bundle, Column, Masks, store};
use crate::arith::{Isa, Real, apart, mapped};
use crate::solve::ladder::careful::close::Estimates;
use crate::solve::ladder::careful::{Found, lower, repeat};
use crate::solve::steps::{ABSENT, Poly};

/// Which part of the rung to try.
#[derive(Clone, Copy)]
pub enum Case<'a> {
    Lower,
    Repeat,
    /// With the tails and the errors, if there are any.
    Close(Option<[[&'a Column<f64>; 4]; 2]>),
}

/// Finds the `roots` of a group of polynomials, with [`ABSENT`] for the rest. Returns the rows in which
/// they are proved.
#[cfg_attr(optimised, inline(always))]
pub fn solve<S: Isa>(case: Case, group: &Group<S, f64, 4>, roots: &mut [Column<f64>; 3]) -> u64 {
    match case {
        Case::Lower => rows_where!(group, 2, |heads, at| {
            stored(lower::roots(heads).brackets().rounded(group.format), roots, at)
        }),
        Case::Repeat => rows_where!(group, 1, |heads, at| {
            stored(repeat::roots(heads).brackets().rounded(group.format), roots, at)
        }),
        Case::Close(rest) => rows_where!(group, 1, |heads, at| {
            let [tails, errors] = match rest {
                Some(both) => mapped!(both, |columns| group.with(columns).load(at)),
                None => [[heads[0].splat(0.0); 4]; 2],
            };
            let p = Poly { heads, tails: Some(tails), errors: Some(errors) };
            stored(Estimates::of(&p).in_lanes(&p).rounded(group.format), roots, at)
        }),
    }
}

/// Stores what is `found`, and returns the lanes in which it is proved.
#[cfg_attr(optimised, inline(always))]
pub fn stored<S: Isa, const K: usize>(
    found: Found<Bundle<S, f64, K>>,
    roots: &mut [Column<f64>; 3],
    at: usize,
) -> Masks<S, f64, K> {
    store(found.roots, roots, at);
    found.proved
}

/// Turns roots with [`ABSENT`] for the rest into answers: it counts them, and puts NaN for that.
#[cfg_attr(optimised, inline(always))]
pub fn count_present<S: Isa>(isa: S, len: usize, answers: &mut Answers<f64>) {
    apart!(isa, {
        let mut present = [0; 3];
        for at in Bundle::<S, f64, 1>::starts(len) {
            for (column, present) in answers.roots.iter_mut().zip(&mut present) {
                let x = Bundle::<S, f64, 1>::load(isa, column, at);
                let is_root = x.less(x.splat(ABSENT));
                x.splat(f64::NAN).store_where(!is_root, column, at);
                *present |= is_root.bits() << at;
            }
        }
        answers.count(isa, present[0] ^ present[1] ^ present[2], present[1]);
    });
}
