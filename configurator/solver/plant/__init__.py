"""Many drives that share their spares, in the order in which the search uses these modules.

candidates       what each drive can take, and the types of part among them
  fits           which of its parts go together
model            the model of each drive, and a Boolean for each type
  implied        what follows from the rules, for its linear relaxation
shares           each spare's price, shared out among the drives
  package_table  every drive's cheapest package at given prices
plans            good plans, over a shortlist of parts
bounds           what no plan can cost less than
search           those two in turn
"""
