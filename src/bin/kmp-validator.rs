//! The `kmp-validator` command.

fn main() -> std::process::ExitCode {
    kmp_validator::command::main()
}
