//! Prints traces as Coq definitions.
//!
//! Where a trace holds an earlier one, done by the same lines of source, it is printed as a call of
//! that definition. So the definitions have the shape of the Rust functions, and stay short.

use std::collections::BTreeMap;
use std::ptr;

use crate::arith::format::Dyadic;
use crate::symbol::{Node, Term};

/// What the code may branch on when it is compiled, by the names that the model gives them.
pub const SWITCHES: [&str; 3] = ["short", "fused", "tailed"];

/// The arguments of a call, by the names of the parameters.
type Arguments = BTreeMap<&'static str, Term>;

struct Definition {
    name: String,
    parameters: Vec<&'static str>,
    trace: Term,
    body: String,
}

/// The definitions for one setting of the [`SWITCHES`].
#[derive(Default)]
pub struct Definitions(Vec<Definition>);

impl Definitions {
    /// Defines `name` as `trace`, a function of those `parameters` that it depends on.
    pub fn add(&mut self, name: String, parameters: &[&'static str], trace: Term) {
        let body = self.print(trace);
        let is_used = |name: &&str| body.split([' ', '(', ')']).any(|word| word == *name);
        let parameters = parameters.iter().copied().filter(is_used).collect();
        self.0.push(Definition { name, parameters, trace, body });
    }

    fn print(&self, term: Term) -> String {
        match term {
            Node::Coefficient(name) | Node::Parameter(name) => name.to_string(),
            Node::Constant(value) => exactly(*value),
            Node::Operation { notation, operands, .. } => self.as_call(term).unwrap_or_else(|| {
                let mut operands = operands.iter().map(|operand| self.print(operand));
                let mut next = || operands.next().unwrap_or_default();
                notation.split('_').map(|piece| format!("{piece}{}", next())).collect()
            }),
        }
    }

    fn as_call(&self, term: Term) -> Option<String> {
        self.0.iter().rev().find_map(|Definition { name, parameters, trace, .. }| {
            let mut arguments = Arguments::new();
            is_instance(term, trace, &mut arguments).then(|| {
                let printed = parameters.iter().map(|name| self.print(arguments[name]));
                format!("({})", printed.fold(name.clone(), |call, next| call + " " + &next))
            })
        })
    }
}

/// Whether `term` is `pattern` with `arguments` in the place of its parameters.
fn is_instance(term: Term, pattern: Term, arguments: &mut Arguments) -> bool {
    match (term, pattern) {
        (_, Node::Parameter(name)) => ptr::eq(*arguments.entry(name).or_insert(term), term),
        (Node::Coefficient(x), Node::Coefficient(y)) => x == y,
        (Node::Constant(x), Node::Constant(y)) => x == y,
        (
            Node::Operation { notation, operands, source },
            Node::Operation { notation: wanted, operands: patterns, source: place },
        ) => {
            (notation, source) == (wanted, place)
                && operands.iter().zip(patterns).all(|(x, y)| is_instance(x, y, arguments))
        }
        _ => false,
    }
}

/// A finite float, as an integer times a power of two.
pub fn exactly(value: f64) -> String {
    assert!(value.is_finite(), "the model has no {value}");
    if value.fract() == 0.0 && (0.0..1e15).contains(&value) {
        return format!("{}", value.abs());
    }
    let Dyadic { negative, significand, exponent } = Dyadic::of(value);
    let zeros = significand.trailing_zeros();
    let (odd, exponent) = (significand >> zeros, exponent + zeros as i32);
    let (sign, operator) = (if negative { "-" } else { "" }, if exponent < 0 { '/' } else { '*' });
    format!("({sign}{odd} {operator} 2 ^ {})", exponent.abs())
}

/// One Coq definition for each name. `settings` has those of every setting of the [`SWITCHES`], in
/// the order of binary counting, and each must define the same functions.
pub fn print(settings: &[Definitions]) -> String {
    let one = |(i, Definition { name, parameters, .. }): (usize, &Definition)| {
        let versions = settings.iter().map(|setting| &setting.0[i]);
        assert!(versions.clone().all(|it| (&it.name, &it.parameters) == (name, parameters)));
        let bodies: Vec<&str> = versions.map(|it| it.body.as_str()).collect();
        let parameters: String = parameters.iter().map(|name| format!(" ({name} : R)")).collect();
        format!("Definition {name}{parameters} :=\n  {}.\n\n", branches(&SWITCHES, &bodies))
    };
    settings[0].0.iter().enumerate().map(one).collect()
}

/// Branches on each switch that makes a difference.
fn branches(switches: &[&str], bodies: &[&str]) -> String {
    let [switch, others @ ..] = switches else { return bodies[0].to_string() };
    let (off, on) = bodies.split_at(bodies.len() / 2);
    let (off, on) = (branches(others, off), branches(others, on));
    if off == on { on } else { format!("if {switch} then {on}\n  else {off}") }
}
