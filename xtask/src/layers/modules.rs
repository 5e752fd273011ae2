//! The modules of a crate, and which of them a path leads to.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use syn::Item;

use super::paths::{Contents, Mention};

/// The names of a module and its ancestors, outermost first. The crate's root has the empty path.
pub type ModulePath = Vec<String>;
/// Gives the text of a file, if there is one.
pub type Files<'a> = &'a dyn Fn(&Path) -> Option<String>;

/// How many re-exports are followed. `use a::a;` may lead back to itself.
const MAX_REEXPORTS: usize = 16;

pub struct Module {
    file: PathBuf,
    pub contents: Contents,
}

impl Module {
    pub fn place(&self, line: usize) -> String {
        format!("{}:{line}", self.file.display())
    }
}

pub struct Modules(BTreeMap<ModulePath, Module>);

impl Modules {
    pub fn read(root: &Path, files: Files) -> Result<Self> {
        let mut modules = Self(BTreeMap::new());
        let (file, items) = parse_first(&[root.to_owned()], files)?;
        modules.add(Vec::new(), file, &items, root.parent().unwrap_or(root), files)?;
        Ok(modules)
    }

    /// Adds a module and all below it, whose files are in `folder`.
    fn add(
        &mut self,
        path: ModulePath,
        file: PathBuf,
        items: &[Item],
        folder: &Path,
        files: Files,
    ) -> Result<()> {
        let contents = Contents::of(items);
        for submodule in &contents.submodules {
            let name = submodule.ident.to_string();
            let folder = folder.join(&name);
            let (file, items) = match &submodule.content {
                Some((_, items)) => (file.clone(), items.clone()),
                // A module with `#[path]` is not read, but reported as a bypass.
                None if submodule.attrs.iter().any(|it| it.path().is_ident("path")) => continue,
                None => parse_first(&[folder.with_extension("rs"), folder.join("mod.rs")], files)?,
            };
            self.add([path.as_slice(), &[name]].concat(), file, &items, &folder, files)?;
        }
        self.0.insert(path, Module { file, contents });
        Ok(())
    }

    pub fn iter(&self) -> impl Iterator<Item = (&ModulePath, &Module)> {
        self.0.iter()
    }

    pub fn contains(&self, path: &[String]) -> bool {
        self.0.contains_key(path)
    }

    /// The mention as a path from the crate's root, unless it starts in another crate or with an
    /// imported name.
    pub fn absolute(&self, from: &[String], mention: &Mention) -> Option<Vec<String>> {
        let first = mention.segments.first()?;
        let is_submodule = self.contains(&[from, &mention.segments[..1]].concat());
        let is_own = is_submodule || ["crate", "self", "super"].contains(&first.as_str());
        is_own.then(|| join(from, &mention.segments))
    }

    /// The module that defines what is mentioned, behind any re-exports. For something of another
    /// crate, it is the module that imports it.
    pub fn definer(&self, from: &[String], mention: &Mention) -> ModulePath {
        let mut path = join(from, &mention.segments);
        let mut module = from.to_vec();
        for _ in 0..MAX_REEXPORTS {
            let depth = (1..=path.len()).take_while(|&depth| self.contains(&path[..depth])).count();
            module = path[..depth].to_vec();
            let Some((name, rest)) = path[depth..].split_first() else { break };
            let mut mentions = self.0[&module].contents.mentions.iter();
            let Some(import) = mentions.find(|it| it.imported_as.as_ref() == Some(name)) else {
                break;
            };
            path = [&join(&module, &import.segments), rest].concat();
        }
        module
    }
}

fn join(from: &[String], segments: &[String]) -> Vec<String> {
    let mut path = from.to_vec();
    for segment in segments {
        match segment.as_str() {
            "crate" => path.clear(),
            "super" => drop(path.pop()),
            "self" => {}
            _ => path.push(segment.clone()),
        }
    }
    path
}

/// The first of the `candidates` that exists, and its items.
fn parse_first(candidates: &[PathBuf], files: Files) -> Result<(PathBuf, Vec<Item>)> {
    let found = candidates.iter().find_map(|file| Some((file, files(file)?)));
    let (file, text) = found.with_context(|| format!("cannot read {}", candidates[0].display()))?;
    let code =
        syn::parse_file(&text).with_context(|| format!("cannot parse {}", file.display()))?;
    Ok((file.clone(), code.items))
}
