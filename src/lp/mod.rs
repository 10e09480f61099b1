//! The bounded simplex, with duals and basis.
