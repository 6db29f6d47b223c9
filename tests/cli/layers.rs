//! The source keeps to the layers that docs/architecture.md lists.

use std::path::{Path, PathBuf};

use crate::sandbox::repository;

fn sources(path: &Path) -> Vec<PathBuf> {
    match std::fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(Some(path.with_extension("rs")).filter(|file| file.exists())),
    }
}

#[test]
fn a_module_imports_only_from_those_above_it() {
    let page = std::fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let table = page.split("## Layers").nth(1).unwrap().split("\n## ").next().unwrap();
    let names = table.lines().filter_map(|row| row.strip_prefix("| `")?.split(" |").next());
    let layers: Vec<&str> =
        names.flat_map(|cell| cell.split(", ")).map(|name| name.trim_matches('`')).collect();
    assert_eq!(layers.len(), 14);
    for (depth, layer) in layers.iter().enumerate() {
        for file in sources(Path::new(&repository(&format!("src/{layer}")))) {
            let text = std::fs::read_to_string(&file).unwrap();
            let is_test = ["test", "contract"].iter().any(|word| {
                file.strip_prefix(repository("")).unwrap().to_string_lossy().contains(word)
            });
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            let below = layers[depth + 1..]
                .iter()
                .find(|below| code.contains(&format!("crate::{below}::")));
            assert!(is_test || below.is_none(), "{} imports {below:?}", file.display());
        }
    }
}
