//! A number type that computes nothing, and remembers how each value was made.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};
use std::panic::Location;

use crate::arith::lanes::{Lanes, Real};

/// A value, as the tree of operations that made it.
pub type Term = &'static Node;

pub enum Node {
    /// A coefficient, a tail, or an entry of the matrix. It means the same in every definition.
    Coefficient(&'static str),
    /// An argument of the function being traced.
    Parameter(&'static str),
    Constant(f64),
    Operation {
        /// How Coq writes it, with `_` for each operand.
        notation: &'static str,
        operands: Vec<Term>,
        /// The place in the solver's source that did it.
        source: &'static Location<'static>,
    },
}

/// Lanes that fuse or not, and are `f32` or `f64`.
#[derive(Clone, Copy)]
pub struct Symbol<const FUSED: bool, const SHORT: bool>(pub Term);

/// The parameters that the solver takes as plain `f64`.
const CONSTANT_PARAMETERS: [&str; 2] = ["reach", "floor"];

/// Stand-ins for [`CONSTANT_PARAMETERS`]: NaNs that [`Real::splat`] knows by their bits.
pub fn constant_parameters() -> [f64; 2] {
    [1, 2].map(|payload| f64::from_bits(f64::NAN.to_bits() + payload))
}

impl<const FUSED: bool, const SHORT: bool> Symbol<FUSED, SHORT> {
    pub fn new(node: Node) -> Self {
        Self(Box::leak(Box::new(node)))
    }

    #[track_caller]
    fn apply<const N: usize>(notation: &'static str, operands: [Self; N]) -> Self {
        let operands = operands.map(|operand| operand.0).into();
        Self::new(Node::Operation { notation, operands, source: Location::caller() })
    }
}

/// Defines methods that record themselves.
macro_rules! record {
    ($($method:ident($($operand:ident),*) $notation:literal)*) => {$(
        #[track_caller]
        fn $method(self $(, $operand: Self)*) -> Self {
            Self::apply($notation, [self $(, $operand)*])
        }
    )*};
}

macro_rules! operators {
    ($($trait:ident $method:ident($($operand:ident)?) $notation:literal)*) => {$(
        impl<const FUSED: bool, const SHORT: bool> $trait for Symbol<FUSED, SHORT> {
            type Output = Self;

            record!($method($($operand)?) $notation);
        }
    )*};
}

operators! {
    Add add(other) "(_ ⊕ _)"
    Sub sub(other) "(_ ⊖ _)"
    Mul mul(other) "(_ ⊗ _)"
    Div div(other) "(_ ⊘ _)"
    Neg neg() "(- _)"
    BitAnd bitand(other) "(_ /\\ _)"
    BitOr bitor(other) "(_ \\/ _)"
    Not not() "(~ _)"
}

// The model defines only what accepting tests use. Coq rejects a trace that holds anything else.
impl<const FUSED: bool, const SHORT: bool> Real for Symbol<FUSED, SHORT> {
    const SHORT: bool = SHORT;

    type Mask = Self;

    fn splat(self, value: f64) -> Self {
        let is_it = |stand_in: &f64| stand_in.to_bits() == value.to_bits();
        if let Some(i) = constant_parameters().iter().position(is_it) {
            return Self::new(Node::Parameter(CONSTANT_PARAMETERS[i]));
        }
        let constant = Self::new(Node::Constant(value));
        let is_rounded = SHORT && f64::from(value as f32) != value;
        if is_rounded { Self::apply("(rnd _)", [constant]) } else { constant }
    }

    record! {
        mul_add(factor, addend) "(muladd _ _ _)"
        abs() "(Rabs _)"
        sqrt() "(rnd (sqrt _))"
        min(other) "(Rmin _ _)"
        max(other) "(Rmax _ _)"
        copysign(sign) "(copysign _ _)"
        inverse_cbrt_guess() "(guess _)"
        less(other) "(_ < _)"
    }

    fn any(_: Self) -> bool {
        unimplemented!("a trace cannot branch on a value")
    }

    #[track_caller]
    fn select(mask: Self, yes: Self, no: Self) -> Self {
        let Node::Operation { notation, operands, .. } = mask.0 else { unreachable!() };
        let choice = match *notation {
            "(_ < _)" => "(ifless _ _ _ _)",
            "(_ = _)" => "(ifequal _ _ _ _)",
            _ => unimplemented!("the model chooses only by one comparison"),
        };
        Self::apply(choice, [Self(operands[0]), Self(operands[1]), yes, no])
    }
}

impl<const FUSED: bool, const SHORT: bool> Lanes for Symbol<FUSED, SHORT> {
    const FUSED: bool = FUSED;

    // As the lanes of a batch, which take no early way out.
    const MAY_TRAP: bool = false;

    record! {
        equals(other) "(_ = _)"
        to_24_bits() "(round24 _)"
        inverse_binade() "(binade _)"
    }
}
