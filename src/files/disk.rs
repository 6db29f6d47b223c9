//! Finding the files that a path stands for, and writing new ones.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use crate::given::{Refusal, Result};

/// A file as it is, or the YAML files in a folder and the folders below it, in the order of their
/// names.
pub fn yaml_files(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let mut files = below(path)?;
    files.retain(|file| is_yaml(file));
    if files.is_empty() {
        let cause = format!("there are no .yaml or .yml files in {}", path.display());
        return Err(Refusal::new(&None, cause, "check the path"));
    }
    Ok(files)
}

pub fn is_yaml(path: &Path) -> bool {
    path.extension()
        .is_some_and(|end| end.eq_ignore_ascii_case("yaml") || end.eq_ignore_ascii_case("yml"))
}

/// Every file below a folder, except hidden ones. Links to folders are not followed, since they may
/// loop.
pub fn below(folder: &Path) -> Result<Vec<PathBuf>> {
    let refuse = |error| {
        Refusal::new(&None, format!("cannot read {}: {error}", folder.display()), "check the path")
    };
    let mut entries: Vec<_> =
        std::fs::read_dir(folder).and_then(Iterator::collect).map_err(refuse)?;
    entries.sort_by_cached_key(std::fs::DirEntry::file_name);
    let mut files = Vec::new();
    for entry in
        entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
    {
        let path = entry.path();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            files.extend(below(&path)?);
        } else if path.is_file() || !path.exists() {
            files.push(path);
        }
    }
    Ok(files)
}

/// Writes a file. One that exists is replaced only with `force`.
pub fn save(path: &Path, text: &str, force: bool) -> Result<()> {
    let file = if force { File::create(path) } else { File::create_new(path) };
    file.and_then(|mut file| file.write_all(text.as_bytes())).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => taken(path),
        _ => Refusal::new(
            &None,
            format!("cannot write {}: {error}", path.display()),
            "check the path",
        ),
    })
}

pub fn taken(path: &Path) -> Refusal {
    let cause = format!("{} exists already", path.display());
    Refusal::new(&None, cause, "choose another name, or add --force to replace it")
}
