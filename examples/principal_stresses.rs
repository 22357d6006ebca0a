//! The principal stresses of a stress tensor, and the directions in which they act.
//!
//! They are the roots of the characteristic polynomial, but do not form it: rounding its
//! coefficients loses roots that are close together, and no solver can bring them back. Pass the
//! tensor itself.

use cubic_core::{Eigen, Error, Symmetric};

/// In MPa: a pull of 250 along one slanted axis, and nothing across it.
const UNIAXIAL: Symmetric =
    Symmetric { xx: 32.4, yy: 57.6, zz: 160.0, xy: 43.2, xz: 72.0, yz: 96.0 };

/// A pull that is equal in every direction, but for a trace of shear.
const NEARLY_ISOTROPIC: Symmetric = Symmetric {
    xx: 0.023215,
    yy: 0.023215,
    zz: 0.023215,
    xy: -5.0739e-9,
    xz: -7.0012e-9,
    yz: -8.148e-10,
};

fn main() -> Result<(), Error> {
    for (name, stress) in [("uniaxial", UNIAXIAL), ("nearly isotropic", NEARLY_ISOTROPIC)] {
        let Eigen { values, vectors } = stress.eigenvectors()?;
        println!("{name}, with a greatest shear of {:.6e}:", (values[2] - values[0]) / 2.0);
        // The values ascend, and engineers list the greatest first.
        for (value, direction) in values.into_iter().zip(vectors).rev() {
            println!("  {value:>24e} along {direction:>9.6?}");
        }
    }
    Ok(())
}

#[test]
fn it_runs() -> Result<(), Error> {
    main()
}

/// The decimal entries are not floats, so the two zeros are off by as much as the entries are.
#[test]
fn uniaxial_stress_keeps_all_three() -> Result<(), Error> {
    let Eigen { values, vectors: [.., axis] } = UNIAXIAL.eigenvectors()?;
    assert_eq!(values, [-3.1664080281191202e-15, 2.0409083346751216e-15, 250.0]);
    for (part, right) in axis.into_iter().zip([0.36, 0.48, 0.8]) {
        assert!((part.abs() - right).abs() < 1e-15);
    }
    Ok(())
}

#[test]
fn a_trace_of_shear_keeps_every_digit() -> Result<(), Error> {
    assert_eq!(
        NEARLY_ISOTROPIC.eigenvalues()?,
        [0.023214990954295796, 0.02321500077364041, 0.02321500827206379]
    );
    Ok(())
}
