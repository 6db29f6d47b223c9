//! Words that are added as numbers, as in a checksum.

use super::Format;
use crate::notation::Reading;
use crate::notation::text::value_of;
use crate::step::Typed;

/// A word of `width` bits that is added as a number.
#[derive(Clone, Copy, Debug)]
pub struct MachineWord {
    pub width: usize,
    pub is_hex: bool,
}

impl Format for MachineWord {
    type Value = u64;

    fn read(&self, text: &str) -> Reading<u64> {
        let text = value_of(text).to_lowercase().replace([' ', '_'], "");
        let hex = text.strip_prefix("0x").or(text.strip_suffix('h'));
        let is_bits = hex.is_none() && (!self.is_hex || text.len() > self.width / 4 + 1);
        let (digits, radix) =
            if is_bits { (text.trim_start_matches("0b"), 2) } else { (hex.unwrap_or(&text), 16) };
        let value = u64::from_str_radix(digits, radix).ok().filter(|value| *value < 1 << 40);
        value.ok_or_else(|| "write bits, or hexadecimal such as 0x4F".into())
    }

    fn write(&self, word: &u64) -> String {
        match self.is_hex {
            true => format!("0x{word:0digits$X}", digits = self.width / 4),
            false => format!("{word:0digits$b}", digits = self.width),
        }
    }

    fn typed(&self) -> Typed {
        Typed::Text(if self.is_hex { "hexadecimal, or bits" } else { "the bits" }.into())
    }

    fn difference(&self, entered: &u64, right: &u64) -> String {
        let lowest = (entered ^ right).trailing_zeros();
        match self.is_hex {
            true => format!("From the right, digit {} is the first that is wrong.", lowest / 4 + 1),
            false => format!("From the right, bit {} is the first that is wrong.", lowest + 1),
        }
    }

    fn check_size(&self, word: &u64) -> Reading<()> {
        if word >> self.width == 0 {
            Ok(())
        } else {
            Err(format!("a word has only {} bits", self.width))
        }
    }

    fn is_trivial(&self, word: &u64) -> bool {
        *word == 0
    }

    fn spellings(&self, word: &u64) -> Vec<String> {
        let bits = Self { is_hex: false, ..*self }.write(word);
        vec![self.write(word), self.write(word).replace("0x", ""), bits]
    }
}
