use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

/// The stream of PCG's reference implementation.
const STREAM: u64 = 0xa02_bdbf_7bb3_c0a7;

/// Seeded whole numbers. Only PCG's raw output is used, since libraries change how they sample
/// a range, and links depend on these numbers.
pub struct Dice(Pcg32);

impl Dice {
    pub fn new(seed: u32) -> Self {
        Self(Pcg32::new(seed.into(), STREAM))
    }

    /// Any number from `low` to `high`, each as likely. `high` is below `u64::MAX`.
    pub fn roll(&mut self, low: u64, high: u64) -> u64 {
        let faces = high - low + 1;
        let fair = u64::MAX - u64::MAX % faces;
        loop {
            let raw = u64::from(self.0.next_u32()) << 32 | u64::from(self.0.next_u32());
            if raw < fair {
                return low + raw % faces;
            }
        }
    }
}
