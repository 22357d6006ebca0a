//! The winding number of a point against a closed Bézier path, with the ray through a vertex.
//!
//! A solver that computes the crossing at a vertex as `t = 1.0000000000000002` drops it, and the
//! inside turns out. Here a segment that ends on the ray gives exactly 0 or 1.

use cubic_core::{Bezier, Error};

/// The `x` and the `y` control values of one segment.
type Segment = ([f64; 4], [f64; 4]);

/// Counts signed crossings of the ray from `(x, y)` to the right. A point on the ray counts as
/// below it, so a vertex there is crossed once, or not at all.
fn winding_number(path: &[Segment], x: f64, y: f64) -> Result<i32, Error> {
    let mut winding = 0;
    for &(xs, ys) in path {
        // The side to which the segment sets off. One that lies along the ray crosses nothing.
        let Some(leaves_above) = ys.iter().find(|&&p| p != y).map(|&p| p > y) else { continue };
        let mut is_above = ys[0] > y;
        let mut cross = |t: f64, to_above: bool| {
            if to_above != is_above && at(xs, t) > x {
                winding += if to_above { 1 } else { -1 };
            }
            is_above = to_above;
        };
        cross(0.0, leaves_above);
        // A tangent comes as a double root, whose two crossings cancel.
        let inner = Bezier::from(ys).roots(y)?.into_iter().filter(|&t| 0.0 < t && t < 1.0);
        inner
            .zip([!leaves_above, leaves_above, !leaves_above])
            .for_each(|(t, side)| cross(t, side));
        cross(1.0, ys[3] > y);
    }
    Ok(winding)
}

fn at([p0, p1, p2, p3]: [f64; 4], t: f64) -> f64 {
    let s = 1.0 - t;
    s * s * (s * p0 + 3.0 * t * p1) + t * t * (3.0 * s * p2 + t * p3)
}

fn main() -> Result<(), Error> {
    // An anticlockwise leaf with vertices at (0.9, 0.1), (0.3, 0.7) and (0.1, 0.1).
    let leaf = [
        ([0.9, 0.9, 0.6, 0.3], [0.1, 0.4, 0.7, 0.7]),
        ([0.3, 0.1, 0.0, 0.1], [0.7, 0.7, 0.3, 0.1]),
        ([0.1, 0.2, 0.7, 0.9], [0.1, -0.3, -0.3, 0.1]),
    ];
    let cases = [
        ("inside, ray through a vertex", 0.5, 0.1, 1),
        ("outside, ray through two vertices", -1.0, 0.1, 0),
        ("outside, ray touching the top vertex", 0.0, 0.7, 0),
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
