//! The basis and its inverse, held dense: there are at most about a hundred rows.

use super::{Simplex, add_multiple, dot};

/// A column whose best pivot is smaller than this depends on the others.
const SINGULAR: f64 = 1e-11;

#[derive(Clone)]
pub(super) struct Basis {
    /// The basic variable at each position.
    pub variables: Vec<usize>,
    held: Vec<bool>,
    /// Position after position.
    inverse: Vec<f64>,
    /// Pivots since the inverse was last built afresh.
    pub age: usize,
}

impl Basis {
    /// The basis of the rows' totals alone.
    pub fn of_rows(items: usize, rows: usize) -> Self {
        let (held, inverse) = (vec![false; items + rows], vec![0.0; rows * rows]);
        let mut basis = Self { variables: vec![0; rows], held, inverse, age: 0 };
        basis.reset();
        basis
    }

    fn reset(&mut self) {
        let rows = self.variables.len();
        self.inverse.fill(0.0);
        self.held.fill(false);
        for row in 0..rows {
            self.variables[row] = self.held.len() - rows + row;
            self.held[self.variables[row]] = true;
            self.inverse[row * rows + row] = -1.0;
        }
    }

    pub fn holds(&self, variable: usize) -> bool {
        self.held[variable]
    }

    pub fn inverse_row(&self, position: usize) -> &[f64] {
        let rows = self.variables.len();
        &self.inverse[position * rows..][..rows]
    }

    /// Writes a column in terms of the basis.
    pub fn express(&self, column: &[f64], expressed: &mut [f64]) {
        for (position, entry) in expressed.iter_mut().enumerate() {
            *entry = dot(self.inverse_row(position), column);
        }
    }

    /// Puts a variable at a position, given its column in terms of the basis.
    pub fn exchange(&mut self, position: usize, variable: usize, expressed: &[f64]) {
        let rows = self.variables.len();
        let (before, rest) = self.inverse.split_at_mut(position * rows);
        let (pivot_row, after) = rest.split_at_mut(rows);
        let reciprocal = 1.0 / expressed[position];
        pivot_row.iter_mut().for_each(|entry| *entry *= reciprocal);
        for (part, times) in [(before, expressed), (after, &expressed[position + 1..])] {
            for (row, &times) in part.chunks_exact_mut(rows).zip(times) {
                if times != 0.0 {
                    add_multiple(row, -times, pivot_row);
                }
            }
        }
        self.held[self.variables[position]] = false;
        self.held[variable] = true;
        self.variables[position] = variable;
        self.age += 1;
    }
}

impl Simplex {
    /// Builds the inverse afresh, to shed rounding errors. A dependent column leaves the basis.
    pub(super) fn invert(&mut self) {
        let wanted = self.basis.variables.clone();
        let mut open = vec![true; self.rows];
        for row in wanted.iter().filter_map(|variable| variable.checked_sub(self.items)) {
            open[row] = false;
        }
        self.basis.reset();
        let mut expressed = vec![0.0; self.rows];
        for &item in wanted.iter().filter(|&&variable| variable < self.items) {
            self.basis.express(self.column(item), &mut expressed);
            let best = (0..self.rows)
                .filter(|&row| open[row] && expressed[row].abs() > SINGULAR)
                .max_by(|&a, &b| expressed[a].abs().total_cmp(&expressed[b].abs()));
            if let Some(position) = best {
                open[position] = false;
                self.basis.exchange(position, item, &expressed);
            }
        }
        self.basis.age = 0;
        self.work += 2 * self.rows.pow(3) as u64;
    }

    /// The multipliers of the rows at which every basic variable breaks even.
    pub(super) fn price_rows(&self, profits: &[f64], duals: &mut [f64]) {
        duals.fill(0.0);
        // The second round corrects what rounding left of the first.
        for _ in 0..2 {
            for (position, &variable) in self.basis.variables.iter().enumerate() {
                let profit = profits.get(variable).unwrap_or(&0.0);
                let residue = profit - self.weigh_column(variable, duals);
                add_multiple(duals, residue, self.basis.inverse_row(position));
            }
        }
        for row in (0..self.rows).filter(|row| self.basis.holds(self.items + row)) {
            duals[row] = 0.0;
        }
    }
}
