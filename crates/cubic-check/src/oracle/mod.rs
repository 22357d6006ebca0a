//! The right answers, from counting roots on each side of a rounding boundary.
//!
//! Each function takes hints, normally the solver's own answer. A hint is proved or dropped, so it
//! cannot change the result.

mod big;
mod errors;
pub mod matrix;
mod plane;
mod poly;
mod rounding;

use std::cmp::Ordering;

pub use self::big::Big;
pub use self::errors::roots_with_errors;
pub use self::plane::ComplexPoly;
pub use self::poly::Poly;
use self::poly::{Chain, Counter, Place};
pub use self::rounding::{Precision, round};

/// The real roots of a nonzero polynomial, ascending, with repeats.
pub fn real_roots<T: Precision>(p: &Poly, hints: &[T]) -> Vec<T> {
    roots_from(p, Place::Start, Place::End, hints)
}

/// Those real roots of a nonzero polynomial that lie in `[0, 1]`, or near enough to round into it.
pub fn roots_near_unit_interval<T: Precision>(p: &Poly, hints: &[T]) -> Vec<T> {
    let (low, high) = (Big::from(-1e-6), Big::from(1.0 + 1e-6));
    roots_from(p, Place::Before(&low), Place::After(&high), hints)
}

fn roots_from<T: Precision>(p: &Poly, from: Place, to: Place, hints: &[T]) -> Vec<T> {
    let counter = Counter::new(p);
    let root = |(i, index): (usize, usize)| {
        round(hints.get(i).copied(), |x| match counter.below(Place::After(x)) {
            count if count <= index => Ordering::Greater,
            _ if p.at(x).sign() == 0 && counter.below(Place::Before(x)) <= index => Ordering::Equal,
            _ => Ordering::Less,
        })
    };
    (counter.below(from)..counter.below(to)).enumerate().map(root).collect()
}

/// How the real part of the one conjugate pair compares with `x`.
pub fn compare_real_part(p: &Poly, x: &Big) -> Ordering {
    // Left of an upward line is above it.
    let sides = ComplexPoly::new(p.clone(), Poly::default())
        .sides_of_line([0.0, 1.0], [x.clone(), Big::default()]);
    if sides.on >= 2 {
        Ordering::Equal
    } else if sides.above >= 2 {
        Ordering::Less
    } else {
        Ordering::Greater
    }
}

/// How the positive imaginary part of the one conjugate pair compares with `y`.
pub fn compare_imaginary_part(p: &Poly, y: &Big) -> Ordering {
    if y.sign() <= 0 {
        return Ordering::Greater;
    }
    let sides = ComplexPoly::new(p.clone(), Poly::default())
        .sides_of_line([1.0, 0.0], [Big::default(), y.clone()]);
    (2 * sides.above + sides.on).cmp(&1)
}

/// How the squared modulus of the one conjugate pair compares with `q`.
pub fn compare_norm(p: &Poly, q: &Big) -> Ordering {
    match p.coefficients() {
        [d, _, b] => return 0.cmp(&((&(q * b) - d).sign() * b.sign())),
        [zero, d, c, b] if zero.sign() == 0 => {
            return compare_norm(&Poly::new([b, c, d].map(Big::clone)), q);
        }
        _ if q.sign() <= 0 => return Ordering::Greater,
        _ => {}
    }
    // The real root is `−d/(a·norm)`. Compare it with `−d/(aq)`, by the sign of `p` there.
    let (d, a) = (&p.coefficients()[0], &p.coefficients()[3]);
    let scaled = stretched(p, &(a * q));
    0.cmp(&(scaled.at(&-d).sign() * a.sign() * d.sign()))
}

/// `factor^degree · p(y / factor)`, whose roots are those of `p` times `factor`.
fn stretched(p: &Poly, factor: &Big) -> Poly {
    let degree = p.degree().unwrap_or(0);
    p.map(|power, k| (power..degree).fold(k.clone(), |k, _| &k * factor))
}

/// The power form of a Bézier function, less a level.
pub fn bezier_form(control: [f64; 4], level: f64) -> Poly {
    // De Casteljau's algorithm, on polynomials in `t`.
    let (t, rest) = (Poly::new([1.0, 0.0]), Poly::new([-1.0, 1.0]));
    let mut points = control.map(|p| Poly::new([p])).to_vec();
    while points.len() > 1 {
        points = points.windows(2).map(|pair| &(&pair[0] * &rest) + &(&pair[1] * &t)).collect();
    }
    &points[0] + &Poly::new([-level])
}

