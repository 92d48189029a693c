"""Trees that no corpus has enough of: hard cases made from easy ones, and gapped clauses."""
