//! A student's id, and the variant that it gives.

use unicode_normalization::UnicodeNormalization;

use crate::given::stable_hash;

/// An id as it is compared. An accent is the same whether it is composed or not.
pub fn student_key(id: &str) -> String {
    id.trim().to_lowercase().nfc().collect()
}

/// The seed of a student's own variant. Papers have been printed from it, so it must never change.
pub fn student_seed(id: &str) -> u64 {
    seed_of(&student_key(id))
}

/// Release 0.1 gave an id with decomposed accents a variant of its own.
pub fn decomposed_seed(id: &str) -> u64 {
    seed_of(&student_key(id).nfd().collect::<String>())
}

fn seed_of(key: &str) -> u64 {
    let hash = stable_hash(key);
    (hash >> 32) ^ (hash & 0xffff_ffff)
}
