"""The CP-SAT model of a drive, in the order in which it is built and used. docs/architecture.md explains it.

problem      what is asked; `deadline` says until when
domains      three look-ups that shrink the choice beforehand
window       which motors and ratios give the speed together
cap          the fourth look-up: parts that are dearer than a package already known
proposal     that package, found with NumPy; `sieve` applies the rules for it
variables    a named choice at each place in the train
constraints  each rule as linear constraints and clauses
  reach      which options a method's rules range over
  points     a rule at many operating points, brought down to the worst
  cases      a rule that joins several parts, split into sums over one
  sums       capacity against demand, in each case
  posting    writing to CP-SAT's model
objective    what is minimised, and how ties are broken
model        variables, constraints and objective together; `export` writes it as text
engine       one run of CP-SAT, with its answer checked in floats
search       the optimum: the proposal, its cap, and the model that proves it
switches     the same model with a switch on each rule: conflicts, nearest misses, ratings

The package `plant` solves many drives together.
"""
