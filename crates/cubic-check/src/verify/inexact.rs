//! The abilities whose results are within a bound rather than correctly rounded.

use cubic_core::methods::Method;
use cubic_core::{Complex, Cubic, Error};

use super::right_complex_roots;
use crate::oracle::{Big, ComplexPoly, Poly, Precision};

fn modulus(z: Complex<f64>) -> f64 {
    // The plain formula is several times as quick, wherever its squares are safe.
    let square = z.norm_sqr();
    if (1e-290..1e290).contains(&square) { square.sqrt() } else { libm::hypot(z.re, z.im) }
}

/// `complex_roots`: a true root within the promised distance of each, and none claimed twice.
pub fn complex_roots<T: Precision>(coefficients: [Complex<T>; 4]) {
    let got = Cubic::from(coefficients).complex_roots();
    let (re, im) = (coefficients.map(|z| z.re.exact()), coefficients.map(|z| z.im.exact()));
    if !re.iter().chain(&im).all(|k| k.is_finite()) {
        return assert_eq!(got, Err(Error::NotFinite));
    }
    let p = ComplexPoly::new(Poly::new(re), Poly::new(im));
    assert_eq!(
        got.map(|roots| roots.len()),
        p.degree().ok_or(Error::EveryNumber),
        "{coefficients:?}"
    );
    let roots: Vec<_> =
        got.iter().flatten().map(|z| Complex::new(z.re.exact(), z.im.exact())).collect();
    assert!(roots.is_sorted_by_key(|z| (z.re, z.im)), "the order of {roots:?} of {coefficients:?}");
    assert!(
        roots.iter().all(|z| !z.re.is_nan() && !z.im.is_nan()),
        "NaN in {roots:?} of {coefficients:?}"
    );

    let finite: Vec<_> = roots.iter().filter(|z| z.re.is_finite() && z.im.is_finite()).collect();
    if finite.len() < roots.len() {
        let modest = p.roots_in_disc(Default::default(), &Big::from(1.0).shifted(T::OVERFLOW - 1));
        assert!(modest <= finite.len(), "a false overflow in {roots:?} of {coefficients:?}");
    }
    for &&z in &finite {
        let size = Big::from(modulus(z / 2.0) * (1.0 - 1e-6)).shifted(1);
        let radius = &size.shifted(2 - T::DIGITS) + &T::LEAST.into();
        // The wider disc catches two answers that are near each other and share one true root.
        for (reach, company) in [(1.0, 0.0), (8.0, 4.0)] {
            let apart = |x: f64, y: f64| (&Big::from(x) - &Big::from(y)).abs();
            let is_near =
                |w: &&&Complex<f64>| &apart(w.re, z.re) + &apart(w.im, z.im) <= &radius * company;
            let inside = p.roots_in_disc([z.re.into(), z.im.into()], &(&radius * reach));
            assert!(
                inside >= finite.iter().filter(is_near).count(),
                "{z} in {roots:?} of {coefficients:?}"
            );
        }
    }
}

/// How far the furthest of `got` is from a root of `right`, or the other way round if there are as
/// many, as a share of the largest root.
pub fn method_error(got: &[Complex<f64>], right: &[Complex<f64>]) -> f64 {
    let furthest = |from: &[Complex<f64>], to: &[Complex<f64>]| {
        let distance =
            |z: &Complex<f64>| to.iter().map(|w| modulus(z - w)).fold(f64::INFINITY, f64::min);
        from.iter().map(distance).fold(0.0, f64::max)
    };
    let lost = if got.len() == right.len() { furthest(right, got) } else { 0.0 };
    furthest(got, right).max(lost) / largest(right)
}

/// For three roots: the least distance between two as a share of the largest, and so the error
/// allowed to a method, `min(1e-4, 2e-14/gap²)`. `None` if they are near an end of the range.
fn gap_and_bound(roots: &[Complex<f64>]) -> Option<(f64, f64)> {
    let size = largest(roots);
    let gap = (0..3).map(|i| modulus(roots[i] - roots[(i + 1) % 3]) / size).fold(2.0, f64::min);
    (1e-290..1e290).contains(&size).then(|| (gap, (2e-14 / (gap * gap)).min(1e-4)))
}

