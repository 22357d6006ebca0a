"""The faults that faults.py plants."""

import re
from typing import NamedTuple


class Fault(NamedTuple):
    """One expression of the source, and a wrong one of the same type."""

    name: str
    """Entries of one name are planted together, as for each use of a constant."""
    file: str
    """Under the core's src, or under that of the C interface if it starts with `ffi/`."""
    right: str
    """Text that the file holds once, however it is spaced. The expression is all of it, or the
    part between « and »."""
    wrong: str
    target: str = "solver"
    """The fuzz target that looks for it."""
    within: int | None = 30
    """The seconds in which that must find it. None for a fault that is left to the tests."""

    def path(self) -> str:
        """The file, from the root of the checkout."""
        if self.file.startswith("ffi/"):
            return f"crates/cubic-ffi/src/{self.file.removeprefix('ffi/')}"
        return f"crates/cubic-core/src/{self.file}"

    def parts(self) -> list[str]:
        """The text before the expression, itself, and the text after it."""
        return re.split("[«»]", self.right) if "«" in self.right else ["", self.right, ""]

    def expression(self) -> str:
        """The right expression."""
        return self.parts()[1]

    def places(self, text: str) -> list[tuple[int, int]]:
        """Where the expression starts and ends, for each time that the text holds it."""
        before, middle, after = (
            r"\s+".join(map(re.escape, part.split(" "))) for part in self.parts()
        )
        return [found.span(1) for found in re.finditer(f"{before}({middle}){after}", text)]


def edge(name: str, file: str, right: str, wrong: str) -> Fault:
    """A fault of the kind that the fuzzing exists for."""
    return Fault(name, file, right, wrong, "quick", 10)


CANOU, REGIONS, MONIC = "methods/canou.rs", "methods/regions.rs", "methods/monic.rs"
STETEKLUH, OSWALD, SINH = "methods/stetekluh.rs", "methods/oswald.rs", "methods/sinh_form.rs"
DROP_IN = "ffi/drop_in.rs"
CERTIFY, INVARIANTS = "solve/steps/certify.rs", "solve/steps/invariants.rs"
POLY, EXACT, PROBLEMS = "solve/steps/poly.rs", "solve/ladder/exact", "solve/problems"
INEXACT = "solve/steps/inexact.rs"
RESCALE = "solve/ladder/careful/rescale.rs"
CAREFUL, BEZIER = "solve/ladder/careful", f"{PROBLEMS}/bezier"
FILTER, SCREEN = f"{PROBLEMS}/tolerance/careful.rs", f"{PROBLEMS}/tolerance/fast.rs"
QUESTION = f"{BEZIER}/question.rs"
ERRORS = f"{PROBLEMS}/tolerance/exact.rs"
RESTORE, ENDS = f"{PROBLEMS}/tolerance/restore.rs", f"{PROBLEMS}/tolerance/ends.rs"
MATRIX = f"{PROBLEMS}/matrix"

IS_DOUBLE = "self.least == Self::DOUBLE.least"
HAS_CUBIC = "self.holds(a) && self.caps(b) && self.caps(c) && self.holds(d)"

