//! How far the control points of a curve lie above a level or a line.

use crate::arith::{Lanes, Real, power_of_two};
use crate::solve::steps::{is_moderate, magnitudes};

/// The heights of the control points, exactly, in double words.
#[derive(Clone, Copy)]
pub struct Heights<L: Lanes> {
    pub highs: [L; 4],
    pub lows: [L; 4],
    /// The lanes in which all this holds.
    pub is_sound: L::Mask,
}

/// The sum of the magnitudes. Unlike their maximum, it keeps a NaN.
#[cfg_attr(optimised, inline(always))]
pub fn size<R: Real>(heights: [R; 4]) -> R {
    let [w, x, y, z] = magnitudes(heights);
    (w + x) + (y + z)
}

impl<L: Lanes> Heights<L> {
    /// The lanes in which the power form may be made.
    #[cfg_attr(optimised, inline(always))]
    pub fn are_usable(&self) -> L::Mask {
        self.is_sound & is_moderate(size(self.highs))
    }

    /// The lanes that are [on the grid](super::power). A number below the `anchor` is a multiple of its last place
    /// if adding it loses nothing, and any larger one is.
    #[cfg_attr(optimised, inline(always))]
    pub fn are_on_grid(&self) -> L::Mask {
        let anchor = size(self.highs).times(power_of_two(-45));
        let mut is_on_grid = self.is_sound;
        for words in [self.highs, self.lows] {
            for word in words {
                let word = word.abs().min(anchor);
                is_on_grid = is_on_grid & ((word + anchor) - anchor).equals(word);
            }
        }
        is_on_grid
    }
}
