//! Comparisons and experiments.
