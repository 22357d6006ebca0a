//! Runs the solver's own steps on symbols, and prints what they did as `Kernel.v`.
//!
//! It compiles the source files of `cubic-core` themselves, so that crate needs no public hooks.

#![allow(unexpected_cfgs, reason = "the solver's build script declares them")]

mod definitions;
mod sample;
mod symbol;

#[allow(unused, clippy::all, reason = "only the accepting tests are traced")]
#[path = "../../../crates/cubic-core/src"]
mod solver {
    pub mod arith;
    pub mod error;
    pub mod roots;
    pub mod solve;
}

use self::definitions::Definitions;
use self::solver::{arith, error, roots, solve};
use self::symbol::{Node, Symbol, constant_parameters};
use crate::arith::double::{self, Double};
use crate::arith::format::Format;
use crate::solve::ladder::fast::certified;
use crate::solve::problems::matrix::certify::Characteristic;
use crate::solve::problems::matrix::{fast, row_sums};
use crate::solve::steps::certify::{self, Step};
use crate::solve::steps::invariants;
use crate::solve::steps::poly::{Poly, Range};

/// Traces every function of the proof, each before its callers.
fn trace<const FUSED: bool, const SHORT: bool>(tailed: bool) -> Definitions {
    let mut definitions = Definitions::default();
    /// Defines `function_field` for each field of the call's result that the pattern names.
    macro_rules! define {
        ($function:ident($($parameter:ident),*): $($field:ident),* in $pattern:pat = $call:expr) => {
            $(let $parameter = Symbol::<FUSED, SHORT>::new(Node::Parameter(stringify!($parameter)));)*
            let parameters = [$(stringify!($parameter),)* "reach", "floor"];
            let $pattern = $call;
            $(
                let name = format!("{}_{}", stringify!($function), stringify!($field));
                definitions.add(name, &parameters, $field.0);
            )*
        };
    }
    let coefficient = |name| Symbol::<FUSED, SHORT>::new(Node::Coefficient(name));
    let p = &Poly {
        heads: ["a", "b", "c", "d"].map(coefficient),
        tails: tailed.then(|| ["ta", "tb", "tc", "td"].map(coefficient)),
        errors: None,
    };

    define!(double_range(): holds in holds = Range::DOUBLE.has_cubics(p.heads));
    define!(single_range(): holds in holds = Range::SINGLE.has_cubics(p.heads));
    define!(short_range(): holds in holds = Range::SHORT_LANES.has_cubics(p.heads));

    define!(two_sum(x, y): high, low in Double { high, low } = double::two_sum(x, y));
    define!(two_product(x, y): high, low in Double { high, low } = double::two_product(x, y));
    define!(cancelling(x, y, z): mul_add in mul_add = double::cancelling_mul_add(x, y, z));
    define!(times(xh, xl, y): high, low in Double { high, low } = word(xh, xl).times(y));
    define!(loose_product(xh, xl, yh, yl): low in (_, low) = word(xh, xl).loose_product(word(yh, yl)));
    define!(product_difference(wh, wl, xh, xl, yh, yl, zh, zl): high, low in Double { high, low } =
        Double::product_difference(word(wh, wl), word(xh, xl), word(yh, yl), word(zh, zl)));
    define!(difference(wh, wl, xh, xl, yh, yl, zh, zl): error in (_, error) =
        invariants::difference([word(wh, wl), word(xh, xl), word(yh, yl), word(zh, zl)]));

    let counted = |of: invariants::Bounded<_>| (of.invariants.discriminant, of.doubt, of.is_sure());
    define!(quick(): discriminant, doubt, is_sure in (discriminant, doubt, is_sure) =
        counted(invariants::quick(p)));
    define!(precise(): discriminant, doubt, is_sure in (discriminant, doubt, is_sure) =
        counted(invariants::precise(p)));

    define!(compensated(s, x, k): sum, loss in (sum, loss) = certify::compensated(s, x, k));
    define!(evaluate(x): value, slope in (value, slope) = certify::evaluate(p, x));
    define!(plain(x): value, slope in (value, slope) = certify::evaluate_plainly(p, x));
    define!(enclose(x, value, slope): delta, width, ratio in Step { delta, width, ratio, .. } =
        certify::enclose(p, x, (value, slope), constant_parameters()));
    define!(ends(x, delta, ratio, width): low, high in (low, high) =
        Step { x, delta, ratio, width }.ends());

    define!(double(x): root, accepts in (root, accepts) = certify::rounded(Format::Double, p, x));
    define!(soon(x): root, accepts in (root, accepts) = certify::rounded_without_trap(p, x));
    define!(single(x): root, accepts in (root, accepts) = certify::rounded(Format::Single, p, x));
    define!(double_call(x): root, accepts in (root, accepts) = certified(Format::Double, p, x));
    define!(single_call(x): root, accepts in (root, accepts) = certified(Format::Single, p, x));
    define!(short(x, value, slope): root, accepts in (root, accepts) =
        certify::single_newton(p, x, (value, slope)).rounded_to_single());

    let matrix = ["xx", "xy", "xz", "yy", "yz", "zz"].map(coefficient);
    define!(matrix(): thinnest, norm in (thinnest, norm) = row_sums(matrix));
    define!(matrix(norm): in_range in in_range = fast::is_in_range(Format::Double, norm));
    define!(matrix(norm): t, t_lost, m, m_lost, d, d_lost in
        Characteristic { trace: [t, t_lost], minors: [m, m_lost], determinant: [d, d_lost], .. } =
        Characteristic::of(matrix, norm));
    let sums @ (_, norm) = row_sums(matrix);
    let of = Characteristic::of(matrix, norm);
    define!(matrix(anchored): x, value, slope in (x, (value, slope)) = of.evaluate(anchored));
    define!(matrix(x, value, slope): delta, width, ratio in Step { delta, width, ratio, .. } =
        of.newton(x, (value, slope)));
    define!(bracket(anchored): low, high, holds in ([low, high], holds) =
        fast::bracket(&of, fast::zero_within(sums), anchored));
    definitions
}

fn word<L>(high: L, low: L) -> Double<L> {
    Double { high, low }
}

fn main() {
    let lanes: [fn(bool) -> Definitions; 4] =
        [trace::<false, false>, trace::<true, false>, trace::<false, true>, trace::<true, true>];
    let settings: Vec<_> = lanes.into_iter().flat_map(|trace| [false, true].map(trace)).collect();
    println!("(* Written by cubic-trace from the Rust source. *)\n");
    println!("From Cubic Require Export Model.\n");
    println!("Section Kernel.\nContext {{L : Lanes}} {{P : Polynomial}} {{M : Matrix}}.\n");
    println!("{}End Kernel.\n", definitions::print(&settings));
    println!("{}", sample::print());
}
