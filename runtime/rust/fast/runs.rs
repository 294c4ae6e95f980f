//! Passes eight bytes at a time where the DFA stays in one state, as in a string or an indent.

const ONES: u64 = u64::MAX / 0xFF;
const HIGH_BITS: u64 = ONES * 0x80;
const LOW_BITS: u64 = !HIGH_BITS;
/// A run leaves out at most so many bytes of its range.
const HOLES: usize = 2;

/// A set of ASCII bytes: a range, less some holes. Each field holds its byte eight times.
pub struct Run {
    /// What a byte needs to reach 0x80 if it is in the range, and if it is past it.
    to_reach: u64,
    to_pass: u64,
    holes: [u64; HOLES],
}

impl Run {
    /// The part of a set that is likely to be the most use: that with the blank, or the largest.
    /// The members rise, and a newline is not among them.
    pub fn within(members: &[u8]) -> Option<Self> {
        let ranges = (0..members.len()).map(|first| longest_range(&members[first..]));
        let best = ranges.max_by_key(|range| (range.contains(&b' '), range.len()))?;
        let (low, high) = (best[0], best[best.len() - 1]);
        let mut holes = (low..=high).filter(|byte| !best.contains(byte));
        Some(Self {
            to_reach: ONES * u64::from(0x80 - low),
            to_pass: ONES * u64::from(0x7F - high),
            holes: [(); HOLES].map(|()| ONES * u64::from(holes.next().unwrap_or(b'\n'))),
        })
    }

    /// The high bit of each byte that is not in the set. No sum carries into the next byte.
    #[inline(always)]
    fn outsiders(&self, word: u64) -> u64 {
        let low = word & LOW_BITS;
        let in_range = (low + self.to_reach) & !(low + self.to_pass);
        let in_no_hole =
            ((low ^ self.holes[0]) + LOW_BITS) & ((low ^ self.holes[1]) + LOW_BITS);
        (!(in_range & in_no_hole) | word) & HIGH_BITS
    }

    /// Where the bytes of the set end. It may stop short in the last eight bytes.
    #[inline(always)]
    pub fn end(&self, bytes: &[u8], mut at: usize) -> usize {
        while let Some(Ok(word)) = bytes.get(at..at + 8).map(<[u8; 8]>::try_from) {
            let outsiders = self.outsiders(u64::from_le_bytes(word));
            if outsiders != 0 {
                return at + outsiders.trailing_zeros() as usize / 8;
            }
            at += 8;
        }
        at
    }
}

/// The longest start of some rising bytes that has few enough holes.
fn longest_range(members: &[u8]) -> &[u8] {
    let fits = |&(index, &byte): &(usize, &u8)| usize::from(byte - members[0]) <= index + HOLES;
    &members[..members.iter().enumerate().take_while(fits).count()]
}
