//! Finding the files that a path stands for, and writing new ones.

use std::fs::File;
use std::io::{self, ErrorKind, Write};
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

/// Writes a file, whole or not at all. One that exists is replaced only with `force`.
pub fn save(path: &Path, text: &str, force: bool) -> Result<()> {
    write_whole(path, text, force).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => taken(path),
        _ => unwritable(path, &error),
    })
}

/// Writes to `path`, or if another text is there to the first free name like it. It makes the
/// folder if need be, and returns the name used.
pub fn save_beside_others(path: &Path, text: &str) -> Result<PathBuf> {
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder).map_err(|error| unwritable(path, &error))?;
    }

    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let numbered = (2..1000).map(|number| path.with_file_name(format!("{stem}-{number}.yaml")));
    for name in std::iter::once(path.to_owned()).chain(numbered) {
        match write_whole(&name, text, false) {
            Err(error) if error.kind() != ErrorKind::AlreadyExists => {
                return Err(unwritable(&name, &error));
            }
            Err(_) if !holds(&name, text) => {}
            _ => return Ok(name),
        }
    }
    Err(taken(path))
}

fn holds(path: &Path, text: &str) -> bool {
    path.is_file() && std::fs::read(path).is_ok_and(|bytes| bytes == text.as_bytes())
}

/// The text goes to a hidden file, which takes the name once it is safely on the disk.
fn write_whole(path: &Path, text: &str, replace: bool) -> io::Result<()> {
    let existing = path.metadata().ok();
    match &existing {
        Some(_) if !replace => return Err(ErrorKind::AlreadyExists.into()),
        // A device or a pipe has no name to take.
        Some(file) if !file.is_file() => return std::fs::write(path, text),
        _ => {}
    }

    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().ok_or(ErrorKind::InvalidInput)?;
    // The usual temporary file could be read only by its owner.
    let mut file = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    file.write_all(text.as_bytes())?;
    file.as_file().sync_all()?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions()).ok();
    }

    let renamed = if replace { file.persist(&path) } else { file.persist_noclobber(&path) };
    match renamed {
        Ok(_) => Ok(()),
        // Some file systems can only rename in the way that replaces.
        Err(failed) if !replace && !path.exists() => Ok(failed.file.persist(&path).map(drop)?),
        Err(failed) => Err(failed.error),
    }
}

fn unwritable(path: &Path, error: &io::Error) -> Refusal {
    // Windows does not let a file that is open be replaced.
    let is_held = cfg!(windows) && path.is_file();
    let help = if is_held { "close it in any program that has it open" } else { "check the path" };
    Refusal::new(&None, format!("cannot write {}: {}", path.display(), error.kind()), help)
}

/// Whether a folder, which need not exist yet, is known to be on one of this computer's own disks.
pub fn is_local(folder: &Path) -> bool {
    let Ok(folder) = std::path::absolute(folder) else { return false };
    folder
        .ancestors()
        .find_map(|folder| folder.canonicalize().ok())
        .is_some_and(|folder| is_on_own_disk(&folder))
}

#[cfg(any(target_os = "linux", target_os = "macos"))]
fn is_on_own_disk(folder: &Path) -> bool {
    let Ok(volume) = rustix::fs::statfs(folder) else { return false };

    #[cfg(target_os = "macos")]
    return volume.f_flags & libc::MNT_LOCAL as u32 != 0;
    // ext, Btrfs, XFS, ZFS, F2FS, bcachefs, tmpfs and overlayfs.
    #[cfg(target_os = "linux")]
    [0xef53, 0x9123683e, 0x58465342, 0x2fc12fc1, 0xf2f52010, 0xca451a4e, 0x01021994, 0x794c7630]
        .contains(&(volume.f_type as u32))
}

/// On Windows, the canonical path of a share or a mapped drive starts with its server.
#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn is_on_own_disk(folder: &Path) -> bool {
    use std::path::{Component, Prefix};
    matches!(folder.components().next(), Some(Component::Prefix(start)) if matches!(start.kind(), Prefix::VerbatimDisk(_)))
}

/// A student's id as the start of a file's name, on any system.
pub fn safe_name(id: &str) -> String {
    const LONGEST: usize = 60;
    let kept = |symbol: char| if symbol.is_alphanumeric() || symbol == '-' { symbol } else { '_' };
    let name: String = id.chars().take(LONGEST).map(kept).collect();

    // Windows keeps these for devices, whatever follows the dot.
    let bare = name.trim_end_matches(|symbol: char| symbol.is_ascii_digit()).to_lowercase();
    let is_device =
        name.len() <= 4 && ["con", "prn", "aux", "nul", "com", "lpt"].contains(&bare.as_str());
    if is_device { name + "_" } else { name }
}

pub fn taken(path: &Path) -> Refusal {
    let cause = format!("{} exists already", path.display());
    Refusal::new(&None, cause, "choose another name, or add --force to replace it")
}
