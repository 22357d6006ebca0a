//! The principal stresses of a symmetric tensor, two of which are equal.
//!
//! Rounding the characteristic polynomial splits the double root, or makes it complex. A tolerance
//! of the size of those roundings restores it.

use cubic_core::{Cubic, Error};

fn main() -> Result<(), Error> {
    // In MPa: 7.7 in every direction, and 12.3 more along (1, 1, 1).
    let (xx, yy, zz, xy, xz, yz) = (11.8_f64, 11.8, 11.8, 4.1, 4.1, 4.1);

    let trace = xx + yy + zz;
    let minors = xx * yy + yy * zz + zz * xx - xy * xy - xz * xz - yz * yz;
    let determinant =
        xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
    let characteristic = Cubic::new(1.0, -trace, minors, -determinant);

    println!("of the rounded polynomial: {:?}", characteristic.real_roots()?);
    let stresses = characteristic.roots_with_tolerance(1e-14)?;
    println!("with a tolerance of 1e-14: {stresses:?}");

    assert_eq!(stresses[0], stresses[1]);
    for (stress, right) in stresses.into_iter().zip([7.7, 7.7, 20.0]) {
        assert!((stress - right).abs() < 1e-13);
    }
    Ok(())
}

#[test]
fn the_answers_are_right() -> Result<(), Error> {
    main()
}
