//! The winding number of a point against a closed path of lines, quadratics and cubics.
//!
//! A solver that computes the crossing at a vertex as `t = 1.0000000000000002` drops it, and the
//! inside turns out. Here a piece that ends on the ray gives exactly 0 or 1.

use cubic_core::{Bezier, Error, LinearBezier, QuadraticBezier, Roots};

/// The `x` and the `y` control values of one piece.
#[derive(Clone, Copy, Debug)]
enum Piece {
    Line([f64; 2], [f64; 2]),
    Quadratic([f64; 3], [f64; 3]),
    Cubic([f64; 4], [f64; 4]),
}

impl Piece {
    fn control(&self) -> (&[f64], &[f64]) {
        match self {
            Self::Line(xs, ys) => (xs, ys),
            Self::Quadratic(xs, ys) => (xs, ys),
            Self::Cubic(xs, ys) => (xs, ys),
        }
    }

    fn at_height(self, y: f64) -> Result<Roots<f64>, Error> {
        match self {
            Self::Line(_, ys) => LinearBezier::from(ys).roots(y),
            Self::Quadratic(_, ys) => QuadraticBezier::from(ys).roots(y),
            Self::Cubic(_, ys) => Bezier::from(ys).roots(y),
        }
    }
}

/// Counts signed crossings of the ray from `(x, y)` to the right. A point on the ray counts as
/// below it, so a vertex there is crossed once, or not at all.
fn winding_number(path: &[Piece], x: f64, y: f64) -> Result<i32, Error> {
    let mut winding = 0;
    for piece in path {
        let (xs, ys) = piece.control();
        if !xs.iter().chain([&x, &y]).all(|x| x.is_finite()) {
            return Err(Error::NotFinite);
        }
        // How often the piece meets the ray at `t = 0`. One that lies along it crosses nothing.
        let Some(at_start) = ys.iter().position(|&p| p != y) else { continue };
        let mut is_above = ys[0] > y;
        let mut cross = |t: f64, to_above: bool| {
            if to_above != is_above && at(xs, t) > x {
                winding += if to_above { 1 } else { -1 };
            }
            is_above = to_above;
        };
        let mut side = ys[at_start] > y;
        cross(0.0, side);
        // Each later root changes the side, so a tangent's two cancel. A root just after the start
        // may round to 0, and counts. One just before it rounds to −0, and does not.
        let roots = piece.at_height(y)?;
        for t in roots.into_iter().filter(|&t| t.is_sign_positive() && t < 1.0).skip(at_start) {
            side = !side;
            cross(t, side);
        }
        // Roots that round to 1 may lie on either side of it. The end itself settles them all.
        cross(1.0, ys[ys.len() - 1] > y);
    }
    Ok(winding)
}

/// The value at `t`, which at 0 and 1 is exactly that of the end.
fn at(control: &[f64], t: f64) -> f64 {
    match control {
        [only] => *only,
        _ => (1.0 - t) * at(&control[..control.len() - 1], t) + t * at(&control[1..], t),
    }
}

fn main() -> Result<(), Error> {
    // An anticlockwise leaf with vertices at (0.9, 0.1), (0.3, 0.7) and (0.1, 0.1).
    let leaf = [
        Piece::Cubic([0.9, 0.9, 0.6, 0.3], [0.1, 0.4, 0.7, 0.7]),
        Piece::Line([0.3, 0.1], [0.7, 0.1]),
        Piece::Quadratic([0.1, 0.5, 0.9], [0.1, -0.1, 0.1]),
    ];
    let cases = [
        ("inside, ray through a vertex", 0.5, 0.1, 1),
        ("outside, ray through two vertices", -1.0, 0.1, 0),
        ("outside, ray touching the top vertex", 0.0, 0.7, 0),
        ("outside, ray touching the bottom of the quadratic", 0.0, 0.0, 0),
        ("inside, ray through a curve", 0.4, 0.3, 1),
    ];
    for (name, x, y, right) in cases {
        let winding = winding_number(&leaf, x, y)?;
        println!("({x}, {y}): winding number {winding}, {name}");
        assert_eq!(winding, right);
    }
    Ok(())
}

#[test]
fn the_answers_are_right() -> Result<(), Error> {
    main()
}

#[test]
fn a_crossing_that_rounds_to_the_start_is_counted() {
    // An arch from just below the ray, closed by a straight line beneath it.
    let arch = [
        Piece::Cubic([0.0, 1.0, 2.0, 3.0], [-5e-324, 1.0, 1.0, -1.0]),
        Piece::Line([3.0, 0.0], [-1.0, -5e-324]),
    ];
    assert_eq!([-1.0, 1.0, 4.0].map(|x| winding_number(&arch, x, 0.0)), [0, -1, 0].map(Ok));
    assert_eq!(winding_number(&arch, f64::NAN, 0.0), Err(Error::NotFinite));
}

#[test]
fn ends_on_and_beside_the_ray_are_counted_once() {
    let heights = [-1.0, -1e-20, -5e-324, 0.0, 5e-324, 1e-300, 1e-20, 3.0];
    for i in 0..heights.len().pow(4) {
        let ys @ [start, inner, _, end] = [0, 3, 6, 9].map(|shift| heights[i >> shift & 7]);
        let pieces = [
            Piece::Line([0.0, 3.0], [start, end]),
            Piece::Quadratic([0.0, 1.5, 3.0], [start, inner, end]),
            Piece::Cubic([0.0, 1.0, 2.0, 3.0], ys),
        ];
        // As `x = 3t` grows, the crossings to the right of a point add up to the change of side.
        for (piece, t) in pieces.into_iter().flat_map(|it| [0.07, 0.43, 0.91].map(|t| (it, t))) {
            let enlarged: Vec<_> = piece.control().1.iter().map(|y| y * 1e200).collect();
            let right = i32::from(end > 0.0) - i32::from(at(&enlarged, t) > 0.0);
            assert_eq!(winding_number(&[piece], 3.0 * t, 0.0), Ok(right), "{piece:?} at {t}");
        }
    }
}
