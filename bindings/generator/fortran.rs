//! Writes the Fortran 2008 module `surebox_raw`.

use super::{
    NOTICE,
    constant::Constant,
    header::{Function, Header, Type},
};

/// Arguments continue on a new line beyond this column, well short of the standard's 132.
const WRAP_COLUMN: usize = 100;

pub fn module(header: &Header) -> String {
    let constants: String = header.constants.iter().map(|(name, value)| constant(name, value)).collect();
    let interfaces = |functions: &[Function]| functions.iter().map(interface).collect::<Vec<_>>().join("\n");
    format!(
        "! {NOTICE}\n\
         ! An input string is characters that end in c_null_char. Every other pointer is a c_ptr: a handle,\n\
         ! c_loc(x) or c_null_ptr. A callback is c_funloc of a procedure with its abstract interface.\n\
         module surebox_raw\n  use, intrinsic :: iso_c_binding\n  implicit none\n\n{constants}\n  \
         abstract interface\n{}  end interface\n\n  interface\n{}  end interface\nend module surebox_raw\n",
        interfaces(&header.callbacks),
        interfaces(&header.functions),
    )
}

fn constant(name: &str, value: &Constant) -> String {
    let (kind, value) = match *value {
        Constant::Integer(value) if i32::try_from(value).is_ok() => ("integer(c_int32_t)", value.to_string()),
        Constant::Integer(value) => ("integer(c_int64_t)", format!("{value}_c_int64_t")),
        Constant::Real(value) => ("real(c_double)", format!("{value:e}_c_double")),
    };
    format!("  {kind}, parameter :: {name} = {value}\n")
}

fn type_name(kind: &Type) -> &'static str {
    match kind {
        Type::Scalar(scalar) => scalar.fortran,
        Type::Callback => "type(c_funptr)",
        Type::Void | Type::Text | Type::Pointer(_) => "type(c_ptr)",
    }
}

/// With no `name=`, the C name is the Fortran one in lower case, as all of ours are.
fn interface(Function { name, result, parameters, .. }: &Function) -> String {
    let unit = if matches!(result, Type::Void) { "subroutine" } else { "function" };
    let mut text = format!("    {unit} {name}(");
    let mut declarations = String::new();
    for (index, (parameter, kind)) in parameters.iter().enumerate() {
        if index > 0 {
            let column = text.lines().next_back().map_or(0, str::len) + parameter.len();
            text += if column > WRAP_COLUMN { ", &\n        " } else { ", " };
        }
        text += parameter;
        declarations += &match kind {
            Type::Text => format!("      character(kind=c_char), intent(in) :: {parameter}(*)\n"),
            _ => format!("      {}, value :: {parameter}\n", type_name(kind)),
        };
    }
    if unit == "function" {
        declarations += &format!("      {} :: {name}\n", type_name(result));
    }
    format!("{text}) bind(c)\n      import\n{declarations}    end {unit}\n")
}
