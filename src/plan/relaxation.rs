//! The LP relaxation of a problem.
