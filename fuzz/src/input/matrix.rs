//! Symmetric matrices.

use arbitrary::Arbitrary;
use cubic_check::matrices::{self, Entries};
use cubic_check::structured::MATRICES;
use libm::ldexp;

use super::{Number, Power, nudged, structured};

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Shape {
    Entries([Number; 6]),
    /// `shift·I + weight·vvᵀ`, which has a double eigenvalue but for rounding.
    Uniaxial {
        shift: Number,
        weight: Number,
        v: [Number; 3],
    },
    /// The first matrix of a seeded family or load.
    Family(u8, u32),
}

/// One matrix: a shape, perhaps with one entry nudged or replaced, perhaps scaled.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Matrix {
    shape: Shape,
    nudge: Option<(u8, i8)>,
    replacement: Option<(u8, Number)>,
    scale: Option<Power>,
}

impl Matrix {
    /// The upper triangle, row by row.
    pub fn entries(self) -> Entries {
        let mut entries = match self.shape {
            Shape::Entries(numbers) => numbers.map(Number::value),
            Shape::Uniaxial { shift, weight, v } => {
                let (shift, weight, v) = (shift.value(), weight.value(), v.map(Number::value));
                [(0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)]
                    .map(|(i, j)| weight * (v[i] * v[j]) + if i == j { shift } else { 0.0 })
            }
            Shape::Family(index, seed) => matrices(index, 1, seed.into())[0],
        };
        if let Some((place, steps)) = self.nudge {
            let entry = &mut entries[usize::from(place % 6)];
            *entry = nudged(*entry, steps);
        }
        if let Some((place, number)) = self.replacement {
            entries[usize::from(place % 6)] = number.value();
        }
        entries.map(|x| ldexp(x, self.scale.map_or(0, Power::value)))
    }
}

/// Seeded rows of any one family or structured load.
pub fn matrices(index: u8, len: usize, seed: u64) -> Vec<Entries> {
    match index {
        ..160 => matrices::all().cycle().nth(index.into()).expect("no end").sample(len, seed),
        _ => structured(MATRICES, index, len, seed),
    }
}
