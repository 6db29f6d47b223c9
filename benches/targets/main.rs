//! Measures the real binary against its speed and memory targets. docs/performance.md gives the
//! method. `cargo bench -- start idle` runs only the groups named.

#[cfg(target_os = "linux")]
mod batch;
#[cfg(target_os = "linux")]
mod report;
#[cfg(target_os = "linux")]
mod session;
#[cfg(target_os = "linux")]
mod tutor;

#[cfg(target_os = "linux")]
fn main() {
    type Group = fn(&std::path::Path);
    let groups: [(&str, Group); 8] = [
        ("problems", batch::problems),
        ("solve", batch::solve),
        ("drills", batch::drills),
        ("marking", batch::marking),
        ("start", tutor::start),
        ("course", tutor::course),
        ("limits", tutor::limits),
        ("idle", tutor::idle),
    ];
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let load = std::fs::read_to_string("/proc/loadavg").unwrap();
    println!("load average {}", load.split(' ').next().unwrap_or_default());
    for (name, group) in groups {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            group(tempfile::tempdir().unwrap().path());
        }
    }
}

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("These benchmarks read /proc, so they need Linux.");
}
