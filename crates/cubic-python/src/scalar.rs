//! `cubic_roots.scalar`: plain numbers in, and a tuple of just the roots out.
//!
//! The comment on each function is its docstring.

use cubic_core::{Bezier, Complex, Cubic, Error, LinearBezier, QuadraticBezier, Roots};
use pyo3::create_exception;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

create_exception!(
    cubic_roots.scalar,
    EveryNumberError,
    PyValueError,
    "The polynomial is zero, or the curve lies on its level or line: every number is a root."
);

type Answer<'py> = PyResult<Bound<'py, PyTuple>>;
type Point = [f64; 2];

/// Adds the functions to `cubic_roots.scalar`, so that they belong to that module.
#[pyfunction(name = "_fill_scalar")]
pub fn fill_scalar(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("EveryNumberError", module.py().get_type::<EveryNumberError>())?;
    let functions = [
        wrap_pyfunction!(real_roots, module),
        wrap_pyfunction!(distinct_roots, module),
        wrap_pyfunction!(roots_between, module),
        wrap_pyfunction!(roots_with_tolerance, module),
        wrap_pyfunction!(roots_with_errors, module),
        wrap_pyfunction!(all_roots, module),
        wrap_pyfunction!(complex_roots, module),
        wrap_pyfunction!(bezier_roots, module),
        wrap_pyfunction!(bezier_line_roots, module),
        wrap_pyfunction!(bezier_roots_between, module),
        wrap_pyfunction!(bezier_line_roots_between, module),
    ];
    functions.into_iter().try_for_each(|function| module.add_function(function?))
}

fn tuple<'py, T: IntoPyObject<'py>>(
    py: Python<'py>,
    answer: Result<Roots<T>, Error>,
) -> Answer<'py> {
    match answer {
        Ok(roots) => PyTuple::new(py, roots),
        Err(error @ Error::EveryNumber) => Err(EveryNumberError::new_err(error.to_string())),
        Err(error) => Err(PyValueError::new_err(error.to_string())),
    }
}

/// The real roots of a*x**3 + b*x**2 + c*x + d, ascending, a repeated root repeated.
#[pyfunction]
fn real_roots(py: Python, a: f64, b: f64, c: f64, d: f64) -> Answer {
    tuple(py, Cubic::new(a, b, c, d).real_roots())
}

/// Each different real root once, ascending, in a pair with the number of roots that round to it.
#[pyfunction]
fn distinct_roots(py: Python, a: f64, b: f64, c: f64, d: f64) -> Answer {
    tuple(py, Cubic::new(a, b, c, d).distinct_roots())
}

/// Those of real_roots with low <= root <= high. The ends may be infinite.
#[pyfunction]
fn roots_between(py: Python, a: f64, b: f64, c: f64, d: f64, low: f64, high: f64) -> Answer {
    tuple(py, Cubic::new(a, b, c, d).roots_between(low, high))
}

/// The real roots, for coefficients known only to a relative tolerance in [0, 1).
///
/// A double or triple root that their errors may have spoiled is restored.
#[pyfunction]
fn roots_with_tolerance(py: Python, a: f64, b: f64, c: f64, d: f64, tolerance: f64) -> Answer {
    tuple(py, Cubic::new(a, b, c, d).roots_with_tolerance(tolerance))
}

/// The real roots, for coefficients known only to these four absolute errors.
///
/// A double or triple root that they may have spoiled is restored.
#[pyfunction]
fn roots_with_errors(py: Python, a: f64, b: f64, c: f64, d: f64, errors: [f64; 4]) -> Answer {
    tuple(py, Cubic::new(a, b, c, d).roots_with_errors(errors))
}

/// As many roots as the degree: the real ones ascending, then the conjugate pair, negative
/// imaginary part first. All are of the type complex.
#[pyfunction]
fn all_roots(py: Python, a: f64, b: f64, c: f64, d: f64) -> Answer {
    tuple(py, Cubic::new(a, b, c, d).all_roots())
}

/// The roots for complex coefficients, sorted by real part, then by imaginary part.
#[pyfunction]
fn complex_roots(
    py: Python,
    a: Complex<f64>,
    b: Complex<f64>,
    c: Complex<f64>,
    d: Complex<f64>,
) -> Answer {
    tuple(py, Cubic::new(a, b, c, d).complex_roots())
}

/// The t in [0, 1], ascending, at which a cubic Bezier curve with these control values equals level.
#[pyfunction]
fn bezier_roots(py: Python, p0: f64, p1: f64, p2: f64, p3: f64, level: f64) -> Answer {
    tuple(py, Bezier::new(p0, p1, p2, p3).roots(level))
}

/// The t in [0, 1], ascending, at which a cubic Bezier curve is on an infinite line.
///
/// The curve is four points (x, y), and the line is two.
#[pyfunction]
fn bezier_line_roots(py: Python, curve: [Point; 4], line: [Point; 2]) -> Answer {
    tuple(py, Bezier::from(curve).line_roots(line[0], line[1]))
}

/// The t in [low, high], ascending, at which a Bezier curve equals level.
///
/// It has two, three or four control values. The ends may lie outside [0, 1], or be infinite.
#[pyfunction]
fn bezier_roots_between(py: Python, control: Vec<f64>, level: f64, low: f64, high: f64) -> Answer {
    let answer = match *control {
        [p0, p1] => LinearBezier::new(p0, p1).roots_between(level, low, high),
        [p0, p1, p2] => QuadraticBezier::new(p0, p1, p2).roots_between(level, low, high),
        [p0, p1, p2, p3] => Bezier::new(p0, p1, p2, p3).roots_between(level, low, high),
        _ => return Err(bad_degree(control.len(), "values")),
    };
    tuple(py, answer)
}

/// The t in [low, high], ascending, at which a Bezier curve is on an infinite line.
///
/// The curve is two, three or four points (x, y), and the line is two. The ends may lie outside
/// [0, 1], or be infinite.
#[pyfunction]
fn bezier_line_roots_between(
    py: Python,
    curve: Vec<Point>,
    line: [Point; 2],
    low: f64,
    high: f64,
) -> Answer {
    let [from, to] = line;
    let answer = match *curve {
        [p0, p1] => LinearBezier::new(p0, p1).line_roots_between(from, to, low, high),
        [p0, p1, p2] => QuadraticBezier::new(p0, p1, p2).line_roots_between(from, to, low, high),
        [p0, p1, p2, p3] => Bezier::new(p0, p1, p2, p3).line_roots_between(from, to, low, high),
        _ => return Err(bad_degree(curve.len(), "points")),
    };
    tuple(py, answer)
}

fn bad_degree(given: usize, of: &str) -> PyErr {
    PyValueError::new_err(format!("a curve needs 2, 3 or 4 control {of}, not {given}"))
}
