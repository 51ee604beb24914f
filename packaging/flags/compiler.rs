//! Asks the C compiler about its flags.

use std::{
    collections::BTreeSet,
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

/// How LLVM marks an operation that need not follow IEEE 754.
const LOOSE_MARKS: [&str; 7] = ["fast", "reassoc", "nnan", "ninf", "nsz", "arcp", "afn"];

/// Parts of flags that are worth showing. They decide nothing.
const SUSPECTS: [&str; 15] = [
    "-Ofast",
    "-ffast-math",
    "-funsafe-math",
    "-fassociative-math",
    "-freciprocal-math",
    "-ffinite-math",
    "-fno-signed-zeros",
    "-fsingle-precision",
    "-fapprox-func",
    "-fdenormal-fp-math=p",
    "-mreassociate",
    "-menable-",
    "-mfpmath=",
    "-mno-sse2",
    "-march=",
];

pub struct Compiler {
    tool: cc::Tool,
    /// The program, with any wrapper before it, and then its flags.
    words: Vec<String>,
    first_flag: usize,
    pin: String,
    source: PathBuf,
}

impl Compiler {
    /// The command that core-math-sys's build script makes. cc tells cargo which variables it reads.
    pub fn of_core_math(cpu: &str, out: &Path) -> Result<Self, String> {
        let (pin, source) = (format!("-march={cpu}"), out.join("probe.c"));
        fs::write(&source, include_str!("probe.c")).map_err(|error| error.to_string())?;
        let tool = cc::Build::new().flag_if_supported(&pin).cargo_warnings(false).try_get_compiler();
        let tool = tool.map_err(|error| error.to_string())?;
        let command = tool.to_command();
        let words = [command.get_program()].into_iter().chain(command.get_args());
        let words: Vec<String> = words.map(|word| word.to_string_lossy().into()).collect();
        let first_flag = words.iter().position(|word| word.starts_with(['-', '@'])).unwrap_or(words.len());
        Ok(Self { tool, words, first_flag, pin, source })
    }

    pub fn flags(&self) -> &[String] {
        &self.words[self.first_flag..]
    }

    pub fn is_pinned(&self) -> bool {
        self.words.contains(&self.pin)
    }

    /// The part of the command whose change makes cargo compile core-math again.
    pub fn tracked_command(&self) -> String {
        let mut words = self.words.clone();
        if let Some(pin) = words.iter().position(|word| *word == self.pin) {
            words.remove(pin);
        }
        words.join(" ")
    }

    /// The names of the macros that are defined after the probe.
    pub fn macros(&self, flags: &[String]) -> Result<BTreeSet<String>, String> {
        // core-math allows contraction, which GCC counts against IEEE 754 in its ISO modes.
        let contraction: &[&str] = if self.tool.is_like_gnu() { &["-ffp-contract=off"] } else { &[] };
        let text = self.translate(flags, &[&["-E", "-dM"], contraction].concat())?;
        Ok(text.lines().filter_map(|line| line.strip_prefix("#define ")?.split(' ').next()).map(String::from).collect())
    }

    /// What the compiler would do wrong under these flags.
    pub fn arithmetic_fault(&self, flags: &[String]) -> Result<Option<&'static str>, String> {
        let macros = self.macros(flags)?;
        // Clang has no macros for most of its flags, but its intermediate code shows them.
        let is_clang = macros.contains("__clang__");
        let code = if is_clang { self.translate(flags, &["-S", "-emit-llvm"])? } else { String::new() };
        let operations = code.lines().filter(|line| line.contains("fadd") || line.contains("fdiv"));
        let is_loose = operations.flat_map(str::split_whitespace).any(|word| LOOSE_MARKS.contains(&word));
        Ok(if macros.contains("SUREBOX_NOT_IEEE") || is_loose {
            Some("depart from IEEE 754 arithmetic")
        } else if code.contains("\"denormal-fp-math\"=\"p") {
            Some("flush subnormal numbers to zero")
        } else if macros.contains("SUREBOX_EXCESS_PRECISION") || code.contains("x86_fp80") {
            Some("compute in extended (x87) precision")
        } else {
            None
        })
    }

    /// Names the flag from which on the command stays faulty, and where that flag came from.
    pub fn blame(&self, is_faulty: impl Fn(&[String]) -> Result<bool, String>) -> String {
        let flags = self.flags();
        let culprit = (0..flags.len()).rev().find(|&count| is_faulty(&flags[..count]) == Ok(false));
        let hidden: Vec<_> = self.suspects().into_iter().filter(|flag| *flag != self.pin).collect();
        let shown = if hidden.is_empty() { String::new() } else { format!(" (in effect: {})", hidden.join(" ")) };
        match culprit.map(|index| &flags[index]) {
            Some(flag) => format!("`{flag}`{}{}", origin(flag), if hidden == [flag.clone()] { "" } else { &shown }),
            None => {
                let program = &self.words[self.first_flag - 1];
                format!("A flag built into `{program}`{}{shown}", origin(program))
            }
        }
    }

    /// The doubtful flags that reach the compiler proper.
    fn suspects(&self) -> Vec<String> {
        let plan = self.command(self.flags(), &["-###", "-S"]).output().map(|output| output.stderr).unwrap_or_default();
        let plan = String::from_utf8_lossy(&plan);
        let words = plan.lines().filter(|line| line.starts_with(' ')).flat_map(str::split_whitespace);
        let words = words.map(|word| word.trim_matches('"'));
        words.filter(|word| SUSPECTS.iter().any(|start| word.starts_with(start))).map(String::from).collect()
    }

    fn command(&self, flags: &[String], mode: &[&str]) -> Command {
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..self.first_flag]).args(flags).arg("-w").args(mode);
        command.arg(&self.source).arg("-o").arg(self.source.with_extension("out"));
        command.envs(self.tool.get_envs());
        command
    }

    fn translate(&self, flags: &[String], mode: &[&str]) -> Result<String, String> {
        let mut command = self.command(flags, mode);
        let result = command.output().and_then(|output| match output.status.success() {
            true => fs::read(self.source.with_extension("out")),
            false => Err(std::io::Error::other(String::from_utf8_lossy(&output.stderr))),
        });
        let text = result.map_err(|cause| format!("The C compiler's flags cannot be checked: {command:?}: {cause}"))?;
        Ok(String::from_utf8_lossy(&text).into())
    }
}

/// " in VARIABLE", for those of cc's variables that hold the word.
fn origin(word: &str) -> String {
    let target = env::var("TARGET").unwrap_or_default();
    let kind = if env::var("HOST").is_ok_and(|host| host == target) { "HOST" } else { "TARGET" };
    let spellings = |name: &str| {
        let plain_target = target.replace(['-', '.'], "_");
        [name.into(), format!("{kind}_{name}"), format!("{name}_{plain_target}"), format!("{name}_{target}")]
    };
    let holds_word = |name: &String| {
        env::var(name).is_ok_and(|value| value.split_whitespace().any(|part| part.trim_matches(['"', '\'']) == word))
    };
    let names: Vec<_> = ["CC", "CPPFLAGS", "CFLAGS"].into_iter().flat_map(spellings).filter(holds_word).collect();
    if names.is_empty() { String::new() } else { format!(" in {}", names.join(" and ")) }
}
