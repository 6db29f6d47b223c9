//! A bank of XOR gates fed from upright rails, which every circuit made from equations shares.

use super::drawing::{Area, Drawing, Point, Shape, Tip};

pub struct Adders<'a> {
    /// Where each signal's rail starts down.
    pub rails: &'a [Point],
    /// For each gate, the rails that it adds.
    pub sums: &'a [Vec<usize>],
    /// The column of the gates, and the row of the first.
    pub first: Point,
    /// Whether a gate's inputs share one row. On paper each has its own.
    pub bundled: bool,
}

pub struct Bank {
    /// Where each sum's wire starts.
    pub outputs: Vec<Point>,
    /// The last row at which each rail is tapped.
    reach: Vec<Option<i32>>,
    /// The first free row.
    pub below: i32,
}

impl Adders<'_> {
    /// More wires than this are bundled even on paper.
    const MAX_SEPARATE_WIRES: usize = 36;

    /// Draws the gates and their inputs, but not the rails.
    pub fn draw(&self, drawing: &mut Drawing) -> Bank {
        let bundled = self.bundled
            || self.sums.iter().map(Vec::len).sum::<usize>() > Self::MAX_SEPARATE_WIRES;
        let (x, top) = self.first;
        let mut bank =
            Bank { outputs: Vec::new(), reach: vec![None; self.rails.len()], below: top };
        for sum in self.sums {
            let terms = sum.len() as i32;
            let half = if bundled { 0 } else { (terms / 2).max(1) };
            let gate = Area::around((x, bank.below + half), if bundled { 0 } else { 2 }, half);
            let middle = gate.centre().1;
            bank.below = gate.bottom + 1 + i32::from(!self.bundled);
            if let [only] = sum[..] {
                bank.reach[only] = Some(middle);
                bank.outputs.push((self.rails[only].0, middle));
                continue;
            }
            drawing.part(Shape::Xor, gate);
            bank.outputs.push(gate.centre());
            for (place, &rail) in (0..).zip(sum) {
                // An even number of inputs leaves the middle row free, to stay symmetric.
                let y = if bundled {
                    middle
                } else {
                    gate.top + place + i32::from(terms % 2 == 0 && place >= half)
                };
                let from = self.rails[rail].0;
                let tip = if bundled { Tip::Arrow } else { Tip::Bare };
                drawing.wire([(from, y), (from.clamp(gate.left, gate.right), y)], tip).bundled =
                    bundled;
                bank.reach[rail] = Some(y);
            }
        }
        bank
    }

    /// Draws the gates, and each rail as far as its last tap.
    pub fn draw_with_rails(&self, drawing: &mut Drawing) -> Bank {
        let bank = self.draw(drawing);
        for (&(x, top), reach) in self.rails.iter().zip(&bank.reach) {
            if let Some(bottom) = *reach {
                drawing.wire([(x, top), (x, bottom)], Tip::Bare);
            }
        }
        bank
    }
}
