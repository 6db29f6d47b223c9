//! The sizes past which input is refused.

pub const FILE_BYTES: usize = 16 << 20;
pub const NESTING: usize = 64;
pub const CODE_LENGTH: usize = 1023;
pub const DEGREE: usize = 4096;
pub const TABLE_ROWS: usize = 4096;
pub const TABLE_CELLS: usize = 65_536;

pub fn table_fits(rows: usize, cells_per_row: usize) -> bool {
    rows <= TABLE_ROWS && rows.saturating_mul(cells_per_row) <= TABLE_CELLS
}
