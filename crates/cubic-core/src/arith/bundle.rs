//! Several full registers that go through every operation together.
//!
//! One cubic is a long chain of dependent operations, longer than the processor looks ahead. With
//! the chains of several registers interleaved in the program, it always has one that is ready.

use core::mem::MaybeUninit;
use core::ops::Range;

use fearless_simd::{SimdBase, SimdFloatElement, SimdMask};

use super::element::Element;
use super::isa::Isa;
use super::lanes::{Lanes, Real, each, mapped, operators, written_out};
use super::thrice::Thrice;
use super::vector::Vector;

type Register<S, T> = Vector<S, <T as SimdFloatElement>::Native<S>>;

/// `K` registers of `T`.
#[derive(Clone, Copy)]
pub struct Bundle<S: Isa, T: Element, const K: usize>([Register<S, T>; K]);

/// A truth value for each lane of a [`Bundle`].
#[derive(Clone, Copy)]
pub struct Masks<S: Isa, T: Element, const K: usize>([<Register<S, T> as Real>::Mask; K]);

/// The length of a [`Column`]: a multiple of every bundle's, and one row for each bit of a `u64`.
pub const COLUMN: usize = 64;

/// What a bundle loads from and stores to. A fixed length leaves no bounds to check, which matters
/// less for their own cost than because each would end a stretch that the compiler can interleave.
pub type Column<T> = [T; COLUMN];

/// `N` columns, aligned for the widest register.
#[repr(align(64))]
pub struct Table<T, const N: usize>(pub [Column<T>; N]);

impl<T: Copy + Default, const N: usize> Default for Table<T, N> {
    #[cfg_attr(optimised, inline(always))]
    fn default() -> Self {
        Self([[T::default(); COLUMN]; N])
    }
}

/// The bundle of each column that starts at `start`.
#[cfg_attr(optimised, inline(always))]
pub fn load<S: Isa, T: Element, const K: usize, const N: usize>(
    isa: S,
    columns: &[Column<T>; N],
    start: usize,
) -> [Bundle<S, T, K>; N] {
    each!(|i| Bundle::load(isa, &columns[i], start))
}

#[cfg_attr(optimised, inline(always))]
pub fn store<S: Isa, T: Element, const K: usize, const N: usize>(
    bundles: [Bundle<S, T, K>; N],
    columns: &mut [Column<T>; N],
    start: usize,
) {
    let _: [(); N] = each!(|i| bundles[i].store(&mut columns[i], start));
}

/// Aligns the frame of the calling function, and with it the registers that the compiler keeps there.
#[cfg_attr(optimised, inline(always))]
pub fn align_frame() {
    core::hint::black_box(&mut MaybeUninit::<Table<u8, 1>>::uninit());
}

/// Defines methods that apply the method of the same name to each register.
macro_rules! by_register {
    ($wrap:ident as $output:ty: $($method:ident($($argument:ident),*))*) => {$(
        #[cfg_attr(optimised, inline(always))]
        fn $method(self $(, $argument: Self)*) -> $output {
            $wrap(written_out!(K, |i| self.0[i].$method($($argument.0[i]),*)))
        }
    )*};
}

operators! {
    [S: Isa, T: Element, const K: usize] Bundle<S, T, K>;
    Add::add |x, y| Self(written_out!(K, |i| x.0[i] + y.0[i]));
    Sub::sub |x, y| Self(written_out!(K, |i| x.0[i] - y.0[i]));
    Mul::mul |x, y| Self(written_out!(K, |i| x.0[i] * y.0[i]));
    Div::div |x, y| Self(written_out!(K, |i| x.0[i] / y.0[i]));
    Neg::neg |x| Self(written_out!(K, |i| -x.0[i]));
}

impl<S: Isa, T: Element, const K: usize> Bundle<S, T, K> {
    const WIDTH: usize = T::Native::<S>::LEN;
    /// The number of lanes.
    pub const LEN: usize = K * Self::WIDTH;

    /// Where each bundle starts, of those that cover the first `len` rows of a column.
    #[cfg_attr(optimised, inline(always))]
    pub fn starts(len: usize) -> impl Iterator<Item = usize> {
        // The limit spares each step a mask.
        (0..len.min(COLUMN).div_ceil(Self::LEN)).map(|i| i * Self::LEN)
    }

