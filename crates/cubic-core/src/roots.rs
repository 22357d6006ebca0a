//! A list of at most three roots, on the stack.

use core::iter::{FusedIterator, Take};
use core::{array, fmt, ops::Deref, slice};

use crate::error::Error;

/// What a solver returns.
pub(crate) type Answer<T> = Result<Roots<T>, Error>;

/// The roots of an `answer` that lie in `span`. A `?` would copy them by a stalled load, which costs 5%.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn within(answer: &Answer<f64>, span: [f64; 2]) -> Answer<f64> {
    answer.as_ref().map(|roots| roots.within(span)).map_err(|error| *error)
}

/// Up to three roots, held on the stack. It dereferences to a slice, and iterates.
///
/// ```
/// # use cubic_core::Cubic;
/// let roots = Cubic::new(1.0, -6.0, 11.0, -6.0).real_roots()?;
/// assert_eq!(roots, [1.0, 2.0, 3.0]);
/// assert_eq!(roots.last(), Some(&3.0));
/// assert_eq!(roots.into_iter().sum::<f64>(), 6.0);
/// # Ok::<(), cubic_core::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Roots<T> {
    slots: [T; 3],
    len: Len,
}

/// A length whose spare values hold a `Result`'s tag.
#[derive(Clone, Copy)]
#[repr(u32)]
enum Len {
    Zero,
    One,
    Two,
    Three,
}

impl<T: Copy> Roots<T> {
    /// The first `len` of `slots`.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn first_of(slots: [T; 3], len: usize) -> Self {
        debug_assert!(len <= 3);
        // In this form it compiles to no branch.
        let len = match len & 3 {
            0 => Len::Zero,
            1 => Len::One,
            2 => Len::Two,
            _ => Len::Three,
        };
        Self { slots, len }
    }

    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn one(root: T) -> Self {
        Self::first_of([root; 3], 1)
    }

    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn three(roots: [T; 3]) -> Self {
        Self::first_of(roots, 3)
    }

    /// The roots of a list that is not empty, and then the last of them again.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn padded(self) -> [T; 3] {
        match (self.slots, self.len) {
            ([x, ..], Len::Zero | Len::One) => [x; 3],
            ([x, y, _], Len::Two) => [x, y, y],
            (slots, Len::Three) => slots,
        }
    }

    /// Appends a root. There must be room.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn push(&mut self, root: T) {
        debug_assert!(self.len() < 3);
        self.slots[(self.len as usize).min(2)] = root;
        *self = Self::first_of(self.slots, self.len as usize + 1);
    }

    /// Inserts a root so that an ascending list stays ascending. There must be room.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn insert(&mut self, mut root: T, is_before: impl Fn(&T, &T) -> bool) {
        for slot in self.slots.iter_mut().take(self.len as usize) {
            if is_before(&root, slot) {
                core::mem::swap(slot, &mut root);
            }
        }
        self.push(root);
    }

    /// The same roots in order. It takes no branch, since their order is as good as random.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn sorted_by(self, is_before: impl Fn(&T, &T) -> bool) -> Self {
        let ([x, y, z], len) = (self.slots, self.len as usize);
        let [yx, zx, zy] = [
            (len > 1) & is_before(&y, &x),
            (len > 2) & is_before(&z, &x),
            (len > 2) & is_before(&z, &y),
        ];
        let mut slots = self.slots;
        for (root, [one, other]) in [(x, [yx, zx]), (y, [!yx, zy]), (z, [!zx, !zy])] {
            slots[usize::from(one) + usize::from(other)] = root;
        }
        Self { slots, ..self }
    }

    /// Converts every slot, used or not, which takes no branch.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn map_slots<U>(self, convert: impl Fn(T) -> U) -> Roots<U> {
        let [x, y, z] = self.slots;
        Roots { slots: [convert(x), convert(y), convert(z)], len: self.len }
    }

    /// Converts each root, in order.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn convert<U: Copy + Default>(self, mut convert: impl FnMut(T) -> U) -> Roots<U> {
        let mut slots = [U::default(); 3];
        for (slot, &root) in slots.iter_mut().zip(&self) {
            *slot = convert(root);
        }
        Roots { slots, len: self.len }
    }
}

impl Roots<f64> {
    /// Those of an ascending list from `low` up to `high`, with no branch on a root. It compares bits, so that a
    /// subnormal root just outside stays outside for a caller who flushes subnormals to zero.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn within(&self, [low, high]: [f64; 2]) -> Self {
        // A place in the order of all floats, in which the two zeros are level.
        let place = |x: f64| match x.to_bits() as i64 {
            bits @ 0.. => bits,
            bits => i64::MIN.wrapping_sub(bits),
        };
        let (low, high) = (place(low), place(high));
        let is_inside = |i: usize| (low <= place(self.slots[i])) & (place(self.slots[i]) <= high);
        // The solver has just taken this branch, so it is predicted. It saves random cubics 7%.
        if matches!(self.len, Len::One) {
            return Self::first_of([self.slots[0]; 3], is_inside(0).into());
        }
        let inside =
            (u32::from(is_inside(0)) | u32::from(is_inside(1)) << 1 | u32::from(is_inside(2)) << 2)
                & !(!0 << self.len as u32);
        let (first, len) =
            ((inside | 4).trailing_zeros() as usize, inside - (inside >> 1) - (inside >> 2));
        let slots = [self.slots[first.min(2)], self.slots[(first + 1).min(2)], self.slots[2]];
        Self::first_of(slots, len as usize)
    }

    /// [`Self::insert`] for a real root. It compares bits: −0 precedes +0, and subnormals keep
    /// their order under flush-to-zero.
    #[inline]
    pub(crate) fn insert_value(&mut self, root: f64) {
        self.insert(root, |x, y| x.total_cmp(y).is_lt());
    }
}

impl<T: Copy + Default> Default for Roots<T> {
    /// The empty list.
    #[inline]
    fn default() -> Self {
        Self::first_of([T::default(); 3], 0)
    }
}

impl<T> Deref for Roots<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        self.slots.get(..self.len as usize).unwrap_or_default()
    }
}

impl<T> AsRef<[T]> for Roots<T> {
    #[inline]
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T: fmt::Debug> fmt::Debug for Roots<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}

impl<T: PartialEq> PartialEq for Roots<T> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: PartialEq, const N: usize> PartialEq<[T; N]> for Roots<T> {
    fn eq(&self, other: &[T; N]) -> bool {
        **self == *other
    }
}

impl<'a, T> IntoIterator for &'a Roots<T> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T> IntoIterator for Roots<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    #[inline]
    fn into_iter(self) -> IntoIter<T> {
        IntoIter(self.slots.into_iter().take(self.len as usize))
    }
}

/// The iterator that takes [`Roots`] by value.
#[derive(Clone, Debug)]
pub struct IntoIter<T>(Take<array::IntoIter<T, 3>>);

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.0.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.0.next_back()
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}

impl<T> FusedIterator for IntoIter<T> {}
