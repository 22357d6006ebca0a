//! The eigenvectors of many matrices: each pass finds the eigenvalues, and then runs the formulas.

use super::formulas::{axes, is_everyday, scaled, tested};
use crate::arith::bundle::{Bundle, Column, load, store};
use crate::arith::{Format, InstructionSet, Isa, Lanes, Real, each, mapped, power_of_two};
use crate::solve::batch::careful::stored;
use crate::solve::batch::{ALONE, Answers, Group, Problem, Referrals, Widen, rows_where};
use crate::solve::ladder::careful::{Brackets, Found};
use crate::solve::problems::matrix::Entries;
use crate::solve::problems::matrix::batch::{CAREFUL, Matrices, Values, next, solve};
use crate::solve::problems::matrix::careful::{self, anisotropy, is_in_range, moved_back};
use crate::solve::problems::matrix::graded::has_no_speck;
use crate::solve::steps::{Bracket, widen};

/// The pass after [`CAREFUL`].
const CENTRED: usize = CAREFUL + 1;

/// The problem of `Symmetric::eigenvectors`. A row gets its three values, and then its vectors.
#[derive(Default)]
pub struct Eigenvectors;

impl<T: Widen> Problem<T, 6, 12> for Eigenvectors {
    #[cfg_attr(optimised, inline(always))]
    fn alone(set: InstructionSet, row: Entries<T>) -> ([T; 12], i8) {
        let found = super::eigenvectors(widen(row), set, T::FORMAT).unwrap_or([[f64::NAN; 3]; 4]);
        (each!(|i| T::narrow(found[i / 3][i % 3])), 3)
    }

    #[cfg_attr(optimised, inline(always))]
    fn pass<S: Isa>(&mut self, group: &Group<S, T, 6>, answers: &mut Answers<T, 12>) -> Referrals {
        T::widened(group, answers, |group, answers| {
            let none = Referrals::default();
            let Some((values, vectors)) = answers.roots.split_first_chunk_mut() else {
                return none;
            };
            let Some(vectors) = vectors.first_chunk_mut() else { return none };
            if group.pass == CENTRED {
                return none.send(!centred(group, values, vectors), ALONE);
            }
            let has_values = solve(&Group { format: Format::Double, ..*group }, values);
            let done = if group.size(has_values) == 0 {
                0
            } else {
                in_lanes(group, false, values, vectors)
            };
            let mut to_centre = has_values & !done;
            if group.size(!has_values) != 0 {
                to_centre |= isotropic(group) & !has_values;
            }
            none.send(!(has_values | to_centre), next(group.pass)).send(to_centre, CENTRED)
        })
    }
}

/// The nine parts of the vectors of a group.
type Vectors = [Column<f64>; 9];

/// Rows whose eigenvalues surely span too little to be [everyday](is_everyday).
#[cfg_attr(optimised, inline(always))]
fn isotropic<S: Isa>(group: &Matrices<S>) -> u64 {
    rows_where!(group, 1, |matrix @ [xx, ..], _| {
        anisotropy(matrix).less(xx.abs().times(power_of_two(-23)))
    })
}

/// Solves nearly isotropic rows as the single call does: their vectors are those of the matrix centred and
/// scaled, whose eigenvalues give their own too. Returns the rows that are proved.
#[cfg_attr(optimised, inline(always))]
fn centred<S: Isa>(group: &Matrices<S>, values: &mut Values, vectors: &mut Vectors) -> u64 {
    /// More rows than this are quicker with the careful rung in lanes than alone.
    const FEW: usize = 4;
    let Some(moved) = vectors.first_chunk_mut() else { return 0 };
    let usable = rows_where!(group, 1, |matrix, at| {
        let ((rest, shift), size) = (careful::centred(matrix), anisotropy(matrix));
        let unit = size.inverse_binade();
        store(mapped!(rest, |entry| entry * unit), moved, at);
        let is_moderate = is_in_range(matrix) & size.splat(power_of_two(-900)).less(size);
        is_moderate & !shift.is_zero() & has_no_speck(rest, unit)
    });
    let in_double = &Group { pass: 0, format: Format::Double, ..*group };
    let moved = in_double.with(each!(|i| &vectors[i]));
    let mut proved = solve(&moved, values);
    if group.size(usable & !proved) > FEW {
        proved = solve(&Group { pass: CAREFUL, ..moved }, values);
    }
    proved &= usable & in_lanes(in_double, true, values, vectors);
    let rounded = rows_where!(group, 1, |matrix @ [shift, ..], at| {
        let size = anisotropy(matrix).inverse_binade().inverse_binade();
        let each =
            mapped!(load(group.isa, values, at), |x| moved_back(Bracket::at(x), size, shift));
        let doubles = Brackets { each, holds: !size.never() }.rounded(Format::Double);
        stored(doubles.brackets().rounded(group.format), values, at) & !is_everyday(doubles.roots)
    });
    proved & rounded
}

/// Finds the vectors of a group, and rounds its `values`. Returns the rows that are proved. If the matrices
/// `are_moved`, their entries lie where the vectors are to go, which spares the stack.
#[cfg_attr(optimised, inline(always))]
fn in_lanes<S: Isa>(
    group: &Matrices<S>,
    are_moved: bool,
    values: &mut Values,
    vectors: &mut Vectors,
) -> u64 {
    rows_where!(group, 1, |_, at| {
        let columns = if are_moved { each!(|i| &vectors[i]) } else { group.columns };
        let (matrix, found @ [low, ..]) =
            (group.with(columns).load::<1>(at), load(group.isa, values, at));
        let (entries, in_units) = scaled(matrix, found);
        let (basis, is_small) = tested(entries, in_units);
        let mut parts: [_; 9] = each!(|i| basis[i / 3][i % 3]);

        // A row that is not finite has NaN for its values, and gets that for its vectors.
        let is_bad = !low.equals(low);
        let is_diagonal = (matrix[1].abs() + matrix[2].abs() + matrix[4].abs()).is_zero();
        if Bundle::<S, f64, 1>::any(is_diagonal | is_bad) {
            let axes = axes(matrix);
            parts = each!(|i| Bundle::select(is_diagonal, axes[i / 3][i % 3], parts[i]));
            parts = mapped!(parts, |part| Bundle::select(is_bad, low, part));
        }
        store(parts, vectors, at);
        let found = Found { roots: found, proved: (is_small & is_everyday(found)) | is_diagonal };
        stored(found.brackets().rounded(group.format), values, at) | is_bad
    })
}
