//! Memory that can be written but not read, so that it need not have been initialised.

use core::mem::MaybeUninit;

use crate::arith::bundle::{Bundle, Column};
use crate::arith::{Element, Isa};

/// One of the caller's columns.
#[derive(Default)]
pub struct Output<'a, T>(&'a mut [MaybeUninit<T>]);

impl<'a, T> From<&'a mut [MaybeUninit<T>]> for Output<'a, T> {
    #[cfg_attr(optimised, inline(always))]
    fn from(slots: &'a mut [MaybeUninit<T>]) -> Self {
        Self(slots)
    }
}

impl<'a, T: Copy> From<&'a mut [T]> for Output<'a, T> {
    #[cfg_attr(optimised, inline(always))]
    #[allow(unsafe_code)]
    fn from(slots: &'a mut [T]) -> Self {
        // SAFETY: the layouts are the same, and an `Output` stores nothing but values of `T`.
        Self(unsafe { &mut *(core::ptr::from_mut(slots) as *mut [MaybeUninit<T>]) })
    }
}

impl<T: Copy> Output<'_, T> {
    #[cfg_attr(optimised, inline(always))]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[cfg(feature = "rayon")]
    pub fn split_at(self, middle: usize) -> (Self, Self) {
        let (first, second) = self.0.split_at_mut(middle);
        (Self(first), Self(second))
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn set(&mut self, start: usize, values: &[T]) -> Option<()> {
        for (slot, &value) in self.part(start, values.len())?.0.iter_mut().zip(values) {
            slot.write(value);
        }
        Some(())
    }

    #[cfg_attr(optimised, inline(always))]
    pub(super) fn slots(&mut self, start: usize) -> Option<Slots<'_, T>> {
        self.0.get_mut(start..)?.first_chunk_mut().map(Slots)
    }

    #[cfg_attr(optimised, inline(always))]
    pub(super) fn part(&mut self, start: usize, len: usize) -> Option<Output<'_, T>> {
        self.0.get_mut(start..)?.get_mut(..len).map(Output)
    }
}

impl<'a, T, const W: usize> Output<'a, [T; W]> {
    /// The same room, element by element.
    #[cfg_attr(optimised, inline(always))]
    #[allow(unsafe_code)]
    pub(super) fn flattened(self) -> Output<'a, T> {
        // SAFETY: an array is laid out as its elements.
        Output(unsafe {
            core::slice::from_raw_parts_mut(self.0.as_mut_ptr().cast(), self.0.len() * W)
        })
    }
}

/// The part of a column that is for one group.
pub struct Slots<'a, T>(&'a mut Column<MaybeUninit<T>>);

impl<'a, T: Copy> From<&'a mut Column<T>> for Slots<'a, T> {
    #[cfg_attr(optimised, inline(always))]
    #[allow(unsafe_code)]
    fn from(column: &'a mut Column<T>) -> Self {
        // SAFETY: as for an `Output`.
        Self(unsafe { &mut *core::ptr::from_mut(column).cast() })
    }
}

impl<T: Copy> Slots<'_, T> {
    /// The same slots, for a shorter time.
    #[cfg_attr(optimised, inline(always))]
    pub fn again(&mut self) -> Slots<'_, T> {
        Slots(self.0)
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn set<S: Isa, const K: usize>(&mut self, values: Bundle<S, T, K>, start: usize)
    where
        T: Element,
    {
        values.write(self.0, start);
    }

    #[cfg_attr(optimised, inline(always))]
    pub(super) fn set_all(self, values: &Column<T>) {
        // Through arrays, so that the compiler moves whole registers.
        for (slots, &values) in self.0.as_chunks_mut().0.iter_mut().zip(values.as_chunks::<16>().0)
        {
            *slots = values.map(MaybeUninit::new);
        }
    }
}
