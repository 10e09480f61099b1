//! What a reader skipped, rounded or guessed.

#[derive(Clone, Default)]
pub struct Notes(Vec<String>);

impl Notes {
    pub fn add(&mut self, notice: String) {
        self.0.push(notice);
    }

    pub fn into_notices(self) -> Vec<String> {
        self.0
    }
}
