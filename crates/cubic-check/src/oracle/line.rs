//! A curve against a line, as a polynomial.

use super::{Poly, bezier_form};

/// The determinant of the rows `(x, y, 1)` of `from`, `to` and the point of the curve at `t`, which
/// vanishes where the three are in line.
pub fn line_form(curve: &[[f64; 2]], [from, to]: [[f64; 2]; 2]) -> Poly {
    let point = [0, 1].map(|i| bezier_form(&curve.iter().map(|p| p[i]).collect::<Vec<_>>(), 0.0));
    let rows = [from.map(|k| Poly::new([k])), to.map(|k| Poly::new([k])), point];
    (0..3).fold(Poly::new([0.0]), |total, i| {
        let ([x, y], [next_x, next_y]) = (&rows[i], &rows[(i + 1) % 3]);
        &(&total + &(x * next_y)) + &(&(y * next_x) * &Poly::new([-1.0]))
    })
}
