//! The source keeps to the layers that docs/architecture.md lists.

use std::collections::{BTreeSet, HashMap};

use proc_macro2::{TokenStream, TokenTree};
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Attribute, ImplItem, Item, Meta, Token, UseTree};

use crate::sandbox::repository;

/// Crates that only one layer may use.
const SOLE_USERS: [(&str, &str); 2] = [("serde_yaml", "files"), ("rusqlite", "progress")];

/// A path as its segments, such as `crate`, `codes`, `bch`. A glob ends in `*`.
type Path = Vec<String>;

/// The text of a file, by its path within `src`.
type Reader<'a> = &'a dyn Fn(&str) -> Option<String>;

/// A module without its test code.
#[derive(Default)]
struct Module {
    file: String,
    path: Path,
    /// Every path in it, as written.
    mentions: Vec<Path>,
    /// What each name that it imports stands for, as written.
    imports: HashMap<String, Path>,
}

impl Module {
    fn import(&mut self, mut prefix: Path, tree: &UseTree) {
        let (last, name) = match tree {
            UseTree::Path(path) => {
                prefix.push(path.ident.to_string());
                return self.import(prefix, &path.tree);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.import(prefix.clone(), tree));
            }
            UseTree::Name(name) => (name.ident.to_string(), None),
            UseTree::Rename(rename) => (rename.ident.to_string(), Some(rename.rename.to_string())),
            UseTree::Glob(_) => ("*".into(), None),
        };

        if last != "self" {
            prefix.push(last);
        }
        self.imports.insert(name.unwrap_or_else(|| prefix.last().unwrap().clone()), prefix.clone());
        self.mentions.push(prefix);
    }

    /// A lone name is a local one, or was counted where it was imported.
    fn mention(&mut self, path: Path) {
        if path.len() > 1 {
            self.mentions.push(path);
        }
    }

    /// Spells out an imported name, `self` or `super` at the start of a path.
    fn resolve(&self, written: &[String]) -> Path {
        let expanded = match self.imports.get(&written[0]) {
            Some(imported) => [imported, &written[1..]].concat(),
            None => written.to_vec(),
        };
        if expanded[0] != "self" && expanded[0] != "super" {
            return expanded;
        }

        let mut path = self.path.clone();
        for segment in expanded {
            match segment.as_str() {
                "self" => {}
                "super" => drop(path.pop()),
                _ => path.push(segment),
            }
        }
        path
    }

    /// The folder of `src/tasks` that holds this module.
    fn task_folder(&self) -> Option<&str> {
        let (folder, _) = self.file.strip_prefix("tasks/")?.split_once('/')?;
        Some(folder)
    }
}

/// Reads one module, and through it those that it declares.
struct Scanner<'a> {
    read: Reader<'a>,
    module: Module,
    descendants: Vec<Module>,
}

/// The module at `path`, then its descendants.
fn scan(read: Reader, file: String, path: Path, items: &[Item]) -> Vec<Module> {
    let module = Module { file, path, ..Module::default() };
    let mut scanner = Scanner { read, module, descendants: Vec::new() };
    for item in items {
        scanner.visit_item(item);
    }
    std::iter::once(scanner.module).chain(scanner.descendants).collect()
}

fn scan_file(read: Reader, path: Path) -> Vec<Module> {
    let stem = if path.len() == 1 { "lib".into() } else { path[1..].join("/") };
    for file in [format!("{stem}.rs"), format!("{stem}/mod.rs")] {
        if let Some(text) = read(&file) {
            let parsed = syn::parse_file(&text).unwrap_or_else(|error| panic!("{file}: {error}"));
            return scan(read, file, path, &parsed.items);
        }
    }
    panic!("no file holds {}", path.join("::"));
}

