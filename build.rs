//! Rebuilds when embedded content changes, which Cargo cannot see for itself.

fn main() {
    println!("cargo::rerun-if-changed=problems");
    println!("cargo::rerun-if-changed=assets/notes");
    println!("cargo::rerun-if-changed=assets/lessons");
}
