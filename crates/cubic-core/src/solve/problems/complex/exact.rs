//! Any finite complex coefficients: the closed form with 128 bits and no limit on the exponent.
//!
//! Let `ε = 2⁻¹²⁰`, which bounds the error of one complex operation relative to its operands. The
//! invariants are rounded from exact values, so each is within `ε` of itself, however close the
//! roots are. No step of [`cardano::cubic`] cancels up to the largest root, and there are fewer
//! than 30, each with a sensitivity of 4 at most: that root is within `2⁷ε` of its modulus.
//!
//! Let `M` be the modulus of the second root. The quadratic left by deflation then has its sum of
//! roots within `2¹⁰εM`, its product within `2⁸ε` of itself, and its discriminant within `2¹³εM²`.
//! Even at a double root, the square root moves by only `√(2¹³ε)·M < 2⁻⁵³M`, and each root by half
//! that, relative to itself. Rounding to `f64` adds 2⁻⁵³, so the total is under 2⁻⁵².

use num_complex::Complex;

use super::number::Z;
use super::{cardano, vanishes};
use crate::arith::exact::{Degree2, Degree3, Degree4, Number, Room, Word, approximate, sum, term};
use crate::arith::{Format, Soft};
use crate::roots::{Answer, Roots};
use crate::solve::steps::check;
use crate::solve::steps::invariants::Invariants;

/// The roots, rounded to `format`.
#[cold]
pub fn roots(format: Format, coefficients: [Complex<f64>; 4]) -> Answer<Complex<f64>> {
    let [a, b, c, d] = coefficients;
    check([a.re, a.im, b.re, b.im, c.re, c.im, d.re, d.im])?;
    let mut roots = Roots::<Z<Soft>>::default();
    let mut rest = &coefficients[..];
    while let [first, others @ ..] = rest
        && vanishes(*first)
    {
        rest = others;
    }
    while let [others @ .., last] = rest
        && vanishes(*last)
    {
        rest = others;
        roots.push(Z::default());
    }
    let soft = |z: Complex<f64>| Z { re: Soft::from(z.re), im: Soft::from(z.im) };
    match *rest {
        [a, b, c, d] => {
            roots = Roots::three(cubic([a, b, c, d].map(soft), &invariants([a, b, c, d])))
        }
        [b, c, d] => {
            cardano::quadratic([b, c, d].map(soft)).into_iter().for_each(|z| roots.push(z))
        }
        [c, d] => roots.push(-soft(d) / soft(c)),
        _ => {}
    }
    Ok(roots.convert(|z| Complex::new(z.re.round(format), z.im.round(format))))
}

fn cubic([a, b, c, d]: [Z<Soft>; 4], of: &Invariants<Z<Soft>>) -> [Z<Soft>; 3] {
    if of.h.bound().is_zero() && of.g.bound().is_zero() {
        return [-b / a.times(3.0); 3];
    }
    cardano::deflated([a, b, c, d], cardano::cubic([a, b, c, d], of, 2))
}

/// A complex number's real and imaginary parts.
type Parts<'a, N> = &'a [N; 2];

/// `j·wx + k·yz`, exactly.
#[inline(never)]
fn two_products<R: Room, N: Number, M: Number>(products: [(i32, Parts<N>, Parts<M>); 2]) -> [R; 2] {
    let [(j, [w, iw], [x, ix]), (k, [y, iy], [z, iz])] = products;
    [
        sum([term(j, w, x), term(-j, iw, ix), term(k, y, z), term(-k, iy, iz)]),
        sum([term(j, w, ix), term(j, iw, x), term(k, y, iz), term(k, iy, z)]),
    ]
}

#[inline(never)]
fn invariants(coefficients: [Complex<f64>; 4]) -> Invariants<Z<Soft>> {
    fn rounded([re, im]: Parts<impl Number>) -> Z<Soft> {
        Z { re: approximate(re), im: approximate(im) }
    }
    let [a, b, c, d] = &coefficients.map(|z| [z.re, z.im].map(Word::from));
    let h: &[Degree2; 2] = &two_products([(1, b, b), (-3, a, c)]);
    let m: &[Degree2; 2] = &two_products([(1, b, c), (-9, a, d)]);
    let k: &[Degree2; 2] = &two_products([(1, c, c), (-3, b, d)]);
    let g = rounded(&two_products::<Degree3, _, _>([(2, b, h), (-3, a, m)]));
    let discriminant = rounded(&two_products::<Degree4, _, _>([(4, h, k), (-1, m, m)]));
    Invariants { h: rounded(h), m: rounded(m), g, discriminant }
}
