//! Collects the paths that the code of one module names.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, Item, ItemMod, Meta, UseTree};

/// A path as it is written, such as `super::rules::Game`.
pub struct Mention {
    pub segments: Vec<String>,
    pub line: usize,
    /// The name that a `use` gives it, or `*`.
    pub imported_as: Option<String>,
}

#[derive(Default)]
pub struct Contents {
    pub mentions: Vec<Mention>,
    pub submodules: Vec<ItemMod>,
    /// Lines with a construct that would get around a crate's public interface, and its spelling.
    pub bypasses: Vec<(usize, &'static str)>,
}

impl Contents {
    pub fn of(items: &[Item]) -> Self {
        let mut contents = Self::default();
        for item in items {
            contents.visit_item(item);
        }
        contents
    }

    fn mention(&mut self, segments: Vec<String>, span: Span, imported_as: Option<String>) {
        self.mentions.push(Mention { segments, line: span.start().line, imported_as });
    }

    fn import(&mut self, mut segments: Vec<String>, tree: &UseTree) {
        let (last, alias) = match tree {
            UseTree::Path(path) => {
                segments.push(path.ident.to_string());
                return self.import(segments, &path.tree);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.import(segments.clone(), tree));
            }
            UseTree::Glob(_) => return self.mention(segments, tree.span(), Some("*".into())),
            UseTree::Name(name) => (&name.ident, None),
            UseTree::Rename(rename) => (&rename.ident, Some(rename.rename.to_string())),
        };
        if last != "self" {
            segments.push(last.to_string());
        }
        let name = alias.or_else(|| segments.last().cloned());
        self.mention(segments, tree.span(), name);
    }

    /// Finds each `a::b` in the input of a macro or an attribute, which need not be Rust.
    fn scan(&mut self, tokens: TokenStream, is_attribute: bool) {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let mut rest = tokens.as_slice();
        while let [token, tail @ ..] = rest {
            rest = tail;
            let segments = match token {
                TokenTree::Group(group) => {
                    self.scan(group.stream(), is_attribute);
                    continue;
                }
                TokenTree::Ident(first) => {
                    let mut segments = vec![first.to_string()];
                    while let Some((segment, tail)) = next_segment(rest) {
                        segments.push(segment);
                        rest = tail;
                    }
                    segments
                }
                // An attribute may hold a path in a string, as in `#[serde(with =
                // "crate::number")]`.
                TokenTree::Literal(text) if is_attribute => {
                    text.to_string().trim_matches('"').split("::").map(String::from).collect()
                }
                TokenTree::Literal(_) | TokenTree::Punct(_) => continue,
            };
            if segments.len() > 1 {
                self.mention(segments, token.span(), None);
            }
        }
    }
}

impl Visit<'_> for Contents {
    fn visit_item(&mut self, item: &Item) {
        match item {
            _ if is_for_tests(item) => {}
            Item::Mod(module) => {
                module.attrs.iter().for_each(|attribute| self.visit_attribute(attribute));
                self.submodules.push(module.clone());
            }
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_impl_item(&mut self, item: &syn::ImplItem) {
        if !is_for_tests(item) {
            visit::visit_impl_item(self, item);
        }
    }

    fn visit_stmt(&mut self, statement: &syn::Stmt) {
        if !is_for_tests(statement) {
            visit::visit_stmt(self, statement);
        }
    }

    fn visit_use_tree(&mut self, tree: &UseTree) {
        self.import(Vec::new(), tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 && path.leading_colon.is_none() {
            let segments = path.segments.iter().map(|segment| segment.ident.to_string());
            self.mention(segments.collect(), path.span(), None);
        }
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        if call.path.is_ident("include") {
            self.bypasses.push((call.span().start().line, "include!"));
        }
        self.visit_path(&call.path);
        self.scan(call.tokens.clone(), false);
    }

    fn visit_attribute(&mut self, attribute: &Attribute) {
        let line = attribute.span().start().line;
        match &attribute.meta {
            Meta::NameValue(pair) if pair.path.is_ident("path") => {
                self.bypasses.push((line, "#[path]"));
            }
            Meta::List(list)
                if list.path.is_ident("doc") && list.tokens.to_string() == "hidden" =>
            {
                self.bypasses.push((line, "#[doc(hidden)]"));
            }
            Meta::List(list) => self.scan(list.tokens.clone(), true),
            Meta::NameValue(_) | Meta::Path(_) => {}
        }
    }

    // `pub(in crate::game)` uses nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

/// Splits a leading `::name` off `tokens`.
fn next_segment(tokens: &[TokenTree]) -> Option<(String, &[TokenTree])> {
    let is_colon = |token: &_| matches!(token, TokenTree::Punct(sign) if sign.as_char() == ':');
    match tokens {
        [first, second, TokenTree::Ident(name), rest @ ..]
            if is_colon(first) && is_colon(second) =>
        {
            Some((name.to_string(), rest))
        }
        _ => None,
    }
}

fn is_for_tests(code: &impl ToTokens) -> bool {
    // syn has no one way to ask any kind of node for its attributes.
    let leading_attributes = |input: ParseStream| {
        let attributes = input.call(Attribute::parse_outer)?;
        input.parse::<TokenStream>()?;
        Ok(attributes)
    };
    let attributes = leading_attributes.parse2(code.to_token_stream()).unwrap_or_default();
    attributes.iter().any(|attribute| {
        let text = attribute.meta.to_token_stream().to_string().replace(' ', "");
        text == "cfg(test)" || text.starts_with("cfg(all(test,")
    })
}
