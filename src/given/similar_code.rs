//! The template from which "new numbers" rolls a code like the one in hand.

use super::matrix_codes::SOURCES;
use super::random_code::{LISTED_BITS, template};
use super::{Code, Fields, is_unsized_hamming, random_source};
use crate::codes::symbol_code::Start;

/// The template of codes like this one: of its kind and size, and given in the same way.
pub fn template_like(fields: &Fields, code: &Code) -> Fields {
    let mut like = fields.clone();
    match code {
        Code::Crc(generator) => like.set("degree", generator.degree()),
        Code::Convolutional(code) => {
            let sized =
                template("convolutional", "generators").with("n", code.n()).with("k", code.k());
            return sized.with("memory", code.memory());
        }
        Code::Words(words) => {
            like = like
                .with("n", words[0].len())
                .with("k", (words.len().ilog2() as usize).min(LISTED_BITS))
        }
        Code::Block(block) if block.hamming().is_none() && block.any_bch().is_none() => {
            like = like.with("n", block.n).with("k", block.k);
            if fields.has("generator")
                && block.generator_polynomial().is_none()
                && block.linear().generator != block.linear().systematic
            {
                like.set("systematic", "no");
            }
        }
        Code::Symbols(code) if code.start != Start::Name => {
            like = like.with("n", code.n).with("k", code.k);
            if code.generator != code.systematic {
                like.set("systematic", "no");
            }
        }
        Code::Ldpc(_) => {}
        Code::Block(block) if block.bch().is_some() => {
            like = like.with("n", block.n).with("primitive", "random")
        }
        Code::ReedSolomon(code) => like = like.with("n", code.n).with("primitive", "random"),
        Code::Block(block) if is_unsized_hamming(fields) => return like.with("k", block.k),
        Code::Source(_) | Code::Markov(_) | Code::Channel(_) | Code::Gaussian(_) => {
            return source_like(like, code);
        }
        _ => return like,
    }
    let defining = SOURCES.iter().chain(&["check-polynomial"]);
    defining.filter(|key| fields.has(key)).for_each(|key| like.set(key, "random"));
    like
}

fn source_like(mut like: Fields, code: &Code) -> Fields {
    let size = match code {
        Code::Source(source) if source.extension == 1 && !like.has("text") => source.names.len(),
        Code::Markov(source) => source.names.len(),
        Code::Channel(channel) => channel.input.len(),
        _ => 2,
    };
    for key in random_source::ROLLED.into_iter().chain(["text"]) {
        if like.has(key) {
            like.set(key, "random");
        }
    }
    like.with("n", size)
}
