//! Serves the files of one flat folder on localhost.

use std::fs;
use std::path::Path;

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, ResponseBox, Server};

use crate::process::announce;

/// Serves until interrupted. Without a `port` it takes the first free one from 8080 on.
pub fn serve(folder: &Path, port: Option<u16>) -> Result<()> {
    let ports = port.map_or(8080..=8099, |port| port..=port);
    let server = ports
        .clone()
        .find_map(|port| Server::http(("127.0.0.1", port)).ok())
        .ok_or_else(|| anyhow!("port {} is taken; choose another with --port", ports.start()))?;
    announce(format!("Serving at http://{}/ until Ctrl+C", server.server_addr()));
    for request in server.incoming_requests() {
        let response = file_response(folder, request.url())
            .unwrap_or_else(|| Response::from_string("not found").with_status_code(404).boxed());
        // A browser that hangs up early is no reason to stop.
        let _ = request.respond(response);
    }
    Ok(())
}

fn file_response(folder: &Path, url: &str) -> Option<ResponseBox> {
    let name = file_name(url)?;
    let media_type = match name.rsplit('.').next()? {
        "html" => "text/html; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "wasm" => "application/wasm",
        "svg" => "image/svg+xml",
        _ => "text/plain; charset=utf-8",
    };
    let response = Response::from_data(fs::read(folder.join(name)).ok()?)
        .with_header(Header::from_bytes("Content-Type", media_type).ok()?)
        .with_header(Header::from_bytes("Cache-Control", "no-cache").ok()?);
    Some(response.boxed())
}

/// The file that `url` asks for. A name never holds a separator, so it cannot leave the folder.
fn file_name(url: &str) -> Option<&str> {
    let name = url.split('?').next()?.strip_prefix('/')?;
    let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || "._-".contains(c));
    is_plain.then_some(if name.is_empty() { "index.html" } else { name })
}

#[cfg(test)]
mod tests {
    use super::file_name;

    #[test]
    fn only_names_inside_the_folder_are_served() {
        assert_eq!(file_name("/?x=1"), Some("index.html"));
        assert_eq!(file_name("/core_bg.wasm"), Some("core_bg.wasm"));
        for outside in ["/../Cargo.toml", "//Cargo.toml", "/..%2fCargo.toml", "/..\\x"] {
            assert_eq!(file_name(outside), None, "{outside}");
        }
    }
}
