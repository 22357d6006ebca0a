//! The inputs, in the words of the manual.

use cubic_check::outlines::{Level, Slant, Source};

/// A family of cubics or of matrices.
pub fn family(name: &str) -> String {
    let words = match name {
        "uniform" => "Random coefficients",
        "three_real" => "Three real roots",
        "bezier" => "A curve and a level",
        "peng_robinson" => "A fluid's volumes",
        "eigenvalues" => "Characteristic polynomial",
        "small_integers" => "Integers from −6 to 6",
        "exact_multiple" => "An exact double or triple root",
        "near_double" => "Nearly a double root",
        "near_triple" => "Nearly a triple root",
        "hard_to_round" => "A root within 2⁻¹⁰⁰ of the midpoint of two floats",
        "spread" => "Roots of any size from 10⁻³⁰ to 10³⁰",
        "tiny_leading" => "A tiny leading coefficient",
        "any_bits" => "Any finite bit patterns",
        "edges" => "Zeros, subnormals, the largest float and the like",
        "stress" => "Random stress",
        "surface_patch" => "Points on a rough plane",
        "diffusion" => "Diffusion tensor",
        "plane_stress" => "Plane stress",
        "uniaxial" => "Stress along one slanted axis",
        "nearly_isotropic" => "Nearly a multiple of the identity",
        "small_entries" => "Small whole entries",
        "flat_patch" => "Points exactly on a plane",
        "thin_line" => "Points along a line",
        "mixed_units" => "Quantities of very different sizes",
        _ => panic!("the family {name} needs a label"),
    };
    words.into()
}

/// Outlines and their scan lines.
pub fn scan((source, level): (Source, Level)) -> String {
    let place = match level {
        Level::Anywhere => "anywhere",
        Level::Grid => "on the grid",
        Level::Vertex => "through a vertex",
    };
    format!("{source:?}, {place}")
}

/// Outlines and their slanted lines.
pub fn slant(slant: Slant) -> String {
    let words = match slant {
        Slant::Crossing => "Through a point of the curve",
        Slant::End => "Through an end",
        Slant::Chord => "Through two control points",
        Slant::Tangent => "Along a tangent",
    };
    words.into()
}
