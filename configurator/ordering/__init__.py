"""From a solved list to its order: the enquiry to each maker, and the maker's reply to it."""
