//! Instance files in and out.