# fmt: off
FAULTS = [
    edge("Canou: no clamp for acos", CANOU, "within_one(triple_angle(u))", "triple_angle(u)"),
    edge("Canou: no clamp for acosh", CANOU, "triple_angle(u).max(1.0)", "triple_angle(u)"),
    edge("Canou: no guard for a triple root", CANOU, "«p == 0.0» { [0.0; 3]", "false"),
    edge("Canou: no guard for p = 0", CANOU, "«p == 0.0» { -cbrt", "false"),
    edge("Regions: no clamp for acos", REGIONS, "within_one(triple_angle)", "triple_angle"),
    edge("Regions: no clamp for acosh", REGIONS, "triple_angle.abs().max(1.0)",
         "triple_angle.abs()"),
    # The other cases hold on their borders too, so this one changes only the last digits.
    Fault("Regions: no case for a repeat", REGIONS, "discriminator == 0.0", "false", "quick", None),
    edge("Regions: no guard for b = 0", REGIONS, "if «b == 0.0»", "false"),
    edge("Stetekluh: no guard for u = 0", STETEKLUH, "u == 0.0", "false"),
    edge("Stetekluh: the sign that cancels", STETEKLUH, "sqrt(discriminant).copysign(q)",
         "sqrt(discriminant)"),
    edge("Oswald: no guard for u = 0", OSWALD, "u == 0.0.into()", "false"),
    edge("Oswald: the sign that cancels", OSWALD, "sqrt(big_delta).copysign(q)", "sqrt(big_delta)"),
    edge("Oswald, complex: no guard for u = 0", OSWALD, "third_p.l1_norm() < power_of_two(-140)",
         "false"),
    edge("Oswald, complex: no guard for √0", OSWALD, "large == 0.0", "false"),
    edge("Oswald, complex: the sign that cancels", OSWALD, "if «cancels»", "false"),
    edge("Oswald, complex: no scaling", OSWALD, "sizes.max().unwrap_or(0)", "0"),
    edge("Oswald, complex: a zero sets the scale", OSWALD, "!is_zero(x)", "true"),
    edge("Oswald, complex: a root of −0", OSWALD, "z - b / 3.0 + Complex::new(0.0, 0.0)",
         "z - b / 3.0"),
    edge("Sinh form: no guard for c = 0", SINH, "c == 0.0", "false"),
    edge("Sinh form: the sign that cancels", SINH, "sqrt(radicand).copysign(d)", "sqrt(radicand)"),
    edge("Methods: no lower clamp", MONIC, "x.clamp(«-1.0»,", "-2.0"),
    edge("Methods: no upper clamp", MONIC, " «1.0») }", "2.0"),
    edge("Methods: a negligible p kept", MONIC, "if «is_negligible»", "false"),
    edge("Methods: no scaling", MONIC, "size(b, 1).max(size(c, 2)).max(size(d, 3))", "None"),
    edge("Methods: a zero sets the scale", MONIC, "!is_zero(k)", "true"),
    edge("Methods: a root of −0", MONIC, "x + 0.0", "x"),
    edge("Degree rule: not for a", DROP_IN, "is_tiny(a)", "a == 0.0"),
    edge("Degree rule: for a alone", DROP_IN, "!is_tiny(b)", "b != 0.0"),
    edge("Degree rule: a tiny line left", DROP_IN, "!is_tiny(c)", "true"),
    edge("Degree rule: too high a limit", DROP_IN, "- log_b <= «LIMIT»", "LIMIT + 3 * BINADE"),
    edge("Degree rule: too low a limit", DROP_IN, "- log_c <= «LIMIT»", "LIMIT - 2 * BINADE"),
    edge("Degree rule: no reach for c", DROP_IN, "(«log_c - log_b»)", "0_i64"),
    edge("Degree rule: no reach for d", DROP_IN, "(log_d - log_b) / 2", "0"),
    edge("Degree rule: a line's a reaches once", DROP_IN, "(«log_a + reach»).max", "log_a"),
    edge("Degree rule: `DBL_EPSILON` dropped too", DROP_IN, "< «f64::EPSILON.to_bits()»",
         "f64::EPSILON.to_bits() + 1"),
    edge("Degree rule: stops one float short", DROP_IN, "«k.abs().to_bits()» <",
         "k.abs().to_bits() + 1"),
    Fault("Discriminant bound zero", INVARIANTS, "times(«128.0 * U»)", "0.0", "quick"),
    Fault("Precise bound zero", INVARIANTS, "size.times(«PRECISE_ERROR»)", "0.0"),
    Fault("Evaluation bound zero", CERTIFY, "[16.0 * U; 2]", "[0.0; 2]"),
    Fault("Curvature bound zero", CERTIFY, "(«n8 * reciprocal.abs()»)", "n8.times(0.0)"),
    Fault("f32 bound zero", CERTIFY, "[V, 8.0 * V]", "[0.0; 2]"),
    Fault("Tails dropped", CERTIFY, "last + horner(tails, x)", "last"),
    Fault("Pair bound zero", f"{PROBLEMS}/all_roots/fast.rs", "let omega = «mu» *", "x.splat(0.0)"),
    Fault("Pair: a minor's tail dropped", "arith/double_word.rs", "sum.high, «sum.low + t.low»",
          "sum.low", within=None),
    Fault("Pair: a far root's pull ignored", f"{PROBLEMS}/all_roots/careful.rs", "piece.errors?[3]",
          "0.0"),
    Fault("Pair: a shifted root taken as exact", f"{PROBLEMS}/all_roots/careful.rs",
          "let share = «epsilon» /", "root.splat(0.0)", within=None),
    Fault("Bézier: no clearance at the end", QUESTION, "(after + «roundoff»)", "0.0"),
    Fault("Bézier: no clearance for slack after", QUESTION, "(«after» + roundoff)", "0.0"),
    Fault("Bézier: no clearance for slack before", QUESTION, "8.0 * «before»", "0.0"),
    Fault("Bézier: a part taken for the whole", QUESTION, "(«1.0 <= high»)", "true"),
    Fault("Bézier: a low degree's zeros miscounted", f"{BEZIER}/signs.rs",
          "if «asked.degree != Degree::Three»", "false"),
    Fault("Bézier: rounding ignored", f"{BEZIER}/power.rs", "zero.splat(«ROUNDING»)", "0.0",
          within=None),
    Fault("Bézier: three crossings taken for one", f"{BEZIER}/signs.rs", "is_odd & !is_three",
          "is_odd", "batch"),
    Fault("Bézier: no grid", f"{BEZIER}/heights.rs", "(self.highs).times(«power_of_two(-45)»)",
          "0.0"),
    Fault("Bézier: no doubt of the discriminant", f"{BEZIER}/fast.rs", "<= «DOUBT» * square",
          "0.0"),
    Fault("Bézier: no doubt of a parabola's", f"{BEZIER}/fast.rs", "< «-DOUBT» * square", "1e-9"),
    Fault("Bézier: no curvature", f"{BEZIER}/certify.rs", "times(«32.0»)", "0.0"),
    Fault("Bézier: no least width", f"{BEZIER}/certify.rs", "delta.abs() + t.splat(«FLOOR»)",
          "0.0"),
    Fault("Bézier: a root outside", f"{BEZIER}/certify.rs", ".less(«t.min(t.splat(1.0) - t)»)",
          "t.splat(1.0)", within=None),
    Fault("Bézier: an end without clearance", f"{BEZIER}/fast.rs", "(«clear[1] >> last»)", "1"),
    Fault("Line: any cancellation allowed", f"{BEZIER}/line.rs", "times(«power_of_two(-18)»)",
          "0.0",
          within=None),
    Fault("Line: scaling taken as exact", f"{BEZIER}/line.rs", "least * unit > f64::MIN_POSITIVE",
          "true", within=None),
    Fault("Line: no floor beside a far point", f"{BEZIER}/line.rs", "power_of_two(-230)", "0.0",
          within=None),
    Fault("Line: rough signs trusted", f"{BEZIER}/line.rs", "64.0 * U", "0.0"),
    Fault("Line: a false zero", f"{BEZIER}/line.rs", "& «y.equals(to_y)»", "!x.never()"),
    Fault("Line: what a sum drops is ignored", "arith/anchored.rs", "self.error + part.abs()",
          "self.error"),
    Fault("Tolerance margin zero", FILTER, "abs().times(«MARGIN»)", "0.0"),
    Fault("Tolerance not stretched", FILTER, "errors.scale * STRETCH", "errors.scale",
          within=None),
    Fault("Tolerance: one point looked at", FILTER, "near & (far | is_quadratic)", "near"),
    Fault("Tolerance: screen too fine", SCREEN, "256.0 * tolerance", "4.0 * tolerance"),
    Fault("Tolerance: screen without rounding", SCREEN, "+ «64.0 * U»)", "0.0"),
    Fault("Errors: screen too fine", SCREEN, "log2 + 2", "log2 - 9"),
    Fault("Errors: a wrong weight", ERRORS, "term(«2 * sa», e1", "sa"),
    Fault("Errors: the edge left out", ERRORS, "side, self.h) >= «0»", "1"),
    Fault("Restored: a narrow gap too generous", RESTORE, "times(«0.8»)", "1.01"),
    Fault("Restored: every gap narrow", RESTORE, "(«is_narrow» & (peak", "true"),
    Fault("Restored: a start from rest", RESTORE, "(c < «self.errors[2]»)", "c + c"),
    Fault("Restored: a slope ignored", RESTORE, "(«is_flat» & self", "true"),
    Fault("Restored: no error in a height", RESTORE, "256.0 * U * U", "0.0", within=None),
    Fault("Ends: clear without rounding", ENDS, "(«8.0 * U» + 4.0", "-4.0 * U"),
    Fault("Ends: a root rounds to a clear one", ENDS, "4.0 * v", "0.0", within=None),
    Fault("Ends: a root underflows to one", ENDS, "power_of_two(-126)", "0.0", within=None),
    Fault("Ends: no margin", ENDS, "x.splat(«8.0 * U»)", "0.0"),
    Fault("Ends: the edge left out", ERRORS, "p)]); «room.sign().is_ge()»", "room.sign().is_gt()"),
    Fault("Ends: a tie moves", ERRORS, "excess.sign().is_gt()", "excess.sign().is_ge()"),
    Fault("Ends: a root of −0", ENDS, "end + 0.0", "end", within=None),
    Fault("Joined: a point beyond the row", FILTER, "above & («concave | against_a»)", "15"),
    Fault("Joined: the wrong gap", FILTER, "if «b.0.is_sign_positive()» {", "b.0 < 0.0"),
    Fault("Joined: errors left out", FILTER, "signs(p, «bounds», n, w)", "margins(p)"),
    Fault("Joined: zero not looked at", ERRORS, "«zero_is_inside» && exceeds", "false"),
    Fault("Joined: zero always inside", ERRORS, "a.signum() * c.signum() < 0", "true"),
    Fault("Joined: one side looked at", ERRORS, "[t, «-t»]", "t"),
    Fault("Joined: a dip beyond the row", ERRORS, "odd * a.signum() < 0", "true"),
    Fault("Joined: a dip on the other side", ERRORS, "b > 0 && c < 0", "b > 0"),
    Fault("Joined: a touch parts", ERRORS, "hessian.discriminant().sign().is_gt()",
          "hessian.discriminant().sign().is_ge()"),
    Fault("Joined: a pair's place unchecked", ERRORS, "has_pair && !points.is_small_at(first)",
          "false"),
    Fault("Joined: a triple with one gap", ERRORS, "is_joined(1) && «is_joined(-1)»", "true"),
    Fault("Zero coefficient: a false repeat", f"{CAREFUL}/lower.rs",
          "& «square.low.equals(product.low)»", "square.high.equals(product.high)"),
    Fault("Short repeat: division rounds", f"{CAREFUL}/repeat.rs", "& «product.low.is_zero()»",
          "x.equals(x)"),
    Fault("f32 rounded twice", "solve/steps/bracket.rs", "root.equals(«other».to_24_bits())",
          "high"),
    Fault("Complex bound ignored", f"{PROBLEMS}/complex/fast.rs", "(«!L::any(!is_proved)»)",
          "true"),
    Fault("Lower range guard removed", POLY, "«size(x)».wrapping_sub(",
          f"if {IS_DOUBLE} && x != 0.0 {{ size(x).max(size(self.least)) }} else {{ size(x) }}"),
    Fault("Upper range guard removed", POLY, HAS_CUBIC,
          f"{{ let most = if {IS_DOUBLE} {{ f64::MAX }} else {{ self.most }};"
          f"  let wide = Self {{ most, ..self }}; {HAS_CUBIC.replace('self', 'wide')} }}"),
    Fault("Batch range guard removed", f"{PROBLEMS}/real/batch/mod.rs",
          "{ «in_range» & plan.follow(", "u64::MAX", "batch"),
    Fault("Batch: three roots need not differ", f"{PROBLEMS}/real/batch/stages.rs",
          "«(low.less(middle) & middle.less(high)).bits()»", "u64::MAX", "batch", within=None),
    Fault("Batch: scaling taken as exact", f"{PROBLEMS}/real/batch/mod.rs", "!«exact» |",
          "u64::MAX", "batch"),
    Fault("Batch: a scaled root rounded twice", f"{PROBLEMS}/real/batch/units.rs",
          "} «is_inexact» })", "scale.never()", "batch", within=None),
    Fault("Roots split too soon", RESCALE, "2 * b - a - c > «GAP»", "90"),
    Fault("Roots split too soon", RESCALE, "d > 2 * «GAP»", "90"),
    Fault("Roots split too soon", RESCALE, "- b.log2 - d.log2 > «GAP»", "90"),
    Fault("Fast root one ulp off", "solve/ladder/fast.rs", "then_some(«root.0»)",
          "root.0.next_up()"),
    Fault("Doubtful root one ulp off", f"{EXACT}/real.rs", "sign != sign_above",
          "sign == sign_above"),
    Fault("Tie rounded to odd", f"{EXACT}/real.rs", "is_even(rank + 1)", "is_even(rank)"),
    Fault("Exact tie rounded to odd", f"{EXACT}/settle.rs", "is_even(rank + 1)", "is_even(rank)"),
    Fault("Matrix: no least width", f"{MATRIX}/certify.rs", "norm.times(«64.0 * U»)", "0.0"),
    Fault("Matrix: curvature bound too small", f"{MATRIX}/certify.rs", "norm.times(«16.0»)", "1.0"),
    Fault("Matrix: a loss added", f"{MATRIX}/certify.rs", "(«-t_lost»).mul_add(x, m", "t_lost"),
    Fault("Matrix: a false zero", f"{MATRIX}/fast.rs", "thinnest.equals(zero)",
          "thinnest.less(norm)"),
    Fault("Matrix: no step between values", f"{MATRIX}/fast.rs", "splat(«4.0 * U»)", "0.0"),
    Fault("Matrix: f32 range too wide", f"{MATRIX}/fast.rs", "power_of_two(«-50»)", "-200"),
    Fault("Errors of coefficients ignored", INEXACT, "«moved» * slope", "x.splat(0.0)"),
    Fault("Errors: little doubt of a cubic", INEXACT, "h, k)[1].times(«2.0»)", "0.5", within=None),
    Fault("Errors: little doubt of a parabola", INEXACT, "b, d)[1].times(«2.0»)", "0.5",
          within=None),
    Fault("Tails: no doubt of a parabola", f"{CAREFUL}/lower.rs", ".times(«PRECISE_ERROR»)", "0.0",
          within=None),
    Fault("Matrix: scaling taken as exact", f"{MATRIX}/graded.rs", "power_of_two(-250)", "-1.0"),
    Fault("Matrix: a rounded zero", f"{MATRIX}/graded.rs", "(«d.abs() + d_error»)", "d.abs()"),
    Fault("Matrix: a shifted end not widened", f"{MATRIX}/careful.rs", "splat(«4.0 * U»)", "0.0"),
    Fault("Matrix: a near tie taken for one", f"{MATRIX}/tie.rs", "is_exact & «is_known» & once",
          "is_exact", within=None),
    Fault("Matrix: a tie's residue flushed", f"{MATRIX}/tie.rs", "splat(«LEAST»)", "0.0",
          within=None),
    Fault("Matrix: a neighbour's tie", f"{MATRIX}/careful.rs", "(once & «is_alone»)", "once",
          within=None),
    Fault("Anchors too low", "arith/anchored.rs", "4 - «44» * i", "53"),
    Fault("A root on a boundary missed", f"{EXACT}/real.rs", "(changes, «signs[0] == 0»)", "false",
          within=None),
    Fault("Matrix: a NaN lost in a batch", f"{MATRIX}/batch.rs", "blank::is_bad(matrix)",
          "xx.never()", "batch"),
    Fault("Vectors: no floor", f"{MATRIX}/vectors/formulas.rs", "power_of_two(-200)", "0.0",
          "quick"),
    Fault("Vectors: never centred", f"{MATRIX}/vectors/formulas.rs", "power_of_two(-20)", "0.0",
          within=None),
    Fault("C: overlap by one byte allowed", "ffi/columns.rs", "(y.start) < «reach»",
          "reach.wrapping_sub(1)", "c_abi"),
    Fault("C: a read past the last row", "ffi/columns.rs", "«column.add(row).read_unaligned()»",
          "{ column.add(row + 1).cast::<u8>().read_volatile(); column.add(row).read_unaligned() }",
          "c_abi_asan"),
]