    /// The indices of the bundle that starts at `start`, a multiple of its length.
    #[cfg_attr(optimised, inline(always))]
    fn span(start: usize) -> Range<usize> {
        const { assert!(COLUMN.is_multiple_of(Self::LEN)) };
        debug_assert!(start.is_multiple_of(Self::LEN) && start < COLUMN);
        let start = start & (COLUMN - Self::LEN);
        start..start + Self::LEN
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn load(isa: S, column: &Column<T>, start: usize) -> Self {
        let values = &column[Self::span(start)];
        Self(each!(|i| Vector(
            SimdBase::from_slice(isa, &values[i * Self::WIDTH..][..Self::WIDTH]),
            isa
        )))
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn store(self, column: &mut Column<T>, start: usize) {
        let slots = &mut column[Self::span(start)];
        let _: [(); K] =
            each!(|i| self.0[i].0.store_slice(&mut slots[i * Self::WIDTH..][..Self::WIDTH]));
    }

    /// [`Self::store`] in the lanes of `mask`. The others must hold no −0 and no subnormal number.
    ///
    /// Adding zero to those keeps the compiler from using a masked store, which on Zen 3 costs a batch
    /// of curves a tenth of its time.
    #[cfg_attr(optimised, inline(always))]
    pub fn store_where(self, mask: Masks<S, T, K>, column: &mut Column<T>, start: usize) {
        let kept = Self::load(self.0[0].1, column, start) + self.splat(0.0);
        Self::select(mask, self, kept).store(column, start);
    }

    /// [`Self::store`], into a column that need not have been initialised.
    #[cfg_attr(optimised, inline(always))]
    pub fn write(self, column: &mut Column<MaybeUninit<T>>, start: usize) {
        let slots = &mut column[Self::span(start)];
        let _: [(); K] = each!(|i| {
            // One copy of the whole register: a constant might otherwise be stored lane by lane.
            let mut whole = [MaybeUninit::uninit(); 16];
            for (slot, &value) in whole.iter_mut().zip(self.0[i].0.as_slice()) {
                slot.write(value);
            }
            slots[i * Self::WIDTH..][..Self::WIDTH].copy_from_slice(&whole[..Self::WIDTH]);
        });
    }

    /// The registers of `parts`, as one bundle.
    #[cfg_attr(optimised, inline(always))]
    pub fn join(parts: [Bundle<S, T, 1>; K]) -> Self {
        Self(each!(|i| parts[i].0[0]))
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn split(self) -> [Bundle<S, T, 1>; K] {
        each!(|i| Bundle([self.0[i]]))
    }
}

/// Two registers of `f64`: as many lanes as one of `f32`.
pub type Widened<S> = Bundle<S, f64, 2>;

impl<S: Isa> Widened<S> {
    #[cfg_attr(optimised, inline(always))]
    pub fn load_widened<T: Element>(isa: S, column: &Column<T>, start: usize) -> Self {
        let [low, high] = T::load_widened(isa, &column[Self::span(start)]);
        Self([Vector(low, isa), Vector(high, isa)])
    }

    /// Rounded to one register of `T`, which holds all the lanes if that is `f32`.
    #[cfg_attr(optimised, inline(always))]
    pub fn narrowed<T: Element>(self) -> Bundle<S, T, 1> {
        let [Vector(low, isa), Vector(high, _)] = self.0;
        Bundle([Vector(T::narrowed::<S>([low, high]), isa)])
    }
}

impl<S: Isa, T: Element, const K: usize> Real for Bundle<S, T, K> {
    const SHORT: bool = Register::<S, T>::SHORT;

    type Mask = Masks<S, T, K>;

    by_register!(Masks as Self::Mask: less(other));

    #[cfg_attr(optimised, inline(always))]
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self {
        Self(written_out!(K, |i| Vector::select(mask.0[i], yes.0[i], no.0[i])))
    }

    #[cfg_attr(optimised, inline(always))]
    fn any(masks: Self::Mask) -> bool {
        let mut some = masks.0[0];
        let _: [(); K] = each!(|i| some |= masks.0[i]);
        Register::<S, T>::any(some)
    }

    #[cfg_attr(optimised, inline(always))]
    fn splat(self, value: f64) -> Self {
        let register = self.0[0].splat(value);
        Self(written_out!(K, |_| register))
    }

    by_register! {
        Bundle as Self:
        mul_add(factor, addend) abs() sqrt() min(other) max(other) copysign(sign) inverse_cbrt_guess()
    }

    #[cfg_attr(optimised, inline(always))]
    fn inverse_sqrt_guess(self) -> Option<Self> {
        let isa = self.0[0].1;
        T::inverse_sqrt_guess(isa, self.0[0].0)?;
        Some(Self(mapped!(self.0, |x| Vector(T::inverse_sqrt_guess(isa, x.0).unwrap_or(x.0), isa))))
    }
}

impl<S: Isa, T: Element, const K: usize> Lanes for Bundle<S, T, K> {
    const FUSED: bool = S::FUSED;

    const MAY_TRAP: bool = false;

    by_register!(Masks as Self::Mask: equals(other));
    by_register!(Bundle as Self: to_24_bits() inverse_binade());
}

impl<S: Isa> Thrice for Bundle<S, f64, 1> {
    type Three = Bundle<S, f64, 3>;

    #[cfg_attr(optimised, inline(always))]
    fn join(parts: [Self; 3]) -> Self::Three {
        Bundle::join(parts)
    }

    #[cfg_attr(optimised, inline(always))]
    fn split(whole: Self::Three) -> [Self; 3] {
        whole.split()
    }
}

impl<S: Isa, T: Element, const K: usize> Masks<S, T, K> {
    /// The reverse of [`Self::bits`].
    #[cfg_attr(optimised, inline(always))]
    pub fn from_bits(isa: S, bits: u64) -> Self {
        Self(each!(|i| SimdMask::from_bitmask(isa, bits >> (i * Bundle::<S, T, K>::WIDTH))))
    }

    /// Lane `i` as bit `i`.
    #[cfg_attr(optimised, inline(always))]
    pub fn bits(self) -> u64 {
        let mut bits = 0;
        let _: [(); K] = each!(|i| bits |=
            u64::from(Register::<S, T>::bits(self.0[i])) << (i * Bundle::<S, T, K>::WIDTH));
        bits
    }
}

operators! {
    [S: Isa, T: Element, const K: usize] Masks<S, T, K>;
    BitAnd::bitand |x, y| Self(written_out!(K, |i| x.0[i] & y.0[i]));
    BitOr::bitor |x, y| Self(written_out!(K, |i| x.0[i] | y.0[i]));
    Not::not |x| Self(written_out!(K, |i| !x.0[i]));
}
