//! The abilities whose results are within a bound rather than correctly rounded.

use cubic_core::methods::Method;
use cubic_core::{Complex, Cubic, Error};

use super::right_complex_roots;
use crate::oracle::{Big, ComplexPoly, Poly, Precision};

fn modulus(z: Complex<f64>) -> f64 {
    libm::hypot(z.re, z.im)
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
    let size = right.iter().map(|&z| modulus(z)).fold(f64::MIN_POSITIVE, f64::max);
    furthest(got, right).max(lost) / size
}

/// Every method: never NaN, and within `min(1e-4, 2e-14/gap²)` of the largest root, where `gap` is
/// the least distance between two roots as a share of it.
pub fn methods(coefficients: [f64; 4]) {
    let right = right_complex_roots(coefficients);
    for &method in Method::ALL {
        let got = Cubic::from(coefficients).roots_by_method(method);
        let (got, right) = match &right {
            Err(Error::NotFinite) => return assert_eq!(got, Err(Error::NotFinite)),
            Ok(right) if right.len() == 3 => (got.expect("roots"), right),
            _ => return assert_eq!(got, Err(Error::NotCubic)),
        };
        let report = || format!("{method} gave {got:?} for {coefficients:?}, not {right:?}");
        assert!(got.iter().all(|z| !z.re.is_nan() && !z.im.is_nan()), "{}", report());
        let size = right.iter().map(|&z| modulus(z)).fold(0.0, f64::max);
        if !(1e-290..1e290).contains(&size) {
            continue;
        }
        let gap = (0..3).map(|i| modulus(right[i] - right[(i + 1) % 3]) / size).fold(2.0, f64::min);
        assert!(method_error(&got, right) <= (2e-14 / (gap * gap)).min(1e-4), "{}", report());
        let is_real_only = matches!(method, Method::Canou | Method::CanouSine);
        let real = right.iter().filter(|z| z.im == 0.0).count();
        match (is_real_only, gap > 1e-4) {
            (true, true) => assert_eq!(got.len(), real, "{}", report()),
            (true, false) => assert!(got.len() % 2 == 1, "{}", report()),
            (false, _) => assert_eq!(got.len(), 3, "{}", report()),
        }
    }
}
