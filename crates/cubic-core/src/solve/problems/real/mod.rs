//! The real roots of a batch of cubics. Those of one cubic are the [ladder](crate::solve::ladder).
//!
//! Three real roots take other formulas than one, and twice the work. So the first pass solves a
//! group as if all its rows were of the more common kind, and refers the rest.

pub mod rare;
mod short;
mod stages;

use self::rare::Rare;
use self::stages::{Kinds, Scratch};
use crate::arith::bundle::COLUMN;
use crate::arith::element::Element;
use crate::arith::isa::{Isa, Level, apart, dispatch};
use crate::error::Error;
use crate::roots::Roots;
use crate::solve::batch::{ALONE, Answers, Group, Problem, Referrals, Rows, first};
use crate::solve::ladder;

// The passes after the first.
const ONE: usize = 1;
const THREE: usize = 2;
const LOWER: usize = 3;
const REPEAT: usize = 4;
const CLOSE: usize = 5;

/// The problem of `Cubic::real_roots`.
pub struct RealRoots<T> {
    scratch: Scratch<T>,
    /// The kind of row that the first pass solves.
    has_three: bool,
}

impl<T: Element> Default for RealRoots<T> {
    #[cfg_attr(optimised, inline(always))]
    fn default() -> Self {
        Self { scratch: Scratch::default(), has_three: false }
    }
}

impl<T: Element> Problem<T, 4> for RealRoots<T> {
    const HAS_FEW: bool = true;

    #[cfg_attr(optimised, inline(always))]
    fn alone(level: Level, row: [T; 4]) -> Result<Roots<T>, Error> {
        dispatch!(level, ladder::real_roots, row, ())
    }

    #[cfg_attr(optimised, inline(always))]
    fn pass<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        group: &Group<T, 4>,
        answers: &mut Answers<T>,
    ) -> Referrals {
        let (kind, next) = match pass {
            LOWER => (Rare::Lower, ALONE),
            REPEAT => (Rare::Repeat, last_resort::<S>()),
            CLOSE => (Rare::Close, ALONE),
            _ => return self.common(isa, pass, group, answers),
        };
        Referrals::default().send(!rare::solve(isa, kind, group, answers), next)
    }

    #[cfg_attr(optimised, inline(always))]
    fn few<S: Isa>(isa: S, rows: Rows<T, 4>) -> Option<u64> {
        short::solve(isa, rows)
    }
}

/// Without a fused multiply-add, double words in lanes are too long to pay for their code.
#[cfg_attr(optimised, inline(always))]
const fn last_resort<S: Isa>() -> usize {
    if S::FUSED { CLOSE } else { ALONE }
}

impl<T: Element> RealRoots<T> {
    /// The first pass, [`ONE`] and [`THREE`].
    #[cfg_attr(optimised, inline(always))]
    fn common<S: Isa>(
        &mut self,
        isa: S,
        pass: usize,
        group: &Group<T, 4>,
        answers: &mut Answers<T>,
    ) -> Referrals {
        let Kinds { one, three, lower } = count(isa, group, &mut self.scratch);
        if pass == 0 {
            // Only a clear majority changes the kind, so that a queue seldom waits long.
            let (here, other) = if self.has_three { (three, one) } else { (one, three) };
            let size = |rows: u64| (rows & first(group.len)).count_ones();
            self.has_three ^= 3 * size(other) > 5 * size(here);
        }
        let has_three = if pass == 0 { self.has_three } else { pass == THREE };
        let (here, other) = if has_three { (three, one) } else { (one, three) };
        let proved = if here == 0 { 0 } else { self.finish(isa, has_three, group, answers) };

        // A queue holds only its own kind, so `other` is empty but in the first pass.
        let referrals = Referrals::default()
            .send(lower, LOWER)
            .send(!(one | three | lower), REPEAT)
            .send(here & !proved, last_resort::<S>());
        if has_three { referrals.send(other, ONE) } else { referrals.send(other, THREE) }
    }

    #[cfg_attr(optimised, inline(always))]
    fn finish<S: Isa>(
        &self,
        isa: S,
        has_three: bool,
        group: &Group<T, 4>,
        answers: &mut Answers<T>,
    ) -> u64 {
        let (Answers { roots: [x0, x1, x2], counts }, scratch) = (answers, &self.scratch);
        *counts = [if has_three { 3 } else { 1 }; COLUMN];
        if has_three {
            apart!(isa, stages::finish_three(isa, group, scratch, [x0, x1, x2]))
        } else {
            (*x1, *x2) = ([T::narrow(f64::NAN); COLUMN], [T::narrow(f64::NAN); COLUMN]);
            apart!(isa, stages::finish_one(isa, group, scratch, x0))
        }
    }
}

#[cfg_attr(optimised, inline(always))]
fn count<S: Isa, T: Element>(isa: S, group: &Group<T, 4>, scratch: &mut Scratch<T>) -> Kinds {
    apart!(isa, stages::count(isa, group, scratch))
}
