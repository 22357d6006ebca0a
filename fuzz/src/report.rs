//! Shows the numbers that an input stands for, when it is replayed with `CUBIC_FUZZ_SHOW` set.
//!
//! They are printed before they are used, so that a hang or a crash cannot lose them.

use std::panic;
use std::sync::LazyLock;

use cubic_check::oracle::Precision;

static IS_SHOWN: LazyLock<bool> = LazyLock::new(|| std::env::var_os("CUBIC_FUZZ_SHOW").is_some());

/// As C's `%a`, which `strtod` and Python's `float.fromhex` read back exactly.
fn hex(x: f64) -> String {
    if !x.is_finite() {
        return x.to_string();
    }
    let sign = if x.is_sign_negative() { "-" } else { "" };
    let (field, fraction) = (x.abs().to_bits() >> 52, x.to_bits() & ((1 << 52) - 1));
    let exponent = if x == 0.0 { 0 } else { field.max(1) as i32 - 1023 };
    let digits = format!("{}.{fraction:013x}", field.min(1));
    format!("{sign}0x{}p{exponent:+}", digits.trim_end_matches('0').trim_end_matches('.'))
}

fn line<T: Precision>(name: &str, numbers: &[T]) -> String {
    let numbers: Vec<_> = numbers.iter().map(|x| hex(x.exact())).collect();
    format!("{name} ({}): {}", std::any::type_name::<T>(), numbers.join(", "))
}

/// Some numbers of the input. `.ci/fuzz` ends its report with the lines that start `input`.
pub fn numbers<T: Precision>(name: &str, numbers: &[T]) {
    if *IS_SHOWN {
        eprintln!("input {}", line(name, numbers));
    }
}

/// Any other part of the input.
pub fn detail(detail: impl std::fmt::Debug) {
    if *IS_SHOWN {
        eprintln!("input {detail:?}");
    }
}

/// The rows of a batch. They are too many for a report, which gets the one that a panic quotes.
pub fn rows<T: Precision, const N: usize>(rows: &[[T; N]]) {
    if !*IS_SHOWN {
        return;
    }
    let mut known = vec![];
    for (i, row) in rows.iter().enumerate() {
        let line = line(&format!("row {i} of {}", rows.len()), row);
        eprintln!("{line}");
        known.push((row.map(|x| format!("{x:?}")), line));
    }
    let hook = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        let message = panic.to_string();
        let words: Vec<_> = message.split([' ', ',', '[', ']', '(', ')', '\n']).collect();
        let is_quoted = |row: &[String; N]| {
            let mut rest = words.iter();
            row.iter().all(|number| rest.any(|word| word == number))
        };
        known.iter().filter(|(row, _)| is_quoted(row)).take(3).for_each(|(_, line)| {
            eprintln!("input {line}");
        });
        hook(panic);
    }));
}
