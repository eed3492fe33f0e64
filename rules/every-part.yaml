# Part of every method, whatever the kind of part. "part" is the part at the place where the method is applied.
format: 1
method: every
part: part

designation: "{part.series} {part.size_name}"

rules:
  - id: part.priced
    title: has a price
    holds: given(part.cost)
    role: structure
    source: price list
