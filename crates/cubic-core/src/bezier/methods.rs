//! The methods that a curve of every degree has.

/// Takes the type, its degree, its `$count` fields, and the `$four` of them that the solver is given. Then
/// comes the documentation of each method, or else that refers to the cubic's.
macro_rules! methods {
    ($curve:ident, $degree:ident, $count:literal: $($field:ident)* => $($four:ident)*) => {
        methods! {
            $curve, $degree, $count: $($field)* => $($four)*;
            /// [`Bezier::roots`] for this degree, with the same errors.
            roots
            /// [`Bezier::roots_between`] for this degree, with the same errors.
            roots_between
            /// [`Bezier::line_roots`] for this degree, with the same errors.
            line_roots
            /// [`Bezier::line_roots_between`] for this degree, with the same errors.
            line_roots_between
        }
    };
    (
        $curve:ident, $degree:ident, $count:literal: $($field:ident)* => $($four:ident)*;
        $(#[$roots:meta])* roots $(#[$between:meta])* roots_between
        $(#[$line:meta])* line_roots $(#[$line_between:meta])* line_roots_between
    ) => {
        impl<T> $curve<T> {
            /// The curve with these control values.
            pub const fn new($($field: T),*) -> Self {
                Self { $($field),* }
            }
        }

        impl<T> From<[T; $count]> for $curve<T> {
            fn from([$($field),*]: [T; $count]) -> Self {
                Self { $($field),* }
            }
        }

        impl<T: Float> $curve<T> {
            $(#[$roots])*
            #[inline]
            pub fn roots(self, level: T) -> Result<Roots<T>, Error> {
                self.roots_between(level, T::narrow(0.0), T::narrow(1.0))
            }

            $(#[$between])*
            #[inline]
            pub fn roots_between(self, level: T, low: T, high: T) -> Result<Roots<T>, Error> {
                let asked = Question::new(T::FORMAT, Degree::$degree, interval(low, high)?);
                T::of_reals(at_level(widen([$(self.$four,)* level]), InstructionSet::best(), &asked))
            }
        }

        impl<T: Float> $curve<[T; 2]> {
            $(#[$line])*
            #[inline]
            pub fn line_roots(self, from: [T; 2], to: [T; 2]) -> Result<Roots<T>, Error> {
                self.line_roots_between(from, to, T::narrow(0.0), T::narrow(1.0))
            }

            $(#[$line_between])*
            #[inline]
            pub fn line_roots_between(
                self, from: [T; 2], to: [T; 2], low: T, high: T,
            ) -> Result<Roots<T>, Error> {
                let asked = Question::new(T::FORMAT, Degree::$degree, interval(low, high)?);
                let (curve, line) = ([$(&widen(self.$four)),*], [&widen(from), &widen(to)]);
                T::of_reals(on_line(&asked, &Meeting { curve, line }))
            }
        }
    };
}
pub(super) use methods;
