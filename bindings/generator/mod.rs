//! Makes the raw Fortran and Julia declarations from the C header.

pub mod baseline;
mod constant;
mod fortran;
mod header;
mod julia;

const NOTICE: &str = "Generated from surebox.h, which documents each name, by `make generate`; do not edit.";

/// Each generated file: its path from the crate root, and its text.
pub fn bindings(header_text: &str) -> [(&'static str, String); 2] {
    let header = header::Header::parse(header_text);
    [
        ("bindings/fortran/surebox/raw.f90", fortran::module(&header)),
        ("bindings/julia/src/raw.jl", julia::module(&header)),
    ]
}
