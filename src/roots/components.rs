//! Groups boxes that touch, directly or through others.

use crate::{Interval, Tolerance, interval::boxes};

const LEAF_SIZE: usize = 8;

/// A node of a tree of bounding boxes.
struct Branch {
    hull: Vec<Interval>,
    /// The boxes below that are in no group yet.
    ungrouped: usize,
    content: Content,
}

enum Content {
    Leaf(Vec<usize>),
    Fork(Box<[Branch; 2]>),
}

/// The smallest box that holds the chosen ones, of which there must be some.
pub(super) fn hull_of(all: &[&[Interval]], members: &[usize]) -> Vec<Interval> {
    let mut hull = all[members[0]].to_vec();
    members.iter().for_each(|&member| boxes::hull(&mut hull, all[member]));
    hull
}

impl Branch {
    fn new(all: &[&[Interval]], members: &mut [usize]) -> Self {
        let (hull, ungrouped) = (hull_of(all, members), members.len());
        if ungrouped <= LEAF_SIZE {
            return Self { hull, ungrouped, content: Content::Leaf(members.to_vec()) };
        }
        let axis = (0..hull.len()).max_by(|&a, &b| hull[a].width().total_cmp(&hull[b].width())).unwrap_or(0);
        members.select_nth_unstable_by(ungrouped / 2, |&a, &b| all[a][axis].mid().total_cmp(&all[b][axis].mid()));
        let (low, high) = members.split_at_mut(ungrouped / 2);
        Self { hull, ungrouped, content: Content::Fork(Box::new([Self::new(all, low), Self::new(all, high)])) }
    }

    /// Moves the boxes that meet `reach` to `group`.
    fn collect(&mut self, all: &[&[Interval]], reach: &[Interval], group: &mut Vec<usize>) {
        if self.ungrouped == 0 || !boxes::overlap(&self.hull, reach) {
            return;
        }
        let before = group.len();
        match &mut self.content {
            Content::Leaf(members) => {
                group.extend(members.extract_if(.., |&mut member| boxes::overlap(all[member], reach)))
            }
            Content::Fork(halves) => halves.iter_mut().for_each(|half| half.collect(all, reach, group)),
        }
        self.ungrouped -= group.len() - before;
    }
}

/// The groups of indices into `all`. Two boxes touch if one meets the other with each side widened by `margin`.
pub(super) fn components(all: &[&[Interval]], margin: impl Fn(Interval) -> f64) -> Vec<Vec<usize>> {
    if all.is_empty() {
        return Vec::new();
    }
    let mut tree = Branch::new(all, &mut (0..all.len()).collect::<Vec<_>>());
    let mut is_grouped = vec![false; all.len()];
    let mut groups = Vec::new();
    for seed in 0..all.len() {
        if is_grouped[seed] {
            continue;
        }
        let mut group = Vec::new();
        tree.collect(all, all[seed], &mut group);
        let mut next = 0;
        while let Some(&member) = group.get(next) {
            is_grouped[member] = true;
            let reach: Vec<_> = all[member].iter().map(|&side| side.inflate(margin(side))).collect();
            tree.collect(all, &reach, &mut group);
            next += 1;
        }
        groups.push(group);
    }
    groups
}

/// The boxes in order of position, with each group of touching ones replaced by its hull where that
/// is small or adds no more volume than the group's own.
pub(crate) fn merge_touching(all: &[&[Interval]], tolerance: Tolerance) -> Vec<Vec<Interval>> {
    let mut merged = Vec::new();
    for group in components(all, |side| tolerance.at(side.mig()).sqrt().min(1e-3).max(tolerance.at(side.mig()))) {
        let hull = hull_of(all, &group);
        if hull.len() == 1 || hull.iter().all(|side| side.width() <= 32.0 * tolerance.at(side.mig()).sqrt()) {
            merged.push(hull);
        } else {
            merged.extend(group.iter().map(|&member| all[member].to_vec()));
        }
    }
    merged.sort_by(|a, b| boxes::mid(a).partial_cmp(&boxes::mid(b)).unwrap_or(std::cmp::Ordering::Equal));
    merged
}