impl<'ast> Visit<'ast> for Scanner<'_> {
    fn visit_item(&mut self, item: &'ast Item) {
        if !is_test_only(attributes(item)) {
            visit::visit_item(self, item);
        }
    }

    fn visit_impl_item(&mut self, item: &'ast ImplItem) {
        match item {
            ImplItem::Fn(function) if is_test_only(&function.attrs) => {}
            ImplItem::Const(constant) if is_test_only(&constant.attrs) => {}
            _ => visit::visit_impl_item(self, item),
        }
    }

    fn visit_item_mod(&mut self, item: &'ast syn::ItemMod) {
        let mut path = self.module.path.clone();
        path.push(item.ident.to_string());
        self.descendants.extend(match &item.content {
            Some((_, items)) => scan(self.read, self.module.file.clone(), path, items),
            None => scan_file(self.read, path),
        });
    }

    fn visit_item_use(&mut self, item: &'ast syn::ItemUse) {
        self.module.import(Path::new(), &item.tree);
    }

    fn visit_path(&mut self, path: &'ast syn::Path) {
        self.module.mention(path.segments.iter().map(|part| part.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    /// The arguments of macros and attributes have no grammar, so any names joined by `::` count.
    fn visit_token_stream(&mut self, tokens: &'ast TokenStream) {
        let mut path = Path::new();
        let mut colons = 0;
        for token in tokens.clone() {
            if matches!(&token, TokenTree::Punct(punct) if punct.as_char() == ':') {
                colons += 1;
                continue;
            }
            if colons != 2 || !matches!(token, TokenTree::Ident(_)) {
                self.module.mention(std::mem::take(&mut path));
            }
            colons = 0;

            match token {
                TokenTree::Ident(name) => path.push(name.to_string()),
                TokenTree::Group(group) => self.visit_token_stream(&group.stream()),
                _ => {}
            }
        }
        self.module.mention(path);
    }
}

fn attributes(item: &Item) -> &[Attribute] {
    match item {
        Item::Const(item) => &item.attrs,
        Item::Enum(item) => &item.attrs,
        Item::Fn(item) => &item.attrs,
        Item::Impl(item) => &item.attrs,
        Item::Macro(item) => &item.attrs,
        Item::Mod(item) => &item.attrs,
        Item::Static(item) => &item.attrs,
        Item::Struct(item) => &item.attrs,
        Item::Trait(item) => &item.attrs,
        Item::Type(item) => &item.attrs,
        Item::Use(item) => &item.attrs,
        _ => &[],
    }
}

fn is_test_only(attributes: &[Attribute]) -> bool {
    let mut conditions = attributes.iter().filter(|attribute| attribute.path().is_ident("cfg"));
    conditions.any(|cfg| cfg.parse_args().is_ok_and(|condition| needs_test(&condition)))
}

/// Whether a condition is `test`, or `all(test, ...)`.
fn needs_test(condition: &Meta) -> bool {
    match condition {
        Meta::List(list) if list.path.is_ident("all") => {
            let terms = list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated);
            terms.is_ok_and(|terms| terms.iter().any(needs_test))
        }
        _ => condition.path().is_ident("test"),
    }
}

/// Whether `path` leads into `target`, or is a glob that brings it in.
fn reaches(path: &[String], target: &[&str]) -> bool {
    path.len() >= target.len()
        && path.iter().zip(target).all(|(segment, name)| segment == name || segment == "*")
}

struct Rules<'a> {
    layers: &'a [&'a str],
    topics: BTreeSet<&'a str>,
}

impl Rules<'_> {
    /// The rule that `module`, in the layer at `depth`, breaks by using `path`.
    fn broken_by(&self, module: &Module, depth: usize, path: &[String]) -> Option<String> {
        let layer = self.layers[depth];
        for lower in self.layers[depth + 1..].iter().chain(&["internals"]) {
            if reaches(path, &["crate", lower]) {
                return Some(format!("{lower} is below {layer}"));
            }
        }

        if let Some(folder) = module.task_folder() {
            for topic in self.topics.iter().filter(|topic| **topic != folder) {
                if reaches(path, &["crate", "tasks", topic]) {
                    return Some(format!("tasks/{folder} may not use the topic {topic}"));
                }
            }
        }

        for (name, user) in SOLE_USERS {
            if layer != user && reaches(path, &[name]) {
                return Some(format!("only {user} may use {name}"));
            }
        }
        if layer == "problem" && reaches(path, &["std", "fs"]) {
            return Some("problem may not use the disk".into());
        }
        None
    }
}

/// A line for each breach of the rules.
fn breaches(layers: &[&str], read: Reader) -> Vec<String> {
    let modules = scan_file(read, vec!["crate".into()]);
    let folders = modules.iter().filter_map(Module::task_folder);
    let rules = Rules { layers, topics: folders.filter(|folder| *folder != "working").collect() };
    let mut found = BTreeSet::new();

    for layer in layers {
        if !modules.iter().any(|module| module.path == ["crate", layer]) {
            found.insert(format!("{layer} is in the table, but not in lib.rs"));
        }
    }

    for module in &modules {
        let Some(layer) = module.path.get(1).filter(|name| *name != "internals") else { continue };
        let Some(depth) = layers.iter().position(|name| name == layer) else {
            found.insert(format!("{layer} is missing from the table"));
            continue;
        };
        for written in &module.mentions {
            let path = module.resolve(written);
            if let Some(rule) = rules.broken_by(module, depth, &path) {
                found.insert(format!("{} uses {}: {rule}", module.file, path.join("::")));
            }
        }
    }
    found.into_iter().collect()
}

/// The first cells of the first table under "## Layers".
fn listed_layers(page: &str) -> Vec<&str> {
    let section = page.lines().skip_while(|line| *line != "## Layers");
    let table = section.skip_while(|line| !line.starts_with('|'));
    let rows = table.take_while(|line| line.starts_with('|'));
    rows.filter_map(|row| row.strip_prefix("| `")?.split('`').next()).collect()
}

#[test]
fn the_source_keeps_to_its_layers() {
    let page = std::fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let read = |file: &str| std::fs::read_to_string(repository(&format!("src/{file}"))).ok();
    let found = breaches(&listed_layers(&page), &read);
    assert!(found.is_empty(), "\n{}", found.join("\n"));
}

/// The checker itself, on a small crate.
mod checker {
    use super::{breaches, listed_layers};

