//! The marks of `@left` rules. An operator wraps what came before it in a new node, whose Enter
//! belongs far back. So the operator leaves a wrap, and when the outermost such rule ends, one
//! pass from the back turns each wrap into an Exit and an Enter.

use super::marks::{Mark, Tag};
use super::memory::Grow;
use super::options::Stop;
use super::output::Boundary;
use super::tables::LabelNumber;
use std::mem;

#[derive(Default)]
pub struct LeftRules {
    open: usize,
    /// Since the outermost one began.
    wraps: usize,
    /// While unfolding: `None` for each open node, then the labels of its wraps.
    labels: Vec<Option<LabelNumber>>,
}

impl LeftRules {
    /// Takes the room that `settle` may need after so many more marks.
    pub fn make_room(&mut self, marks: &mut Vec<Mark>, count: usize) -> Result<(), Stop> {
        self.labels.make_room(marks.len() + count)?;
        marks.make_room(self.wraps + 2 * count)
    }

    /// Looks at the marks from `first` on, and unfolds the rules that have ended. Returns the
    /// start of the outermost one that is still open. So far that was `held`.
    pub fn settle(
        &mut self,
        marks: &mut Vec<Mark>,
        mut held: Boundary,
        first: Boundary,
    ) -> Option<Boundary> {
        let mut offset = first.offset;
        let mut final_wraps = 0;
        for (index, mark) in marks.iter_mut().enumerate().skip(first.index) {
            if mark.tag == Tag::EnterLeft && self.open == 0 {
                held = Boundary { index, offset };
            }
            final_wraps += self.track(mark);
            offset += u64::from(mark.length);
        }
        let end = if self.open > 0 {
            held.index
        } else {
            marks.len()
        };
        if final_wraps > 0 {
            self.unfold(marks, end, final_wraps);
        }
        held.index = end + final_wraps;
        (self.open > 0).then_some(held)
    }

    /// Returns how many wraps the mark makes final.
    #[inline]
    fn track(&mut self, mark: &mut Mark) -> usize {
        match mark.tag {
            Tag::Wrap => self.wraps += 1,
            Tag::EnterLeft => {
                mark.tag = Tag::Enter;
                self.open += 1;
            }
            Tag::ExitLeft => {
                mark.tag = Tag::Exit;
                self.open -= 1;
                if self.open == 0 {
                    return mem::take(&mut self.wraps);
                }
            }
            _ => {}
        }
        0
    }

    /// Unfolds the wraps that lie before an index.
    fn unfold(&mut self, marks: &mut Vec<Mark>, mut from: usize, wraps: usize) {
        let (length, mut to) = (marks.len(), from + wraps);
        marks.resize(length + wraps, Mark::default());
        marks.copy_within(from..length, to);
        while from != to {
            from -= 1;
            let mut mark = marks[from];
            if mark.tag == Tag::Enter {
                while let Some(Some(label)) = self.labels.pop() {
                    to -= 1;
                    marks[to] = Mark { label, ..mark };
                }
            } else if mark.tag == Tag::Exit {
                self.labels.push(None);
            } else if mark.tag == Tag::Wrap {
                self.labels.push(Some(mark.label));
                mark.tag = Tag::Exit;
            }
            to -= 1;
            marks[to] = mark;
        }
        self.labels.clear();
    }
}
