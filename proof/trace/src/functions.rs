//! The functions that the proof is about, each before its callers.

use crate::arith::{self, DoubleWord, Format};
use crate::definitions::Definitions;
use crate::solve::ladder::careful::Found;
use crate::solve::ladder::careful::lower::{self, Quadratic};
use crate::solve::ladder::careful::repeat::{self, Repeat};
use crate::solve::problems::bezier::heights::{self, Heights};
use crate::solve::problems::bezier::power::PowerForm;
use crate::solve::problems::bezier::question::Degree;
use crate::solve::problems::bezier::signs::Signs;
use crate::solve::problems::bezier::{self, level};
use crate::solve::problems::matrix::certify::Characteristic;
use crate::solve::problems::matrix::{fast, row_sums};
use crate::solve::steps::certify::{self, Step, inverted};
use crate::solve::steps::{Bracket, Poly, Range, estimate, inexact, invariants};
use crate::symbol::{Node, Symbol, constant_parameters};

/// Traces them all. A parameter whose name starts with `is_` is a mask.
pub fn trace<const FUSED: bool, const SHORT: bool>(tailed: bool) -> Definitions {
    let mut definitions = Definitions::default();
    /// Defines `function_field` for each field of the call's result that the pattern names.
    macro_rules! define {
        ($function:ident($($parameter:ident),*): $($rest:tt)*) => {
            define!(add $function($($parameter),*): $($rest)*)
        };
        ($add:ident $function:ident($($parameter:ident),*):
            $($field:ident),* in $pattern:pat = $call:expr) => {
            $(let $parameter = Symbol::<FUSED, SHORT>::new(Node::Parameter(stringify!($parameter)));)*
            let parameters = [$(stringify!($parameter),)* "reach", "floor"];
            let $pattern = $call;
            $(
                let name = format!("{}_{}", stringify!($function), stringify!($field));
                definitions.$add(name, &parameters, $field.0);
            )*
        };
    }
    let coefficient = |name| Symbol::<FUSED, SHORT>::new(Node::Coefficient(name));
    let p = &Poly {
        heads: ["a", "b", "c", "d"].map(coefficient),
        tails: tailed.then(|| ["ta", "tb", "tc", "td"].map(coefficient)),
        errors: None,
    };

    definitions.file = ("TracedWords", "Model");
    define!(two_sum(x, y): high, low in DoubleWord { high, low } = arith::two_sum(x, y));
    define!(two_product(x, y): high, low in DoubleWord { high, low } = arith::two_product(x, y));
    define!(cancelling(x, y, z): mul_add in mul_add = arith::cancelling_mul_add(x, y, z));
    define!(times(xh, xl, y): high, low in DoubleWord { high, low } = word(xh, xl).times(y));
    define!(loose_product(xh, xl, yh, yl): low in (_, low) = word(xh, xl).loose_product(word(yh, yl)));
    define!(product_difference(wh, wl, xh, xl, yh, yl, zh, zl): high, low in DoubleWord { high, low } =
        DoubleWord::product_difference(word(wh, wl), word(xh, xl), word(yh, yl), word(zh, zl)));

    definitions.file = ("TracedCount", "TracedWords");
    define!(double_range(): holds in holds = Range::of(Format::Double).has_cubics(p.heads));
    define!(single_range(): holds in holds = Range::of(Format::Single).has_cubics(p.heads));
    define!(long_range(): holds in holds = Range::of_lanes(Format::Double).has_cubics(p.heads));
    define!(short_range(): holds in holds = Range::of_lanes(Format::Single).has_cubics(p.heads));
    define!(difference(wh, wl, xh, xl, yh, yl, zh, zl): error in (_, error) =
        invariants::difference([word(wh, wl), word(xh, xl), word(yh, yl), word(zh, zl)]));
    let counted = |of: invariants::Bounded<_>| (of.invariants.discriminant, of.doubt, of.is_sure());
    define!(quick(): discriminant, doubt, is_sure in (discriminant, doubt, is_sure) =
        counted(invariants::quick(p)));
    define!(precise(): discriminant, doubt, is_sure in (discriminant, doubt, is_sure) =
        counted(invariants::precise(p)));
    let quick = invariants::quick(p);
    define!(quick(): has_one, has_three in (has_one, has_three) = (quick.has_one(), quick.has_three()));

    definitions.file = ("TracedCertify", "TracedWords");
    define!(compensated(s, x, k): sum, loss in (sum, loss) = certify::compensated(s, x, k));
    define!(evaluate(x): value, slope in (value, slope) = certify::evaluate(p, x));
    define!(plain(x): value, slope in (value, slope) = certify::evaluate_plainly(p, x));
    define!(enclose(x, value, slope): delta, width, ratio in Step { delta, width, ratio, .. } =
        certify::enclose(p, x, inverted((value, slope)), constant_parameters()));
    define!(ends(x, delta, ratio, width): low, high in Bracket { low, high } =
        Step { x, delta, ratio, width }.ends());

    define!(double(x): root, accepts in (root, accepts) =
        certify::newton(p, x, inverted(certify::evaluate(p, x))).rounded());
    define!(soon(x): root, accepts in (root, accepts) = certify::rounded_without_trap(p, x));
    define!(single(x): root, accepts in (root, accepts) = certify::rounded(Format::Single, p, x));
    define!(double_call(x): root, accepts in (root, accepts) = certify::rounded(Format::Double, p, x));
    define!(short(x, value, slope): root, accepts in (root, accepts) =
        certify::single_newton(p, x, inverted((value, slope))).rounded_to_single());

    definitions.file = ("TracedMatrix", "TracedCertify");
    let matrix = ["xx", "xy", "xz", "yy", "yz", "zz"].map(coefficient);
    define!(matrix(): thinnest, norm in (thinnest, norm) = row_sums(matrix));
    define!(matrix(norm): in_range in in_range = fast::is_in_range(Format::Double, norm));
    define!(matrix(norm): t, t_lost, m, m_lost, d, d_lost in
        Characteristic { sums: [[t, t_lost], [m, m_lost], [d, d_lost]], .. } =
        Characteristic::of(matrix, norm));
    let sums @ (_, norm) = row_sums(matrix);
    let of = Characteristic::of(matrix, norm);
    define!(matrix(anchored): x, value, slope in (x, (value, slope)) = of.evaluate(anchored));
    define!(matrix(x, value, slope): delta, width, ratio in Step { delta, width, ratio, .. } =
        of.newton(x, (value, slope)));
    define!(bracket(anchored): low, high, holds in (Bracket { low, high }, holds) =
        fast::bracket(&of, fast::zero_within(sums), anchored));

    definitions.file = ("TracedInexact", "TracedCertify");
    define!(inexact(ea, eb, ec, ed, x): low, high, holds in (Bracket { low, high }, holds, _) =
        inexact::bracket(&Poly { errors: Some([ea, eb, ec, ed]), ..*p }, x));
    define!(errorless(x): low, high, holds in (Bracket { low, high }, holds, _) =
        inexact::bracket(p, x));

    definitions.file = ("TracedNarrow", "Model");
    define!(narrowed(low, high): root, is_sure in (root, is_sure) =
        Bracket { low, high }.rounded(Format::Single));

    let listed = |found: Found<_>| [Symbol::tuple(found.roots), found.proved];
    definitions.file = ("TracedLower", "TracedCertify");
    define!(zero(): once, twice, thrice, b, c, d in ([once, twice, thrice], [b, c, d]) =
        lower::without_zeros(p.heads));
    define!(lower_range(k2, k1, k0): holds in holds = Range::DOUBLE.has_lower([k2, k1, k0]));
    define!(quadratic(k3, k2, k1, k0): discriminant, has_none, has_two, is_square in
        Quadratic { discriminant, has_none, has_two, is_square } =
        Quadratic::count(&Poly::plain([k3, k2, k1, k0])));
    define!(add_estimate quadratic(k2, k1, k0, discriminant): x, y in [x, y] =
        estimate::two([k2, k1, k0], discriminant));
    define!(certified(k3, k2, k1, k0, x): root, accepts in (root, accepts) =
        certify::rounded_without_trap(&Poly::plain([k3, k2, k1, k0]), x));
    define!(sorted(x, y, z): slots in [slots, _] = listed(Found::sorted([x, y, z], x)));
    define!(lower(): slots, proved in [slots, proved] =
        Symbol::on_every_path(|| listed(lower::roots(p.heads))));

    definitions.file = ("TracedRepeat", "TracedCount TracedLower");
    define!(repeat_range(): holds in holds = Range::DOUBLE.has_cubics(p.heads));
    define!(invariants(is_in_range): is_double, root, is_sure in Repeat { root, is_double, is_sure } =
        repeat::by_invariants(p.heads, is_in_range));
    define!(division(r, is_in_range): least, greatest, proved in
        Found { roots: [least, _, greatest], proved } = repeat::by_division(p.heads, r, is_in_range));
    define!(add_estimate simple(root): x in x = repeat::estimate_simple(p.heads, root));
    define!(repeat(): slots, proved in [slots, proved] =
        Symbol::on_every_path(|| listed(repeat::roots(p.heads))));

    definitions.file = ("TracedCurve", "TracedWords");
    define!(level(p0, p1, p2, p3, level): highs, lows in [highs, lows] = {
        let Heights { highs, lows, .. } = level::heights([p0, p1, p2, p3, level]);
        [highs, lows].map(Symbol::tuple)
    });
    define!(heights(h0, h1, h2, h3): size in size = heights::size([h0, h1, h2, h3]));
    define!(heights(size): in_range in in_range = crate::solve::steps::is_moderate(size));
    define!(heights(h0, h1, h2, h3, l0, l1, l2, l3, is_sound): on_grid in on_grid =
        Heights { highs: [h0, h1, h2, h3], lows: [l0, l1, l2, l3], is_sound }.are_on_grid());
    let parts = |form: PowerForm<_>| {
        Symbol::tuple([form.coarse, form.fine, form.errors].map(Symbol::tuple))
    };
    define!(form(h0, h1, h2, h3, l0, l1, l2, l3, is_on_grid): one, two, three in [one, two, three] = {
        let (highs, lows) = ([h0, h1, h2, h3], [l0, l1, l2, l3]);
        let heights = Heights { highs, lows, is_sound: is_on_grid };
        [Degree::One, Degree::Two, Degree::Three].map(|n| parts(heights.power_form(n, is_on_grid)))
    });
    define!(form(c3, c2, c1, c0, f3, f2, f1, f0, e3, e2, e1, e0, is_0, is_00, is_1, is_11):
        divided, poly in (divided, poly) = {
        let (coarse, fine, errors) = ([c3, c2, c1, c0], [f3, f2, f1, f0], [e3, e2, e1, e0]);
        let (form, unused) = (PowerForm { coarse, fine, errors }, coefficient("unused"));
        let (at_start, at_end) = ([is_0, is_00, unused], [is_1, is_11, unused]);
        let signs = Signs { at_start, at_end, none: unused, one: unused, last_value: unused };
        let [heads, tails] = form.words();
        (parts(form.divided(&signs)), Symbol::tuple([heads, tails, errors].map(Symbol::tuple)))
    });

    definitions.file = ("TracedCrossing", "TracedCertify TracedNarrow");
    let form = |coarse, fine| PowerForm { coarse, fine, errors: [coefficient("unused"); 4] };
    define!(curve(c3, c2, c1, c0, f3, f2, f1, f0, t): value, slope in (value, slope) =
        bezier::certify::evaluate(&form([c3, c2, c1, c0], [f3, f2, f1, f0]), t));
    define!(curve(t, value, slope): delta, width, ratio in Step { delta, width, ratio, .. } =
        bezier::certify::newton(t, (value, slope)));
    define!(curve(x, delta, ratio, width): holds in holds =
        bezier::certify::holds(&Step { x, delta, ratio, width }));
    let rounded = |format, coarse, fine, t| {
        bezier::certify::rounded(format, &form(coarse, fine), t).expect("symbols do not trap")
    };
    define!(curve_double(c3, c2, c1, c0, f3, f2, f1, f0, t): root, accepts in (root, accepts) =
        rounded(Format::Double, [c3, c2, c1, c0], [f3, f2, f1, f0], t));
    define!(curve_single(c3, c2, c1, c0, f3, f2, f1, f0, t): root, accepts in (root, accepts) =
        rounded(Format::Single, [c3, c2, c1, c0], [f3, f2, f1, f0], t));
    definitions
}

fn word<L>(high: L, low: L) -> DoubleWord<L> {
    DoubleWord { high, low }
}
