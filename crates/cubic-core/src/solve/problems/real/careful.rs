//! The careful rung: zeros and repeats at once, and then any other polynomial, scaled if need be.

use crate::arith::{Format, Isa};
use crate::solve::ladder::careful::{
    Candidates, Verdict, brackets, degenerate, different, rescale,
};
use crate::solve::steps::{Poly, Range};

/// The real roots of a finite nonzero polynomial.
#[cfg_attr(optimised, inline(always))]
pub fn roots<S: Isa>(isa: S, format: Format, floats: [f64; 4]) -> Verdict {
    if let Some(found) = degenerate(isa, floats)
        && let Some(roots) = found.brackets().rounded(format).single()
    {
        return Verdict::Proved(roots);
    }
    let mut candidates = Candidates::new(format);
    if Range::DOUBLE.has_cubic(floats) {
        return candidates.with(isa, &different(isa, &Poly::plain(floats)), 0);
    }
    match rescale::reduce(floats, &mut candidates) {
        Some((piece, scale)) => candidates.with(isa, &brackets(isa, &piece), scale),
        None => Verdict::Declined,
    }
}
