//! A set of term numbers that is emptied in order.

#[derive(Clone, Debug)]
pub(super) struct Worklist {
    words: Vec<u64>,
    /// Every member lies in these words.
    first: usize,
    end: usize,
}

impl Worklist {
    pub fn new(terms: usize) -> Self {
        Self { words: vec![0; terms.div_ceil(64)], first: usize::MAX, end: 0 }
    }

    #[inline]
    pub fn insert(&mut self, term: usize) {
        self.words[term / 64] |= 1 << (term % 64);
        self.first = self.first.min(term / 64);
        self.end = self.end.max(term / 64 + 1);
    }

    #[inline]
    pub fn pop_lowest(&mut self) -> Option<usize> {
        while self.first < self.end {
            let word = self.words[self.first];
            if word != 0 {
                self.words[self.first] = word & (word - 1);
                return Some(self.first * 64 + word.trailing_zeros() as usize);
            }
            self.first += 1;
        }
        (self.first, self.end) = (usize::MAX, 0);
        None
    }

    #[inline]
    pub fn pop_highest(&mut self) -> Option<usize> {
        while self.first < self.end {
            if let Some(bit) = self.words[self.end - 1].checked_ilog2() {
                self.words[self.end - 1] ^= 1 << bit;
                return Some((self.end - 1) * 64 + bit as usize);
            }
            self.end -= 1;
        }
        (self.first, self.end) = (usize::MAX, 0);
        None
    }

    pub fn clear(&mut self) {
        if self.first < self.end {
            self.words[self.first..self.end].fill(0);
        }
        (self.first, self.end) = (usize::MAX, 0);
    }
}