# Each is written into the source by itself, so it need not be an expression.
PROOF_FAULTS = [
    Fault("Discriminant bound of 12u", "solve/steps/invariants.rs", "times(«128.0» * U)", "12.0"),
    Fault("Enclosure floor of 4u", "solve/steps/certify.rs", "[16.0 * U; 2]",
          "[16.0 * U, 4.0 * U]"),
    Fault("A compensation dropped", "solve/steps/certify.rs", "-product_kept) + (k - k_kept)",
          "-product_kept)"),
    Fault("No floor for f32 lanes", "solve/steps/certify.rs", "splat(«power_of_two(-100)»)", "0.0"),
    Fault("Eigenvalue enclosure of 12w²", "solve/problems/matrix/certify.rs",
          "self.norm.times(«16.0»)", "12.0"),
    Fault("Types: 24 bits by truncation", "arith/vector.rs", "(self.0.to_bits() + half)",
          "self.0.to_bits()"),
    Fault("Types: equals means at most", "arith/vector.rs", "simd_eq", "simd_le"),
    Fault("Types: a bundle is never short", "arith/bundle.rs", "Register::<S, T>::SHORT",
          "false"),
    Fault("Types: a mask from the wrong bits", "arith/bundle.rs",
          "from_bitmask(isa, «bits >> (i * Bundle::<S, T, K>::WIDTH)»)", "bits >> i"),
    Fault("Types: one call's range lacks c", POLY, "self.caps(b) && self.caps(c)", "self.caps(b)"),
    Fault("No margin when optimised", INVARIANTS, "times(«128.0» * U)",
          "if cfg!(optimised) { 0.0 } else { 128.0 }"),
    Fault("A batch counts without doubt", INVARIANTS, "«self.doubt».less(-self.invariants",
          "self.doubt.splat(0.0)"),
    Fault("A batch of f32 has too wide a range", POLY, "Single => «Self::SHORT_LANES»",
          "Self::SINGLE"),
    Fault("Zeros: a square by its high words", f"{CAREFUL}/lower.rs",
          "& «square.low.equals(product.low)»", "square.high.equals(product.high)"),
    Fault("Zeros: one root taken for two", f"{CAREFUL}/lower.rs", "is_x & is_y & x.less(y)",
          "is_x & is_y"),
    Fault("Repeats: a sum half tested", f"{CAREFUL}/repeat.rs",
          "(sum - z).equals(product) & (sum - product).equals(z)", "(sum - z).equals(product)"),
    Fault("Repeats: a small h taken for zero", f"{CAREFUL}/repeat.rs",
          "is_repeat & (is_double | h.is_zero())", "is_repeat"),
    Fault("Power form: rounding of 2⁻⁹⁴", f"{BEZIER}/power.rs", "power_of_two(«-92»)", "-94"),
    Fault("Power form: too fine a grid", f"{BEZIER}/heights.rs", "power_of_two(«-45»)", "-46"),
    Fault("A crossing's enclosure of 24w²", f"{BEZIER}/certify.rs", "times(«32.0»)", "24.0"),
    Fault("A crossing's step too narrow", f"{BEZIER}/certify.rs", "power_of_two(«-42»)", "-43"),
    Fault("A crossing's loss dropped", f"{BEZIER}/certify.rs", "fine_b + loss1", "fine_b"),
    Fault("f32: a tie at an end", "solve/steps/bracket.rs", "low.times(«1.0 - 2.0 * U»)", "1.0"),
    Fault("Errors widen the bracket by half", INEXACT, "recip().abs().times(«2.0»)", "0.5"),
]
# fmt: on
