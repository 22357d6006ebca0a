//! A caller's array, which shows any access outside it.

use std::marker::PhantomData;

const GUARD: u8 = 0x5a;

/// Guard bytes show a stray write. AddressSanitizer shows a stray read too, if there are none.
const MARGIN: usize = if cfg!(feature = "bare-buffers") { 0 } else { 64 };

/// Room for some values, and no more.
pub struct Buffer<T> {
    bytes: Vec<u8>,
    start: usize,
    _values: PhantomData<T>,
}

impl<T: Copy> Buffer<T> {
    /// For `len` values, `skew` bytes off the allocator's alignment. Any bits must be a `T`.
    pub fn new(len: usize, skew: usize) -> Self {
        let start = MARGIN + skew;
        // An empty vector would have no allocation to watch.
        let bytes = vec![GUARD; (start + len * size_of::<T>() + MARGIN).max(1)];
        Self { bytes, start, _values: PhantomData }
    }

    pub fn holding(values: &[T], skew: usize) -> Self {
        let mut buffer = Self::new(values.len(), skew);
        // SAFETY: it has room for them.
        unsafe {
            buffer.pointer().cast::<u8>().copy_from(values.as_ptr().cast(), size_of_val(values))
        };
        buffer
    }

    pub fn pointer(&mut self) -> *mut T {
        self.bytes.as_mut_ptr().wrapping_add(self.start).cast()
    }

    /// The first `len` values. Every other byte must be untouched.
    #[track_caller]
    pub fn written(mut self, len: usize) -> Vec<T> {
        let (before, after) =
            (&self.bytes[..self.start], &self.bytes[self.start + len * size_of::<T>()..]);
        let is_untouched = |bytes: &[u8]| *bytes == *vec![GUARD; bytes.len()];
        assert!(is_untouched(before) && is_untouched(after), "a stray write");
        let mut values = Vec::<T>::with_capacity(len);
        // SAFETY: the slicing above showed these to be inside the buffer, and any bits are a `T`.
        unsafe {
            values.as_mut_ptr().cast::<u8>().copy_from(self.pointer().cast(), len * size_of::<T>());
            values.set_len(len);
        }
        values
    }
}
