//! The key `field`: how many symbols a code is written in.

use super::{Fields, Node, Result};
use crate::algebra::SmallField;
use crate::notation::text::keyword;

impl Fields {
    /// The size under `field`, which some field must have.
    pub fn field_size(&self) -> Result<usize> {
        let Some(node) = self.get("field") else { return Ok(2) };
        let written = keyword(&node.text());
        let size = written.trim_start_matches(['g', 'f', '-', '(']).trim_end_matches(')');
        let bare = Self::default().with("field", Node { at: node.at.clone(), ..size.into() });
        let q = bare.count("field", 2..=256)?.unwrap_or(2);

        let prime = (2..=q).find(|prime| q % prime == 0).unwrap_or(q);
        if prime.pow(q.ilog(prime)) != q {
            let cause = format!("no field has {q} elements, since that is not a power of a prime");
            return Err(self.refuse("field", cause, "use a size such as 2, 3, 4, 5, 7 or 11"));
        }
        Ok(q)
    }

    /// `None` for GF(2).
    pub fn small_field(&self) -> Result<Option<SmallField>> {
        let q = self.field_size()?;
        if q == 2 {
            return Ok(None);
        }
        let Some(field) = SmallField::new(q) else {
            let cause = format!("codes over GF({q}) are not covered");
            let help = "use 2, 3, 4, 5, 7 or 11, or kind: reed-solomon";
            return Err(self.refuse("field", cause, help));
        };
        Ok(Some(field))
    }
}
