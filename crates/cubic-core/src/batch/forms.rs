//! Derives every form of a batch from one definition.

/// Takes, for each batch: its documentation; its plain name, that on threads, and that on a backend;
/// its arguments, with `Slot` around the type of each output; how many numbers a row has and gets; its
/// `Problem`; and how the arguments become `Columns`.
macro_rules! batches {
    ($(
        $(#[$doc:meta])*
        fn $name:ident, $parallel:ident, $method:ident($($argument:ident: $type:ty,)*)
        -> Columns<$given:literal, $found:literal> for $problem:ty { $($columns:tt)* }
    )*) => {
        use crate::arith::InstructionSet;
        use crate::{Backend, Float};

        type Slot<T> = T;

        $(
            $(#[$doc])*
            #[inline]
            pub fn $name<T: Float>($($argument: $type),*) -> Result<(), Error> {
                Backend::best().$method($($argument),*)
            }

            #[doc = concat!("[`", stringify!($name), "`] on the threads of the current")]
            /// [rayon](https://docs.rs/rayon) pool, with the same bits. It needs the `rayon` feature.
            /// The pool, unlike the rest of this crate, allocates.
            ///
            /// # Errors
            ///
            /// As that has.
            #[cfg(feature = "rayon")]
            pub fn $parallel<T: Float>($($argument: $type),*) -> Result<(), Error> {
                { $($columns)* }.map(|columns| columns.share(T::$name))
            }
        )*

        impl Backend {$(
            #[doc = concat!("[`batch::", stringify!($name), "`](", stringify!($name), ") on this backend.")]
            ///
            /// # Errors
            ///
            /// As that has.
            #[inline]
            pub fn $method<T: Float>(self, $($argument: $type),*) -> Result<(), Error> {
                { $($columns)* }.map(|columns| T::$name(self.0, columns))
            }
        )*}

        /// The batches of the [parent module](self), for outputs that have not been initialised.
        ///
        /// On `Ok`, every element of every output has been written. On `Err`, none has.
        ///
        /// ```
        /// use cubic_core::batch;
        ///
        /// let (a, b, c, d) = ([1.0_f64], [-6.0], [11.0], [-6.0]);
        /// let mut roots = [(); 3].map(|()| Box::new_uninit_slice(1));
        /// let mut counts = Box::new_uninit_slice(1);
        /// batch::uninit::real_roots([&a, &b, &c, &d], roots.each_mut().map(|x| &mut **x), &mut counts)?;
        ///
        /// // SAFETY: the call succeeded.
        /// assert_eq!(roots.map(|x| unsafe { x.assume_init() }[0]), [1.0, 2.0, 3.0]);
        /// # Ok::<(), cubic_core::Error>(())
        /// ```
        pub mod uninit {
            use super::{Columns, Error, Float, InstructionSet, Symmetric};

            type Slot<T> = core::mem::MaybeUninit<T>;

            $(
                #[doc = concat!("[`batch::", stringify!($name), "`](super::", stringify!($name), ").")]
                ///
                /// # Errors
                ///
                /// As that has.
                #[inline]
                pub fn $name<T: Float>($($argument: $type),*) -> Result<(), Error> {
                    { $($columns)* }.map(|columns| T::$name(InstructionSet::best(), columns))
                }
            )*
        }

        /// The way in for each type. It is not generic, so the solver is compiled in this crate.
        pub(crate) trait Batched: Sized {
            $(fn $name(set: InstructionSet, columns: Columns<Self, $given, $found>);)*
        }

        impl Batched for f32 {$(
            fn $name(set: InstructionSet, columns: Columns<Self, $given, $found>) {
                <$problem>::solve(set, columns);
            }
        )*}

        impl Batched for f64 {$(
            fn $name(set: InstructionSet, columns: Columns<Self, $given, $found>) {
                <$problem>::solve(set, columns);
            }
        )*}
    };
}
pub(super) use batches;
