//! The cells of an xlsx workbook, which is a zip of XML parts.

use std::collections::HashMap;

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use rawzip::{CompressionMethod, ZipArchive};

use super::grid::Grid;
use crate::format::{refusal, too_large};
use crate::model::limits::MAX_BYTES;
use crate::model::{Error, checksum};

pub struct Workbook<'a> {
    bytes: &'a [u8],
    /// How much has been unpacked or copied, which the limit applies to.
    unpacked: usize,
    strings: Vec<Box<str>>,
    /// Each visible sheet's name and part.
    pub sheets: Vec<(String, String)>,
}

/// What [`walk`] meets. The end of an element comes with the text since the last tag.
enum Met<'a> {
    Start(&'a str, &'a BytesStart<'a>),
    End(&'a str, &'a str),
}

fn damaged() -> Error {
    refusal("The workbook is cut short or damaged. Save it again, as xlsx or CSV.")
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let mut book = Self { bytes, unpacked: 0, strings: Vec::new(), sheets: Vec::new() };
        let Some(contents) = book.part("xl/workbook.xml")? else {
            return Err(refusal("This zip file is not an xlsx workbook. Save it as xlsx or CSV."));
        };
        let mut targets = HashMap::new();
        walk(&book.part("xl/_rels/workbook.xml.rels")?.ok_or_else(damaged)?, |met| {
            if let Met::Start("Relationship", tag) = met {
                let target = attribute(tag, "Target");
                let path = target.strip_prefix('/').map_or(format!("xl/{target}"), str::to_owned);
                targets.insert(attribute(tag, "Id"), path);
            }
            Ok(())
        })?;
        walk(&contents, |met| {
            if let Met::Start("sheet", tag) = met
                && !attribute(tag, "state").ends_with("idden")
            {
                let path = targets.remove(&attribute(tag, "id")).ok_or_else(damaged)?;
                book.sheets.push((attribute(tag, "name"), path));
            }
            Ok(())
        })?;
        let (mut string, mut is_phonetic) = (String::new(), false);
        walk(&book.part("xl/sharedStrings.xml")?.unwrap_or_default(), |met| {
            match met {
                Met::Start("rPh", _) => is_phonetic = true,
                Met::End("rPh", _) => is_phonetic = false,
                Met::End("t", text) if !is_phonetic => string += text,
                Met::End("si", _) => book.strings.push(std::mem::take(&mut string).into()),
                _ => {}
            }
            Ok(())
        })?;
        Ok(book)
    }

    pub fn grid(&mut self, sheet: usize) -> Result<Grid, Error> {
        let path = self.sheets.get(sheet).ok_or_else(damaged)?.1.clone();
        let (mut grid, mut line, mut column) = (Grid::default(), 0_u32, 0_u32);
        let (mut kind, mut value, mut copied) = (String::new(), String::new(), 0);
        walk(&self.part(&path)?.ok_or_else(damaged)?, |met| {
            match met {
                Met::Start("row", tag) => {
                    (line, column) =
                        (attribute(tag, "r").parse().unwrap_or(line.saturating_add(1)), 0);
                }
                Met::Start("c", tag) => {
                    column = column_of(&attribute(tag, "r")).unwrap_or(column.saturating_add(1));
                    kind = attribute(tag, "t");
                    value.clear();
                }
                Met::End("v" | "t", text) => value += text,
                Met::End("c", _) if !value.is_empty() => {
                    let shared = || self.strings.get(value.trim().parse::<usize>().ok()?);
                    let text = match kind.as_str() {
                        "s" => shared().ok_or_else(damaged)?,
                        "b" if value == "1" => "true",
                        "b" => "false",
                        _ => value.as_str(),
                    };
                    // One long shared string can stand in any number of cells.
                    copied += text.len();
                    if copied > MAX_BYTES {
                        return Err(too_large("The sheet's cells hold more than", copied as u64));
                    }
                    grid.push(line, column, text, kind.is_empty() || kind == "n")?;
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(grid)
    }

    fn part(&mut self, path: &str) -> Result<Option<String>, Error> {
        let archive = ZipArchive::from_slice(self.bytes).map_err(|_| damaged())?;
        let mut entries = archive.entries();
        while let Some(entry) = entries.next_entry().map_err(|_| damaged())? {
            if !entry.file_path().as_ref().eq_ignore_ascii_case(path.as_bytes()) {
                continue;
            }
            let room = MAX_BYTES - self.unpacked;
            let too_much = |size: u64| {
                too_large(
                    "The workbook unpacks to at least",
                    size.saturating_add(self.unpacked as u64),
                )
            };
            if entry.uncompressed_size_hint() > room as u64 {
                return Err(too_much(entry.uncompressed_size_hint()));
            }
            let packed = archive.get_entry(entry.wayfinder()).map_err(|_| damaged())?.data();
            let bytes = if entry.compression_method() == CompressionMethod::STORE {
                packed.get(..room).unwrap_or(packed).to_vec()
            } else {
                decompress_to_vec_with_limit(packed, room).map_err(|error| match error.status {
                    TINFLStatus::HasMoreOutput => too_much(room as u64 + 1),
                    _ => damaged(),
                })?
            };
            self.unpacked += bytes.len();
            let is_intact = checksum(&bytes) == entry.crc32();
            return String::from_utf8(bytes)
                .ok()
                .filter(|_| is_intact)
                .map(Some)
                .ok_or_else(damaged);
        }
        Ok(None)
    }
}

fn walk(xml: &str, mut meet: impl FnMut(Met) -> Result<(), Error>) -> Result<(), Error> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let mut text = String::new();
    loop {
        match reader.read_event().map_err(|_| damaged())? {
            Event::Start(tag) => {
                text.clear();
                meet(Met::Start(tag.local_name().as_ref(), &tag))?;
            }
            Event::End(tag) => {
                meet(Met::End(tag.local_name().as_ref(), &std::mem::take(&mut text)))?
            }
            Event::Text(part) => text += &part.xml10_content(),
            Event::CData(part) => text += &part.xml10_content(),
            Event::GeneralRef(name) => match name.resolve_char_ref().map_err(|_| damaged())? {
                Some(sign) => text.push(sign),
                None => {
                    text += resolve_predefined_entity(&name.xml10_content()).ok_or_else(damaged)?
                }
            },
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// Empty if it is absent.
fn attribute(tag: &BytesStart, name: &str) -> String {
    let mut all = tag.attributes();
    let found = all.with_checks(false).flatten().find(|it| it.key.local_name().as_ref() == name);
    found
        .and_then(|it| it.normalized_value(XmlVersion::Implicit1_0).ok())
        .unwrap_or_default()
        .into()
}

/// 28 for AB7.
fn column_of(address: &str) -> Option<u32> {
    let letters = address.bytes().take_while(u8::is_ascii_uppercase).take(3);
    Some(letters.fold(0, |column, letter| 26 * column + u32::from(letter - b'A') + 1))
        .filter(|&it| it > 0)
}
