//! A number type that computes nothing, and remembers how each value was made.

use std::cell::RefCell;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};
use std::panic::Location;

use crate::arith::{Lanes, Real};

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

/// How often a run may branch.
const MOST_BRANCHES: usize = 8;

thread_local! {
    /// What the calls of [`Real::any`] are to answer in this run, and the masks that they were given.
    static PATH: RefCell<(Vec<bool>, Vec<Term>)> = RefCell::default();
}

impl<const FUSED: bool, const SHORT: bool> Symbol<FUSED, SHORT> {
    /// Several values as one.
    pub fn tuple<const N: usize>(parts: [Self; N]) -> Self {
        Self::apply(format!("({})", ["_"; N].join(", ")).leak(), parts)
    }

    /// The results of code that branches on [`Real::any`], from a run down each of its paths.
    pub fn on_every_path<const N: usize>(run: impl Fn() -> [Self; N]) -> [Self; N] {
        Self::after(&[], &run)
    }

    fn after<const N: usize>(answers: &[bool], run: &impl Fn() -> [Self; N]) -> [Self; N] {
        PATH.set(([answers, &[false; MOST_BRANCHES]].concat(), Vec::new()));
        let results = run();
        let Some(&mask) = PATH.take().1.get(answers.len()) else { return results };
        let test = Self::apply(format!("(any {} _)", answers.len()).leak(), [Self(mask)]);
        let [yes, no] = [true, false].map(|next| Self::after(&[answers, &[next]].concat(), run));
        std::array::from_fn(|i| Self::select(test, yes[i], no[i]))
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
        inverse_cbrt_guess() "(cbrt _)"
        less(other) "(_ < _)"
    }

    fn any(mask: Self) -> bool {
        PATH.with_borrow_mut(|(answers, masks)| {
            masks.push(mask.0);
            *answers.get(masks.len() - 1).expect("code that branches needs `on_every_path`")
        })
    }

    #[track_caller]
    fn select(mask: Self, yes: Self, no: Self) -> Self {
        Self::apply("(select _ _ _)", [mask, yes, no])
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
