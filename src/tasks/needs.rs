//! How skills build on each other.

use super::{Task, skill};

impl Task {
    /// The skills that its method uses itself.
    pub fn needed(&self) -> impl Iterator<Item = &'static Task> + use<> {
        self.needs.iter().filter_map(|name| skill(name))
    }

    /// Its needs, their needs and so on, the nearest first.
    pub fn foundations(&self) -> Vec<&'static Task> {
        let mut found: Vec<&'static Task> = self.needed().collect();
        let mut next = 0;
        while let Some(&task) = found.get(next) {
            for need in task.needed() {
                if !found.contains(&need) {
                    found.push(need);
                }
            }
            next += 1;
        }
        found
    }

    /// How advanced it is: the number of skills that it rests on.
    pub fn height(&self) -> usize {
        self.foundations().len()
    }
}

impl PartialEq for Task {
    fn eq(&self, other: &Self) -> bool {
        self.skill == other.skill
    }
}

/// These skills and all that they rest on. They keep their order, except that each comes after its
/// needs.
pub fn with_needs(tasks: impl IntoIterator<Item = &'static Task>) -> Vec<&'static Task> {
    fn add(task: &'static Task, ordered: &mut Vec<&'static Task>) {
        if !ordered.contains(&task) {
            task.needed().for_each(|need| add(need, ordered));
            ordered.push(task);
        }
    }

    let mut ordered = Vec::new();
    tasks.into_iter().for_each(|task| add(task, &mut ordered));
    ordered
}

#[cfg(test)]
mod tests {
    use crate::tasks::skills;

    #[test]
    fn every_need_is_a_skill_and_none_rests_on_itself() {
        for task in skills() {
            assert_eq!(task.needed().count(), task.needs.len(), "{}", task.skill);
            assert!(!task.foundations().contains(&task), "{}", task.skill);
        }
    }
}