    const LAYERS: [&str; 5] = ["tasks", "problem", "files", "progress", "tui"];
    const SAMPLE: [(&str, &str); 11] = [
        ("lib.rs", "mod tasks; mod problem; mod files; mod progress; mod tui;"),
        ("tasks/mod.rs", "mod block; mod cyclic; mod draw; mod working; use self::block::TASKS;"),
        ("tasks/block/mod.rs", ""),
        ("tasks/cyclic/mod.rs", "mod encode;"),
        ("tasks/cyclic/encode.rs", ""),
        ("tasks/draw.rs", ""),
        ("tasks/working/mod.rs", ""),
        ("problem.rs", ""),
        ("files.rs", "use serde_yaml::Value; use std::fs; use crate::problem::Paper;"),
        ("progress.rs", "use rusqlite::Connection;"),
        ("tui.rs", "use crate::{files, progress};"),
    ];

    /// The breaches in the sample once `code` is added to `file`.
    fn adding(file: &str, code: &str) -> Vec<String> {
        breaches(&LAYERS, &|wanted| {
            let (_, text) = SAMPLE.iter().find(|(name, _)| *name == wanted)?;
            Some(format!("{text} {}", if wanted == file { code } else { "" }))
        })
    }

    #[test]
    fn a_lower_layer_is_found_however_it_is_named() {
        for (code, path) in [
            ("use crate::tui::App;", "tui::App"),
            ("use crate::tui;", "tui"),
            ("use crate::tui as screens;", "tui"),
            ("use crate::{tasks, tui::{self}};", "tui"),
            ("use super::tui::*;", "tui::*"),
            ("mod inner { use super::super::tui::App; }", "tui::App"),
            ("fn f() { use crate::tui::App; }", "tui::App"),
            ("fn f() { crate::tui::run(); }", "tui::run"),
            ("struct S(Vec<crate::tui::App>);", "tui::App"),
            ("fn f() { vec![(S { app: crate::tui::run() }, 1)]; }", "tui::run"),
            ("#[command(default = crate::tui::WIDTH)] struct S;", "tui::WIDTH"),
            ("#[cfg(not(test))] use crate::tui;", "tui"),
            ("#[cfg(any(test, unix))] use crate::tui;", "tui"),
            ("#[cfg(test)] mod tests {} use crate::tui;", "tui"),
        ] {
            let expected = format!("problem.rs uses crate::{path}: tui is below problem");
            assert_eq!(adding("problem.rs", code), [expected], "{code}");
        }
        assert_eq!(
            adding("progress.rs", "use crate::*;"),
            ["progress.rs uses crate::*: tui is below progress"]
        );
    }

    #[test]
    fn tests_comments_and_strings_are_exempt() {
        for code in [
            "#[cfg(test)] use crate::tui;",
            "#[cfg(test)] mod in_a_file;",
            "#[cfg(all(unix, test))] mod tests { use crate::tui; }",
            "impl S { #[cfg(test)] fn f() { crate::tui::run(); } }",
            "/// See [`crate::tui::run`].\nconst S: &str = \"crate::tui::run\";",
            "mod tui {} use self::tui::App;",
        ] {
            assert_eq!(adding("problem.rs", code), [""; 0], "{code}");
        }
    }

    #[test]
    fn topics_share_only_their_working() {
        let file = "tasks/cyclic/encode.rs";
        assert_eq!(adding(file, "use crate::tasks::{cyclic, draw, working};"), [""; 0]);

        for code in [
            "use crate::tasks::block::f;",
            "use super::super::block::f;",
            "use crate::tasks; fn g() { tasks::block::f(); }",
        ] {
            let rule = "tasks/cyclic may not use the topic block";
            assert_eq!(adding(file, code), [format!("{file} uses crate::tasks::block::f: {rule}")]);
        }

        let file = "tasks/working/mod.rs";
        let rule = "tasks/working may not use the topic block";
        let expected = format!("{file} uses crate::tasks::block: {rule}");
        assert_eq!(adding(file, "use super::block;"), [expected]);
    }

    #[test]
    fn yaml_sql_and_the_disk_stay_in_their_places() {
        for (code, expected) in [
            ("use serde_yaml;", "serde_yaml: only files may use serde_yaml"),
            ("type E = ::rusqlite::Error;", "rusqlite::Error: only progress may use rusqlite"),
            ("use std::{fmt, fs};", "std::fs: problem may not use the disk"),
        ] {
            assert_eq!(adding("problem.rs", code), [format!("problem.rs uses {expected}")]);
        }
    }

    #[test]
    fn the_table_and_the_crate_have_the_same_modules() {
        assert_eq!(adding("lib.rs", "mod extra {}"), ["extra is missing from the table"]);
        assert_eq!(adding("lib.rs", "mod internals {} #[cfg(test)] mod property;"), [""; 0]);
        assert_eq!(
            breaches(&["gone"], &|_| Some(String::new())),
            ["gone is in the table, but not in lib.rs"]
        );
    }

    #[test]
    fn only_the_table_of_layers_is_read() {
        let page = "| `a` |\n## Layers\n\n| Folder |\n|---|\n| `b` | `c` |\n| `d` |\n\n| `e` |\n";
        assert_eq!(listed_layers(page), ["b", "d"]);
    }
}
