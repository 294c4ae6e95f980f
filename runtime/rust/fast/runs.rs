//! Passes eight bytes at a time where the DFA stays in one state, as in a string or an indent.

use std::convert::TryFrom;

const WORD_SIZE: usize = 8;
const ONES: u64 = u64::MAX / 0xFF;
const HIGH_BITS: u64 = ONES * 0x80;
/// The direct tables know so many ranges of a run.
const RANGES: usize = 3;

/// Some ASCII bytes. Each field holds eight times what a byte needs to come to 0x80: if it is in
/// the range, and if it is past it.
#[derive(Clone, Copy, Default)]
struct ByteRange {
    to_reach: u64,
    to_pass: u64,
}

impl ByteRange {
    #[inline(always)]
    fn new((low, high): (u8, u8)) -> Self {
        Self {
            to_reach: ONES * u64::from(0x80 - low),
            to_pass: ONES * u64::from(0x7F - high),
        }
    }
}

/// Where the bytes that lie in some ranges end. It may stop short in the last few bytes.
#[inline(always)]
fn end_of_run<const N: usize>(bytes: &[u8], mut at: usize, ranges: &[ByteRange; N]) -> usize {
    while let Some(Ok(word)) = bytes
        .get(at..at + WORD_SIZE)
        .map(<[u8; WORD_SIZE]>::try_from)
    {
        let word = u64::from_le_bytes(word);
        let low_bits = word & !HIGH_BITS; // So no sum carries into the next byte.
        let mut members = 0;
        for range in ranges {
            members |= (low_bits + range.to_reach) ^ (low_bits + range.to_pass);
        }
        let others = (!members | word) & HIGH_BITS;
        if others != 0 {
            return at + others.trailing_zeros() as usize / 8;
        }
        at += WORD_SIZE;
    }
    at
}

/// As `Run::end`, for ranges that the compiler knows. Each is a first and a last byte.
#[inline(always)]
pub fn end_of_ranges<const N: usize>(bytes: &[u8], at: usize, ranges: [(u8, u8); N]) -> usize {
    let mut spread = [ByteRange::default(); N];
    for (index, &range) in ranges.iter().enumerate() {
        spread[index] = ByteRange::new(range);
    }
    end_of_run(bytes, at, &spread)
}

/// The part of a set of bytes that is likely to be the most use.
pub struct Run([ByteRange; RANGES]);

impl Run {
    /// Takes the range with the blank, and the longest ones. The members must rise.
    pub fn within(members: impl Iterator<Item = u8>) -> Option<Self> {
        let mut ranges: Vec<(u8, u8)> = Vec::new();
        for byte in members {
            match ranges.last_mut() {
                Some((_, high)) if *high + 1 == byte => *high = byte,
                _ => ranges.push((byte, byte)),
            }
        }
        ranges.sort_by_key(|&(low, high)| ((low..=high).contains(&b' '), high - low));
        let is_empty = ranges.is_empty();
        let best = [(); RANGES].map(|()| ranges.pop().map(ByteRange::new).unwrap_or_default());
        (!is_empty).then_some(Self(best))
    }

    /// Where its bytes end. It may stop short in the last few bytes of the input.
    #[inline(always)]
    pub fn end(&self, bytes: &[u8], at: usize) -> usize {
        end_of_run(bytes, at, &self.0)
    }
}