/// What `roots_with_tolerance` must give for a nonzero polynomial.
pub fn roots_with_tolerance<T: Precision>(p: &Poly, tolerance: f64, hints: &[T]) -> Vec<T> {
    let (exact, degree) = (real_roots(p, hints), p.degree().unwrap_or(0));
    if tolerance == 0.0 || degree < 2 {
        return exact;
    }
    // Stretched so that the mean of the roots, the inflection point or vertex, is a binary fraction.
    let q = stretched(p, &(&p.coefficients()[degree].abs() * degree as f64));
    let mean = &p.coefficients()[degree - 1] * f64::from(-p.coefficients()[degree].sign());
    let is_small =
        |f: &Poly| f.at(&mean).abs() <= &f.map(|_, k| k.abs()).at(&mean.abs()) * tolerance;
    if is_small(&q) && (degree == 2 || is_small(&q.derivative())) {
        let line = if degree == 2 { p.derivative() } else { p.derivative().derivative() };
        return real_roots(&line, hints).repeat(degree);
    }
    let stationary = real_roots(&p.derivative(), &hints[hints.len().min(1)..]);
    let slope = q.derivative();
    if degree == 2 || stationary.len() < 2 || slope.at(&mean).sign() == 0 {
        return exact;
    }
    let upper_is_nearer = q.at(&mean).sign() * p.coefficients()[3].sign() > 0;
    for is_upper in [upper_is_nearer, !upper_is_nearer] {
        let (from, to) = if is_upper {
            (Place::After(&mean), Place::End)
        } else {
            (Place::Start, Place::After(&mean))
        };
        // Tarski's query: the sign of `f` at the one root of `slope` between the two places.
        let sign_of = |f: &Poly| {
            f64::from(Chain::new(slope.clone(), &slope.derivative() * f).index(from, to))
        };
        let side = sign_of(&Poly::new([1.0, 0.0]));
        let size = q.map(|power, k| &k.abs() * (tolerance * side.powi(power as i32)));
        if sign_of(&(&size + &q.times(&(-sign_of(&q)).into()))) >= 0.0 {
            let other = if is_upper { exact[0] } else { exact[exact.len() - 1] };
            let mut roots =
                vec![other, stationary[usize::from(is_upper)], stationary[usize::from(is_upper)]];
            roots.sort_by(|x, y| x.exact().total_cmp(&y.exact()));
            return roots;
        }
    }
    exact
}

#[cfg(test)]
mod tests {
    use super::*;

    fn roots(coefficients: [f64; 4]) -> Vec<f64> {
        real_roots(&Poly::new(coefficients), &[])
    }

    #[test]
    fn agrees_with_the_operations_that_ieee_754_rounds_correctly() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let [x, y] = [(); 2].map(|()| f64::from_bits(rng.u64(1..f64::INFINITY.to_bits())));
            assert_eq!(roots([0.0, 0.0, y, -x]), [x / y]);
            assert_eq!(roots([0.0, 1.0, 0.0, -x]), [-x.sqrt(), x.sqrt()]);
            let p = Poly::new([1.0, 0.0, x]);
            assert_eq!(round::<f64>(None, |y| compare_imaginary_part(&p, y)), x.sqrt());
            assert_eq!(real_roots::<f32>(&Poly::new([1.0, -x]), &[]), [x as f32]);
        }
    }

    #[test]
    fn counts_repeats_and_ignores_wrong_hints() {
        assert_eq!(roots([1.0, -3.0, 3.0, -1.0]), [1.0; 3]);
        assert_eq!(
            real_roots(&Poly::new([1.0, -4.0, 5.0, -2.0]), &[2.0, 2.0, 1.0]),
            [1.0, 1.0, 2.0]
        );
    }

    #[test]
    fn breaks_ties_to_even() {
        assert_eq!(roots([0.0, 0.0, 2.0, -5e-324]), [0.0]);
        assert_eq!(roots([0.0, 0.0, 2.0, -1.5e-323]), [1e-323]);
    }

    #[test]
    fn finds_a_pair_and_counts_in_discs() {
        // (x − 2)(x² + 2x + 10)
        let p = Poly::new([1.0, 0.0, 6.0, -20.0]);
        assert_eq!(round::<f64>(None, |x| compare_real_part(&p, x)), -1.0);
        assert_eq!(round::<f64>(None, |y| compare_imaginary_part(&p, y)), 3.0);
        assert_eq!(round::<f64>(None, |q| compare_norm(&p, q)), 10.0);
        let p = ComplexPoly::new(p, Poly::default());
        let inside = |radius: f64| p.roots_in_disc([-1.0, 2.0].map(Big::from), &radius.into());
        assert_eq!([0.9, 1.1, 4.0, 5.1].map(inside), [0, 1, 2, 3]);
    }
}
