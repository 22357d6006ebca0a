//! Curves of degrees one to three, over any range of `t`. A curve is a slice of its control values.

use std::fmt::Debug;

use cubic_core::{Bezier, Error, LinearBezier, QuadraticBezier, Roots};

use super::{are_same, hints, inside, nonzero, same};
use crate::oracle::{self, Poly, Precision};

/// Calls a method of the type that has as many control values.
macro_rules! of_its_degree {
    ($control:expr, $($call:tt)*) => {
        match *$control {
            [p0, p1] => LinearBezier::new(p0, p1).$($call)*,
            [p0, p1, p2] => QuadraticBezier::new(p0, p1, p2).$($call)*,
            [p0, p1, p2, p3] => Bezier::new(p0, p1, p2, p3).$($call)*,
            _ => panic!("no curve has these control values: {:?}", $control),
        }
    };
}

type Answer<T> = Result<Roots<T>, Error>;

/// The solver's `roots_between`.
pub fn solve_level<T: Precision>(control: &[T], level: T, [low, high]: [T; 2]) -> Answer<T> {
    of_its_degree!(control, roots_between(level, low, high))
}

/// The solver's `line_roots_between`.
pub fn solve_line<T: Precision>(
    curve: &[[T; 2]],
    [from, to]: [[T; 2]; 2],
    [low, high]: [T; 2],
) -> Answer<T> {
    of_its_degree!(curve, line_roots_between(from, to, low, high))
}

/// The curve less the level, or the error that they must give.
pub(super) fn level_form<T: Precision>(control: &[T], level: T) -> Result<Poly, Error> {
    let exact: Vec<_> = control.iter().map(|p| p.exact()).collect();
    match exact.iter().chain([&level.exact()]).all(|p| p.is_finite()) {
        true => nonzero(oracle::bezier_form(&exact, level.exact())),
        false => Err(Error::NotFinite),
    }
}

/// The height of the curve over the line, or the error that they must give.
pub(super) fn line_form<T: Precision>(curve: &[[T; 2]], line: [[T; 2]; 2]) -> Result<Poly, Error> {
    let exact = |point: [T; 2]| point.map(T::exact);
    if !curve.iter().chain(&line).flatten().all(|k| k.exact().is_finite()) {
        return Err(Error::NotFinite);
    }
    if line[0] == line[1] {
        return Err(Error::BadLine);
    }
    let points: Vec<_> = curve.iter().copied().map(exact).collect();
    nonzero(oracle::line_form(&points, line.map(exact)))
}

/// `roots`, and `roots_between` for this range and many others.
pub fn level<T: Precision>(control: &[T], level: T, range: [T; 2]) {
    let (form, plain) = (level_form(control, level), of_its_degree!(control, roots(level)));
    in_ranges((control, level), form, plain, range, |range| solve_level(control, level, range));
}

/// `line_roots`, and `line_roots_between` for this range and many others.
pub fn line<T: Precision>(curve: &[[T; 2]], line @ [from, to]: [[T; 2]; 2], range: [T; 2]) {
    let (form, plain) = (line_form(curve, line), of_its_degree!(curve, line_roots(from, to)));
    in_ranges((curve, line), form, plain, range, |range| solve_line(curve, line, range));
}

/// A cubic's control values, and as many of them as each lower degree needs. The ends stay.
pub fn each_degree<P: Copy>([p0, p1, p2, p3]: [P; 4]) -> [Vec<P>; 3] {
    [vec![p0, p1, p2, p3], vec![p0, p1, p3], vec![p0, p3]]
}

/// Holds `plain` to the roots of `form` in `[0, 1]`, and `solve` to those in each of the [`ranges`].
fn in_ranges<T: Precision>(
    input: impl Debug,
    form: Result<Poly, Error>,
    plain: Answer<T>,
    given: [T; 2],
    solve: impl Fn([T; 2]) -> Answer<T>,
) {
    let guess = solve([f64::NEG_INFINITY, f64::INFINITY].map(T::nearest));
    let every = form.map(|p| oracle::real_roots(&p, hints(&guess)));
    let check = |range @ [low, high]: [T; 2], got: Answer<T>| {
        let right = match low <= high {
            true => every.clone().map(|roots| inside(roots, low, high)),
            false => Err(Error::BadInterval),
        };
        if !are_same(got.as_deref(), right.as_deref()) {
            same("the parameters", (&input, range), got, right);
        }
    };
    check([0.0, 1.0].map(T::nearest), plain);
    for range in ranges(every.as_deref().unwrap_or_default()).chain([given]) {
        check(range, solve(range));
    }
}

/// Ranges with slack and short of it, with infinite ends, and with an end on and beside each root.
fn ranges<T: Precision>(roots: &[T]) -> impl Iterator<Item = [T; 2]> {
    let (last_bit, endless) = (libm::ldexp(2.0, -T::DIGITS as i32), f64::INFINITY);
    let slacks = [0.0, last_bit, 1e-9, 1e-4, 0.01, 0.5, 7.0, endless, -last_bit, -1e-4, -0.25];
    let around = slacks.map(|slack| [-slack, 1.0 + slack]);
    let others =
        [[0.0, 0.0], [1.0, 1.0], [-endless, 0.0], [1.0, endless], [endless; 2], [1.0, 0.0]];
    let at_roots = roots.iter().flat_map(|&root| super::beside(root)).flat_map(move |end| {
        let end = end.exact();
        [[end, end], [-endless, end], [end, endless], [0.0, end], [end, 1.0]]
    });
    around.into_iter().chain(others).chain(at_roots).map(|range| range.map(T::nearest))
}
