//! The sizes past which input is refused.

pub const FILE_BYTES: usize = 16 << 20;
/// Of one given. It holds the largest matrix, however that is punctuated.
pub const VALUE_BYTES: usize = 6 << 20;
pub const NESTING: usize = 64;
/// The entries of one list or map in a file.
pub const ENTRIES: usize = 100_000;
/// The keys, values, lists and maps of a whole file.
pub const VALUES: usize = 2_000_000;
pub const CODE_LENGTH: usize = 1023;
pub const DEGREE: usize = 4096;
pub const TABLE_ROWS: usize = 4096;
pub const TABLE_CELLS: usize = 65_536;
/// Of a source, or blocks of its extension.
pub const SOURCE_SYMBOLS: usize = 256;
/// The inputs or outputs of a channel, or the states of a Markov source.
pub const CHANNEL_SYMBOLS: usize = 16;
/// Of a text that is counted or compressed.
pub const TEXT_SYMBOLS: usize = 1000;

pub fn table_fits(rows: usize, cells_per_row: usize) -> bool {
    rows <= TABLE_ROWS && rows.saturating_mul(cells_per_row) <= TABLE_CELLS
}
