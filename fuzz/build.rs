//! Turns each function of the C header into a call for the `calls` target, so that none is forgotten.

use std::{env, fs, path::Path};

const HEADER: &str = "../include/surebox.h";

/// The Rust type of a parameter, and the expression that chooses its value.
fn argument(function: &str, declaration: &str) -> (&'static str, String) {
    let (kind, name) = declaration.split_at(declaration.rfind([' ', '*']).unwrap() + 1);
    let (rust_type, chooser) = match kind.trim() {
        "double" => ("f64", "number"),
        "size_t" => ("usize", "size"),
        "uint64_t" => ("u64", "steps"),
        "sbx_model_callback" => ("Pointer", "model_callback"),
        "sbx_progress_callback" => ("Pointer", "progress_callback"),
        "const double *" => ("Pointer", "numbers"),
        "const int32_t *" => ("Pointer", "signs"),
        "const char *" => ("Pointer", "text"),
        "const uint8_t *" | "uint8_t *" | "char *" => ("Pointer", "bytes"),
        "size_t *" => ("Pointer", "size_output"),
        "void *" => ("Pointer", "user"),
        _ if name == "ctx" => ("Pointer", "context"),
        kind if kind.contains("struct ") => {
            let handle = kind.split(' ').find(|word| word.starts_with("sbx_")).unwrap();
            let chooser = match kind.ends_with("**") {
                true => "handle_output",
                false if function.ends_with("_free") => "last_use",
                false => "handle",
            };
            return ("Pointer", format!("host.{chooser}({handle:?})"));
        }
        kind if kind.ends_with('*') => ("Pointer", "output"),
        kind => return ("i32", format!("host.integer({kind:?})")),
    };
    let takes_name = ["number", "size", "numbers", "text"].contains(&chooser);
    (rust_type, format!("host.{chooser}({})", if takes_name { format!("{name:?}") } else { String::new() }))
}

fn call(declaration: &str) -> Option<String> {
    let (head, parameters) = declaration.strip_suffix(')')?.split_once('(')?;
    let (result, name) = head.split_once(' ').filter(|(result, _)| ["sbx_status", "void"].contains(result))?;
    // The host keeps one context, and touches no file.
    if name == "sbx_context_free" || parameters.contains("*path") {
        return None;
    }
    let (types, values): (Vec<_>, Vec<_>) = parameters.split(',').map(|each| argument(name, each.trim())).unzip();
    let (types, values) = (types.join(", _: "), values.join(", "));
    let (result, status) = if result == "void" { ("", "; 0") } else { ("-> i32", "") };
    Some(format!(
        "({name:?}, |host| {{ unsafe extern \"C\" {{ fn {name}(_: {types}) {result}; }} \
         unsafe {{ {name}({values}) {status} }} }}),\n"
    ))
}

fn main() {
    println!("cargo::rerun-if-changed={HEADER}");
    let header = fs::read_to_string(HEADER).unwrap();
    let code: String = header.split("/*").map(|part| part.split_once("*/").map_or(part, |(_, code)| code)).collect();
    let lines = code.lines().map(str::trim).filter(|line| !["#", "//", "extern"].iter().any(|x| line.starts_with(x)));
    let code = lines.collect::<Vec<_>>().join(" ");
    let calls: String = code.split(';').filter_map(|declaration| call(declaration.trim())).collect();
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("calls.rs"), format!("&[{calls}]")).unwrap();
}
