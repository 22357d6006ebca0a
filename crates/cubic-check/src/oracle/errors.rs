//! Repeated roots within absolute errors, from the words of the rule: by signs at the roots of `p′`.

use super::poly::{Chain, Place};
use super::{Big, Poly, Precision, real_roots};

enum Repeat {
    Whole,
    Double { is_upper: bool },
}

/// What `roots_with_errors` must give for a nonzero `p`, with the errors as the polynomial `bound`.
pub fn roots_with_errors<T: Precision>(p: &Poly, bound: &Poly, hints: &[T]) -> Vec<T> {
    let degree = p.degree().unwrap_or(0);
    // A repeated root is always the second of the list.
    let repeated = hints.get(1..2).unwrap_or_default();
    match repeat(p, bound) {
        None => real_roots(p, hints),
        Some(Repeat::Whole) => {
            let line = (1..degree).fold(p.clone(), |p, _| p.derivative());
            real_roots(&line, repeated).repeat(degree)
        }
        Some(Repeat::Double { is_upper }) => {
            let at = real_roots(&p.derivative(), &repeated.repeat(2))[usize::from(is_upper)];
            let exact = real_roots(p, hints);
            let mut roots = vec![at, at, exact[if is_upper { 0 } else { exact.len() - 1 }]];
            roots.sort_by(|x, y| x.exact().total_cmp(&y.exact()));
            roots
        }
    }
}

fn repeat(p: &Poly, bound: &Poly) -> Option<Repeat> {
    let degree = p.degree().filter(|&degree| degree >= 2 && bound.degree().is_some())?;
    let (leading, next) = (&p.coefficients()[degree], &p.coefficients()[degree - 1]);
    // Both are stretched alike, so that the mean of the roots is a binary fraction.
    let factor = &leading.abs() * degree as f64;
    let stretched = |f: &Poly| f.map(|power, k| (power..3).fold(k.clone(), |k, _| &k * &factor));
    let (q, bound, mean) = (stretched(p), stretched(bound), next * f64::from(-leading.sign()));
    let slope = q.derivative();
    let is_within = |f: &Poly, bound: &Poly| f.at(&mean).abs() <= bound.at(&mean.abs());
    if is_within(&q, &bound) && is_within(&slope, &bound.derivative()) {
        return Some(Repeat::Whole);
    }
    // There are two stationary points only if the slope at the mean is against that far away.
    if slope.at(&mean).sign() != -leading.sign() {
        return None;
    }
    let upper_is_nearer = q.at(&mean).sign() == leading.sign();
    let is_upper = [upper_is_nearer, !upper_is_nearer].into_iter().find(|&is_upper| {
        let middle = Place::After(&mean);
        let (from, to) = if is_upper { (middle, Place::End) } else { (Place::Start, middle) };
        // Tarski's query: the sign of `f` at the one root of `slope` between the two places.
        let sign_of = |f: &Poly| Chain::new(slope.clone(), &slope.derivative() * f).index(from, to);
        let side = f64::from(sign_of(&Poly::new([1.0, 0.0])));
        let bound = bound.map(|power, k| k * side.powi(power as i32));
        [1.0, -1.0].into_iter().all(|sign| sign_of(&(&bound + &q.times(&Big::from(sign)))) >= 0)
    })?;
    Some(Repeat::Double { is_upper })
}
