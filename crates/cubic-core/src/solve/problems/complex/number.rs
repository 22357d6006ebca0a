//! Complex arithmetic over any [`Real`], which `num_complex` offers only for its own `Num`.

use crate::arith::elementary::{inverse_cbrt, trisect};
use crate::arith::{Real, operators};

/// `re + i·im`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Z<R> {
    pub re: R,
    pub im: R,
}

impl<R: Real> Z<R> {
    #[cfg_attr(optimised, inline(always))]
    pub fn scaled(self, factor: R) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn times(self, constant: f64) -> Self {
        self.scaled(self.re.splat(constant))
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn times_i(self) -> Self {
        Self { re: -self.im, im: self.re }
    }

    /// The scalar product: positive if the two point the same way, and `|z|²` for `z` with itself.
    #[cfg_attr(optimised, inline(always))]
    pub fn dot(self, other: Self) -> R {
        self.re * other.re + self.im * other.im
    }

    /// `|re| + |im|`: at least the modulus, and at most √2 times it.
    #[cfg_attr(optimised, inline(always))]
    pub fn bound(self) -> R {
        self.re.abs() + self.im.abs()
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn recip(self) -> Self {
        Self { im: -self.im, ..self }.scaled(self.dot(self).recip())
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn select(mask: R::Mask, yes: Self, no: Self) -> Self {
        Self { re: R::select(mask, yes.re, no.re), im: R::select(mask, yes.im, no.im) }
    }

    /// This or its negative: the one that points the way of `like`, so that their sum does not cancel.
    #[cfg_attr(optimised, inline(always))]
    pub fn towards(self, like: Self) -> Self {
        Self::select(self.dot(like).is_negative(), -self, self)
    }

    /// A square root, as a fraction with a positive denominator. Its division need not be waited for.
    #[cfg_attr(optimised, inline(always))]
    pub fn sqrt(self) -> (Self, R) {
        let (square, half) =
            ((self.dot(self).sqrt() + self.re.abs()).times(0.5), self.im.times(0.5));
        if !R::any(square.splat(0.0).less(square)) {
            return (self, square.splat(1.0));
        }
        let [left, right] = [Self { re: half, im: square }, Self { re: square, im: half }];
        (Self::select(self.re.is_negative(), left, right), square.sqrt())
    }

    /// A cube root of a nonzero number over a positive `denominator`, and its reciprocal: 37 bits, then
    /// `steps` Newton steps. The rounded third makes a step gain 54 bits at most, so two steps give 75 and
    /// then all that a `Soft` has.
    #[cfg_attr(optimised, inline(always))]
    pub fn cbrt(self, denominator: R, steps: u32) -> (Self, Self) {
        // De Moivre in the right half plane, with `sin 3θ = sin θ · (4cos²θ − 1)`.
        let (norm, scale) = (self.dot(self), denominator.recip());
        let modulus = norm.sqrt();
        let (unit, size) =
            (self.scaled(norm.recip().copysign(self.re)).scaled(modulus), modulus * scale);
        let (cosine, (guess, correction)) = (trisect(unit.re + unit.re), inverse_cbrt(size));
        let direction =
            Self { re: cosine.times(0.5), im: unit.im / (cosine * cosine - size.splat(1.0)) };
        let inverse = (guess * correction).copysign(self.re);
        let mut root = direction.scaled(size * inverse.abs() * inverse);
        let mut reciprocal = Self { im: -direction.im, ..direction }.scaled(inverse);
        for _ in 0..steps {
            root = root + (self.scaled(scale) / (root * root) - root).times(1.0 / 3.0);
            reciprocal = root.recip();
        }
        (root, reciprocal)
    }
}

operators! {
    [R: Real] Z<R>;
    Add::add |x, y| Self { re: x.re + y.re, im: x.im + y.im };
    Sub::sub |x, y| x + -y;
    Mul::mul |x, y| Self { re: x.re * y.re - x.im * y.im, im: x.im * y.re + x.re * y.im };
    Div::div |x, y| core::ops::Mul::mul(x, y.recip());
    Neg::neg |x| Self { re: -x.re, im: -x.im };
}
