//! Bézier curves, and what they meet.

use arbitrary::Arbitrary;
use cubic_check::{outlines, planted};
use fastrand::Rng;
use libm::ldexp;

use super::{Equation, Number, Power};

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Heights {
    /// Any control values, and a level.
    Any(Equation, Number),
    /// With the level at a control value.
    Through(Equation, u8),
    /// A level, and above it the curve whose power form is three times this cubic.
    Like(Equation, Number),
    /// A seeded outline and its scan line.
    Outline(u32),
}

/// The control values of a curve and a level, perhaps nudged by a few floats, perhaps scaled.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Scan {
    heights: Heights,
    nudge: Option<[i8; 4]>,
    scale: Option<Power>,
}

impl Scan {
    /// `p0` to `p3`, and the level.
    pub fn numbers(self) -> [f64; 5] {
        let (control, level) = match self.heights {
            Heights::Any(control, level) => (control.coefficients(), level.value()),
            Heights::Through(control, point) => {
                let control = control.coefficients();
                (control, control[usize::from(point % 4)])
            }
            Heights::Like(cubic, level) => {
                let [a, b, c, d] = cubic.coefficients();
                let heights = [0.0, c, 2.0 * c + b, 3.0 * (a + b + c)];
                (heights.map(|height| height + 3.0 * d + level.value()), level.value())
            }
            Heights::Outline(seed) => outlines::any_scan(&mut Rng::with_seed(seed.into())),
        };
        let steps = self.nudge.unwrap_or_default().map(|step| step / 32);
        let [p0, p1, p2, p3] = planted::nudged(control, steps);
        [p0, p1, p2, p3, level].map(|x| ldexp(x, self.scale.map_or(0, Power::value)))
    }
}
