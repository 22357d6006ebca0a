//! The same for curves and matrices.

use cubic_check::matrices::symmetric;
use cubic_check::oracle::Precision;
use cubic_check::verify::are_same;
use cubic_core::{Bezier, Error};

use super::{Symmetry, has_all_digits, times_power};

/// The numbers times `±2^size`, or if that loses anything, times `±1`. The exponent comes too.
fn image<T: Precision, const N: usize>(numbers: [T; N], symmetry: Symmetry) -> ([T; N], i32) {
    let scaled = |n| numbers.map(|x| times_power(x, n, symmetry.negates_p));
    let n = Some(symmetry.size.value()).filter(|&n| scaled(n).iter().all(Option::is_some));
    (scaled(n.unwrap_or(0)).map(|x| x.expect("finite numbers")), n.unwrap_or(0))
}

fn are_finite<T: Precision>(numbers: &[T]) -> bool {
    numbers.iter().all(|x| x.exact().is_finite())
}

/// Ascending parameters in `[0, 1]`, one at least if the ends are not on one side of the level, and
/// the same whatever the scale and the backend.
pub fn scan<T: Precision>(numbers @ [p0, p1, p2, p3, level]: [T; 5], symmetry: Symmetry) {
    let got = Bezier::new(p0, p1, p2, p3).roots(level);
    let error = match are_finite(&numbers) {
        true => (numbers == [level; 5]).then_some(Error::EveryNumber),
        false => Some(Error::NotFinite),
    };
    assert_eq!(got.err(), error, "the curve and level {numbers:?}");
    let Ok(roots) = got else { return };
    let must_meet = (p0 <= level && level <= p3) || (p3 <= level && level <= p0);
    assert!(
        roots.iter().all(|t| (0.0..=1.0).contains(&t.exact()))
            && roots.is_sorted()
            && !(must_meet && roots.is_empty()),
        "a NaN, or a wrong order or count: {roots:?} for {numbers:?}"
    );
    let (other @ [p0, p1, p2, p3, level], _) = image(numbers, symmetry);
    let again = symmetry.backend().bezier_roots(Bezier::new(p0, p1, p2, p3), level);
    assert!(
        are_same(again.as_deref(), got.as_deref()),
        "{numbers:?} gives {got:?}, but its image {other:?} gives {again:?}"
    );
}

/// Ascending parameters in `[0, 1]`, which stay if the axes are swapped or scaled, or the line turned
/// round.
pub fn crossing<T: Precision>((curve, line): ([[T; 2]; 4], [[T; 2]; 2]), symmetry: Symmetry) {
    let ([p0, p1, p2, p3], [from, to]) = (curve, line);
    let (points, got) = ([p0, p1, p2, p3, to, from], Bezier::from(curve).line_roots(from, to));
    if !are_finite(points.as_flattened()) {
        return assert_eq!(got, Err(Error::NotFinite), "{curve:?} and {line:?}");
    }
    let roots = got.unwrap_or_default();
    assert!(
        roots.iter().all(|t| (0.0..=1.0).contains(&t.exact()))
            && roots.is_sorted()
            && (got == Err(Error::BadLine)) == (from == to),
        "a NaN, or a wrong order or error: {got:?} for {curve:?} and {line:?}"
    );
    let (x, _) = image(points.map(|[x, _]| x), symmetry);
    let other @ [p0, p1, p2, p3, from, to] = std::array::from_fn(|i| [points[i][1], x[i]]);
    let again = Bezier::new(p0, p1, p2, p3).line_roots(from, to);
    assert!(
        are_same(again.as_deref(), got.as_deref()),
        "{curve:?} and {line:?} give {got:?}, but their image {other:?} gives {again:?}"
    );
}

/// Finite vectors, and ascending values that enclose the diagonal, follow the scale, and do not
/// depend on the order of the axes.
pub fn matrix<T: Precision>(entries @ [xx, xy, xz, yy, yz, zz]: [T; 6], symmetry: Symmetry) {
    let got = symmetric(entries).eigenvectors();
    assert_eq!(got.err(), (!are_finite(&entries)).then_some(Error::NotFinite), "{entries:?}");
    let Ok(got) = got else { return };
    let (values, other) = (got.values, symmetry.backend().eigenvectors(symmetric(entries)));
    let [these, those] = [Ok(got), other].map(|got| got.map(|got| got.vectors.concat()));
    assert!(are_same(these.as_deref(), those.as_deref()), "{got:?} or {other:?} for {entries:?}");
    assert!(
        are_finite(got.vectors.as_flattened())
            && values.is_sorted()
            && [xx, yy, zz].iter().all(|&x| values[0] <= x && x <= values[2]),
        "a NaN, or a wrong order: {got:?} for {entries:?}"
    );
    let turned =
        if symmetry.negates_x { [yy, yz, xy, zz, xz, xx] } else { [zz, yz, xz, yy, xy, xx] };
    let (other, n) = image(turned, symmetry);
    let again = symmetry.backend().eigenvalues(symmetric(other)).expect("values");
    let agrees = |i: usize| match times_power(values[i], n, symmetry.negates_p) {
        Some(image) if n == 0 || has_all_digits(values[i]) && has_all_digits(image) => {
            again[if symmetry.negates_p { 2 - i } else { i }] == image
        }
        _ => true,
    };
    assert!(
        (0..3).all(agrees),
        "{entries:?} gives {values:?}, but its image {other:?} gives {again:?}"
    );
}
