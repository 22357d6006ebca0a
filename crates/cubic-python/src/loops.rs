//! The loop of each ufunc: it reads rows, hands them to cubic-core, and writes the answers.

use std::array;
use std::hint::select_unpredictable;

use cubic_core::batch::{self, rows};
use cubic_core::{Bezier, Complex, Cubic, Error, Float, Roots, Symmetric};

use crate::column::{Column, Operands};

/// Fewer rows than this are quicker one at a time. NumPy calls a loop for each stretch that it can
/// walk with one step, so a large array may come a few rows at a time.
const FEWEST_IN_A_BATCH: isize = 16;

/// `f32` or `f64`.
pub trait Number: Float {
    const NAN: Self;
    type Bits: Copy;
    fn bits(self) -> Self::Bits;
}

impl Number for f32 {
    const NAN: Self = Self::NAN;
    type Bits = u32;
    fn bits(self) -> u32 {
        self.to_bits()
    }
}

impl Number for f64 {
    const NAN: Self = Self::NAN;
    type Bits = u64;
    fn bits(self) -> u64 {
        self.to_bits()
    }
}

/// The body of a ufunc.
pub trait Loop {
    /// # Safety
    ///
    /// The operands must be those that the type's comment lists.
    unsafe fn run<T: Number>(operands: &Operands);
}

/// Four of `T` to three of `T`.
pub struct RealRoots;

impl Loop for RealRoots {
    unsafe fn run<T: Number>(operands: &Operands) {
        // SAFETY: the caller's promise.
        let (inputs, slots) = unsafe { numbers_to_three::<T, T::Bits, 4>(operands) };
        real_roots(operands, inputs, slots, padded);
    }
}

/// Four of `T` to an `i8`.
pub struct RootCount;

impl Loop for RootCount {
    unsafe fn run<T: Number>(operands: &Operands) {
        // SAFETY: the caller's promise.
        let (inputs, counts) = unsafe { (numbers::<T, 4>(operands), operands.column(4, 0)) };
        real_roots(operands, inputs, [counts], |answer| match answer {
            Ok(roots) => [roots.len() as i8],
            Err(Error::EveryNumber) => [batch::EVERY_NUMBER],
            Err(_) => [batch::NOT_FINITE],
        });
    }
}

fn real_roots<T: Float, R, const N: usize>(
    operands: &Operands,
    inputs: [Column<T>; 4],
    results: [Column<R>; N],
    convert: impl Fn(Result<Roots<T>, Error>) -> [R; N],
) {
    let cubics = operands.read(inputs).map(Cubic::from);
    if operands.rows < FEWEST_IN_A_BATCH {
        operands.write(results, &mut cubics.map(Cubic::real_roots).map(convert));
    } else {
        operands.write(results, &mut rows::real_roots(cubics).map(convert));
    }
}

/// Four of `T` to three of `Complex<T>`. There is no batch for this.
pub struct AllRoots;

impl Loop for AllRoots {
    unsafe fn run<T: Number>(operands: &Operands) {
        // SAFETY: the caller's promise.
        let (inputs, slots) = unsafe { numbers_to_three::<T, Complex<T>, 4>(operands) };
        let answers = operands.read(inputs).map(|row| Cubic::from(row).all_roots());
        let mut answers = answers.map(Result::unwrap_or_default).map(|roots| {
            array::from_fn(|slot| roots.get(slot).copied().unwrap_or(Complex::new(T::NAN, T::NAN)))
        });
        operands.write(slots, &mut answers);
    }
}

/// Five of `T` to three of `T`.
pub struct BezierRoots;

impl Loop for BezierRoots {
    unsafe fn run<T: Number>(operands: &Operands) {
        // SAFETY: the caller's promise.
        let (inputs, slots) = unsafe { numbers_to_three::<T, T::Bits, 5>(operands) };
        let curves = operands.read(inputs).map(|[control @ .., level]| (control, level));
        if operands.rows < FEWEST_IN_A_BATCH {
            let answers = curves.map(|(control, level)| Bezier::from(control).roots(level));
            operands.write(slots, &mut answers.map(padded));
        } else {
            operands.write(slots, &mut rows::bezier_roots(curves).map(padded));
        }
    }
}

/// Three by three of `T` to three of `T`.
pub struct Eigenvalues;

impl Loop for Eigenvalues {
    unsafe fn run<T: Number>(operands: &Operands) {
        const LOWER: [(isize, isize); 6] = [(0, 0), (1, 0), (2, 0), (1, 1), (2, 1), (2, 2)];
        // SAFETY: the caller's promise. The steps of the three axes follow those of two operands.
        let (entries, slots) = unsafe {
            let (down, across) = (operands.step(2), operands.step(3));
            let entries = LOWER.map(|(i, j)| operands.column::<T>(0, i * down + j * across));
            (entries, three(operands, 1, operands.step(4)))
        };
        let matrix = |[xx, xy, xz, yy, yz, zz]: [T; 6]| Symmetric { xx, xy, xz, yy, yz, zz };
        let matrices = operands.read(entries).map(matrix);
        let convert = |answer: Result<_, _>| answer.unwrap_or([T::NAN; 3]);
        if operands.rows < FEWEST_IN_A_BATCH {
            operands.write(slots, &mut matrices.map(Symmetric::eigenvalues).map(convert));
        } else {
            operands.write(slots, &mut rows::eigenvalues(matrices).map(convert));
        }
    }
}

/// The inputs, which must be `N` of `T`.
unsafe fn numbers<T, const N: usize>(operands: &Operands) -> [Column<T>; N] {
    // SAFETY: the caller's promise.
    array::from_fn(|operand| unsafe { operands.column(operand, 0) })
}

/// The slots of an operand, which must be three of `T` that lie `step` apart.
unsafe fn three<T>(operands: &Operands, operand: usize, step: isize) -> [Column<T>; 3] {
    // SAFETY: the caller's promise.
    [0, 1, 2].map(|slot| unsafe { operands.column(operand, slot * step) })
}

/// The operands, which must be `N` of `T` to three of `R`.
unsafe fn numbers_to_three<T, R, const N: usize>(
    operands: &Operands,
) -> ([Column<T>; N], [Column<R>; 3]) {
    // SAFETY: the caller's promise. The step of the one axis follows those of the operands.
    unsafe { (numbers(operands), three(operands, N, operands.step(N + 1))) }
}

/// The roots, and then NaNs. A branch on their number would often be mispredicted. The compiler
/// makes none if each slot reads some root, and the choice is between integers.
fn padded<T: Number>(answer: Result<Roots<T>, Error>) -> [T::Bits; 3] {
    let (roots, nan) = (answer.as_deref().unwrap_or_default(), T::NAN.bits());
    let Some(last) = roots.len().checked_sub(1) else { return [nan; 3] };
    array::from_fn(|slot| select_unpredictable(slot <= last, roots[slot.min(last)].bits(), nan))
}
