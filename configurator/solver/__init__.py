"""The CP-SAT model of a drive, in the order in which it is built and used.

problem      what is asked
domains      the four look-ups that shrink the choice beforehand
variables    a named choice at each place in the train
constraints  each rule as linear constraints and clauses
  reach      which options a method's rules range over
  points     a rule at many operating points, brought down to the worst
  cases      a rule that joins several parts, split into sums over one
  sums       capacity against demand, in each case
  posting    writing to CP-SAT's model
objective    what is minimised, and how ties are broken
model        those three together
engine       one run of CP-SAT, with its answer checked in floats
search       the optimum, under a rising cap
switches     the same model with a switch on each rule: conflicts, nearest misses, ratings

The package `plant` solves many drives together.
"""
