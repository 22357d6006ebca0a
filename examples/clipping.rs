//! Where a cubic Bézier meets a line *segment*, with no crossing lost at an end of either.
//!
//! The tests also show what slack in `t` does, and what it cannot do.

use cubic_core::{Bezier, Error};

type Point = [f64; 2];

/// Each `(t, s)` at which the curve at `t` is the point `s` of the way from `from` to `to`. A
/// tangent comes twice. A curve that lies on the line is [`Error::EveryNumber`].
fn crossings(curve: [Point; 4], from: Point, to: Point) -> Result<Vec<(f64, f64)>, Error> {
    let roots = Bezier::from(curve).line_roots(from, to)?;
    // Each root is on the line, so one coordinate says where: that in which the segment is longer.
    let axis = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
    let (length, offsets) = (to[axis] - from[axis], curve.map(|p| p[axis] - from[axis]));
    let size = offsets.iter().fold(length.abs(), |size, x| size.max(x.abs()));
    if size > f64::MAX / 2.0 {
        return Err(Error::NotFinite);
    }
    // In units of 2⁻⁵³ of the size, the rounding of `t` moves a point by 3 and its evaluation by 9
    // at most. The differences and the quotient add 3. This is 32, and what may underflow.
    let margin = (16.0 * f64::EPSILON * size + f64::MIN_POSITIVE) / length.abs();
    let places = roots.into_iter().map(|t| (t, at(offsets, t) / length));
    let on_segment = places.filter(|(_, s)| (-margin..=1.0 + margin).contains(s));
    Ok(on_segment.map(|(t, s)| (t, s.clamp(0.0, 1.0))).collect())
}

/// The value at `t`, by de Casteljau's algorithm.
fn at([p0, p1, p2, p3]: [f64; 4], t: f64) -> f64 {
    let mix = |p: f64, q: f64| (1.0 - t) * p + t * q;
    let [q0, q1, q2] = [mix(p0, p1), mix(p1, p2), mix(p2, p3)];
    mix(mix(q0, q1), mix(q1, q2))
}

const ARCH: [Point; 4] = [[0.0, 0.0], [1.0, 4.0], [2.0, 4.0], [3.0, 0.0]];

fn main() -> Result<(), Error> {
    let cases = [
        ("its chord", [0.0, 0.0], [3.0, 0.0], &[(0.0, 0.0), (1.0, 1.0)][..]),
        ("half of that", [0.0, 0.0], [1.5, 0.0], &[(0.0, 0.0)]),
        ("a post that ends on it", [1.5, -1.0], [1.5, 3.0], &[(0.5, 1.0)]),
        ("a post that falls short", [1.5, -1.0], [1.5, 2.999999], &[]),
        ("a tangent", [0.0, 3.0], [3.0, 3.0], &[(0.5, 0.5); 2]),
    ];
    for (name, from, to, right) in cases {
        let found = crossings(ARCH, from, to)?;
        println!("an arch and {name}: {found:?}");
        assert_eq!(found, right);
    }
    Ok(())
}

#[test]
fn the_answers_are_right() -> Result<(), Error> {
    main()
}

#[test]
fn a_segment_that_ends_on_the_curve_meets_it() -> Result<(), Error> {
    // At `t = i/7` this curve passes through whole numbers, but no such `t` is a float.
    let shape = [[0.0, 0.0], [3.0, 11.0], [17.0, -5.0], [13.0, 9.0]];
    for (origin, unit) in [(0.0, 1.0), (5e9, 1.0), (0.0, 2_f64.powi(-600)), (0.0, 2_f64.powi(600))]
    {
        let placed = |point: Point| point.map(|k| origin + k * unit);
        let curve = shape.map(|point| placed(point.map(|k| 343.0 * k)));
        for t in (0..=7).map(|i| f64::from(i) / 7.0) {
            let [x, y] = [0, 1].map(|i| at(shape.map(|point| 343.0 * point[i]), t).round());
            for [dx, dy] in [[1.0, 0.0], [0.0, -1.0], [7.0, 3.0], [-2e6, 5e6]] {
                let (end, beside) = (placed([x, y]), placed([x + dx, y + dy]));
                for (from, to, s) in [(end, beside, 0.0), (beside, end, 1.0)] {
                    let found = crossings(curve, from, to)?;
                    assert!(found.iter().any(|it| it.0 == t && (it.1 - s).abs() < 1e-9), "{t}");
                }
                let further = placed([x + 2.0 * dx, y + 2.0 * dy]);
                assert!(crossings(curve, beside, further)?.iter().all(|it| it.0 != t));
            }
        }
    }
    Ok(())
}

#[test]
fn what_has_no_list_of_crossings_is_an_error() {
    let straight = [[0.0, 0.0], [1.0, 1.0], [2.0, 2.0], [3.0, 3.0]];
    assert_eq!(crossings(straight, [1.0; 2], [9.0; 2]), Err(Error::EveryNumber));
    assert_eq!(crossings(ARCH, [1.0; 2], [1.0; 2]), Err(Error::BadLine));
    assert_eq!(crossings(ARCH, [-f64::MAX, 1.0], [f64::MAX, 1.0]), Err(Error::NotFinite));
}

#[test]
fn slack_counts_a_shared_end_twice() -> Result<(), Error> {
    let pieces = [Bezier::new(0.0, 0.1, 0.2, 0.3), Bezier::new(0.3, 0.4, 0.5, 0.6)];
    for level in [0.3_f64.next_down(), 0.3_f64.next_up()] {
        let count = |slack: f64| -> Result<usize, Error> {
            pieces.iter().map(|it| Ok(it.roots_between(level, -slack, 1.0 + slack)?.len())).sum()
        };
        assert_eq!([count(0.0)?, count(1e-9)?], [1, 2]);
    }
    Ok(())
}

#[test]
fn slack_restores_no_tangent() -> Result<(), Error> {
    let (low, high) = (-1e-9, 1.0 + 1e-9);
    assert_eq!(Bezier::new(0.0, 4.0, 4.0, 0.0).roots_between(3_f64.next_up(), low, high)?, []);
    assert_eq!(Bezier::new(0.0, 0.1, 0.3, 0.3).roots_between(0.1 + 0.2, low, high)?, []);
    Ok(())
}