fn largest(roots: &[Complex<f64>]) -> f64 {
    roots.iter().map(|&z| modulus(z)).fold(f64::MIN_POSITIVE, f64::max)
}

fn has_nan(roots: &[Complex<f64>]) -> bool {
    roots.iter().any(|z| z.re.is_nan() || z.im.is_nan())
}

/// Whether some `part` is −0, though the roots are too large to have been scaled down at the end.
fn has_false_underflow(roots: &[Complex<f64>], part: fn(&Complex<f64>) -> f64) -> bool {
    roots.iter().map(part).any(|x| x == 0.0 && x.is_sign_negative()) && largest(roots) >= 32.0
}

/// Every method: never NaN, in order, and within the bound of `gap_and_bound`.
pub fn methods(coefficients: [f64; 4]) {
    methods_against(coefficients, right_complex_roots(coefficients).as_deref().map_err(|e| *e));
}

/// [`methods`], given the right roots.
pub fn methods_against(coefficients: [f64; 4], right: Result<&[Complex<f64>], Error>) {
    let solve = |method| Cubic::from(coefficients).roots_by_method(method);
    let Ok(right @ [_, _, _]) = right else {
        let error = right.err().filter(|&e| e == Error::NotFinite).unwrap_or(Error::NotCubic);
        return Method::ALL.iter().for_each(|&method| assert_eq!(solve(method), Err(error)));
    };
    let allowed = gap_and_bound(right);
    for &method in Method::ALL {
        let got = solve(method).expect("roots");
        let check = |holds: bool, fault: &str| {
            assert!(holds, "{fault}: {method} gave {got:?} for {coefficients:?}, not {right:?}");
        };
        check(!has_nan(&got), "NaN");
        let is_real_only = matches!(method, Method::Canou | Method::CanouSine);
        check(got.len() == 3 || (is_real_only && got.len() == 1), "a wrong count");
        let is_ordered = match *got {
            [x, y, z] if x.im == 0.0 && y == z.conj() && y.im.is_sign_negative() => true,
            _ => got.iter().all(|z| z.im == 0.0) && got.is_sorted_by_key(|z| z.re),
        };
        check(is_ordered, "a wrong order");
        check(!has_false_underflow(&got, |z| z.re), "−0");
        let Some((gap, bound)) = allowed else { continue };
        check(method_error(&got, right) <= bound, "too large an error");
        if is_real_only && gap > 1e-4 {
            check(got.len() == right.iter().filter(|z| z.im == 0.0).count(), "a wrong count");
        }
    }
}

/// `complex_roots_by_method`, likewise, against `complex_roots`.
pub fn complex_methods(coefficients: [Complex<f64>; 4]) {
    let cubic = Cubic::from(coefficients);
    let (right, is_real) = (cubic.complex_roots(), coefficients.iter().all(|z| z.im == 0.0));
    for &method in Method::ALL {
        let got = cubic.complex_roots_by_method(method);
        let error = match right.as_deref() {
            Err(Error::NotFinite) => Some(Error::NotFinite),
            Ok([_, _, _]) => (!is_real && method != Method::Oswald).then_some(Error::NotReal),
            _ => Some(Error::NotCubic),
        };
        assert_eq!(got.err(), error, "{method} for {coefficients:?}");
        let (Ok(got), Ok(right)) = (got, right) else { continue };
        assert!(
            !has_nan(&got)
                && !has_false_underflow(&got, |z| z.re)
                && (is_real || !has_false_underflow(&got, |z| z.im))
                && (got.len() == 3 || (is_real && got.len() == 1))
                && got.is_sorted_by_key(|z| (z.re, z.im))
                && gap_and_bound(&right).is_none_or(|(_, most)| method_error(&got, &right) <= most),
            "{method} gave {got:?} for {coefficients:?}, not {right:?}"
        );
    }
}
