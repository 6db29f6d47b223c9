fn main() -> std::process::ExitCode {
    checkbit::run()
}
