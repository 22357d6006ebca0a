//! The worked examples of Oswald's paper, and the agreement of the methods.

use approx::assert_abs_diff_eq;
use cubic_check::families::EVERYDAY;
use cubic_check::verify::method_error;
use cubic_core::methods::Method;
use cubic_core::{Complex, Cubic};

#[track_caller]
fn assert_roots(got: &[Complex<f64>], right: &[Complex<f64>]) {
    assert_eq!(got.len(), right.len());
    for (got, right) in got.iter().zip(right) {
        assert_abs_diff_eq!(got.re, right.re, epsilon = 1e-14);
        assert_abs_diff_eq!(got.im, right.im, epsilon = 1e-14);
    }
}

/// The main solver and every method, on `x³ + px + q` with one real root.
#[track_caller]
fn classical_case(p: f64, q: f64, root: f64, im: f64) {
    let cubic = Cubic::new(1.0, 0.0, p, q);
    let right = [root.into(), Complex::new(-root / 2.0, -im), Complex::new(-root / 2.0, im)];
    assert_roots(&cubic.all_roots().unwrap(), &right);
    for &method in Method::ALL {
        let count = if matches!(method, Method::Canou | Method::CanouSine) { 1 } else { 3 };
        assert_roots(&cubic.roots_by_method(method).unwrap(), &right[..count]);
    }
}

#[test]
fn example_1_has_complex_coefficients() {
    let (u, v, zeta) =
        (Complex::new(4.0, 4.0), Complex::new(2.0, -1.0), Complex::new(-0.5, 0.75_f64.sqrt()));
    let cubic =
        Cubic::new(1.0.into(), 0.0.into(), Complex::new(-36.0, -12.0), Complex::new(126.0, -117.0));
    let right = [zeta * u + zeta.conj() * v, zeta.conj() * u + zeta * v, u + v];
    assert_roots(&cubic.complex_roots().unwrap(), &right);
}

#[test]
fn example_2_hides_the_root_1() {
    classical_case(1.0, -2.0, 1.0, 7_f64.sqrt() / 2.0);
}

#[test]
fn example_3_has_no_rational_root() {
    let [u, v] = [1.0, -1.0].map(|sign| (0.5 + sign * 69_f64.sqrt() / 18.0).cbrt());
    assert_abs_diff_eq!(u + v, 1.3247, epsilon = 5e-5);
    classical_case(-1.0, -1.0, u + v, 0.75_f64.sqrt() * (u - v));
}

#[test]
fn example_4_has_gaussian_integer_roots() {
    classical_case(6.0, -20.0, 2.0, 3.0);
}

#[test]
fn each_boundary_between_the_cases_has_its_roots() {
    let real = |roots: [f64; 3]| roots.map(Complex::from);
    for &method in Method::ALL {
        let roots =
            |coefficients: [f64; 4]| Cubic::from(coefficients).roots_by_method(method).unwrap();
        assert_roots(&roots([1.0, -3.0, 3.0, -1.0]), &real([1.0; 3]));
        assert_roots(&roots([1.0, 0.0, -3.0, 2.0]), &real([-2.0, 1.0, 1.0]));
        assert_roots(&roots([1.0, 0.0, -3.0, -2.0]), &real([-1.0, -1.0, 2.0]));
    }
    classical_case(0.0, -8.0, 2.0, 3_f64.sqrt());
    classical_case(0.0, 8.0, -2.0, 3_f64.sqrt());
    classical_case(4.0, 0.0, 0.0, 2.0);
}

#[test]
fn the_methods_agree_with_one_another() {
    for cubic in EVERYDAY[..3].iter().flat_map(|family| family.stream(1).take(300)).map(Cubic::from)
    {
        let answers: Vec<_> =
            Method::ALL.iter().map(|&method| cubic.roots_by_method(method).unwrap()).collect();
        for (one, other) in
            answers.iter().flat_map(|one| answers[2..].iter().map(move |other| (one, other)))
        {
            assert!(method_error(one, other) < 1e-9, "{one:?} and {other:?} for {cubic:?}");
        }
    }
}
